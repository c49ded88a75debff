// The assertions on values. Those on errors are in throw-assertions.ts.
// biome-ignore-all lint/complexity/noArguments: only `arguments` tells a missing argument from an undefined one

import { attempt, isThenable } from "../promises.ts";
import { show } from "../show.ts";
import { beginAssertion, isClass } from "./arguments.ts";
import { AssertionError } from "./assertion-error.ts";
import { countAssertion, listener } from "./assertion-log.ts";
import type { Difference } from "./difference.ts";
import { compare, isSame, type Likeness } from "./equality.ts";
import { AWAIT, raise, raiseDifference, throwFailure } from "./raise.ts";

function likenessOf(operator: string, expected: unknown, actual: unknown, message?: string): Likeness {
  const likeness = compare(expected, actual);
  if (likeness.doubt) raise(`Cannot tell whether these are equal: ${likeness.doubt}`, message, { operator });
  return likeness;
}

/** A function is truthy, and unlike any value that it might return. */
function warnIfUncalled(operator: string, value: unknown): void {
  if (typeof value !== "function" || isClass(value)) return;
  const [what, call] = value.name ? [`the function ${value.name}`, `${value.name}()`] : ["a function", "()"];
  const message = `${operator} was given ${what} itself, so it passes whatever that would return. Call it: ${call}.`;
  listener?.warn("uncalled-function", message, new Error());
}

/** Fails the test at once. */
export function fail(message = "The test called fail()"): never {
  countAssertion();
  throwFailure(new AssertionError(message));
}

/** Fails unless `condition` is truthy. A promise fails too, since it needs an `await`. */
export function assert(condition: unknown, message?: string): asserts condition {
  beginAssertion("assert", arguments);
  warnIfUncalled("assert", condition);
  if (condition && !isThenable(condition)) return;
  raise(`Expected a truthy value but got ${show(condition)}`, message, { operator: "assert", actual: condition });
}

/** Fails unless `actual` is exactly `true`. */
export function assertTrue(actual: unknown, message?: string): void {
  beginAssertion("assertTrue", arguments);
  if (actual !== true) raiseDifference({ operator: "assertTrue", expected: true, actual }, undefined, message);
}

/** Fails unless `actual` is exactly `false`. */
export function assertFalse(actual: unknown, message?: string): void {
  beginAssertion("assertFalse", arguments);
  if (actual !== false) raiseDifference({ operator: "assertFalse", expected: false, actual }, undefined, message);
}

/** Fails unless the two are equal: by `expected.equals(actual)` if it has that method, else by structure. */
export function assertEquals(expected: unknown, actual: unknown, message?: string): void {
  const operator = "assertEquals";
  beginAssertion(operator, arguments);
  const { equal, difference } = likenessOf(operator, expected, actual, message);
  if (!equal) raiseDifference({ operator, expected, actual }, difference, message);
}

/** Fails if the two are equal, as `assertEquals` sees it. */
export function assertNotEquals(unexpected: unknown, actual: unknown, message?: string): void {
  const operator = "assertNotEquals";
  beginAssertion(operator, arguments);
  const reason = (): string => `Expected anything but ${show(unexpected)}, and got ${show(actual)}`;
  const isHalfPromised = (a: unknown, b: unknown): boolean => isThenable(a) !== isThenable(b);
  const refusePromise = (): never =>
    raise(`${reason()}${isThenable(actual) ? "" : AWAIT}`, message, { operator, actual });
  if (isHalfPromised(unexpected, actual)) refusePromise();
  const { difference } = likenessOf(operator, unexpected, actual, message);
  if (!difference) raise(reason(), message, { operator, actual });
  if (isHalfPromised(difference.expected, difference.actual)) refusePromise();
  // Against null or undefined, the test may only be asking whether the function is there.
  if (unexpected !== null && unexpected !== undefined && typeof unexpected !== "function")
    warnIfUncalled(operator, actual);
}

/** Fails unless the two are the very same object, or the same primitive value. */
export function assertSame(expected: unknown, actual: unknown, message?: string): void {
  const operator = "assertSame";
  beginAssertion(operator, arguments);
  if (isSame(expected, actual)) return;
  // The comparison only chooses the words, so an `equals` that throws must not decide the outcome.
  const difference = attempt(
    () => compare(expected, actual).difference,
    () => undefined,
  ) as Difference | undefined;
  raiseDifference({ operator, expected, actual }, difference, message);
}

/** Fails unless `actual` is a number within `tolerance` of `expected`. */
export function assertCloseTo(expected: number, actual: number, tolerance: number, message?: string): void {
  const operator = "assertCloseTo";
  beginAssertion(operator, arguments);
  if (typeof tolerance !== "number" || !(tolerance >= 0)) {
    throw new TypeError(`assertCloseTo needs a tolerance of 0 or more, but got ${show(tolerance)}`);
  }
  if (typeof expected !== "number")
    throw new TypeError(`assertCloseTo expects a number, but was given ${show(expected)}`);
  if (typeof actual === "number" && (expected === actual || Math.abs(expected - actual) <= tolerance)) return;
  raise(`Expected ${show(expected)} ± ${tolerance} but got ${show(actual)}`, message, { operator, expected, actual });
}

/** Fails unless `whole` holds `part`: as a substring of a text, or as an equal item of a collection. */
export function assertContains(part: unknown, whole: string | Iterable<unknown>, message?: string): void {
  const operator = "assertContains";
  beginAssertion(operator, arguments);
  if (typeof whole === "string") {
    if (typeof part === "string" && whole.includes(part)) return;
  } else if (typeof whole?.[Symbol.iterator] === "function") {
    // One at a time, since a generator may have no end.
    for (const item of whole) if (likenessOf(operator, part, item, message).equal) return;
  }
  raise(`Expected ${show(whole)} to contain ${show(part)}`, message, { operator, actual: whole });
}

/** Fails unless `actual` is a text that matches `pattern`. */
export function assertMatches(pattern: RegExp | string, actual: string, message?: string): void {
  const operator = "assertMatches";
  beginAssertion(operator, arguments);
  if (typeof pattern !== "string" && !(pattern instanceof RegExp)) {
    throw new TypeError(`assertMatches takes a pattern or a text first, but got ${show(pattern)}`);
  }
  // `search` ignores lastIndex, so a /g pattern gives the same answer every time.
  if (typeof actual === "string" && actual.search(pattern) >= 0) return;
  raise(`Expected ${show(actual)} to match ${show(pattern)}`, message, { operator, actual });
}
