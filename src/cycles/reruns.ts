// The runs that a cycle review makes for its evidence. None is shown, and none is made twice.
import type { Chapter } from "../chapters/chapter.ts";
import type { Engine, RunOptions } from "../engine/engine.ts";
import { measureCoverage } from "../insight/coverage.ts";
import { allTests, fullNameOf, type Light, type RunReport, wasCutShort, wentWrong } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import { fingerprint } from "../workspace/fingerprint.ts";
import { LIMITS } from "../workspace/limits.ts";

/** The way to run files. An `Engine` is one. */
export type ReviewEngine = Pick<Engine, "runFiles" | "instrument">;

/** As much of a report as a review needs. */
export interface Rerun {
  light: Light;
  /** The full names of the tests. A whole program counts as one test. */
  passed: string[];
  failed: string[];
  /** Whether an assertion failed, as against an error. */
  wasRefuted: boolean;
  hasSyntaxError: boolean;
}

/** A statement or a branch that no test runs. */
export interface Unreached {
  file: string;
  line: number;
  isBranch: boolean;
}

/** What has been run so far. A later review of the same timeline may be given it, and goes on from there. */
export interface RerunCache {
  results: Map<string, Rerun>;
  unreached: Map<string, Unreached[] | undefined>;
}

export interface RerunOptions {
  chapter?: Chapter;
  timeLimitMs?: number;
  signal?: AbortSignal;
  cache?: RerunCache;
}

/** The review was stopped, or else Greenbar itself failed and the message says how. */
export class CutShort extends Error {}

export class Reruns {
  readonly #engine: ReviewEngine;
  readonly #options: RunOptions & { timeLimitMs: number };
  readonly #cache: RerunCache;

  constructor(engine: ReviewEngine, { chapter, signal, cache, timeLimitMs = LIMITS.timeMs }: RerunOptions) {
    this.#engine = engine;
    this.#options = { program: chapter?.program, hasSmallStack: chapter?.hasSmallStack, timeLimitMs, signal };
    this.#cache = cache ?? { results: new Map(), unreached: new Map() };
  }

  async run(files: Files): Promise<Rerun> {
    const key = fingerprint(files);
    const result = this.#cache.results.get(key) ?? rerunOf(await this.#report(files));
    this.#cache.results.set(key, result);
    return result;
  }

  /** What the tests do not reach, or `undefined` if that cannot be measured, as when they cannot load. */
  async unreached(files: Files): Promise<Unreached[] | undefined> {
    const key = fingerprint(files);
    if (!this.#cache.unreached.has(key)) this.#cache.unreached.set(key, await this.#measure(files));
    return this.#cache.unreached.get(key);
  }

  throwIfStopped(): void {
    if (this.#options.signal?.aborted) throw new CutShort();
  }

  async #measure(files: Files): Promise<Unreached[] | undefined> {
    const { program, timeLimitMs } = this.#options;
    const coverage = await measureCoverage({
      files,
      report: await this.#report(files),
      program,
      timeLimitMs,
      run: (probed, options) => this.#report(probed, options),
      instrument: this.#engine.instrument,
    }).catch((error: unknown) => {
      if (error instanceof CutShort) throw error;
      return undefined;
    });
    return coverage?.lines.flatMap(({ file, line, isReached, gaps }) => {
      if (!isReached && gaps.length === 0) return { file, line, isBranch: false };
      // A switch that never met a value with no case has no code for that.
      const written = gaps.filter(({ missed }) => !missed?.startsWith("This switch"));
      return written.map(({ missed }) => ({ file, line, isBranch: missed !== undefined }));
    });
  }

  async #report(files: Files, more: RunOptions = {}): Promise<RunReport> {
    this.throwIfStopped();
    const report = await this.#engine.runFiles(files, { ...this.#options, ...more });
    if (wasCutShort(report)) throw new CutShort(report.problems.find(({ kind }) => kind === "tool")?.message);
    return report;
  }
}

function rerunOf({ mode, light, tests, faults, problems }: RunReport): Rerun {
  const ran = tests.filter(({ skipped }) => !skipped);
  const outcomes =
    mode === "program"
      ? [{ name: "the program", isPass: light === "green" }]
      : ran.map((test) => ({ name: fullNameOf(test), isPass: !wentWrong(test) }));
  return {
    light,
    passed: outcomes.filter(({ isPass }) => isPass).map(({ name }) => name),
    failed: outcomes.filter(({ isPass }) => !isPass).map(({ name }) => name),
    wasRefuted: [...faults, ...allTests(tests).flatMap((test) => test.faults)].some(({ kind }) => kind === "failure"),
    hasSyntaxError: problems.some(({ kind }) => kind === "syntax"),
  };
}
