// Puts `expect` together from @vitest/expect, which is a set of plugins for chai. `expect/` holds what is added to it.
import {
  AsymmetricMatcher,
  addCustomEqualityTesters,
  ChaiStyleAssertions,
  customMatchers,
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  type MatchersObject,
  setState,
} from "@vitest/expect";
import * as plainChai from "chai";
import { type ExpectHost, host, setHost } from "./expect/host.ts";
import { customTesters, partialMatchers } from "./expect/jest-equality.ts";
import { addJestRules } from "./expect/jest-matchers.ts";
import { followsJest, type Rules } from "./expect/matcher-call.ts";
import { addSnapshotMatchers } from "./expect/snapshot-matchers.ts";
import { endUnfinished, noteStart } from "./expect/unfinished.ts";
import { watchFunction, watchMatchers } from "./expect/watch.ts";
import { nameIterators } from "./expect/wording.ts";

export { mockObject } from "@vitest/mocker";
export { createMockInstance, fn, isMockFunction, spyOn } from "@vitest/spy";
export { ModuleMocker } from "jest-mock";
export { countUnfinished, endUnfinished, noteFinish, noteStart } from "./expect/unfinished.ts";

const { util, Assertion } = plainChai;

let calls = 0;

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) plainChai.use(plugin);

addSnapshotMatchers();

const { assert } = Assertion.prototype;
Assertion.prototype.assert = function (...args) {
  const { counted, negate, object } = Reflect.get(this, "__flags");
  if (!counted) host.count();
  const [holds, , , exp, act = object] = args;
  if (Boolean(holds) === Boolean(negate)) {
    const at = negate ? 2 : 1;
    args[at] = nameIterators(args[at], { this: object, exp, act }) as string;
  }
  assert.apply(this, args);
};

addJestRules();
watchMatchers();
for (const style of [plainChai.assert, plainChai.expect]) style.fail = watchFunction(style.fail);

// A diff shows `Any<Number>`, and not the matcher's fields.
Reflect.set(
  AsymmetricMatcher.prototype,
  Symbol.for("nodejs.util.inspect.custom"),
  function (this: { sample: unknown; toAsymmetricMatcher?(): string }) {
    return this.toAsymmetricMatcher?.() ?? `${this} ${util.inspect(this.sample)}`;
  },
);

function should(): Chai.Should {
  const helpers = plainChai.should();
  return Object.assign(helpers, { fail: watchFunction(helpers.fail) });
}

/** chai as the user's code gets it. */
export const chai = {
  ...plainChai,
  should,
  Should: should,
  expect: new Proxy(plainChai.expect, {
    apply(expect, _, [value, message]) {
      host.count();
      const assertion = expect(value, message);
      util.flag(assertion, "counted", true);
      noteStart(assertion);
      return assertion;
    },
  }),
};

/** How often `expect` has been called. */
export function expectCalls(): number {
  return calls;
}

/** Whether a matcher gave this value, where Jest's own would have given undefined. */
export function isMatcherResult(value: unknown): boolean {
  return value instanceof Assertion && followsJest(value);
}

function expectWith(rules: Rules, soft: boolean): (value: unknown, ...rest: unknown[]) => object {
  return (value, ...rest) => {
    calls++;
    host.count();
    if (rest.length > 0) checkMessage(rules, rest);
    const assertion = plainChai.expect(value, rest[0] as string | undefined);
    Object.assign(Reflect.get(assertion, "__flags"), { rules, soft, counted: true, "vitest-test": host.task() });
    noteStart(assertion);
    return assertion;
  };
}

/** Vitest and chai take a message after the value. Anything else there was meant for a matcher. */
function checkMessage(rules: Rules, rest: unknown[]): void {
  const isMessage = rest.length === 1 && (rest[0] === undefined || typeof rest[0] === "string");
  if (rules === "vitest" || (rules === "global" && isMessage)) return;
  throw new TypeError("expect() takes one value. What it should be goes to a matcher: expect(actual).toBe(expected).");
}

/** An `expect` for each set of rules, for one run. They share their matchers. */
export function createExpects(newHost: ExpectHost): Record<Rules, object> {
  setHost(newHost);
  endUnfinished(false);
  customTesters.length = 0;
  const statics = plainChai.expect as unknown as { not: object; extend(expect: object, all: MatchersObject): void };
  const extend = (matchers: MatchersObject): void => {
    for (const expect of Object.values(expects)) statics.extend(expect, matchers);
  };
  const create = (rules: Rules): object => {
    const expect = expectWith(rules, false);
    setState({}, expect as never);
    Object.assign(expect, plainChai.expect, {
      extend,
      assert: plainChai.assert,
      soft: expectWith(rules, true),
      addEqualityTesters: addCustomEqualityTesters,
      getState: () => ({ ...getState(expect as never), currentTestName: host.task()?.fullTestName }),
      assertions: (count: number) => host.demand(count),
      hasAssertions(count?: unknown) {
        if (count === undefined || rules === "vitest") return host.demand();
        throw new TypeError("expect.hasAssertions takes no argument. For a number of them, use expect.assertions.");
      },
      unreachable: (message = "This line should not be reached") => plainChai.assert.fail(message),
      poll: () => host.refuse("expect.poll"),
      addSnapshotSerializer: host.addSerializer,
    });
    if (rules === "vitest") return expect;
    const not = { ...statics.not, ...partialMatchers(true, rules === "global") };
    return Object.assign(expect, partialMatchers(false, rules === "global"), { not });
  };
  const expects = { jest: create("jest"), global: create("global"), vitest: create("vitest") };
  Reflect.set(globalThis, GLOBAL_EXPECT, expects.vitest);
  extend(customMatchers);
  return expects;
}
