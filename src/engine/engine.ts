import { mayNeedAdvice, withAdvice } from "../languages/typescript/advice/on-demand.ts";
import type { Compiled } from "../languages/typescript/compile/module.ts";
import { Locator } from "../languages/typescript/faults/locator.ts";
import { chooseEntries, type Entries, kitsNeeded } from "../languages/typescript/link/entries.ts";
import { type Compile, ModuleGraph, type Sources } from "../languages/typescript/link/module-graph.ts";
import { withWarnings } from "../languages/typescript/warnings/with-warnings.ts";
import type { Problem, RunReport } from "../reports/run-report.ts";
import type { KitName, KitScripts } from "../spec/kits.ts";
import { type Files, isScript, limitRefusal } from "../workspace/files.ts";
import { LIMITS } from "../workspace/limits.ts";
import type { Finding, Probe } from "./probe/protocol.ts";
import { type Progress, RunLog } from "./run-log.ts";
import { type Runner, supervise } from "./supervisor.ts";

/** What differs between the page and the command line. */
export interface Host {
  compile: Compile;
  takeRunner(): Runner;
  /** The script of a library that only some runs need. */
  loadKit(name: KitName): Promise<string>;
  /** Whether code may import installed packages. */
  allowsPackages: boolean;
}

export interface RunOptions {
  /** Run this file as a program. Without it, the files decide the mode. */
  program?: string;
  filter?: string;
  timeLimitMs?: number;
  /** Gives a program only a part of the usual stack, so that an overflow comes quickly. */
  hasSmallStack?: boolean;
  signal?: AbortSignal;
  /** For instrumented files: what to find out, and who hears it. */
  probe?: Probe;
  onFinding?(finding: Finding): void;
  /** Called after each event, with a way to ask how far the run has got. */
  onProgress?(progress: () => Progress): void;
}

const NO_TESTS =
  'There are no tests. Export a class that extends TestCase, with a method whose name starts with "test", or call it() or test(), or write a main.ts to run as a program.';

const ALL_SKIPPED = "Every test is skipped, so nothing was checked.";

/** How much source stays compiled beside the last run's, so that the coach's trials do not push the learner's files out. */
const SPARE_CACHE_CHARACTERS = 200_000;

/** Files in, a report out. It compiles only the files that changed since it last saw them. */
export class Engine {
  readonly #host: Host;
  /** By path, settings and text, the most recently used last. */
  readonly #cache = new Map<string, Promise<Compiled>>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Runs a workspace. It never rejects: whatever goes wrong is in the report. */
  runFiles(files: Files, options: RunOptions = {}): Promise<RunReport> {
    const refusal = limitRefusal(files);
    if (refusal) return Promise.resolve(reportOfProblem({ kind: "limit", message: refusal }));
    return this.run(sourcesOf(files), options);
  }

  /** Whether every file compiles and finds its imports. A run that follows need not compile again. */
  async compiles(files: Files): Promise<boolean> {
    if (limitRefusal(files)) return false;
    const sources = sourcesOf(files);
    return this.#build(sources).then(
      (graph) => problemsOf(graph, chooseEntries(graph, sources)).length === 0,
      () => false,
    );
  }

  async run(sources: Sources, options: RunOptions = {}): Promise<RunReport> {
    const { program, signal, filter, probe, timeLimitMs = LIMITS.timeMs } = options;
    const stopped: Problem = { kind: "stopped", message: "The run was stopped before its end." };
    try {
      const paths = program === undefined ? sources.paths : [...sources.paths, program];
      const graph = await unlessStopped(this.#build({ paths, read: (path) => sources.read(path) }), signal);
      if (!graph) return reportOfProblem(stopped);

      const { allowsPackages } = this.#host;
      const { mode, entries } = chooseEntries(graph, sources, program);
      const kits = await unlessStopped(this.#loadKits(kitsNeeded(graph, { mode, entries }, allowsPackages)), signal);
      if (!kits) return reportOfProblem(stopped);

      const log = new RunLog(mode, new Locator(graph.modules));
      for (const problem of problemsOf(graph, { mode, entries })) log.addProblem(problem);
      await supervise({
        graph,
        log,
        filter,
        probe,
        timeLimitMs,
        hasSmallStack: options.hasSmallStack,
        signal,
        kits,
        allowsPackages,
        entries: entries.filter((entry) => graph.canLoad(entry)),
        takeRunner: () => this.#host.takeRunner(),
        onEvent: (event) =>
          event.type === "probed" ? options.onFinding?.(event.finding) : options.onProgress?.(() => log.progress),
      });
      if (signal?.aborted) log.addProblem(stopped);
      const bare = withCauseIfEmpty(log.report(), filter);
      if (probe || signal?.aborted) return bare;
      const warned = withWarnings(bare, { graph, sources, entries, warned: log.warned });
      const report = (await unlessStopped(warned, signal)) ?? bare;
      if (signal?.aborted || !mayNeedAdvice(report)) return report;
      const compile: Compile = (path, source) => this.#host.compile(path, source, graph.settingsFor(path));
      const advised = withAdvice(report, { graph, sources, compile, causes: log.causes, filter });
      return (await unlessStopped(advised, signal)) ?? report;
    } catch (error) {
      return reportOfProblem({ kind: "tool", message: `${(error as Error).message} Your code is not at fault.` });
    }
  }

  async #loadKits(names: readonly KitName[]): Promise<KitScripts> {
    return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await this.#host.loadKit(name)])));
  }

  async #build(sources: Sources): Promise<ModuleGraph> {
    const used = new Set<string>();
    const compile: Compile = (path, source, settings) => {
      const key = `${path}\0${JSON.stringify(settings)}\0${source}`;
      const compiled = this.#cache.get(key) ?? this.#host.compile(path, source, settings);
      this.#cache.delete(key);
      this.#cache.set(key, compiled);
      compiled.catch(() => this.#cache.delete(key));
      used.add(key);
      return compiled;
    };
    const graph = await ModuleGraph.build(sources, compile, this.#host.allowsPackages);
    let room = SPARE_CACHE_CHARACTERS;
    for (const key of [...this.#cache.keys()].reverse()) {
      if (!used.has(key)) room -= key.length;
      if (!used.has(key) && room < 0) this.#cache.delete(key);
    }
    return graph;
  }
}

export function sourcesOf(files: Files): Sources {
  return {
    paths: Object.keys(files).filter(isScript),
    read: (path) => (Object.hasOwn(files, path) ? files[path] : undefined),
  };
}

/** A run in which nothing ran always says why. */
function withCauseIfEmpty(report: RunReport, filter: string | undefined): RunReport {
  if (report.light !== "none" || report.problems.length > 0) return report;
  const unfound = filter === undefined ? NO_TESTS : `No test has "${filter}" in its name.`;
  return { ...report, problems: [{ kind: "empty", message: report.tests.length > 0 ? ALL_SKIPPED : unfound }] };
}

function unlessStopped<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => resolve(undefined), { once: true });
    work.then(resolve, reject);
  });
}

/** A kata from elsewhere may bring scripts for other tools. What those import is no concern of its tests. */
function problemsOf(graph: ModuleGraph, start: Entries): Problem[] {
  if (graph.problems.length === 0 || !kitsNeeded(graph, start, false).includes("matchers")) return graph.problems;
  const reached = graph.reach(start.entries);
  return graph.problems.filter(({ kind, location }) => kind !== "import" || reached.has(location?.file ?? ""));
}

function reportOfProblem(problem: Problem): RunReport {
  const log = new RunLog("tests", new Locator(new Map()));
  log.addProblem(problem);
  return log.report();
}
