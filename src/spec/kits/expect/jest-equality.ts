// Deep equality as Jest has it, from Jest's own package, and the asymmetric matchers that depend on it.
import * as jest from "@jest/expect-utils";
import { AsymmetricMatcher, JEST_MATCHERS_OBJECT } from "@vitest/expect";
import { util } from "chai";

export type Equality = (actual: unknown, expected: unknown) => boolean;

/** Those from `expect.addEqualityTesters`. Vitest's matchers ask each of them before they compare for themselves. */
export const customTesters: jest.Tester[] = Reflect.get(globalThis, JEST_MATCHERS_OBJECT).customEqualityTesters;

/** Under Jest's runner each promise has an id among its properties, so no two are equal. */
const promiseEquality: jest.Tester = (a, b) => (a instanceof Promise && b instanceof Promise ? a === b : undefined);

let imposed: Equality | undefined;

/** The tester through which `comparingBy` takes over. */
const imposedEquality: jest.Tester = (a, b) => imposed?.(a, b);

function equalityWith(testers: jest.Tester[], isStrict: boolean): Equality {
  return (actual, expected) => {
    const outer = imposed;
    // The user's testers and matchers may compare other things meanwhile.
    imposed = undefined;
    try {
      return jest.equals(actual, expected, [...customTesters, promiseEquality, ...testers], isStrict);
    } finally {
      imposed = outer;
    }
  };
}

export const isEqual = equalityWith([jest.iterableEquality], false);
export const hasSubset = equalityWith([jest.iterableEquality, jest.subsetEquality], false);
export const isStrictlyEqual = equalityWith(
  [jest.iterableEquality, jest.typeEquality, jest.sparseArrayEquality, jest.arrayBufferEquality],
  true,
);

/** Runs one of Vitest's matchers with another equality. The wording and the diff stay Vitest's. */
export function comparingBy<T>(equality: Equality, matcher: () => T): T {
  const outer = imposed;
  imposed = equality;
  customTesters.unshift(imposedEquality);
  try {
    return matcher();
  } finally {
    customTesters.shift();
    imposed = outer;
  }
}

/** An asymmetric matcher made from a name, with `%` where "Not" goes, and a test. */
class PartialMatcher<Sample> extends AsymmetricMatcher<Sample> {
  readonly #name: string;
  readonly #test: (actual: unknown) => boolean;

  constructor(name: string, sample: Sample, isNot: boolean, test: (actual: unknown) => boolean) {
    super(sample, isNot);
    this.#name = name.replace("%", isNot ? "Not" : "");
    this.#test = test;
  }

  asymmetricMatch(actual: unknown): boolean {
    return this.#test(actual);
  }

  override toString(): string {
    return this.#name;
  }

  override toAsymmetricMatcher(): string {
    return `${this.#name} ${util.inspect(this.sample)}`;
  }
}

/**
 * `expect.objectContaining` and its kin, or those of `expect.not`. Here alone Jest is not followed: inside these it
 * takes any two sets or maps for equal.
 */
export function partialMatchers(isNot: boolean, takesArrayAsObject: boolean): object {
  return {
    arrayOf: (sample: unknown) =>
      new PartialMatcher("%ArrayOf", sample, isNot, (actual) => {
        return isNot !== (Array.isArray(actual) && actual.every((item) => isEqual(sample, item)));
      }),
    arrayContaining: (sample: unknown) =>
      new PartialMatcher("Array%Containing", sample, isNot, (actual) => {
        if (!Array.isArray(sample)) throw new TypeError("arrayContaining takes an array");
        return (
          isNot !== sample.every((wanted) => Array.isArray(actual) && actual.some((item) => isEqual(wanted, item)))
        );
      }),
    objectContaining: (sample: Record<PropertyKey, unknown>) =>
      new PartialMatcher("Object%Containing", sample, isNot, (actual) => {
        if (typeof sample !== "object") throw new TypeError("objectContaining takes an object");
        // What is no object matches neither this nor its opposite.
        if (typeof actual !== "object" || (Array.isArray(actual) && !takesArrayAsObject)) return false;
        const has = (key: PropertyKey): boolean =>
          actual !== null && key in actual && isEqual(sample[key], Reflect.get(actual, key));
        return isNot !== jest.getObjectKeys(sample).every(has);
      }),
  };
}
