// The page's stand-in for Node's `assert`, with the same verdicts in its own words. The command uses Node's.
import { isDeepEqual, isLooselyEqual } from "./assert/deep-equal.ts";
import { AssertionError, brief, failWith, misuse, wrongType } from "./assert/errors.ts";
import { doesNotReject, doesNotThrow, rejects, throws } from "./assert/throwing.ts";

type Check = (...args: unknown[]) => void;

function ok(...[actual, message]: unknown[]): void {
  if (!actual) failWith({ actual, expected: true, operator: "==", message }, `Expected ${brief(actual)} to be truthy`);
}

/** `claim` is what the actual value should do, as in "to equal". */
function comparing(operator: string, claim: string, holds: (actual: unknown, expected: unknown) => boolean): Check {
  return (...args) => {
    if (args.length < 2) misuse("ERR_MISSING_ARGS", "This assertion takes an actual value and an expected one");
    const [actual, expected, message] = args;
    if (holds(actual, expected)) return;
    failWith({ actual, expected, operator, message }, `Expected ${brief(actual)} ${claim} ${brief(expected)}`);
  };
}

function matching(operator: "match" | "doesNotMatch"): Check {
  const shouldMatch = operator === "match";
  return (actual, expected, message) => {
    if (!(expected instanceof RegExp)) wrongType("a regular expression", expected);
    if (typeof actual === "string" && expected.test(actual) === shouldMatch) return;
    const claim = `a string that ${shouldMatch ? "matches" : "does not match"} ${expected}`;
    failWith({ actual, expected, operator, message }, `Expected ${claim}, but got ${brief(actual)}`);
  };
}

/** With more than a message, it takes the values of an older Node's `fail(actual, expected, message, operator)`. */
function fail(...args: unknown[]): never {
  if (args.length < 2) failWith({ operator: "fail", message: args[0] }, "Failed");
  const [actual, expected, message, operator = args.length === 2 ? "!=" : "fail"] = args;
  failWith(
    { actual, expected, message, operator: String(operator) },
    `${brief(actual)} ${operator} ${brief(expected)}`,
  );
}

function ifError(actual: unknown): void {
  if (actual === undefined || actual === null) return;
  const message = `Expected no error, but got ${brief(actual)}`;
  throw new AssertionError({ actual, expected: null, operator: "ifError", message });
}

const checks = {
  AssertionError,
  ok,
  fail,
  ifError,
  throws,
  rejects,
  doesNotThrow,
  doesNotReject,
  match: matching("match"),
  doesNotMatch: matching("doesNotMatch"),
  equal: comparing("==", "to equal", isLooselyEqual),
  notEqual: comparing("!=", "not to equal", (a, b) => !isLooselyEqual(a, b)),
  strictEqual: comparing("strictEqual", "to be", Object.is),
  notStrictEqual: comparing("notStrictEqual", "not to be", (a, b) => !Object.is(a, b)),
  deepEqual: comparing("deepEqual", "to deeply equal", (a, b) => isDeepEqual(a, b, false)),
  notDeepEqual: comparing("notDeepEqual", "not to deeply equal", (a, b) => !isDeepEqual(a, b, false)),
  deepStrictEqual: comparing("deepStrictEqual", "to strictly equal", (a, b) => isDeepEqual(a, b, true)),
  notDeepStrictEqual: comparing("notDeepStrictEqual", "not to strictly equal", (a, b) => !isDeepEqual(a, b, true)),
};

const strict = Object.assign((...args: unknown[]) => ok(...args), checks, {
  equal: checks.strictEqual,
  notEqual: checks.notStrictEqual,
  deepEqual: checks.deepStrictEqual,
  notDeepEqual: checks.notDeepStrictEqual,
});

export const assert = Object.assign(ok, checks, { strict: Object.assign(strict, { strict }) });
