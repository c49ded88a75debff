// Decides, from the compiled files, what a run starts from and which of the libraries in `spec/kits` it must fetch.

import type { Mode } from "../../../reports/run-report.ts";
import type { KitName } from "../../../spec/kits.ts";
import { isNodeAssert, isSpecModule } from "../../../spec/names.ts";
import type { CompiledModule } from "../compile/module.ts";
import { NODE_GLOBALS, nodeModuleNamed } from "../node-modules/names.ts";
import type { Survey } from "../settings/survey.ts";
import type { ModuleGraph } from "./module-graph.ts";
import { mainFilesOf, testFilesOf } from "./test-files.ts";

export interface Entries {
  mode: Mode;
  /** The test files, or the program's main file. */
  entries: string[];
  /** What the project's settings have done before those. */
  setUps: Survey["setUps"];
  /** The entries that declare no test, and check things as they load if they check at all. */
  scripts: string[];
}

const asksFor = ({ requests }: CompiledModule, isWanted: (specifier: string) => boolean): boolean =>
  requests.some(({ specifier }) => isWanted(specifier));

const usesNode = (module: CompiledModule): boolean =>
  asksFor(module, (name) => nodeModuleNamed(name) !== undefined) ||
  NODE_GLOBALS.some((name) => module.freeNames.includes(name)) ||
  /\bglobalThis\.(process|Buffer)\b/.test(module.code);

/** Which files a run starts from: its test files, or else its main file and its scripts of bare assertions. */
export function chooseEntries(graph: ModuleGraph, survey: Survey, program?: string): Entries {
  if (program !== undefined) return { mode: "program", entries: [program], setUps: [], scripts: [] };
  const { paths, promised, companions, scripts, setUps } = survey;
  const setUpFiles = setUps.flatMap(({ files }) => files);
  const candidates = paths.filter((path) => !setUpFiles.includes(path));
  const tests = [...new Set([...testFilesOf(graph, candidates), ...promised])];
  if (tests.some((path) => !scripts.includes(path))) {
    return { mode: "tests", entries: [...new Set([...tests, ...companions])].sort(), setUps, scripts: companions };
  }
  const entries = [...mainFilesOf(candidates).slice(0, 1), ...scripts];
  return { mode: entries.length > 0 ? "program" : "tests", entries, setUps, scripts };
}

/** The entries and their set-up files, from which all else is imported. */
export function filesLoadedFirst({ entries, setUps }: Entries): string[] {
  return [...entries, ...setUps.flatMap(({ files }) => files)];
}

/** The libraries that the run's files ask for. With `hasNode`, the runner has Node's own modules. */
export function kitsNeeded(graph: ModuleGraph, start: Entries, hasNode: boolean): KitName[] {
  const { mode, setUps } = start;
  const packages = setUps.flatMap((setUp) => setUp.packages);
  const modules = [...graph.reach(filesLoadedFirst(start))].flatMap((path) => graph.modules.get(path) ?? []);
  const matchers =
    packages.some((name) => name.startsWith("chai")) ||
    modules.some((each) => (mode === "tests" && each.usesSpecGlobals) || asksFor(each, isSpecModule));
  const needs: Partial<Record<KitName, boolean>> = {
    matchers,
    assert: !hasNode && modules.some((each) => asksFor(each, (name) => isNodeAssert(name) || name === "node:test")),
    node: !hasNode && modules.some(usesNode),
    clock:
      matchers &&
      (setUps.some(({ hasFakeTimers }) => hasFakeTimers) ||
        modules.some(({ code }) => /\b(useFakeTimers|setSystemTime)\b/.test(code))),
  };
  return (Object.keys(needs) as KitName[]).filter((name) => needs[name]);
}
