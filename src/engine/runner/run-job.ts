import * as library from "../../index.ts";
import { bareReport, type TestName, type TestReport, wentWrong } from "../../reports/run-report.ts";
import { counted } from "../../reports/wording.ts";
import { assertionsMade } from "../../xunit/assertions.ts";
import { faultOf, isFailure, type Phase } from "../../xunit/fault.ts";
import { runAccountably } from "../../xunit/loader.ts";
import { show } from "../../xunit/show.ts";
import { TestRecord } from "../../xunit/test-record.ts";
import { TestResult } from "../../xunit/test-result.ts";
import { TIMER_GRACE_MS } from "../limits.ts";
import type { Job, RunnerEvent } from "../protocol.ts";
import { LIBRARY } from "../resolve.ts";
import { discover, type PlannedTest } from "./discover.ts";
import { type Imports, LinkError, ModuleLoader } from "./loader.ts";
import { captureConsole, Output } from "./output.ts";
import { Timers } from "./timers.ts";

/** What differs between a browser's worker and Node's. */
export interface Platform extends Imports {
  send(event: RunnerEvent): void;
  /** Passes on uncaught errors and unhandled rejections. */
  onUncaught(listener: (thrown: unknown) => void): void;
  /** Resolves once any rejection so far has been found unhandled. */
  nextTask(): Promise<void>;
  /** Resolves once a program has nothing left to wait for, where the platform can tell that better than timers do. */
  whenIdle?(): Promise<void>;
  /** Points the platform's other ways to print at `output`. */
  capture?(output: Output): void;
}

/** Runs one job inside a worker that will run no other. */
export class JobRun {
  readonly #job: Job;
  readonly #platform: Platform;
  readonly #output: Output;
  readonly #loader: ModuleLoader;
  readonly #timers = new Timers();

  constructor(job: Job, platform: Platform) {
    this.#job = job;
    this.#platform = platform;
    this.#output = new Output((lines) => platform.send({ type: "output", lines }), job.budget, job.mode === "program");
    this.#loader = new ModuleLoader(job.modules, {
      importPackage: async (specifier, importer) =>
        specifier === LIBRARY ? library : platform.importPackage(specifier, importer),
      metaOf: platform.metaOf,
    });
  }

  async run(): Promise<void> {
    Error.stackTraceLimit = 50;
    captureConsole(this.#output);
    this.#platform.capture?.(this.#output);
    this.#platform.onUncaught((thrown) => this.#uncaught("unawaited", thrown));
    try {
      await (this.#job.mode === "program" ? this.#runProgram() : this.#runTests());
      await this.#platform.nextTask();
      this.#send({ type: "done" });
    } catch (error) {
      this.#platform.send({ type: "died", reason: `The code broke the test runner (${show(error)})` });
    }
  }

  #send(event: RunnerEvent): void {
    this.#output.drain();
    this.#platform.send(event);
  }

  #uncaught(phase: Phase, thrown: unknown): void {
    this.#send({ type: "uncaught", fault: faultOf(isFailure(thrown) ? "failure" : "error", phase, thrown) });
  }

  /** Gives the file's exports, or reports why it cannot. */
  async #load(entry: string): Promise<object | undefined> {
    let file = entry;
    const announce = (path: string): void => {
      file = path;
      this.#send({ type: "loading", file });
    };
    try {
      announce(entry);
      return await this.#loader.load(entry, announce);
    } catch (error) {
      if (error instanceof LinkError) {
        this.#send({
          type: "problem",
          problem: error.problem,
          cause: error.cause ? faultOf("error", "test", error.cause) : undefined,
        });
      } else if (this.#job.mode === "program") this.#uncaught("test", error);
      else {
        const problem = {
          kind: "load",
          message: "The tests could not be loaded.",
          location: { file, line: 1, column: 1 },
        } as const;
        this.#send({ type: "problem", problem, cause: faultOf("error", "test", error) });
      }
      return undefined;
    }
  }

  async #runProgram(): Promise<void> {
    for (const entry of this.#job.entries) if (!(await this.#load(entry))) return;
    this.#send({ type: "waiting" });
    await this.#platform.nextTask();
    await (this.#platform.whenIdle?.() ?? this.#timers.wait(Number.POSITIVE_INFINITY));
  }

  async #runTests(): Promise<void> {
    const { entries, resumeAt, only, stopsAtFailure, filter = "" } = this.#job;
    this.#output.muted = resumeAt !== undefined;
    const files = new Map<string, object>();
    for (const entry of entries) {
      const exports = await this.#load(entry);
      if (exports) files.set(entry, exports);
    }
    await this.#platform.nextTask();
    this.#output.muted = false;

    const { tests, problems } = discover(files, this.#loader.classes());
    for (const problem of problems) this.#send({ type: "problem", problem });
    const plan = tests
      .filter(({ name }) => `${name.className}.${name.method}`.includes(filter))
      .filter((_, at) => only?.includes(at) ?? true);
    this.#send({ type: "plan", tests: plan.map(({ name }) => name) });
    for (const test of plan.slice(resumeAt)) if (wentWrong(await this.#runTest(test)) && stopsAtFailure) return;

    this.#send({ type: "waiting" });
    const left = await this.#timers.wait(TIMER_GRACE_MS);
    if (left > 0) this.#output.print("note", [`The run ended with ${counted(left, "timer")} still set.`]);
  }

  async #runTest({ name, create }: PlannedTest): Promise<TestReport> {
    this.#send({ type: "started" });
    const result = new TestResult();
    const madeBefore = assertionsMade();
    await runAccountably(create(), result);
    await this.#platform.nextTask();
    // An override of `run` may leave several records, as when it repeats a test. None may be lost.
    const [first, ...others] = result.records
      .filter((record) => !(record.parentNode instanceof TestRecord))
      .map((record) => reportOf(record, name.groups));
    const test = first ?? bareReport(name, [faultOf("error", "test", new Error("The test left no record"))]);
    const assertions = assertionsMade() - madeBefore;
    const report = { ...test, assertions, subtests: [...test.subtests, ...others] };
    this.#send({ type: "ended", test: report });
    return report;
  }
}

function reportOf(record: TestRecord, groups: TestName["groups"]): TestReport {
  const { className, method, definedIn, skipped, faults, durationMs, returnValue } = record;
  const returned = returnValue === undefined ? undefined : show(returnValue);
  const subtests = record.childNodes.flatMap((node) => (node instanceof TestRecord ? [reportOf(node, groups)] : []));
  return { groups, className, method, definedIn, skipped, faults, durationMs, returned, output: [], subtests };
}
