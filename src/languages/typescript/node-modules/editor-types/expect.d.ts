// The types of Jest's "expect" package, by which a kata declares matchers of its own. The build puts this in the
// editor's node_modules.
import type { MatcherState } from "@vitest/expect";

export type { MatcherState };
export type MatcherContext = MatcherState;
export type SyncExpectationResult = { pass: boolean; message(): string };
export type ExpectationResult = SyncExpectationResult | Promise<SyncExpectationResult>;
export type MatcherFunction<Expected extends unknown[] = []> = MatcherFunctionWithContext<MatcherContext, Expected>;
export type MatcherFunctionWithContext<Context = MatcherContext, Expected extends unknown[] = []> = (
  this: Context,
  actual: unknown,
  ...expected: Expected
) => ExpectationResult;

// biome-ignore-start lint/suspicious/noEmptyInterface lint/correctness/noUnusedVariables: a kata adds to these
export interface Matchers<R, T = unknown> {}
export interface AsymmetricMatchers {}
// biome-ignore-end lint/suspicious/noEmptyInterface lint/correctness/noUnusedVariables: a kata adds to these

type OwnMatchers<T> = Matchers<void, T>;

declare module "@vitest/expect" {
  interface Assertion<T> extends OwnMatchers<T> {}
  interface AsymmetricMatchersContaining extends AsymmetricMatchers {}
}
