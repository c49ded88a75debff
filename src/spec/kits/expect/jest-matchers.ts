// Makes the matchers of @vitest/expect give Jest's verdicts, for an `expect` that follows Jest. A matcher may be
// guarded against misuse, be given Jest's equality, or be replaced. jest-parity.slow.test.ts compares them with
// Jest's own.
import { getPath } from "@jest/expect-utils";
import { wrapAssertion } from "@vitest/expect";
import { isMockFunction, type MockResult } from "@vitest/spy";
import { Assertion, util } from "chai";
import { comparingBy, type Equality, hasSubset, isEqual, isStrictlyEqual } from "./jest-equality.ts";
import { GUARDS, refuseActual } from "./jest-misuse.ts";
import { toThrow } from "./jest-throws.ts";
import { followsJest, type MatcherCall, readCall, type Verdict } from "./matcher-call.ts";

type Matcher = (this: Chai.AssertionStatic & Chai.Assertion, ...args: unknown[]) => unknown;

const EQUALITIES: Record<string, Equality> = {
  toEqual: isEqual,
  toStrictEqual: isStrictlyEqual,
  toMatchObject: hasSubset,
  toContainEqual: isEqual,
  toHaveBeenCalledWith: isEqual,
  toHaveBeenLastCalledWith: isEqual,
  toHaveBeenNthCalledWith: isEqual,
};

const REPLACEMENTS: Record<string, (call: MatcherCall) => Verdict> = {
  toThrow,
  toHaveProperty,
  toMatch({ actual, args: [expected] }) {
    const text = actual as string;
    // A new expression starts from the beginning, wherever the last search with the old one ended.
    const holds = typeof expected === "string" ? text.includes(expected) : new RegExp(expected as RegExp).test(text);
    return { holds, claim: "expected #{this} to match #{exp}", expected, actual, hasDiff: true };
  },
  toHaveReturnedWith: (call) => returned("a call", resultsOf(call), call.args[0]),
  toHaveLastReturnedWith: (call) => returned("the last call", resultsOf(call).slice(-1), call.args[0]),
  toHaveNthReturnedWith(call) {
    const nth = call.args[0] as number;
    return returned(`call ${nth}`, resultsOf(call).slice(nth - 1, nth), call.args[1]);
  },
};

/** Jest 30 dropped these names, and older katas use them. */
const OLD_NAMES: Record<string, string> = {
  toThrow: "toThrowError",
  toHaveBeenCalled: "toBeCalled",
  toHaveBeenCalledTimes: "toBeCalledTimes",
  toHaveBeenCalledWith: "toBeCalledWith",
  toHaveReturned: "toReturn",
  toHaveReturnedTimes: "toReturnTimes",
  toHaveReturnedWith: "toReturnWith",
};

/** Call it once, after Vitest's plugins have been added to chai. */
export function addJestRules(): void {
  for (const key of Object.keys({ ...GUARDS, ...EQUALITIES, ...REPLACEMENTS })) {
    for (const name of [key, OLD_NAMES[key]]) {
      if (name) Assertion.overwriteMethod(name, (inVitest: Matcher) => withJestRules(key, name, inVitest));
    }
  }
  // Jest calls a function to get the promise. Vitest does that only for `rejects`.
  util.overwriteProperty(
    Assertion.prototype,
    "resolves",
    (inVitest: () => unknown) =>
      function (this: object) {
        const actual = util.flag(this, "object");
        if (followsJest(this) && typeof actual === "function") util.flag(this, "object", actual());
        return inVitest.call(this);
      },
  );
}

function withJestRules(key: string, name: string, inVitest: Matcher): Matcher {
  const [guard, equality, replacement] = [GUARDS[key], EQUALITIES[key], REPLACEMENTS[key]];
  const matcher: Matcher = function (...args) {
    const call = readCall(this, name, args);
    guard?.(call);
    if (!replacement)
      return equality ? comparingBy(equality, () => inVitest.apply(this, args)) : inVitest.apply(this, args);
    const { holds, claim, expected, actual, hasDiff = false } = replacement(call);
    return this.assert(holds, claim, claim.replace(" to ", " not to "), expected, actual, hasDiff);
  };
  // This is what lets `expect.soft` go on after a failure.
  const inJest = wrapAssertion(util, name, matcher as never) as Matcher;
  return function (...args) {
    return (followsJest(this) ? inJest : inVitest).apply(this, args);
  };
}

function toHaveProperty({ actual, args, isLenient }: MatcherCall): Verdict {
  const [path, expected] = args as [string | string[], unknown];
  const isOneName = isLenient && typeof path === "string" && Object.hasOwn(Object(actual), path);
  const { hasEndProp = false, value } = getPath(actual as Record<string, unknown>, isOneName ? [path] : path);
  const claim = `expected #{this} to have property ${util.inspect(path)}`;
  if (args.length < 2) return { holds: hasEndProp, claim };
  const holds = hasEndProp && isEqual(value, expected);
  return { holds, claim: `${claim} with value #{exp}`, expected, actual: value, hasDiff: hasEndProp };
}

function resultsOf(call: MatcherCall): MockResult<unknown>[] {
  return isMockFunction(call.actual) ? call.actual.mock.results : refuseActual(call, "a mock or a spy");
}

function returned(which: string, results: MockResult<unknown>[], expected: unknown): Verdict {
  const values = results.filter(({ type }) => type === "return").map(({ value }) => value);
  const hasDiff = values.length === 1;
  const found = values.length === 0 ? "nothing was returned" : `the ${hasDiff ? "result was" : "results were"} #{act}`;
  return {
    holds: values.some((value) => isEqual(expected, value)),
    claim: `expected ${which} to return #{exp}, but ${found}`,
    expected,
    actual: hasDiff ? values[0] : values,
    hasDiff,
  };
}
