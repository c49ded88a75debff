// Turns a runner's events into the run's report, and decides its light and summary. The supervisor feeds it. It
// outlives any one runner, so a run that hung and went on in a new one still gives one report.

import {
  bareReport,
  countStatuses,
  fullNameOf,
  type Light,
  lightOf,
  type Mode,
  type OutputLine,
  type Problem,
  type RunReport,
  type SnapshotOffer,
  type TestName,
  type TestReport,
  type Warning,
} from "../reports/run-report.ts";
import { faultText } from "../reports/wording.ts";
import { byteLength, LIMITS } from "../workspace/limits.ts";
import type { Fault, SourceLocation } from "../xunit/fault.ts";
import { summaryLine } from "../xunit/summary-line.ts";
import type { ListedTest } from "./choice.ts";
import type { Locator } from "./language.ts";
import { overallResult, readPrintedResult, resultsByLabel } from "./printed-results.ts";
import type { Origin, OutputBudget, RawWarning, RunnerEvent } from "./protocol.ts";

/** How far a run has got. */
export interface Progress {
  /** Such as `StackTest.testPop` or `Loading stack.ts`. */
  activity: string;
  planned: number;
  tests: readonly TestReport[];
  output: readonly OutputLine[];
}

/** Gathers the events of one run, from however many runners it took, into a report. */
export class RunLog {
  readonly mode: Mode;
  readonly tests: TestReport[] = [];
  readonly budget: OutputBudget = { lines: LIMITS.outputLines, bytes: LIMITS.outputBytes };
  plan: TestName[] | undefined;
  /** The file being loaded, if that is what the runner is doing. */
  loading: string | undefined;
  /** What was thrown, for each problem that an error caused. */
  readonly causes = new Map<Problem, Fault>();
  /** The tests that the runner has warned of. */
  readonly warned = new Set<TestReport>();
  readonly #warnings: Warning[] = [];
  readonly #locator: Locator;
  readonly #problems = new Map<string, Problem>();
  readonly #faults: Fault[] = [];
  readonly #output: OutputLine[] = [];
  readonly #written = new Map<string, string>();
  readonly #snapshots: SnapshotOffer[] = [];
  #origins: readonly (Origin | undefined)[] = [];
  /** The test that has started and not ended. */
  #current: { name: TestName; startedAt: number; output: string[]; uncaught: Fault[] } | undefined;

  constructor(mode: Mode, locator: Locator) {
    this.mode = mode;
    this.#locator = locator;
  }

  get isInTest(): boolean {
    return this.#current !== undefined;
  }

  /** A snapshot, so that a view can tell by identity that something changed. */
  get progress(): Progress {
    const test = this.#current?.name;
    const file = this.loading && `${this.mode === "program" ? "Running" : "Loading"} ${this.loading}`;
    const activity = test ? fullNameOf(test) : (file ?? "Finishing");
    return { activity, planned: this.plan?.length ?? 0, tests: [...this.tests], output: [...this.#output] };
  }

  /** The plan, with the place where each test is written. */
  get listed(): ListedTest[] {
    return (this.plan ?? []).map((name, at) => {
      const origin = this.#origins[at];
      return { ...name, location: (origin && this.#locator.place(origin.frame)) ?? this.#locator.test(name) };
    });
  }

  hear(event: RunnerEvent): void {
    switch (event.is) {
      case "loading":
        this.loading = event.file;
        break;
      case "waiting":
        this.loading = undefined;
        break;
      case "problem":
        this.#hearProblem(event.problem, event.cause && this.#locator.fault(event.cause));
        break;
      case "plan":
        this.loading = undefined;
        this.plan ??= event.tests;
        this.#origins = event.origins ?? [];
        if (!samePlan(this.plan, event.tests)) {
          this.addProblem({ kind: "load", message: "The files gave different tests when they were loaded again." });
        }
        break;
      case "started": {
        const name = this.plan?.[this.tests.length];
        this.#current = name && { name, startedAt: performance.now(), output: [], uncaught: [] };
        break;
      }
      case "ended":
        this.#endTest(event.test);
        break;
      case "warnings":
        this.#hearWarnings(event.warnings, event.isOfRun ? undefined : this.tests.at(-1));
        break;
      case "output":
        for (const line of event.lines) this.#print(line);
        break;
      case "file":
        this.#written.set(event.name, event.text);
        break;
      case "snapshot":
        this.#hearSnapshot(event);
        break;
      case "uncaught":
        (this.#current?.uncaught ?? this.#faults).push(this.#locator.fault(event.fault));
    }
  }

  addProblem(problem: Problem): void {
    // Two test files that import one broken file would otherwise report it twice.
    this.#problems.set(JSON.stringify(problem), problem);
  }

  /** Records that the runner was lost: against the running test, or against the run if there is none. */
  addLoss(message: string, isTimeout: boolean): void {
    const fault: Fault = { kind: "error", phase: "test", name: "", message, stack: "" };
    if (isTimeout) fault.isTimeout = true;
    if (!this.#current) this.#faults.push(fault);
    else
      this.#endTest({
        ...bareReport(this.#current.name, [fault]),
        durationMs: performance.now() - this.#current.startedAt,
      });
  }

  report(): RunReport {
    const problems = [...this.#problems.values()];
    const { tests, counts } = this.mode === "tests" ? this.#libraryResults() : this.#programResults();
    const failed = this.#faults.length > 0 || (counts?.failed ?? 0) > 0;
    const light = lightOf(problems, failed, this.mode === "program" || (counts?.run ?? 0) > 0);
    const summary = counts ? summaryLine(counts.run, counts.failed) : programSummary(light);
    const report: RunReport = {
      mode: this.mode,
      light,
      summary,
      tests,
      faults: this.#faults,
      problems,
      output: this.#output,
    };
    if (this.#warnings.length > 0) report.warnings = this.#warnings;
    if (this.#written.size > 0) report.written = this.#written;
    if (this.#snapshots.length > 0) report.snapshots = this.#snapshots;
    return report;
  }

  #hearSnapshot({ change, fault, isNew }: Extract<RunnerEvent, { is: "snapshot" }>): void {
    const testFile = this.#current?.name.groups[0];
    const [calledAt] = fault.stack.split("\n").flatMap((frame) => this.#locator.place(frame) ?? []);
    const file = change.is === "inline" ? calledAt?.file : change.file;
    if (testFile === undefined || file === undefined) return;
    this.#snapshots.push({ change, file, testFile, calledAt, isNew, fault: this.#locator.fault(fault) });
  }

  /** A warning with no line in the user's files is dropped: it comes from a package, which the user cannot mend. */
  #hearWarnings(warnings: readonly RawWarning[], test: TestReport | undefined): void {
    if (test) this.warned.add(test);
    for (const { code, message, stack } of warnings) {
      const fault = this.#locator.fault({ kind: "failure", phase: "test", name: "", message, stack }, test?.location);
      if (fault.location) this.#warnings.push({ code, message: fault.message, location: fault.location });
    }
  }

  #hearProblem(problem: Problem, cause: Fault | undefined): void {
    if (!cause) this.addProblem(problem);
    else {
      const message = `${problem.message} ${faultText(cause)}`;
      const located = { ...problem, message, location: cause.location ?? problem.location };
      this.addProblem(located);
      this.causes.set(located, cause);
    }
  }

  #print({ stream, text: raw }: OutputLine): void {
    this.budget.lines -= 1;
    this.budget.bytes -= byteLength(raw);
    const text = this.#locator.printed(raw);
    if (text === undefined) return;
    this.#output.push({ stream, text });
    if (stream !== "note") this.#current?.output.push(text);
  }

  #endTest(test: TestReport): void {
    if (!this.#current) return;
    const origin = this.#origins[this.tests.length];
    const located = this.#located(test, origin && this.#locator.place(origin.frame));
    const skippedAt = origin?.skips.flatMap((frame) => this.#locator.place(frame) ?? []) ?? [];
    this.tests.push({
      ...located,
      ...(skippedAt.length > 0 && { skippedAt }),
      faults: [...located.faults, ...this.#current.uncaught],
      output: this.#current.output,
    });
    this.#current = undefined;
  }

  #located(test: TestReport, declaredAt?: SourceLocation): TestReport {
    const location = declaredAt ?? this.#locator.test(test);
    const faults = test.faults.map((fault) => this.#locator.fault(fault, location));
    return { ...test, location, faults, subtests: test.subtests.map((subtest) => this.#located(subtest)) };
  }

  #libraryResults(): Results {
    const { pass, failure, error } = countStatuses(this.tests);
    return { tests: this.tests, counts: { run: pass + failure + error, failed: failure + error } };
  }

  #programResults(): Results {
    const printed = this.#output.flatMap(({ text }) => readPrintedResult(text) ?? []);
    const tests = [...resultsByLabel(printed)].map(([method, { failed, text }]) => {
      const fault: Fault = { kind: "failure", phase: "test", name: "", message: text, stack: "" };
      return this.#located(bareReport({ groups: [], className: "", definedIn: "", method }, failed > 0 ? [fault] : []));
    });
    return { tests, counts: overallResult(printed) };
  }
}

interface Results {
  tests: TestReport[];
  counts: { run: number; failed: number } | undefined;
}

function samePlan(a: readonly TestName[], b: readonly TestName[]): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

function programSummary(light: Light): string {
  if (light === "amber") return "The program could not run";
  return light === "green" ? "The program ran to its end" : "The program ended in an error";
}
