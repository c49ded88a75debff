// What a runner needs beside the code to run tests as their frameworks would: whose they are, and their snapshots.

import type { KitName } from "../../../spec/kits.ts";
import type { Framework } from "../../../spec/names.ts";
import { snapshotFileOf } from "../../../spec/snapshots/snap-file.ts";
import { type Entries, filesLoadedFirst } from "../link/entries.ts";
import type { ModuleGraph } from "../link/module-graph.ts";
import { frameworkOf } from "./framework.ts";

export interface SpecInputs {
  /** By test file. */
  frameworks: Map<string, Framework>;
  /** The files that snapshots are compared with, by path. */
  snapshotFiles: Map<string, string>;
}

const SNAPSHOT_CALL = /\b((to\w*Match\w*|match|assertMatches)Snapshot|addSnapshotSerializer)\b/;

/** `paths` are all the files of a workspace. `hasSpecs` tells whether the run uses `describe` or `expect`. */
export function specInputsOf(
  graph: ModuleGraph,
  start: Entries,
  paths: readonly string[],
  hasSpecs: boolean,
): SpecInputs & { kits: KitName[] } {
  const { mode, entries, setUps } = start;
  const tests = mode === "tests" ? entries : [];
  const modules = [...graph.reach(filesLoadedFirst(start))].flatMap((path) => graph.modules.get(path) ?? []);
  const mentions = (name: RegExp): boolean => modules.some(({ code }) => name.test(code));
  const specs = hasSpecs ? tests : [];
  const frameworks = new Map<string, Framework>();
  for (const path of specs) {
    const { framework, failsIdleTests } = setUps.find(({ covers }) => covers.includes(path)) ?? {};
    frameworks.set(path, { ...frameworkOf(path, graph.textOf, specs, framework), failsIdleTests });
  }
  const hasSnapshots = mentions(SNAPSHOT_CALL);
  // The path of a file snapshot may be worked out as the test runs, so any file may be the one.
  const wanted = hasSnapshots
    ? [...tests.map(snapshotFileOf), ...(mentions(/\btoMatchFileSnapshot\b/) ? paths : [])]
    : [];
  const snapshotFiles = new Map<string, string>();
  for (const path of wanted) {
    const text = graph.textOf(path);
    if (text !== undefined) snapshotFiles.set(path, text);
  }
  const kits: KitName[] = hasSnapshots ? ["snapshots"] : [];
  if ([...frameworks.values()].some(({ name }) => name === "jasmine")) kits.push("jasmine");
  return { frameworks, snapshotFiles, kits };
}
