import type { Declarer } from "../declare.ts";
import type { SpecState } from "../spec-state.ts";
import type { TestRun } from "./test-run.ts";

/** The `mock` of `node:test` records calls in a shape of its own, which the spies here do not have. */
export function nodeMock(state: SpecState): object {
  return new Proxy({}, { get: (_, key) => state.unsupported(`The mock.${String(key)} of "node:test"`) });
}

/** The `t` that `node:test` passes to a test. Its `skip` and `todo` mark the test, and do not end it. */
export function nodeContext(run: TestRun, declarer: Declarer, state: SpecState): object {
  const skip = (): void => {
    run.execution.record.skipped = true;
  };
  const subtests = (): TestRun["subtests"] => run.subtests;
  return {
    name: run.test.declaration.title,
    fullName: run.task.fullTestName,
    test: declarer.subtestsOf(run),
    before: declarer.hook("beforeAll", subtests),
    after: declarer.hook("afterAll", subtests),
    beforeEach: declarer.hook("beforeEach", subtests),
    afterEach: declarer.hook("afterEach", subtests),
    skip,
    todo: skip,
    diagnostic: (message: unknown) => console.log(message),
    plan: () => state.unsupported("t.plan"),
    mock: nodeMock(state),
    assert: { ...state.host.nodeAssert(), snapshot: () => state.unsupported("A snapshot (t.assert.snapshot)") },
  };
}
