// How an assertion fails, and the words for two values that differ.

import { isThenable } from "../promises.ts";
import { show } from "../show.ts";
import { AssertionError, type Comparison, partsToShow } from "./assertion-error.ts";
import { noteFailure } from "./assertion-log.ts";
import { type Difference, pathText } from "./difference.ts";

/** How much of two long texts is shown, either side of their first difference. */
const CONTEXT_LENGTH = 20;

export const AWAIT = ". Is an await missing?";

export function throwFailure(failure: AssertionError): never {
  noteFailure(failure);
  throw failure;
}

/** `message` is the test's own, and goes in front. */
export function raise(reason: string, message: string | undefined, comparison: Comparison): never {
  throwFailure(failureOf(reason, message, comparison));
}

/** Where the two would be shown alike, the failure names the first place at which they are not. */
export function raiseDifference(comparison: Comparison, difference: Difference | undefined, message?: string): never {
  const [wanted, got] = [show(comparison.expected), show(comparison.actual)];
  const whole = `Expected ${wanted} but got ${got}`;
  const reason = wanted === got ? (difference && describe(difference)) || `${whole}, which only looks the same` : whole;
  const failure = failureOf(reason, message, comparison);
  if (difference?.isFarIn) partsToShow.set(failure, [difference.expected, difference.actual]);
  throwFailure(failure);
}

function failureOf(reason: string, message: string | undefined, comparison: Comparison): AssertionError {
  const forgotten = isThenable(comparison.actual) || isThenable(comparison.expected) ? AWAIT : "";
  return new AssertionError(`${typeof message === "string" ? `${message}: ` : ""}${reason}${forgotten}`, comparison);
}

function describe({ path, expected, actual }: Difference): string | undefined {
  const place = pathText(path);
  const [wanted, got] = [show(expected), show(actual)];
  if (wanted === got && typeof expected === "string" && typeof actual === "string") {
    let at = 0;
    while (at < expected.length && expected[at] === actual[at]) at++;
    const near = (text: string): string => show(text.slice(Math.max(0, at - CONTEXT_LENGTH), at + CONTEXT_LENGTH));
    return `Expected ${near(expected)} but got ${near(actual)}, around character ${at + 1}${place && ` of ${place}`}`;
  }
  if (place === "") return undefined;
  return `Expected ${wanted} but got ${got}, at ${place}${wanted === got ? ", which only looks the same" : ""}`;
}
