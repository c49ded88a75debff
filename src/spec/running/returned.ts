// What the body of a test, a hook or a group may return. Jest is strict about it, and Mocha and Vitest are not.
import { AssertionError } from "../../xunit/assertions/assertion-error.ts";
import { isThenable } from "../../xunit/promises.ts";
import { show } from "../../xunit/show.ts";
import type { Action } from "../group.ts";
import type { SpecState } from "../spec-state.ts";

/** Whether Jest would have got a value too. Its matchers give undefined, and those here give something to chain on. */
function isValue(returned: unknown, state: SpecState): boolean {
  return returned !== undefined && !state.host.kit("matchers").isMatcherResult(returned);
}

/** A global `it` may be Mocha's or Vitest's, so there only `false` fails: it was surely meant as a verdict. */
export function checkTestReturn(action: Action, returned: unknown, state: SpecState): void {
  const isRefused =
    action.dialect === "jest"
      ? isValue(returned, state) && !isThenable(returned)
      : action.dialect === "global" && returned === false;
  if (!isRefused) return;
  const cure = "Check the value with expect(), and return nothing or a promise.";
  throw madeAt(
    action.origin,
    new AssertionError(`This test returned ${show(returned)}, which checks nothing. ${cure}`),
  );
}

/** For a test or a hook that takes `done`. Mocha too refuses a promise, unless `done` has been called by now. */
export function checkReturnBesideDone(action: Action, returned: unknown, isDone: boolean, state: SpecState): void {
  const isRefused =
    action.dialect === "jest"
      ? isValue(returned, state)
      : action.dialect !== "node" && isThenable(returned) && (!isDone || action.dialect === "jasmine");
  if (!isRefused) return;
  const what = isThenable(returned) ? "a promise" : show(returned);
  const message = `This function takes a "done" callback, and also returns ${what}. Use only one of the two.`;
  throw madeAt(action.origin, new TypeError(message));
}

export function checkGroupReturn(action: Action, returned: unknown): void {
  if (action.dialect !== "jest" || returned === undefined) return;
  throw new TypeError("In Jest, the body of describe() cannot be async or return a value. Await in a test or a hook.");
}

/** The body has returned, so its own lines are no longer on the stack. */
function madeAt(origin: string | undefined, error: Error): Error {
  return origin ? Object.assign(error, { stack: origin }) : error;
}
