// Gives the files that were written for Jasmine their globals, and records what their expectations find.
import { AssertionError } from "../../xunit/assertions/assertion-error.ts";
import { countAssertion } from "../../xunit/assertions/assertion-log.ts";
import { stackOf } from "../../xunit/stack.ts";
import type { SpecGroup } from "../group.ts";
import type { JasmineResult } from "../kits/jasmine.ts";
import type { SpecState } from "../spec-state.ts";
import { SKIP } from "./context.ts";

const CLOCK_GLOBALS = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"];

/** Call it within their scope. `words` are their `describe`, `it` and hooks. */
export function installJasmine(state: SpecState, words: Record<string, unknown>): void {
  const { scope, host } = state;
  const { noteStart, noteFinish } = host.kit("matchers");
  const jasmine = host.kit("jasmine").createJasmine({
    begin(name) {
      const run = state.test;
      if (!run) throw new Error(`${name}() was called while no test was running. Did a test end before its callback?`);
      const expectation = {};
      noteStart(expectation);
      return (result) => {
        noteFinish(expectation);
        countAssertion();
        run.expectations++;
        if (!result.passed) run.fail(failureOf(result));
      };
    },
    waitFor(work) {
      const task = state.test?.task;
      if (task) task.promises = [...(task.promises ?? []), work];
    },
    skip() {
      throw SKIP;
    },
    configure({ failSpecWithNoExpectations = scope.framework.failsIdleTests }) {
      scope.framework = { ...scope.framework, failsIdleTests: failSpecWithNoExpectations === true };
    },
    refuse: (what) => state.unsupported(what),
  });
  scope.jasmine = jasmine;
  const withLimit = Object.create(jasmine.globals.jasmine as object, {
    DEFAULT_TIMEOUT_INTERVAL: {
      get: () => scope.limitMs ?? host.timeLimitMs,
      set: (ms: number) => {
        scope.limitMs = ms;
      },
    },
  });
  for (const [name, value] of Object.entries({ ...words, ...jasmine.globals, jasmine: withLimit })) {
    scope.patches.set("jasmine", globalThis, name, value);
  }
  // A clock that is left installed then reaches no test of another framework.
  for (const name of CLOCK_GLOBALS) scope.patches.note("jasmine", globalThis, name);
}

/** Jasmine 3 and older let an empty group pass. */
export function checkJasmineGroup({ childNodes, declaration, scope }: SpecGroup): void {
  if (childNodes.length > 0 || declaration.marks.skip || (scope.framework.version ?? 4) < 4) return;
  throw new Error(`The group "${declaration.title}" has no test in it, which Jasmine does not allow.`);
}

function failureOf({ message, matcherName = "fail", expected, actual, errorForStack }: JasmineResult): Error {
  // A diff would show the insides of `jasmine.any` and its kin.
  const hasDiff = /^to(Be|Equal)$/.test(matcherName) && !message.includes("<jasmine.");
  const failure = new AssertionError(message, { operator: matcherName, ...(hasDiff && { expected, actual }) });
  return errorForStack ? Object.assign(failure, { stack: stackOf(errorForStack) }) : failure;
}
