// TypeScript's side of a run, as the engine sees it. `compile/` turns each file into a module, `link/` joins the
// modules and picks the test files, and `runner/` with `loader/` runs them in a worker. Afterwards `faults/` finds the
// lines, and `warnings/` and `advice/` explain the result. `browser/` and `node/` each supply a `Host`.

import type { PreparedRun, Toolchain } from "../../engine/language.ts";
import type { Instrument } from "../../engine/probe/sites.ts";
import type { Runner } from "../../engine/supervisor.ts";
import type { Problem } from "../../reports/run-report.ts";
import type { KitName } from "../../spec/kits.ts";
import type { Sources } from "../../workspace/sources.ts";
import { mayNeedAdvice, withAdvice } from "./advice/on-demand.ts";
import { isScript } from "./basics.ts";
import { CompileCache } from "./compile/compile-cache.ts";
import { SourceMapLocator } from "./faults/locator.ts";
import { chooseEntries, type Entries, kitsNeeded } from "./link/entries.ts";
import { type Compile, ModuleGraph } from "./link/module-graph.ts";
import { isToolFile } from "./link/tool-files.ts";
import type { JobFields } from "./runner/job.ts";
import { withWarnings } from "./warnings/with-warnings.ts";

/** What differs between the page and the command. */
export interface Host {
  compile: Compile;
  takeRunner(): Runner;
  /** The script of a library that only some runs need. */
  loadKit(name: KitName): Promise<string>;
  instrument: Instrument;
  /** Whether code may import installed packages. */
  allowsPackages: boolean;
}

const NO_TESTS =
  'There are no tests. Export a class that extends TestCase, with a method whose name starts with "test", or call it() or test(), or write a main.ts to run as a program.';

/** Each toolchain keeps its own compiled files. */
export function createToolchain(host: Host): Toolchain {
  const cache = new CompileCache(host.compile);
  return {
    prepare: (sources, program) => prepare(host, cache, sources, program),
    takeRunner: host.takeRunner,
    instrument: host.instrument,
  };
}

function scriptsOf(sources: Sources): Sources {
  return {
    paths: sources.paths.filter((path) => isScript(path) && !isToolFile(path)),
    read: (path) => sources.read(path),
    nearby: () => sources.nearby?.() ?? {},
  };
}

async function prepare(host: Host, cache: CompileCache, all: Sources, program?: string): Promise<PreparedRun> {
  const sources = scriptsOf(all);
  const paths = program === undefined ? sources.paths : [...sources.paths, program];
  const graph = await cache.during((compile) => ModuleGraph.build({ ...sources, paths }, compile, host.allowsPackages));
  const start = chooseEntries(graph, sources, program);
  // Advice compiles its guesses at a mended file, which are not worth keeping.
  const compile: Compile = (path, source) => host.compile(path, source, graph.settingsFor(path));
  return {
    mode: start.mode,
    entries: start.entries.filter((entry) => graph.canLoad(entry)),
    problems: problemsOf(graph, start),
    locator: new SourceMapLocator(graph.modules),
    noTestsMessage: NO_TESTS,
    dependsOn: (entry, file) => graph.needs(entry).has(file),
    loadJobFields: () => jobFieldsOf(graph, start, all, host),
    addWarnings: (report, warned) => withWarnings(report, { graph, sources, entries: start.entries, warned }),
    addAdvice: async (report, causes, filter) =>
      mayNeedAdvice(report) ? withAdvice(report, { graph, sources, compile, causes, filter }) : report,
  };
}

async function jobFieldsOf(graph: ModuleGraph, start: Entries, sources: Sources, host: Host): Promise<JobFields> {
  const { allowsPackages, loadKit } = host;
  const names = kitsNeeded(graph, start, allowsPackages);
  const kits = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await loadKit(name)])));
  const modules = [...graph.modules.values()].map(({ maps: _, ...module }) => module);
  const texts = names.includes("node") ? sources.paths.map((path) => [path, graph.textOf(path) ?? ""]) : undefined;
  return { modules, kits, allowsPackages, files: texts && Object.fromEntries(texts) };
}

/** A kata from elsewhere may bring scripts for other tools. What those import is no concern of its tests. */
function problemsOf(graph: ModuleGraph, start: Entries): Problem[] {
  if (graph.problems.length === 0 || !kitsNeeded(graph, start, false).includes("matchers")) return graph.problems;
  const reached = graph.reach(start.entries);
  return graph.problems.filter(({ kind, location }) => kind !== "import" || reached.has(location?.file ?? ""));
}
