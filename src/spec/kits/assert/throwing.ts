// `throws`, `rejects` and their opposites.
import { isDeepEqual } from "./deep-equal.ts";
import { brief, failWith, misuse, wrongType } from "./errors.ts";

/** What was thrown, if anything was. It is boxed because undefined can be thrown too. */
type Outcome = { thrown: unknown } | undefined;

const EXPECTED_KINDS = "a class, a regular expression, a function or an object as the expected error";

export function throws(block: unknown, ...rest: unknown[]): void {
  demandError("throws", outcomeOf(block), rest);
}

export async function rejects(subject: unknown, ...rest: unknown[]): Promise<void> {
  demandError("rejects", await settle(subject), rest);
}

export function doesNotThrow(block: unknown, ...rest: unknown[]): void {
  forbidError("doesNotThrow", outcomeOf(block), rest);
}

export async function doesNotReject(subject: unknown, ...rest: unknown[]): Promise<void> {
  forbidError("doesNotReject", await settle(subject), rest);
}

function outcomeOf(block: unknown): Outcome {
  if (typeof block !== "function") wrongType("a function", block);
  try {
    block();
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
}

/** A function that throws at once has not rejected, so its error goes to the caller. */
async function settle(subject: unknown): Promise<Outcome> {
  const promise = typeof subject === "function" ? subject() : subject;
  if (typeof promise !== "object" || typeof promise?.then !== "function" || typeof promise.catch !== "function") {
    if (typeof subject !== "function") wrongType("a promise, or a function that gives one", subject);
    misuse("ERR_INVALID_RETURN_VALUE", `The function should give a promise, but it gave ${brief(promise)}`);
  }
  try {
    await promise;
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
}

function demandError(operator: "throws" | "rejects", outcome: Outcome, rest: unknown[]): void {
  // A string in the place of the expected error is the assertion's own message.
  const [expected, message] = typeof rest[0] === "string" ? [undefined, rest[0]] : rest;
  if (typeof rest[0] === "string") {
    if (rest.length === 2) wrongType(EXPECTED_KINDS, rest[0]);
    if (outcome && message === (Object(outcome.thrown).message ?? outcome.thrown)) {
      const cure = `To check the error's message, pass { message: ${brief(message)} }.`;
      misuse("ERR_AMBIGUOUS_ARGUMENT", `A string here is what to say on failure, and is not compared. ${cure}`);
    }
  } else if (expected !== undefined && expected !== null && Object(expected) !== expected) {
    wrongType(EXPECTED_KINDS, expected);
  }
  if (!outcome) {
    const wording = operator === "throws" ? "The function did not throw" : "The promise was not rejected";
    failWith({ operator, expected, message: message ? `${wording}: ${message}` : wording }, wording);
  }
  const actual = outcome.thrown;
  const mismatch = expected ? mismatchOf(actual, expected) : undefined;
  if (!mismatch) return;
  const details = { operator, actual, expected, message };
  // An error that is given as the message is thrown as it is only if properties were compared.
  const comparedProperties =
    typeof actual === "object" && typeof expected === "object" && !(expected instanceof RegExp);
  if (message instanceof Error && !comparedProperties) details.message = String(message);
  failWith(details, `Expected ${mismatch}, but got ${brief(actual)}`);
}

/** What the error should have been, if it is not. */
function mismatchOf(actual: unknown, expected: object): string | undefined {
  if (expected instanceof RegExp)
    return expected.test(String(actual)) ? undefined : `an error that matches ${expected}`;
  if (typeof expected === "function") {
    if (expected.prototype !== undefined && actual instanceof expected) return undefined;
    if (Object.prototype.isPrototypeOf.call(Error, expected)) return `an instance of ${expected.name}`;
    return expected.call({}, actual) === true ? undefined : "an error for which the given function returns true";
  }
  if (typeof actual !== "object" || actual === null) return brief(expected);
  const entries = Object.entries(expected);
  if (expected instanceof Error) entries.push(["name", expected.name], ["message", expected.message]);
  if (entries.length === 0) misuse("ERR_INVALID_ARG_VALUE", "An empty object says nothing about the expected error");
  const wrong = entries.find(([key, wanted]) => {
    const value = Reflect.get(actual, key);
    if (typeof value === "string" && wanted instanceof RegExp && wanted.test(value)) return false;
    return !(key in actual && isDeepEqual(value, wanted, true));
  });
  return wrong && `an error whose ${wrong[0]} is ${brief(wrong[1])}`;
}

/** An error of the named kind is a failure. One of another kind goes on as it is. */
function forbidError(operator: "doesNotThrow" | "doesNotReject", outcome: Outcome, rest: unknown[]): void {
  if (!outcome) return;
  const actual = outcome.thrown;
  const [expected, message] = typeof rest[0] === "string" ? [undefined, rest[0]] : rest;
  if (expected && typeof expected !== "function" && !(expected instanceof RegExp)) {
    wrongType("a class, a regular expression or a function as the unwanted error", expected);
  }
  if (expected && mismatchOf(actual, expected)) throw actual;
  const wording = `Expected no error, but got ${brief(actual)}`;
  failWith({ operator, actual, expected, message: message ? `${wording}: ${message}` : wording }, wording);
}
