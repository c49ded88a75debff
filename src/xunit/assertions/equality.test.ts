import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, it } from "vitest";
import { assertEquals } from "../../index.ts";

function equal(a, b) {
  try {
    assertEquals(a, b);
    return true;
  } catch (error) {
    if (error.name !== "AssertionError") throw error;
    return false;
  }
}

class Point {}

// Few leaves, so that two values often differ in one place only. -0 and invalid Dates are listed differences.
const { value } = fc.letrec((tie) => {
  const items = fc.array(tie("value"), { maxLength: 2 });
  const fields = fc.dictionary(fc.constantFrom("a", "b"), tie("value"));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, Number.NaN, 1n, "", "1", null, undefined, true),
      fc.nat(1).chain((n) =>
        fc
          .constantFrom(
            () => new Date(n),
            () => new RegExp(`${n}`),
            () => new Error(`${n}`),
            () => Object(n),
            () => Uint8Array.of(n),
            () => Int8Array.of(n),
            () => Uint8Array.of(n).buffer,
            () => new Array(n),
          )
          .map((make) => make()),
      ),
      items,
      items.map((list) => new Set(list)),
      fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 2 }).map((entries) => new Map(entries)),
      fields,
      fields.map((own) => Object.assign(new Point(), own)),
    ),
  };
});

it("equality is symmetric, and agrees with isDeepStrictEqual", () => {
  let equalPairs = 0;
  const property = fc.property(fc.array(value, { minLength: 25, maxLength: 25 }), (values) => {
    for (const a of values) {
      for (const b of values) {
        expect([equal(a, b), equal(b, a)]).toEqual(Array(2).fill(isDeepStrictEqual(a, b)));
        if (a !== b && typeof a === "object" && equal(a, b)) equalPairs++;
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
  expect(equalPairs).toBeGreaterThan(20);
});

it("a value equals a twin that shares no object with it", () => {
  const property = fc.property(fc.clone(value, 2), ([a, b]) => equal(a, b) && equal(b, a));
  fc.assert(property, { seed: 1, numRuns: 500 });
});

class Coin {
  #value = Math.random();
  get value() {
    return this.#value;
  }
}

function ring(length) {
  const links = Array.from({ length }, () => ({}));
  for (const [at, link] of links.entries()) link.next = links[(at + 1) % length];
  return links[0];
}

it.each([
  ["cycles of different length", ring(1), ring(2), true],
  ["0 and -0", [0], [-0], true],
  ["an equals method", { equals: () => true }, {}, true],
  ["two invalid Dates", new Date(Number.NaN), new Date(Number.NaN), true],
  ["private state", new Coin(), new Coin(), false],
  ["promises", Promise.resolve(1), Promise.resolve(2), false],
  ["WeakMaps", new WeakMap(), new WeakMap(), false],
])("the docs list what it makes of %s", (_, a, b, expected) => {
  expect(equal(a, b)).toBe(expected);
});
