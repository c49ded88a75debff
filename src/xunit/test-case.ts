// The class that a learner extends, and the centre of the library. It runs one test method between `setUp` and
// `tearDown`, and records the outcome in a `TestResult`. The state of that run is in `execution.ts`.

import { classNameOf } from "../tree/inspect.ts";
import type { TreeNode } from "../tree/tree-node.ts";
import { Asserter } from "./assertions/asserter.ts";
import { AssertionError } from "./assertions/assertion-error.ts";
import { countAssertion, listener } from "./assertions/assertion-log.ts";
import { snapshotKeeper } from "./assertions/snapshot.ts";
import { type AsyncBlock, assertRejects, type ErrorMatcher } from "./assertions/throw-assertions.ts";
import { Execution } from "./execution.ts";
import { isFailure, type Phase } from "./fault.ts";
import { createTest, runAccountably, type TestClass, testMethodsOf } from "./loader.ts";
import { attempt, isThenable } from "./promises.ts";
import { RecursionGuard } from "./recursion.ts";
import { suitesAround, type Test } from "./test.ts";
import { TestResult } from "./test-result.ts";

// Taken now, since a test may replace it just before an assertion.
const { apply } = Reflect;

/**
 * Extend this and export your class. Each method whose name starts with `test` is one test, and
 * runs on an instance of its own, between `setUp` and `tearDown`.
 */
export class TestCase extends Asserter implements Test {
  /** The test method that this instance runs. During a subtest it is the subtest's. */
  currentTestMethod: string | undefined;
  /** What this object is running now, innermost last: a test can be its own subtest's object. */
  readonly #executions: Execution[] = [];

  /** Makes the test for one method. Without a method, it stands for all the class's tests. */
  constructor(method?: string) {
    super(method);
    this.currentTestMethod = method;
  }

  /** The result that the running test reports into. */
  get currentResult(): TestResult | undefined {
    return this.#executions.at(-1)?.result;
  }

  /** Runs before each test. It may be async. If it throws, the test method is not called. */
  setUp(): unknown {
    return undefined;
  }

  /** Runs after each test, even when the test or `setUp` threw. It may be async. */
  tearDown(): unknown {
    return undefined;
  }

  /** Makes the result for a `run()` that was given none. */
  newResult(): TestResult {
    return new TestResult();
  }

  /** Runs this test, or all the class's tests if no method was named. */
  async run(result: TestResult = this.newResult()): Promise<TestResult> {
    const method = this.currentTestMethod;
    if (method !== undefined) {
      await this.#execute(method, result, result.groupAt([...suitesAround(this), classNameOf(this)]));
      return result;
    }
    const Class = this.constructor as TestClass;
    for (const name of testMethodsOf(Class)) await runAccountably(createTest(Class, name), result);
    return result;
  }

  /** Calls `setUp` and the test method, and tells whether the test passed. An override must call this one. */
  async runTest(): Promise<boolean> {
    const execution = this.#execution();
    execution.entered = true;
    const { record } = execution;
    if (await this.#guard("setUp", () => this.setUp())) {
      await this.#guard("test", async () => {
        record.returnValue = await callMethod(this, record.method);
      });
    }
    return execution.passed;
  }

  /** Calls `tearDown` and records whatever it throws. */
  async runTearDown(): Promise<void> {
    await this.#guard("tearDown", () => this.tearDown());
  }

  /** Records a failed assertion in the running test. */
  reportFailure(failure: unknown): void {
    this.#execution().report("failure", failure);
  }

  /** Records anything else that the running test threw. */
  reportError(error: unknown): void {
    this.#execution().report("error", error);
  }

  /** Fails unless the promise is rejected. Await it, to get the reason. */
  assertRejects(block: AsyncBlock, message?: string): Promise<unknown>;
  /** Fails unless the promise is rejected with an error of that class, or with that text or pattern in its message. */
  assertRejects(expected: ErrorMatcher, block: AsyncBlock, message?: string): Promise<unknown>;
  assertRejects(...args: unknown[]): Promise<unknown> {
    return this.#tracked(apply(assertRejects, undefined, args));
  }

  /**
   * Fails unless `actual` prints as it did when this test's snapshot was approved. The test goes on either way, so that
   * all its snapshots can be approved at once. `hint` tells them apart in the `.snap` file.
   */
  assertMatchesSnapshot(actual: unknown, hint?: string): void;
  assertMatchesSnapshot(...args: unknown[]): void {
    countAssertion();
    const [actual, hint] = args;
    if (args.length === 0 || args.length > 2 || (hint !== undefined && typeof hint !== "string")) {
      throw new TypeError("assertMatchesSnapshot takes the actual value, and perhaps a text that names the snapshot.");
    }
    if (isThenable(actual)) throw new TypeError("assertMatchesSnapshot was given a promise. Is an await missing?");
    if (!snapshotKeeper)
      throw new Error('Snapshots are kept only for tests that the playground or "greenbar run" runs.');
    const failure = snapshotKeeper(`${classNameOf(this)}.${this.#execution().record.method}`, actual, hint);
    if (failure) this.reportFailure(failure);
  }

  /** A soft assertion: records the block's failure or error and goes on. Gives the block's value on success. */
  catchAndReport<T>(block: () => Promise<T>): Promise<T | undefined>;
  /** A soft assertion: records the block's failure or error and goes on. Gives the block's value on success. */
  catchAndReport<T>(block: () => T): T | undefined;
  catchAndReport(block: () => unknown): unknown {
    return this.#tracked(attempt(block, (thrown) => this.#report(thrown)));
  }

  /** Calls `debug` only when `block` throws, then throws the same error again. */
  onFailure<T>(block: () => T, debug: (thrown: unknown) => unknown): T {
    const explain = (thrown: unknown): never => {
      this.catchAndReport(() => debug(thrown));
      throw thrown;
    };
    return this.#tracked(attempt(block, explain)) as T;
  }

  /** Runs a subtest with its own `setUp`, `tearDown` and record, and tells whether it passed. This test goes on. */
  runIndependentTest(other: TestCase, method: string): Promise<boolean> {
    return this.#tracked(this.#runSubtest(other, method));
  }

  /** Runs a subtest with its own `setUp`, `tearDown` and record. If it fails, this test fails and stops. */
  runDependentTest(other: TestCase, method: string): Promise<void> {
    const failure = new AssertionError(`This test depends on ${classNameOf(other)}.${method}, which failed`);
    return this.#tracked(
      this.#runSubtest(other, method).then((passed) => (passed ? undefined : Promise.reject(failure))),
    );
  }

  /** Calls the other object's method as part of this test: no `setUp`, no `tearDown` and no record of its own. */
  runExternalTest(other: TestCase, method: string): Promise<unknown> {
    return this.#tracked(other.#within(this.#execution(), async () => callMethod(other, method)));
  }

  #execution(): Execution {
    const execution = this.#executions.at(-1);
    if (!execution) throw new Error(`${classNameOf(this)} is not running a test, so there is no result to report to`);
    return execution;
  }

  async #execute(method: string, result: TestResult, parent: TreeNode): Promise<boolean> {
    const execution = new Execution(this, method, result, parent);
    const recursion = RecursionGuard.for(this.constructor);
    if (await recursion.enter(execution)) {
      const outerMethod = this.currentTestMethod;
      this.currentTestMethod = method;
      await this.#within(execution, () => this.#lifeCycle(execution));
      this.currentTestMethod = outerMethod;
    }
    recursion.leave(execution);
    execution.end();
    return execution.passed;
  }

  /** These hooks can be overridden, so any of them may throw. */
  async #lifeCycle(execution: Execution): Promise<void> {
    const record = (thrown: unknown): void => execution.report(isFailure(thrown) ? "failure" : "error", thrown);
    await attempt(() => this.runTest(), record);
    if (!execution.entered) {
      const cause = `${classNameOf(this)} has its own "runTest", so this test never ran. Rename it, or call super.runTest().`;
      execution.record.faults.length = 0;
      execution.phase = "test";
      execution.report("error", new Error(cause));
    }
    execution.phase = "tearDown";
    await attempt(() => this.runTearDown(), record);
  }

  async #within<T>(execution: Execution, block: () => Promise<T>): Promise<T> {
    this.#executions.push(execution);
    try {
      return await block();
    } finally {
      this.#executions.splice(this.#executions.lastIndexOf(execution), 1);
    }
  }

  /** Runs one phase to its very end, and tells whether it got through without throwing. */
  async #guard(phase: Phase, block: () => unknown): Promise<boolean> {
    const execution = this.#execution();
    execution.phase = phase;
    const thrown: unknown[] = [];
    await attempt(block, (value) => {
      thrown[0] = value;
    });
    listener?.leftUserCode();
    thrown.push(...(await execution.settle()));
    for (const value of thrown) {
      if (phase === "setUp") this.reportError(value);
      else this.#report(value);
    }
    return thrown.length === 0;
  }

  #report(thrown: unknown): undefined {
    if (isFailure(thrown)) this.reportFailure(thrown);
    else this.reportError(thrown);
  }

  #tracked<T>(value: T): T {
    const execution = this.#executions.at(-1);
    return execution && value instanceof Promise ? (execution.track(value) as T) : value;
  }

  #runSubtest(other: TestCase, method: string): Promise<boolean> {
    const caller = this.#execution();
    return caller.queueSubtest(() => other.#execute(method, caller.result, caller.record));
  }
}

function callMethod(test: object, name: string): unknown {
  const method: unknown = Reflect.get(test, name);
  if (typeof method !== "function") throw new Error(`${classNameOf(test)} has no method named "${name}"`);
  if (/GeneratorFunction/.test(Object.prototype.toString.call(method))) {
    throw new Error(`${name} is a generator, so calling it runs nothing. Remove the * from it.`);
  }
  return method.call(test);
}
