import { TreeNode } from "../../tree/tree-node.ts";
import * as assertions from "./assertions.ts";
import { assertThrows, type ErrorMatcher } from "./throw-assertions.ts";

// Taken now, since a test may replace it just before an assertion.
const { apply } = Reflect;

/** The synchronous assertions as methods, for TestCase to inherit. Each passes on just the arguments that it got. */
export class Asserter extends TreeNode {
  /** Fails the test at once. */
  fail(message?: string): never {
    return assertions.fail(message);
  }

  /** Fails unless `condition` is truthy. A promise fails too, since it needs an `await`. */
  assert(condition: unknown, message?: string): asserts condition;
  assert(...args: unknown[]): void {
    apply(assertions.assert, undefined, args);
  }

  /** Fails unless `actual` is exactly `true`. */
  assertTrue(actual: unknown, message?: string): void;
  assertTrue(...args: unknown[]): void {
    apply(assertions.assertTrue, undefined, args);
  }

  /** Fails unless `actual` is exactly `false`. */
  assertFalse(actual: unknown, message?: string): void;
  assertFalse(...args: unknown[]): void {
    apply(assertions.assertFalse, undefined, args);
  }

  /** Fails unless the two are equal: by `expected.equals(actual)` if it has that method, else by structure. */
  assertEquals(expected: unknown, actual: unknown, message?: string): void;
  assertEquals(...args: unknown[]): void {
    apply(assertions.assertEquals, undefined, args);
  }

  /** Fails if the two are equal, as `assertEquals` sees it. */
  assertNotEquals(unexpected: unknown, actual: unknown, message?: string): void;
  assertNotEquals(...args: unknown[]): void {
    apply(assertions.assertNotEquals, undefined, args);
  }

  /** Fails unless the two are the very same object, or the same primitive value. */
  assertSame(expected: unknown, actual: unknown, message?: string): void;
  assertSame(...args: unknown[]): void {
    apply(assertions.assertSame, undefined, args);
  }

  /** Fails unless `actual` is a number within `tolerance` of `expected`. */
  assertCloseTo(expected: number, actual: number, tolerance: number, message?: string): void;
  assertCloseTo(...args: unknown[]): void {
    apply(assertions.assertCloseTo, undefined, args);
  }

  /** Fails unless `whole` holds `part`: as a substring of a text, or as an equal item of a collection. */
  assertContains(part: unknown, whole: string | Iterable<unknown>, message?: string): void;
  assertContains(...args: unknown[]): void {
    apply(assertions.assertContains, undefined, args);
  }

  /** Fails unless `actual` is a text that matches `pattern`. */
  assertMatches(pattern: RegExp | string, actual: string, message?: string): void;
  assertMatches(...args: unknown[]): void {
    apply(assertions.assertMatches, undefined, args);
  }

  /** Fails unless `block` throws. Gives back what it threw. */
  assertThrows(block: () => unknown, message?: string): unknown;
  /** Fails unless `block` throws an error of that class, or with that text or pattern in its message. */
  assertThrows(expected: ErrorMatcher, block: () => unknown, message?: string): unknown;
  assertThrows(...args: unknown[]): unknown {
    return apply(assertThrows, undefined, args);
  }
}
