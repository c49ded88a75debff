// Decides, from the compiled files, what a run starts from and which of the libraries in `spec/kits` it must fetch.

import type { Mode } from "../../../reports/run-report.ts";
import type { KitName } from "../../../spec/kits.ts";
import { isNodeAssert, isSpecModule } from "../../../spec/names.ts";
import type { Sources } from "../../../workspace/sources.ts";
import type { CompiledModule } from "../compile/module.ts";
import { NODE_GLOBALS, nodeModuleNamed } from "../node-modules/names.ts";
import type { ModuleGraph } from "./module-graph.ts";
import { mainFilesOf, testFilesOf } from "./test-files.ts";

export interface Entries {
  mode: Mode;
  /** The test files, or the program's main file. */
  entries: string[];
}

const asksFor = ({ requests }: CompiledModule, isWanted: (specifier: string) => boolean): boolean =>
  requests.some(({ specifier }) => isWanted(specifier));

const usesNode = (module: CompiledModule): boolean =>
  asksFor(module, (name) => nodeModuleNamed(name) !== undefined) ||
  NODE_GLOBALS.some((name) => module.freeNames.includes(name)) ||
  /\bglobalThis\.(process|Buffer)\b/.test(module.code);

/** Which files a run starts from: its test files, or else its main file. */
export function chooseEntries(graph: ModuleGraph, { paths }: Sources, program?: string): Entries {
  const tests = program === undefined ? testFilesOf(graph, paths) : [];
  const main = program ?? (tests.length === 0 ? mainFilesOf(paths)[0] : undefined);
  return main === undefined ? { mode: "tests", entries: tests } : { mode: "program", entries: [main] };
}

/** The libraries that the run's files ask for. With `hasNode`, the runner has Node's own modules. */
export function kitsNeeded(graph: ModuleGraph, { mode, entries }: Entries, hasNode: boolean): KitName[] {
  const modules = [...graph.reach(entries)].flatMap((path) => graph.modules.get(path) ?? []);
  const matchers = modules.some((each) => (mode === "tests" && each.usesSpecGlobals) || asksFor(each, isSpecModule));
  const needs: Record<KitName, boolean> = {
    matchers,
    assert: !hasNode && modules.some((each) => asksFor(each, (name) => isNodeAssert(name) || name === "node:test")),
    node: !hasNode && modules.some(usesNode),
    clock: matchers && modules.some(({ code }) => /\b(useFakeTimers|setSystemTime)\b/.test(code)),
  };
  return (Object.keys(needs) as KitName[]).filter((name) => needs[name]);
}
