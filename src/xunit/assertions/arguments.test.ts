import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as g from "../../index.ts";

class Door {}
const boom = () => {
  throw new RangeError("too big");
};

describe.each([
  ["function", g],
  ["method", new g.TestCase()],
])("as a %s", (_, t) => {
  it.each([
    ["assert", [5, 6], "must be a text, but got 6. To compare two values, use assertEquals"],
    ["assert", ["should be empty", false], "must be a text, but got false"],
    ["assertTrue", [true, false], "must be a text"],
    ["assertFalse", [false, "a", "b"], "too many arguments"],
    ["assertEquals", [undefined], "has no actual argument. Write assertEquals(expected, actual)"],
    ["assertEquals", [], "has no expected argument"],
    ["assertEquals", [0.3, 0.3, 0.001], "must be a text, but got 0.001"],
    ["assertSame", [undefined], "has no actual argument"],
    ["assertNotEquals", [5], "has no actual argument"],
    ["assertNotEquals", ["must differ", 3, 3], "must be a text"],
    ["assertNotEquals", [Promise.resolve(1), 1], "Is an await missing?"],
    ["assertNotEquals", [[1], [Promise.resolve(1)]], "Is an await missing?"],
    ["assertCloseTo", [null, 0, 0.1], "expects a number, but was given null"],
    ["assertMatches", [undefined, "anything"], "a pattern or a text first, but got undefined"],
    ["assertMatches", [5, "5"], "a pattern or a text first"],
    ["assertThrows", [Door], "the error class first and then a function to call"],
    ["assertThrows", [Error, Map], "the error class first and then a function to call"],
    ["assertThrows", [undefined, boom], "The error class given to assertThrows is undefined"],
    ["assertThrows", [null, boom], "cannot look for null"],
    ["assertThrows", [boom, "too big", "more"], "too many arguments"],
    ["assertThrows", [RangeError, boom, /small/], "must be a text"],
    ["assertRejects", [undefined, async () => boom()], "The error class given to assertRejects is undefined"],
    ["assertRejects", [Door], "the error class first"],
  ])("%s refuses %o", async (name, args, words) => {
    await expect(async () => t[name](...args)).rejects.toThrow(words);
  });

  it("takes an undefined value, an undefined message, and the arguments of forEach", () => {
    expect(() => t.assertEquals(undefined, undefined, undefined)).not.toThrow();
    expect(() => [true, true].forEach(t.assertTrue)).not.toThrow();
    expect(() => [true, false].forEach(t.assertTrue)).toThrow("Expected true but got false");
  });
});

const isText = (value) => typeof value === "string";
const isPromise = (value) => value instanceof Promise;
const isPattern = (value) => isText(value) || value instanceof RegExp;
const rejecting = async () => boom();
const THROWN = [RangeError, Error, "big", /big/];

/** Each assertion's number of arguments, and when it should pass, written apart from the library. */
const RULES = {
  assert: [1, (a) => Boolean(a) && !isPromise(a)],
  assertTrue: [1, (a) => a === true],
  assertFalse: [1, (a) => a === false],
  assertEquals: [2, (a, b) => isDeepStrictEqual(a, b)],
  assertNotEquals: [2, (a, b) => !isDeepStrictEqual(a, b) && !isPromise(a) && !isPromise(b)],
  assertSame: [2, (a, b) => Object.is(a, b)],
  assertCloseTo: [3, (a, b, by) => [a, b, by].every((n) => typeof n === "number") && Math.abs(a - b) <= by],
  assertContains: [2, (a, b) => (isText(b) ? isText(a) && b.includes(a) : Array.isArray(b) && b.includes(a))],
  assertMatches: [2, (a, b) => isPattern(a) && isText(b) && new RegExp(a).test(b)],
};

function shouldPass(name, args) {
  const fits = (count) =>
    args.length >= count && args.length <= count + 1 && (args[count] === undefined || isText(args[count]));
  if (name in RULES) return fits(RULES[name][0]) && RULES[name][1](...args);
  const fails = (block) => block === boom || (name === "assertRejects" && block === rejecting);
  return (fits(1) && fails(args[0])) || (fits(2) && THROWN.includes(args[0]) && fails(args[1]));
}

const argument = fc.constantFrom(
  undefined,
  null,
  true,
  false,
  0,
  1,
  1.5,
  Number.NaN,
  1n,
  "1",
  "small",
  Symbol("s"),
  [],
  [2],
  {},
  { a: 1 },
  Promise.resolve(true),
  Door,
  TypeError,
  () => 1,
  boom,
  rejecting,
  ...THROWN,
);

it.each([...Object.keys(RULES), "assertThrows", "assertRejects"])(
  "%s passes on arbitrary and missing arguments only where it should",
  async (name) => {
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.array(argument, { maxLength: 5 }), fc.boolean(), async (all, isMethod) => {
      // Every start of the list is tried, so that the right number of arguments is common.
      for (let count = 0; count <= all.length; count++) {
        const args = all.slice(0, count);
        const call = async () => void (await (isMethod ? new g.TestCase() : g)[name](...args));
        const passed = await call().then(
          () => true,
          () => false,
        );
        expect(passed, `${name} with ${count} arguments`).toBe(shouldPass(name, args));
        outcomes.add(passed);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 1500 });
    expect(outcomes.size).toBe(2);
  },
);
