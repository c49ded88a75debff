// One call of a matcher, read from the flags that chai keeps on an assertion.
import { util } from "chai";

/**
 * Whose `expect` made the assertion. The `global` one follows Jest, but Vitest katas use it too, so it also passes a
 * few true claims that only Vitest accepts. docs/katas.md lists them.
 */
export type Rules = "jest" | "global" | "vitest";

export interface MatcherCall {
  name: string;
  actual: unknown;
  args: unknown[];
  isNot: boolean;
  promise: "resolves" | "rejects" | undefined;
  /** Whether what only Vitest accepts may pass. That never applies under `.not`, where it would fail a Jest test. */
  isLenient: boolean;
}

/** What a matcher found, before `.not` is applied. In the claim, chai replaces `#{exp}` and `#{act}` by the values. */
export interface Verdict {
  holds: boolean;
  /** A sentence with `to` where `.not` would put `not to`. */
  claim: string;
  expected?: unknown;
  actual?: unknown;
  /** Whether the two values are of one kind, so that a diff of them helps. */
  hasDiff?: boolean;
}

export function followsJest(assertion: object): boolean {
  const rules: Rules | undefined = util.flag(assertion, "rules");
  return rules === "jest" || rules === "global";
}

export function readCall(assertion: object, name: string, args: unknown[]): MatcherCall {
  const { object, negate, promise, rules } = Reflect.get(assertion, "__flags");
  return { name, args, promise, actual: object, isNot: negate === true, isLenient: rules === "global" && !negate };
}
