import type { Mode } from "../reports/run-report.ts";
import { seemsToDeclareTests } from "../spec/detect.ts";
import type { KitName } from "../spec/kits.ts";
import { isFramework, isNodeAssert, isSpecModule } from "../spec/names.ts";
import type { CompiledModule } from "./compile/module.ts";
import type { ModuleGraph, Sources } from "./module-graph.ts";
import { LIBRARY } from "./resolve.ts";
import { isNamedAsMain, isNamedAsTest } from "./workspace.ts";

export interface Entries {
  mode: Mode;
  /** The test files, or the program's main file. */
  entries: string[];
}

function importsTestCase({ imports }: CompiledModule): boolean {
  return imports.some(({ specifier, name }) => specifier === LIBRARY && /^(Test(Case|Suite)|\*)$/.test(name));
}

const asksFor = ({ requests }: CompiledModule, isWanted: (specifier: string) => boolean): boolean =>
  requests.some(({ specifier }) => isWanted(specifier));

/** Which files a run starts from. A file that calls `describe` or `it` is a test file under any name. */
export function chooseEntries(graph: ModuleGraph, sources: Sources, program?: string): Entries {
  const holds = (path: string, test: (module: CompiledModule) => boolean): boolean => {
    const module = graph.modules.get(path);
    return module !== undefined && test(module);
  };
  const isSure = (path: string): boolean => isNamedAsTest(path) || holds(path, importsTestCase);
  const declaresTests = (module: CompiledModule): boolean =>
    (module.usesSpecGlobals || asksFor(module, isFramework)) && seemsToDeclareTests(sources.read(module.path) ?? "");
  const found = sources.paths.filter((path) => isSure(path) || holds(path, declaresTests));
  // What one test file imports is loaded with it, and its tests would otherwise run twice.
  const isPartOfAnother = (path: string): boolean =>
    found.some((other) => graph.reach([other]).has(path) && !graph.reach([path]).has(other));
  const tests = found.filter((path) => isSure(path) || !isPartOfAnother(path)).sort();
  const main = program ?? (tests.length === 0 ? sources.paths.find(isNamedAsMain) : undefined);
  return main === undefined ? { mode: "tests", entries: tests } : { mode: "program", entries: [main] };
}

/** The libraries that the run's files ask for. With `hasNode`, the runner has Node's own `assert`. */
export function kitsNeeded(graph: ModuleGraph, { mode, entries }: Entries, hasNode: boolean): KitName[] {
  const modules = [...graph.reach(entries)].flatMap((path) => graph.modules.get(path) ?? []);
  const matchers = modules.some((each) => (mode === "tests" && each.usesSpecGlobals) || asksFor(each, isSpecModule));
  const needs: Record<KitName, boolean> = {
    matchers,
    assert: !hasNode && modules.some((each) => asksFor(each, (name) => isNodeAssert(name) || name === "node:test")),
    clock: matchers && modules.some(({ code }) => /\b(useFakeTimers|setSystemTime)\b/.test(code)),
  };
  return (Object.keys(needs) as KitName[]).filter((name) => needs[name]);
}
