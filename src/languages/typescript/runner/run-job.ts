// What a runner does with one job: it loads the files, finds the tests, runs each with the xUnit library, and sends
// the engine an event at each point. It runs in the same worker as the user's code, in the page and in the command.

import type { RawWarning, RunnerEvent } from "../../../engine/protocol.ts";
import {
  allTests,
  bareReport,
  fullNameOf,
  type TestName,
  type TestReport,
  wentWrong,
} from "../../../reports/run-report.ts";
import { counted } from "../../../reports/wording.ts";
import type { SpecGroup } from "../../../spec/group.ts";
import { type KitName, type Kits, openKit } from "../../../spec/kits.ts";
import { SpecRun } from "../../../spec/spec-run.ts";
import { TIMER_GRACE_MS } from "../../../workspace/limits.ts";
import { assertionsMade, listenToAssertions } from "../../../xunit/assertions/assertion-log.ts";
import { keepSnapshotsWith } from "../../../xunit/assertions/snapshot.ts";
import { faultOf, isFailure, type Phase } from "../../../xunit/fault.ts";
import { runAccountably } from "../../../xunit/loader.ts";
import { show } from "../../../xunit/show.ts";
import { TestRecord } from "../../../xunit/test-record.ts";
import { TestResult } from "../../../xunit/test-result.ts";
import { RunSnapshots } from "../frameworks/run-snapshots.ts";
import { LIBRARY } from "../link/resolve.ts";
import { type Imports, LinkError, ModuleLoader } from "../loader/loader.ts";
import { withNodeStandIns } from "../node-modules/stand-ins.ts";
import { runSetUp, shareRootHooks } from "../settings/run-set-up.ts";
import { shieldBuiltIns } from "./built-ins.ts";
import { discover, type PlannedTest } from "./discover.ts";
import { discoverSpecs } from "./discover-specs.ts";
import type { TypeScriptJob } from "./job.ts";
import { captureConsole, Output } from "./output.ts";
import { importsFor, nodeAssertFor, type PlatformImports } from "./packages.ts";
import { Refusals } from "./refusals.ts";
import { onSmallStack } from "./small-stack.ts";
import { Timers } from "./timers.ts";
import { WarningLog } from "./warning-log.ts";

/** What differs between a browser's worker and Node's. */
export interface Platform extends PlatformImports {
  send(event: RunnerEvent): void;
  /** Passes on uncaught errors and unhandled rejections. */
  onUncaught(listener: (thrown: unknown) => void): void;
  /** Resolves once any rejection so far has been found unhandled. */
  nextTask(): Promise<void>;
  /** Resolves once a program has nothing left to wait for, where the platform can tell that better than timers do. */
  whenIdle?(): Promise<void>;
  /** What a program has put in `process.exitCode`. */
  exitCode?(): unknown;
  /** Points the platform's other ways to print at `output`. */
  capture?(output: Output): void;
}

const SHOULD = /\.should\.(not|be|have|equal|eql|deep|include|contain|throw|match)\b/;

const PENDING_WORK =
  "This timer was still set when the run ended, so no assertion that waits for it was made. Await that work in the test, or clear the timer.";

const RETURNS_FALSE =
  "This test returns false, but a test fails only when an assertion does. Assert the condition, and do not return it.";

/** It changes the globals, and leaves it to the caller to put them back. */
export class JobRun {
  readonly #job: TypeScriptJob;
  readonly #platform: Platform;
  readonly #output: Output;
  readonly #warnings: WarningLog;
  readonly #timers = new Timers();
  readonly #refusals = new Refusals();
  readonly #snapshots: RunSnapshots;
  /** What has gone wrong in groups' own hooks during the running test. */
  readonly #groupErrors: [Phase, unknown][] = [];
  /** The first is shared. Each file of `describe` and `it` has one more, as it has under Jest and Vitest. */
  readonly #loaders: ModuleLoader[] = [];
  /** Under Mocha and Jasmine, a project's files have one loader between them. */
  readonly #sharedLoaders = new Map<object, ModuleLoader>();
  #spec: SpecRun | undefined;

  constructor(job: TypeScriptJob, platform: Platform) {
    this.#job = job;
    this.#platform = withNodeStandIns(platform, job, (message) => this.#refusals.refuse(message));
    this.#warnings = new WarningLog(job);
    this.#snapshots = new RunSnapshots(job, platform, (event) => this.#send(event));
    this.#output = new Output((lines) => platform.send({ is: "output", lines }), job.budget, job.mode === "program");
  }

  async run(): Promise<void> {
    Error.stackTraceLimit = framesToKeep(this.#job);
    captureConsole(this.#output);
    listenToAssertions(this.#warnings);
    this.#platform.capture?.(this.#output);
    this.#platform.onUncaught((thrown) => this.#spec?.interrupt(thrown) || this.#uncaught("unawaited", thrown));
    try {
      this.#spec = this.#startSpec();
      await (this.#job.mode === "program" ? this.#runProgram() : this.#runTests());
      this.#spec?.end();
      await this.#platform.nextTask();
      for (const refusal of this.#refusals.take()) this.#uncaught("test", refusal);
      this.#sendWarnings(this.#warnings.take(), true);
      this.#send({ is: "done" });
    } catch (error) {
      this.#platform.send({ is: "died", reason: `The code broke the test runner (${show(error)})` });
    }
    this.#timers.clear();
  }

  #send(event: RunnerEvent): void {
    this.#output.drain();
    this.#platform.send(event);
  }

  #sendWarnings(warnings: RawWarning[], isOfRun: boolean): void {
    if (warnings.length > 0) this.#send({ is: "warnings", warnings, isOfRun });
  }

  #uncaught(phase: Phase, thrown: unknown): void {
    const fault = faultOf(isFailure(thrown) ? "failure" : "error", phase, thrown);
    this.#send({ is: "uncaught", fault });
    this.#refusals.forget(thrown);
  }

  /** The layer behind `describe` and `expect`, if the files ask for it. */
  #startSpec(): SpecRun | undefined {
    const { kits, timeLimitMs, mode, modules } = this.#job;
    if (kits.matchers === undefined) return undefined;
    const refuse = (message: string): never => this.#refusals.refuse(message);
    const spec = new SpecRun({
      timeLimitMs,
      refuse,
      onLimit: (ms) => this.#send({ is: "limit", ms }),
      onGroupError: (thrown, phase) => this.#groupErrors.push([phase, thrown]),
      snapshots: this.#snapshots,
      nodeAssert: () => nodeAssertFor(this.#job, this.#platform),
      kit: <Name extends KitName>(name: Name): Kits[Name] =>
        openKit(name, kits) ?? refuse("Fake timers are there only for code that calls useFakeTimers by that name."),
    });
    if (mode === "tests") spec.installGlobals();
    // Mocha katas may turn chai's `should` on from a command line that Greenbar never sees.
    if (modules.some(({ code }) => SHOULD.test(code))) spec.module("chai/register-should");
    return spec;
  }

  #newLoader(bindsLate: boolean): ModuleLoader {
    const imports: Imports = importsFor(this.#job, this.#platform, this.#refusals, this.#spec);
    imports.aroundFile = (run) => {
      try {
        return this.#job.hasSmallStack ? onSmallStack(run) : run();
      } finally {
        shieldBuiltIns();
      }
    };
    const loader = new ModuleLoader(this.#job.modules, imports, bindsLate);
    this.#loaders.push(loader);
    return loader;
  }

  /** Gives the file's exports and what it declared, or reports why it cannot. */
  async #load(entry: string, shared: ModuleLoader): Promise<{ exports: object; suite?: SpecGroup } | undefined> {
    const { mode, modules } = this.#job;
    const spec = mode === "tests" ? this.#spec : undefined;
    const requests = modules.find(({ path }) => path === entry)?.requests ?? [];
    const isApart = spec !== undefined && !requests.some(({ specifier }) => specifier === LIBRARY);
    let file = entry;
    const announce = (path: string): void => {
      file = path;
      this.#send({ is: "loading", file });
    };
    try {
      announce(entry);
      let exports = {};
      const setUp = this.#job.setUps.find(({ covers }) => covers.includes(entry));
      const used = setUp && this.#sharedLoaders.get(setUp);
      const loader = used ?? (isApart ? this.#newLoader(true) : shared);
      if (setUp?.isShared && mode === "tests") this.#sharedLoaders.set(setUp, loader);
      const framework = this.#job.frameworks.get(entry) ?? { name: undefined };
      const isForJest = (framework.name ?? "jest") === "jest";
      const apart = isApart ? { framework, modules: loader.registryFor(entry, isForJest) } : undefined;
      const load = async (): Promise<void> => {
        if (setUp) {
          const { importPackage } = importsFor(this.#job, this.#platform, this.#refusals, this.#spec);
          await runSetUp(setUp, {
            spec,
            isDone: used !== undefined,
            loadFile: (path) => loader.load(path, announce),
            loadPackage: (name) => importPackage(name, entry),
          });
        }
        exports = await loader.load(entry, announce);
      };
      const suite = await (spec ? spec.collect(entry, apart, load) : load());
      for (const refusal of this.#refusals.take()) throw refusal;
      return suite ? { exports, suite } : { exports };
    } catch (error) {
      this.#refusals.take();
      if (error instanceof LinkError) {
        this.#send({
          is: "problem",
          problem: error.problem,
          cause: error.cause ? faultOf("error", "test", error.cause) : undefined,
        });
      } else if (mode === "program" || (this.#job.scripts.has(entry) && isFailure(error)))
        this.#uncaught("test", error);
      else {
        const problem = {
          kind: "load",
          message: "The tests could not be loaded.",
          location: { file, line: 1, column: 1 },
        } as const;
        this.#send({ is: "problem", problem, cause: faultOf("error", "test", error) });
      }
      return undefined;
    }
  }

  async #runProgram(): Promise<void> {
    const { entries, scripts } = this.#job;
    for (const file of entries) {
      const madeBefore = assertionsMade();
      if (!(await this.#load(file, this.#newLoader(false)))) return;
      this.#send({ is: "waiting" });
      await this.#platform.nextTask();
      const idle = file === entries.at(-1) ? this.#platform.whenIdle?.() : undefined;
      await (idle ?? this.#timers.wait(Number.POSITIVE_INFINITY));
      if (!scripts.get(file)?.mustAssert || assertionsMade() > madeBefore) continue;
      const message = `${file} ran to its end and made no assertion, so only its output can tell whether it passed.`;
      this.#send({ is: "problem", problem: { kind: "empty", message, location: { file, line: 1, column: 1 } } });
    }
    shieldBuiltIns();
    const code = Number(this.#platform.exitCode?.() ?? 0);
    const message = `The program set its exit code to ${code}, which says that it failed.`;
    if (code !== 0) this.#uncaught("test", Object.assign(new Error(message), { name: "" }));
  }

  async #runTests(): Promise<void> {
    const { entries, resumeAt, only, stopsAtFailure, filter = "" } = this.#job;
    this.#output.muted = resumeAt !== undefined;
    const files = new Map<string, object>();
    const suites: SpecGroup[] = [];
    const shared = this.#newLoader(false);
    for (const entry of entries) {
      const loaded = await this.#load(entry, shared);
      if (loaded) files.set(entry, loaded.exports);
      if (loaded?.suite) suites.push(loaded.suite);
    }
    await this.#platform.nextTask();
    this.#output.muted = false;
    this.#sendWarnings(this.#warnings.take(), true);

    const classes = new Map(this.#loaders.flatMap((loader) => [...loader.classes()]));
    const { tests, problems } = discover(files, classes, discoverSpecs(suites), this.#job.modules);
    for (const problem of problems) this.#send({ is: "problem", problem });
    const plan = tests
      .filter(({ name }) => [" > ", " "].some((separator) => fullNameOf(name, separator).includes(filter)))
      .filter((_, at) => only?.includes(at) ?? true);
    this.#send({ is: "plan", tests: plan.map(({ name }) => name), origins: plan.map(({ origin }) => origin) });
    if (this.#job.onlyLists) return;
    for (const { covers } of this.#job.setUps.filter(({ isShared }) => isShared)) {
      const specs = plan.slice(resumeAt).flatMap(({ spec }) => spec ?? []);
      shareRootHooks(
        suites.filter(({ declaration }) => covers.includes(declaration.title)),
        specs,
      );
    }
    this.#spec?.plan(
      plan.flatMap(({ spec }) => spec ?? []),
      stopsAtFailure === true,
    );
    for (const test of plan.slice(resumeAt)) if (wentWrong(await this.#runTest(test)) && stopsAtFailure) return;

    this.#spec?.end();
    this.#send({ is: "waiting" });
    const left = await this.#timers.wait(TIMER_GRACE_MS);
    shieldBuiltIns();
    if (left.length > 0) this.#output.print("note", [`The run ended with ${counted(left.length, "timer")} still set.`]);
    for (const origin of left) this.#warnings.warn("pending-work", PENDING_WORK, origin);
  }

  async #runTest({ name, create }: PlannedTest): Promise<TestReport> {
    this.#send({ is: "started" });
    const result = new TestResult();
    const madeBefore = assertionsMade();
    keepSnapshotsWith(this.#snapshots.keeperFor(name.groups[0] ?? ""));
    await runAccountably(create(), result);
    keepSnapshotsWith(undefined);
    this.#spec?.endAssertions(result.records.every(({ status }) => status === "pass"));
    await this.#platform.nextTask();
    const warnings = this.#warnings.take();
    // An override of `run` may leave several records, as when it repeats a test. None may be lost.
    const [first, ...others] = result.records
      .filter((record) => !(record.parentNode instanceof TestRecord))
      .map((record) => reportOf(record, name.groups));
    const test = first ?? bareReport(name, [faultOf("error", "test", new Error("The test left no record"))]);
    const assertions = assertionsMade() - madeBefore;
    const reported = allTests([test]).flatMap(({ faults }) => faults);
    const refused = this.#refusals.take(reported).map((refusal) => faultOf("error", "test", refusal));
    const report = {
      ...test,
      assertions,
      faults: [...refused, ...test.faults],
      subtests: [...test.subtests, ...others],
    };
    this.#send({ is: "ended", test: report });
    if (result.records[0]?.returnValue === false)
      warnings.push({ code: "returns-false", message: RETURNS_FALSE, stack: "" });
    // A red test has the learner's attention already.
    if (!wentWrong(report)) this.#sendWarnings(warnings, false);
    for (const [phase, thrown] of this.#groupErrors.splice(0)) this.#uncaught(phase, thrown);
    return report;
  }
}

/**
 * Every error pays for the frames that it keeps, which adds up in a deep recursion. Ten of the user's are shown, so
 * more are needed only where a library's frames come between them.
 */
function framesToKeep({ mode, modules, kits }: TypeScriptJob): number {
  const importsLibrary = modules.some(({ requests, targets }) =>
    requests.some(({ specifier }) => !targets.has(specifier)),
  );
  return mode === "tests" || importsLibrary || Object.keys(kits).length > 0 ? 50 : 10;
}

function reportOf(record: TestRecord, groups: TestName["groups"]): TestReport {
  const { className, method, definedIn, skipped, faults, durationMs, returnValue } = record;
  const returned = returnValue === undefined ? undefined : show(returnValue);
  const subtests = record.childNodes.flatMap((node) => (node instanceof TestRecord ? [reportOf(node, groups)] : []));
  return { groups, className, method, definedIn, skipped, faults, durationMs, returned, output: [], subtests };
}
