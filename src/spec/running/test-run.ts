// The life of one `it`: its groups' before hooks, its body, and the after hooks. What goes wrong is recorded in the
// xUnit library's `Execution`, as it is for a TestCase.

import { AssertionError } from "../../xunit/assertions/assertion-error.ts";
import { noteHandled } from "../../xunit/assertions/assertion-log.ts";
import type { Execution } from "../../xunit/execution.ts";
import { isFailure, type Phase } from "../../xunit/fault.ts";
import { type Action, SpecGroup } from "../group.ts";
import type { Task } from "../kits/expect/host.ts";
import type { SpecState } from "../spec-state.ts";
import type { SpecTest } from "../spec-test.ts";
import { callAction, SKIP } from "./context.ts";
import { TimedCall } from "./timed-call.ts";

/** One run of a test, with its hooks. The first test of a group to run opens it, and the last closes it. */
export class TestRun {
  readonly test: SpecTest;
  readonly execution: Execution;
  readonly task: Task;
  /** To be called once the after-each hooks have run, the last first. */
  readonly cleanUps: Action[] = [];
  /** How many of Jasmine's matchers it has called. */
  expectations = 0;
  readonly #state: SpecState;
  readonly #groups: SpecGroup[];
  readonly #group: SpecGroup;
  #demand: { count: number | undefined; failure: Error } | undefined;
  #callsBefore = 0;
  /** Before and after `running`, it is its groups' own hooks that run. */
  #stage: "opening" | "running" | "closing" | "over" = "opening";
  /** Jasmine's `this`, which is new for each test and shared with its hooks. */
  #ownContext: object | undefined;
  #subtests: SpecGroup | undefined;

  constructor(test: SpecTest, execution: Execution, state: SpecState) {
    this.test = test;
    this.execution = execution;
    this.#state = state;
    this.#groups = test.groups;
    this.#group = test.parentNode as SpecGroup;
    const titles = [...test.path.slice(1), test.declaration.title];
    this.task = { type: "test", fullTestName: titles.filter(Boolean).join(" > ") };
  }

  /** The group of its subtests, which only `node:test` has. */
  get subtests(): SpecGroup {
    const { scope, context } = this.#group;
    this.#subtests ??= new SpecGroup({ title: "", origin: "", marks: {} }, scope, context);
    return this.#subtests;
  }

  async perform(action: Action): Promise<void> {
    const state = this.#state;
    const caller = state.test;
    state.test = this;
    await state.within(this.#group.scope, async () => {
      if (await this.#open()) {
        this.#callsBefore = state.host.kit("matchers").expectCalls();
        const { scope, context } = this.#group;
        this.#stage = "running";
        this.#ownContext = scope.jasmine && Object.create(context);
        scope.jasmine?.enter();
        if (await this.#setUp()) await this.#runBody(action);
        await this.#tearDown();
        scope.jasmine?.leave();
        this.#ownContext = undefined;
      }
      this.#stage = "closing";
      await this.#close();
    });
    this.#stage = "over";
    state.test = caller;
  }

  /** Records a failure and lets the code go on. Once the test is over, only throwing it can make it count. */
  fail(failure: Error): void {
    if (this.#stage === "over") throw failure;
    if (this.#stage === "running") this.execution.report("failure", failure);
    else this.#state.host.onGroupError(failure, this.#stage === "opening" ? "setUp" : "tearDown");
  }

  /** For `expect.assertions`. The failure is made now, so that it points at that line. */
  demand(count: number | undefined): void {
    this.#demand = { count, failure: new AssertionError("") };
  }

  async #open(): Promise<boolean> {
    for (const group of this.#groups) {
      if (!group.opening) group.scope.jasmine?.[group === this.#groups[0] ? "enterTop" : "enter"]();
      group.opening ??= await this.#runUntilThrow(group.hooks.beforeAll, group, group.hooks.afterAll);
      if (!this.#report("setUp", group.opening)) return false;
    }
    return true;
  }

  async #setUp(): Promise<boolean> {
    for (const group of this.#groups) {
      if (!this.#report("setUp", await this.#runUntilThrow(group.hooks.beforeEach, group, this.cleanUps))) return false;
    }
    return true;
  }

  async #runBody(action: Action): Promise<void> {
    this.execution.phase = "test";
    const thrown = await this.#call(action, this.#group, (value) => {
      if (value === false) this.execution.record.returnValue = value;
    });
    if (thrown.length === 0) thrown.push(...this.#unmetDemand(action));
    this.#state.host.kit("matchers").endUnfinished(thrown.length === 0);
    if (!this.test.declaration.marks.fails || thrown.includes(SKIP)) this.#report("test", thrown);
    else if (thrown.length > 0) for (const failure of thrown) noteHandled(failure);
    else this.#report("test", [new AssertionError("This test is marked to fail, but it passed")]);
  }

  async #tearDown(): Promise<void> {
    this.execution.phase = "tearDown";
    for (const hook of this.#subtests?.hooks.afterAll ?? [])
      this.#report("tearDown", await this.#call(hook, this.#group));
    for (const group of this.#groups.toReversed()) {
      for (const hook of group.hooks.afterEach) this.#report("tearDown", await this.#call(hook, group));
    }
    for (const hook of this.cleanUps.toReversed()) this.#report("tearDown", await this.#call(hook, this.#group));
  }

  async #close(): Promise<void> {
    const isLast = this.#state.stopsAtFailure && !this.execution.passed;
    for (const group of this.#groups.toReversed()) {
      if (!group.opening || !(isLast || group.lastTest === this.test)) continue;
      for (const hook of group.hooks.afterAll) {
        for (const thrown of await this.#call(hook, group))
          if (thrown !== SKIP) this.#state.host.onGroupError(thrown, "tearDown");
      }
      if (group !== this.#groups[0]) group.scope.jasmine?.leave();
    }
  }

  /** In Vitest, a function that a before hook returns cleans up after it. */
  async #runUntilThrow(hooks: readonly Action[], group: SpecGroup, cleanUps: Action[]): Promise<unknown[]> {
    for (const hook of hooks) {
      const thrown = await this.#call(hook, group, (value) => {
        if (hook.dialect === "vitest" && typeof value === "function") cleanUps.push({ ...hook, body: () => value() });
      });
      if (thrown.length > 0) return thrown;
    }
    return [];
  }

  /** Calls a body or a hook, waits for the assertions and subtests that it forgot to, and gives all that went wrong. */
  async #call(action: Action, group: SpecGroup, onValue?: (value: unknown) => void): Promise<unknown[]> {
    const state = this.#state;
    const outer = state.call;
    const call = new TimedCall(state.host.onLimit);
    const inherited = group.lineage.findLast(({ limitMs }) => limitMs !== undefined)?.limitMs;
    const thrown: unknown[] = [];
    state.call = call;
    await call
      .run(action.limitMs ?? inherited ?? group.scope.limitMs ?? state.host.timeLimitMs, async () => {
        const value = await callAction(action, this.#ownContext ?? group.context, this, call, state);
        onValue?.(value);
        await Promise.all(this.task.promises?.splice(0) ?? []);
        for (const unheard of await this.execution.settle()) throw unheard;
      })
      .catch((error: unknown) => thrown.push(error));
    state.call = outer;
    const soft = this.task.result?.errors?.splice(0) ?? [];
    return [...soft.map(({ message, stack }) => Object.assign(new AssertionError(message), { stack })), ...thrown];
  }

  #unmetDemand({ dialect }: Action): Error[] {
    if (dialect === "jasmine" && this.#group.scope.framework.failsIdleTests && this.expectations === 0) {
      return [new AssertionError("This test has no expectation, and failSpecWithNoExpectations is set")];
    }
    if (!this.#demand) return [];
    const { count, failure } = this.#demand;
    const { expectCalls, countUnfinished } = this.#state.host.kit("matchers");
    // Vitest counts the calls of `expect`, and Jest those of its matchers.
    const unfinished = dialect === "vitest" ? 0 : countUnfinished();
    const made = Math.max(0, expectCalls() - this.#callsBefore - unfinished);
    if (count === undefined ? made > 0 : made === count) return [];
    failure.message = `Expected the number of assertions to be ${count ?? "at least 1"}, but it was ${made}`;
    return [failure];
  }

  /** Tells whether the test may go on. */
  #report(phase: Phase, thrown: readonly unknown[]): boolean {
    this.execution.phase = phase;
    for (const value of thrown) {
      if (value === SKIP) this.execution.record.skipped = true;
      else this.execution.report(isFailure(asAssertion(value)) && phase !== "setUp" ? "failure" : "error", value);
    }
    return thrown.length === 0;
  }
}

/** A matcher from `expect.extend` fails with a plain error. */
function asAssertion(thrown: unknown): unknown {
  if (!(thrown instanceof Error) || thrown.constructor?.name !== "JestExtendError") return thrown;
  return Object.assign(thrown, { name: "AssertionError" });
}
