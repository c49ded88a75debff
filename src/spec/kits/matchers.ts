// Puts `expect` together from @vitest/expect, which is a set of plugins for chai.
import {
  AsymmetricMatcher,
  addCustomEqualityTesters,
  ChaiStyleAssertions,
  customMatchers,
  GLOBAL_EXPECT,
  getState,
  JEST_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  type MatchersObject,
  setState,
} from "@vitest/expect";
import * as chai from "chai";

export { fn, isMockFunction, spyOn } from "@vitest/spy";
export { chai };

/** What @vitest/expect notes about the running test: assertions that are still pending, and soft ones that failed. */
export interface Task {
  type: "test";
  fullTestName: string;
  promises?: Promise<unknown>[];
  result?: { errors?: { message: string; stack?: string }[] };
}

/** What `expect` needs from the run that it serves. */
export interface ExpectHost {
  task(): Task | undefined;
  /** Hears of each assertion. */
  count(): void;
  /** Hears `expect.assertions(n)`, and `expect.hasAssertions()` with no number. */
  demand(count?: number): void;
  refuse(what: string): never;
}

const { util, Assertion } = chai;
const SNAPSHOT_MATCHERS = [
  ...["toMatchSnapshot", "toMatchInlineSnapshot", "toMatchFileSnapshot", "matchSnapshot"],
  ...["toThrowErrorMatchingSnapshot", "toThrowErrorMatchingInlineSnapshot"],
];

let host: ExpectHost;
let calls = 0;

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) chai.use(plugin);

for (const name of SNAPSHOT_MATCHERS) Assertion.addMethod(name, () => host.refuse(`A snapshot (${name})`));

for (const name of ["toThrow", "toThrowError"]) {
  Assertion.overwriteMethod(
    name,
    (inherited) =>
      function (this: object, expected: unknown) {
        const check = (wanted: unknown): unknown => Reflect.apply(inherited, this, [wanted]);
        return util.flag(this, "jest") ? throwsAsInJest(check, expected) : check(expected);
      },
  );
}

/** Given an error, Jest compares only its message. To Jest, every message contains the empty text. */
function throwsAsInJest(check: (wanted: unknown) => unknown, expected: unknown): unknown {
  const { message } = Object(expected);
  if (typeof message !== "string") return check(expected === "" ? undefined : expected);
  const pattern = new RegExp(`^${message.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`);
  try {
    return check(pattern);
  } catch (failure) {
    if (Object(failure).expected !== pattern) throw failure;
    // The pattern is only a means, and would clutter the diff.
    const { actual } = Object(failure);
    const wording = `expected ${actual === message ? "no" : "an"} error with the message ${JSON.stringify(message)}`;
    throw new chai.AssertionError(wording, { expected: message, actual });
  }
}

const { assert } = Assertion.prototype;
Assertion.prototype.assert = function (...args) {
  if (!util.flag(this, "counted")) host.count();
  assert.apply(this, args);
};

// A diff shows `Any<Number>`, and not the matcher's fields.
Reflect.set(
  AsymmetricMatcher.prototype,
  Symbol.for("nodejs.util.inspect.custom"),
  function (this: { sample: unknown; toAsymmetricMatcher?(): string }) {
    return this.toAsymmetricMatcher?.() ?? `${this} ${util.inspect(this.sample)}`;
  },
);

/** How often `expect` has been called. */
export function expectCalls(): number {
  return calls;
}

function expectWith(flags: Record<string, boolean>): (value: unknown, message?: string) => object {
  return (value, message) => {
    calls++;
    host.count();
    const assertion = chai.expect(value, message);
    for (const [name, flag] of Object.entries({ ...flags, counted: true, "vitest-test": host.task() })) {
      util.flag(assertion, name, flag);
    }
    return assertion;
  };
}

/** Jest's `expect` and Vitest's, for one run. They share their matchers, and differ only in `toThrow`. */
export function createExpects(newHost: ExpectHost): { jest: object; vitest: object } {
  host = newHost;
  const [jest, vitest] = [expectWith({ jest: true }), expectWith({})];
  const statics = chai.expect as unknown as { extend(expect: object, matchers: MatchersObject): void };
  const extend = (matchers: MatchersObject): void => {
    for (const expect of [jest, vitest]) statics.extend(expect, matchers);
  };
  Reflect.set(globalThis, GLOBAL_EXPECT, vitest);
  Reflect.get(globalThis, JEST_MATCHERS_OBJECT).customEqualityTesters.length = 0;
  for (const expect of [jest, vitest]) {
    setState({}, expect as never);
    Object.assign(expect, chai.expect, {
      extend,
      assert: chai.assert,
      soft: expectWith({ jest: expect === jest, soft: true }),
      addEqualityTesters: addCustomEqualityTesters,
      getState: () => ({ ...getState(expect as never), currentTestName: host.task()?.fullTestName }),
      assertions: (count: number) => host.demand(count),
      hasAssertions: () => host.demand(),
      unreachable: (message = "This line should not be reached") => chai.assert.fail(message),
      poll: () => host.refuse("expect.poll"),
      addSnapshotSerializer: () => host.refuse("A snapshot (expect.addSnapshotSerializer)"),
    });
  }
  extend(customMatchers);
  return { jest, vitest };
}
