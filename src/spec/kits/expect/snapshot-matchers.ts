// `toMatchSnapshot` and its kin. They read their arguments here, and the run compares, since it has the files.
import { equals, iterableEquality, subsetEquality } from "@vitest/expect";
import { Assertion, assert, util } from "chai";
import type { SnapshotRequest } from "../snapshots.ts";
import { host } from "./host.ts";
import { type MatcherCall, readCall } from "./matcher-call.ts";

/** What a matcher knows of its request. The run adds whose test it is. */
export type SnapshotCall = Omit<SnapshotRequest, "form" | "titles">;

const MATCHERS: Record<string, (call: MatcherCall) => SnapshotCall> = {
  toMatchSnapshot: stored,
  matchSnapshot: stored,
  toMatchInlineSnapshot: inline,
  toThrowErrorMatchingSnapshot: (call) => ({ ...stored(call), value: thrownBy(call), isThrown: true }),
  toThrowErrorMatchingInlineSnapshot: (call) => ({ ...inline(call), value: thrownBy(call), isThrown: true }),
  toMatchFileSnapshot(call) {
    const file = textAt(call, 0);
    if (!file) throw new TypeError("toMatchFileSnapshot takes the path of a file.");
    return { value: call.actual, hint: textAt(call, 1), against: { is: "file", file } };
  },
};

export function addSnapshotMatchers(): void {
  for (const [name, read] of Object.entries(MATCHERS)) {
    Assertion.addMethod(name, function (this: object, ...args: unknown[]) {
      const call = readCall(this, name, args);
      if (call.isNot) throw new TypeError(`${name} cannot be used with .not.`);
      // After `.resolves`, the test's own lines are no longer on the stack.
      const origin: Error = (call.promise && util.flag(this, "error")) || new Error();
      host.snapshot(read(call), util.flag(this, "rules") === "vitest", origin);
      return name === "toMatchFileSnapshot" ? Promise.resolve() : undefined;
    });
  }
}

function stored(call: MatcherCall): SnapshotCall {
  const properties = propertiesOf(call);
  return { value: call.actual, properties, hint: textAt(call, properties ? 1 : 0), against: { is: "stored" } };
}

function inline(call: MatcherCall): SnapshotCall {
  const properties = propertiesOf(call);
  return { value: call.actual, properties, against: { is: "inline", written: textAt(call, properties ? 1 : 0) } };
}

function textAt({ name, args }: MatcherCall, at: number): string | undefined {
  const text = args[at];
  if (text === undefined || typeof text === "string") return text;
  throw new TypeError(`${name} takes a text here, but was given ${util.inspect(text)}.`);
}

function propertiesOf({ name, actual, args: [matchers] }: MatcherCall): SnapshotCall["properties"] {
  if (typeof matchers !== "object" || matchers === null) return undefined;
  if (typeof actual !== "object" || actual === null) {
    throw new TypeError(`${name} was given properties, so the value must be an object. It is ${util.inspect(actual)}.`);
  }
  return { matchers, areMet: equals(actual, matchers, [iterableEquality, subsetEquality]) };
}

function thrownBy({ name, actual, promise }: MatcherCall): unknown {
  if (promise) return actual;
  if (typeof actual !== "function") throw new TypeError(`${name} takes a function, but got ${util.inspect(actual)}.`);
  try {
    actual();
  } catch (thrown) {
    return thrown;
  }
  return assert.fail("expected the function to throw");
}
