// The way into a run, for the page and the command alike: files in, a report out. The language's toolchain prepares
// the files, `supervisor.ts` has a runner run them, and `run-log.ts` gathers what it says into the report.

import type { Problem, RunReport } from "../reports/run-report.ts";
import { type Files, limitRefusal, readerOf } from "../workspace/files.ts";
import { LIMITS } from "../workspace/limits.ts";
import type { Sources } from "../workspace/sources.ts";
import { summaryLine } from "../xunit/summary-line.ts";
import { placesChosen, type TestChoice, whyNotFound } from "./choice.ts";
import type { PreparedRun, Toolchain } from "./language.ts";
import type { Finding, Probe } from "./probe/protocol.ts";
import type { Instrument } from "./probe/sites.ts";
import type { Job } from "./protocol.ts";
import { type Progress, RunLog } from "./run-log.ts";
import { supervise } from "./supervisor.ts";

export interface RunOptions {
  /** Run this file as a program. Without it, the files decide the mode. */
  program?: string;
  filter?: string;
  /** Run only these tests. */
  choice?: TestChoice;
  timeLimitMs?: number;
  /** Gives a program only a part of the usual stack, so that an overflow comes quickly. */
  hasSmallStack?: boolean;
  /** An engine that reuses its runner takes a new one whenever this changes. */
  owner?: string;
  signal?: AbortSignal;
  /** For instrumented files: what to find out, and who hears it. */
  probe?: Probe;
  onFinding?(finding: Finding): void;
  /** Called after each event, with a way to ask how far the run has got. */
  onProgress?(progress: () => Progress): void;
}

const ALL_SKIPPED = "Every test is skipped, so nothing was checked.";
const CHOSEN_IS_SKIPPED = "That test is skipped, so nothing was checked.";

const STOPPED: Problem = { kind: "stopped", message: "The run was stopped before its end." };

export class Engine {
  readonly #toolchain: Toolchain;

  constructor(toolchain: Toolchain) {
    this.#toolchain = toolchain;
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
    return this.#toolchain.prepare(sourcesOf(files)).then(
      ({ problems }) => problems.length === 0,
      () => false,
    );
  }

  /** Like `runFiles`, for files that are read as they are needed, and are not held to a workspace's limits. */
  async run(sources: Sources, options: RunOptions = {}): Promise<RunReport> {
    const { program, signal, filter, choice, probe, hasSmallStack, owner, timeLimitMs = LIMITS.timeMs } = options;
    try {
      const prepared = await unlessStopped(this.#toolchain.prepare(sources, program), signal);
      const jobFields = prepared && (await unlessStopped(prepared.loadJobFields(), signal));
      if (!prepared || !jobFields) return reportOfProblem(STOPPED);

      const logOf = async (part: Pick<Job, "only" | "onlyLists">): Promise<RunLog> => {
        const log = new RunLog(prepared.mode, prepared.locator);
        for (const problem of prepared.problems) log.addProblem(problem);
        await supervise({
          prepared,
          log,
          signal,
          job: { ...jobFields, ...part, filter, probe, timeLimitMs, hasSmallStack, owner },
          takeRunner: () => this.#toolchain.takeRunner(),
          onEvent: (event) =>
            event.is === "probed" ? options.onFinding?.(event.finding) : options.onProgress?.(() => log.progress),
        });
        if (signal?.aborted) log.addProblem(STOPPED);
        return log;
      };
      if (choice) return await runChosen(choice, prepared, logOf, options);
      const log = await logOf({});
      const unfound = filter === undefined ? prepared.noTestsMessage : `No test has "${filter}" in its name.`;
      const report = withCauseIfEmpty(log.report(), unfound, ALL_SKIPPED);
      return probe ? report : await explain(report, prepared, log, options);
    } catch (error) {
      return reportOfProblem({ kind: "tool", message: `${(error as Error).message} Your code is not at fault.` });
    }
  }

  /** Puts probes into one file, for a run with a `probe`. It rejects if the language has none. */
  readonly instrument: Instrument = (request) =>
    this.#toolchain.instrument?.(request) ?? Promise.reject(new Error("Greenbar has no probes for this language."));
}

export function sourcesOf(files: Files): Sources {
  return { paths: Object.keys(files), read: readerOf(files) };
}

/** Only loading the files tells which tests there are, so one runner lists them, and a second runs those chosen. */
async function runChosen(
  choice: TestChoice,
  prepared: PreparedRun,
  logOf: (part: Pick<Job, "only" | "onlyLists">) => Promise<RunLog>,
  options: RunOptions,
): Promise<RunReport> {
  if (prepared.mode === "program") return reportOfProblem({ kind: "empty", message: whyNotFound(choice) });
  const listing = await logOf({ onlyLists: true });
  const { listed } = listing;
  const only = placesChosen(choice, listed);
  const log = only.length > 0 ? await logOf({ only }) : listing;
  const report = withCauseIfEmpty(log.report(), whyNotFound(choice), CHOSEN_IS_SKIPPED);
  return { ...(await explain(report, prepared, log, options)), leftOut: listed.length - only.length };
}

/** Adds the warnings and then the advice. After Stop, the report stands as far as it has got. */
async function explain(bare: RunReport, prepared: PreparedRun, log: RunLog, options: RunOptions): Promise<RunReport> {
  const { signal, filter } = options;
  if (signal?.aborted) return bare;
  const warned = (await unlessStopped(prepared.addWarnings(bare, log.warned), signal)) ?? bare;
  if (signal?.aborted) return warned;
  return (await unlessStopped(prepared.addAdvice(warned, log.causes, filter), signal)) ?? warned;
}

/** A run in which nothing ran always says why. */
function withCauseIfEmpty(report: RunReport, ifUnfound: string, ifSkipped: string): RunReport {
  if (report.light !== "none" || report.problems.length > 0) return report;
  return { ...report, problems: [{ kind: "empty", message: report.tests.length > 0 ? ifSkipped : ifUnfound }] };
}

function unlessStopped<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined);
    signal?.addEventListener("abort", stop);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", stop));
  });
}

/** The report of a run that never started. */
function reportOfProblem(problem: Problem): RunReport {
  const summary = summaryLine(0, 0);
  return { mode: "tests", light: "amber", summary, tests: [], faults: [], problems: [problem], output: [] };
}
