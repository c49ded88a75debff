// TypeScript's side of a run, as the engine sees it. `compile/` turns each file into a module, `link/` joins the
// modules and picks the test files, and `runner/` with `loader/` runs them in a worker. Afterwards `faults/` finds the
// lines, and `warnings/` and `advice/` explain the result. `browser/` and `node/` each supply a `Host`.

import type { PreparedRun, Toolchain } from "../../engine/language.ts";
import type { Instrument } from "../../engine/probe/sites.ts";
import type { Runner } from "../../engine/supervisor.ts";
import type { Problem } from "../../reports/run-report.ts";
import type { KitName } from "../../spec/kits.ts";
import type { Read, Sources } from "../../workspace/sources.ts";
import { mayNeedAdvice, withAdvice } from "./advice/on-demand.ts";
import { CompileCache } from "./compile/compile-cache.ts";
import { SourceMapLocator } from "./faults/locator.ts";
import { specInputsOf } from "./frameworks/spec-inputs.ts";
import { chooseEntries, type Entries, filesLoadedFirst, kitsNeeded } from "./link/entries.ts";
import { type Compile, ModuleGraph } from "./link/module-graph.ts";
import type { JobFields } from "./runner/job.ts";
import { failsByItself } from "./settings/looks.ts";
import { type Survey, surveyOf } from "./settings/survey.ts";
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

async function prepare(host: Host, cache: CompileCache, all: Sources, program?: string): Promise<PreparedRun> {
  const survey = await surveyOf(all, program);
  const { paths, aliasesOf } = survey;
  const sources: Sources = { paths, read: (path) => all.read(path), nearby: () => all.nearby?.() ?? {} };
  const graph = await cache.during((compile) =>
    ModuleGraph.build({ ...sources, aliasesOf }, compile, host.allowsPackages),
  );
  const start = chooseEntries(graph, survey, program);
  const setUpFilesOf = (entry: string): string[] =>
    start.setUps.find(({ covers }) => covers.includes(entry))?.files ?? [];
  // Advice compiles its guesses at a mended file, which are not worth keeping.
  const compile: Compile = (path, source) => host.compile(path, source, graph.settingsFor(path));
  return {
    mode: start.mode,
    entries: start.entries.filter((entry) => [entry, ...setUpFilesOf(entry)].every((path) => graph.canLoad(path))),
    problems: [...survey.problems, ...problemsOf(graph, start), ...problemsOfScripts(start, graph.textOf)],
    locator: new SourceMapLocator(graph.modules),
    noTestsMessage: NO_TESTS,
    dependsOn: (entry, file) => graph.needs(entry).has(file),
    loadJobFields: () => jobFieldsOf(graph, start, survey, all, host),
    addWarnings: (report, warned) =>
      withWarnings(
        { ...report, warnings: [...(report.warnings ?? []), ...survey.warnings] },
        { graph, sources, entries: start.entries, warned },
      ),
    addAdvice: async (report, causes, filter) =>
      mayNeedAdvice(report) ? withAdvice(report, { graph, sources, compile, causes, filter }) : report,
  };
}

async function jobFieldsOf(
  graph: ModuleGraph,
  start: Entries,
  survey: Survey,
  sources: Sources,
  host: Host,
): Promise<JobFields> {
  const { allowsPackages, loadKit } = host;
  const needed = kitsNeeded(graph, start, allowsPackages);
  const { kits: further, ...inputs } = specInputsOf(graph, start, sources.paths, needed.includes("matchers"));
  const names = [...needed, ...further];
  const kits = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await loadKit(name)])));
  const modules = [...graph.modules.values()].map(({ maps: _, ...module }) => ({
    ...module,
    isNamedAsTest:
      survey.promised.includes(module.path) || (module.isNamedAsTest && !start.scripts.includes(module.path)),
  }));
  const scripts = new Map(
    start.scripts.map((path) => [path, { mustAssert: !failsByItself(graph.textOf(path) ?? "") }]),
  );
  const texts = names.includes("node") ? sources.paths.map((path) => [path, graph.textOf(path) ?? ""]) : undefined;
  return {
    ...inputs,
    modules,
    kits,
    allowsPackages,
    setUps: start.setUps,
    scripts,
    files: texts && Object.fromEntries(texts),
  };
}

/** Scripts run one after another in one runner, so one that exits would keep the rest from running. */
function problemsOfScripts({ mode, entries }: Entries, read: Read): Problem[] {
  const file =
    mode === "program" ? entries.slice(0, -1).find((path) => /\bprocess\.exit\(/.test(read(path) ?? "")) : undefined;
  if (file === undefined) return [];
  const message = `${file} calls process.exit, which would keep the scripts after it from running. Set process.exitCode in its place.`;
  return [{ kind: "empty", message, location: { file, line: 1, column: 1 } }];
}

/** A kata from elsewhere may bring scripts for other tools. What those import is no concern of its tests. */
function problemsOf(graph: ModuleGraph, start: Entries): Problem[] {
  if (graph.problems.length === 0 || !kitsNeeded(graph, start, false).includes("matchers")) return graph.problems;
  const reached = graph.reach(filesLoadedFirst(start));
  return graph.problems.filter(({ kind, location }) => kind !== "import" || reached.has(location?.file ?? ""));
}
