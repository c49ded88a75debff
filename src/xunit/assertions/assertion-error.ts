/** What an assertion compared, and how. */
export interface Comparison {
  operator: string;
  expected?: unknown;
  actual?: unknown;
}

/** What a failed assertion throws. Anything else that a test throws counts as an error. */
export class AssertionError extends Error {
  /** The assertion that failed, such as `assertEquals`. */
  readonly operator: string;
  /** The value that the test wanted, where the assertion has one. */
  declare readonly expected?: unknown;
  /** The value that the code gave, where the assertion has one. */
  declare readonly actual?: unknown;

  /** Throw one from an assertion of your own, to have it count as a failure. */
  constructor(message: string, comparison: Comparison = { operator: "fail" }) {
    super(message);
    this.name = "AssertionError";
    this.operator = comparison.operator;
    Object.assign(this, comparison);
  }
}

/**
 * For a failure whose values are too large for a diff: the two parts that differ, which the diff shows in their place.
 * @internal
 */
export const partsToShow = new WeakMap<Error, [expected: unknown, actual: unknown]>();

/**
 * For a failure whose values are printed already, as snapshots are: the two texts, which the diff shows as they stand.
 * @internal
 */
export const textsToShow = new WeakMap<Error, [expected: string, actual: string]>();
