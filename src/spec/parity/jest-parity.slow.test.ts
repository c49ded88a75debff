// Gives every matcher right, wrong and misused arguments, and requires the verdict that Jest's own `expect` gives.
import { expect as realExpect } from "expect";
import { describe, expect, it } from "vitest";
import { openMatchers } from "../kits.fixture.ts";

const { kit, expects } = openMatchers();

// Most of the time would go on the stack traces of failures.
Error.stackTraceLimit = 0;

class Point {
  x = 1;
}
class Overdrawn extends Error {}

const thrower = (value) => () => {
  throw value;
};

function mockThat(...steps) {
  const mock = kit.fn();
  for (const [args, step] of steps) {
    try {
      mock.mockImplementationOnce(step)(...args);
    } catch {}
  }
  return mock;
}

// Each value is source text, so that every call gets a fresh one, and a disagreement can be read.
const PLAIN = [
  "undefined",
  "null",
  "true",
  "0",
  "-0",
  "1",
  "2",
  "-1",
  "1.004",
  "NaN",
  "Infinity",
  "1n",
  '""',
  '"1"',
  '"abc"',
  "Symbol.iterator",
  "/b/",
  "[]",
  "[1]",
  "[1, 2]",
  "[NaN]",
  "({})",
  "({ x: 1 })",
  "({ length: 1 })",
  "Point",
  "new Point()",
  "new Set([1])",
  "() => 1",
];
const DEEP = [
  "undefined",
  "null",
  "0",
  "-0",
  "NaN",
  "1",
  '"1"',
  "Object(1)",
  "[]",
  "[1]",
  "[1, undefined]",
  "[, 1]",
  "[undefined, 1]",
  "Object.assign([1], { x: 1 })",
  "({})",
  "({ x: 1 })",
  "({ x: 1, y: undefined })",
  "({ 0: 1 })",
  "({ x: { y: 1, z: 2 } })",
  "({ x: { y: 1 } })",
  "({ [Symbol.for('s')]: 1 })",
  "new Point()",
  "new Set([1])",
  "Object.assign(Object.create(null), { x: 1 })",
  "Object.create({ x: 1 })",
  "new Set([2])",
  "new Set([[1]])",
  "new Map([[1, 2]])",
  "new Map([[1, 3]])",
  "new Date(0)",
  "new Date(1)",
  "new Date(NaN)",
  "/a/",
  "/a/g",
  'new Error("a")',
  'new Error("b")',
  'new TypeError("a")',
  'new Error("a", { cause: 1 })',
  "[1].values()",
  'new URL("https://a.example")',
  'new URL("https://b.example")',
  'new URLSearchParams("a=1")',
  "[2].values()",
  "new Uint8Array([1])",
  "new Int8Array([1])",
  "new Uint8Array([1]).buffer",
  "new Uint8Array([2]).buffer",
];
const ASYMMETRIC = [
  "anything()",
  "any(Object)",
  "any(Number)",
  "any(Array)",
  "any(Error)",
  "any()",
  "closeTo(1.001)",
  'stringContaining("1")',
  "stringContaining(1)",
  "stringMatching(/1/)",
  'not.stringMatching("1")',
  "objectContaining({})",
  "objectContaining({ x: 1 })",
  "objectContaining({ length: 1 })",
  "objectContaining(1)",
  "objectContaining({ y: undefined })",
  "not.objectContaining({ x: 1 })",
  "arrayContaining(1)",
  "arrayContaining([])",
  "arrayContaining([1])",
  "not.arrayContaining([1])",
  "arrayOf(1)",
  "not.arrayOf(1)",
].map((matcher) => `expect.${matcher}`);
const THROWN = [
  "undefined",
  "null",
  "0",
  '""',
  '"no funds"',
  '({ message: "no funds" })',
  "({ code: 1 })",
  'new Error("")',
  'new Error("no funds")',
  'new TypeError("no funds")',
  'new Overdrawn("no funds")',
  'new Error("no funds", { cause: 1 })',
  'new Error("no funds", { cause: new Error("a") })',
  'new Error("no funds", { cause: new Error("b") })',
];
const WANTED = [...THROWN, '"funds"', '"other"', "/^no/", "/x/", "Error", "TypeError", "Overdrawn", "String", "true"];
const MOCKS = [
  "mockThat()",
  "mockThat([[], () => {}])",
  "mockThat([[1], () => 1])",
  "mockThat([[1], thrower(1)])",
  "mockThat([[1, undefined], () => 2], [[2], () => 1])",
  "mockThat([[new Set([1])], () => new Set([1])])",
  'mockThat([[new TypeError("a")], () => new TypeError("a")])',
  "() => 1",
  "undefined",
];
const MOCK_ARGS = ["", "undefined", "0", "1", "2", "-1", "1.5", '"1"', "1, undefined", "new Set([1])", "new Set([2])"];
const NTH_ARGS = ["0", "1", "2", "3", '"1"', "1.5"].flatMap((n) => MOCK_ARGS.map((args) => `${n}, ${args}`));
const PATHS = ['"x"', '"x.y"', '["x", "y"]', '"x[0]"', '"x.0"', '"a.b"', '["a.b"]', '"length"', '""', "[]", "0", "[0]"];
const HOLDERS = ["({ x: { y: 1 } })", "({ x: [1] })", "({ x: undefined })", "({ x: null })", '({ "a.b": 1 })'];

/** Matchers, the values for `expect`, and the arguments for the matcher. */
const TABLE = [
  ["toBe toBeDefined toBeUndefined toBeNull toBeNaN toBeTruthy toBeFalsy toBeInstanceOf", PLAIN, ["", ...PLAIN]],
  ["toBeGreaterThan toBeGreaterThanOrEqual toBeLessThan toBeLessThanOrEqual", PLAIN, ["", ...PLAIN]],
  ["toBeCloseTo", PLAIN, ["", ...PLAIN, "1, 3", "1, 0", "1, undefined", "1, null", '1, "3"']],
  ["toContain toContainEqual toHaveLength", PLAIN, ["", ...PLAIN]],
  ["toMatch", PLAIN, ["", ...PLAIN, '"b"', '"."', "Object.assign(/a/y, { lastIndex: 1 })"]],
  ["toEqual toStrictEqual toMatchObject", DEEP, ["", ...DEEP, ...ASYMMETRIC]],
  ["toContainEqual", DEEP.map((value) => `[${value}]`), DEEP],
  [
    "toHaveProperty",
    [...HOLDERS, "({ x: new Set([1]) })", "[1]", "({})", "null", "1"],
    ["", ...PATHS.flatMap((path) => ["", ", 1", ", undefined", ", new Set([2])"].map((value) => path + value))],
  ],
  [
    "toThrow",
    [...THROWN.slice(2).map((value) => `thrower(${value})`), "() => 1", "async () => {}", "1", 'new Error("no funds")'],
    ["", ...WANTED, "expect.any(TypeError)", 'expect.objectContaining({ message: "no funds" })'],
  ],
  ["toThrow", ["thrower(undefined)", "thrower(null)"], ["", '"no funds"', '"undefined"', "/x/", "Error"]],
  ["toHaveBeenCalled toHaveBeenCalledTimes toHaveReturned toHaveReturnedTimes", MOCKS, MOCK_ARGS],
  ["toHaveBeenCalledWith toHaveBeenLastCalledWith", MOCKS, [...MOCK_ARGS, 'new Error("a")', "expect.anything()"]],
  ["toHaveReturnedWith toHaveLastReturnedWith", MOCKS, [...MOCK_ARGS, 'new Error("a")', "expect.anything()"]],
  ["toHaveBeenNthCalledWith toHaveNthReturnedWith", MOCKS, NTH_ARGS],
];

const SETTLED = [...THROWN, "1", "[1]", 'thrower(new Error("no funds"))'].flatMap((value) => [
  `Promise.resolve(${value})`,
  `rejected(${value})`,
]);
const PROMISES = [...SETTLED, "async () => 1", '() => rejected(new Error("no funds"))', "() => 1", "1", "undefined"];
const LATER = [
  "toBe(1)",
  "toEqual([1])",
  'toEqual(new Error("no funds"))',
  "toBeTruthy()",
  "toBeTruthy(1)",
  "toHaveLength(1)",
  "toThrow()",
  'toThrow("funds")',
  "toThrow(/x/)",
  "toThrow(TypeError)",
  'toThrow(new Error("no funds"))',
];

function rejected(reason) {
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  return promise;
}

const NAMES = { Point, Overdrawn, thrower, mockThat, rejected };

async function passes(call, someExpect) {
  try {
    await call(someExpect, NAMES);
    return true;
  } catch {
    return false;
  }
}

const compile = (source) => new Function("expect", `{ ${Object.keys(NAMES)} }`, `return ${source}`);

/** The true claims that the global `expect` passes for the sake of Vitest katas. docs/katas.md lists the same. */
const FOR_VITEST = [
  /^expect\(new Set\(\[1\]\)\)\.toHaveLength\(1\)/,
  /^expect\(\(\{ "a.b": 1 \}\)\)\.toHaveProperty\("a.b"/,
  /^expect\((\[|Object.assign\(\[).*objectContaining/,
  /^expect\(thrower\(\(\{ code: 1 \}\)\)\)\.toThrow\(\(\{ code: 1/,
  /cause.*\)\.(rejects\.|resolves\.)?toThrow\((new Error\("no funds"\)|\(\{ message)/,
  /^expect\(rejected\((?!new ).*\.rejects\.toThrow/,
];

async function compare(sources) {
  const disagreements = [];
  const verdicts = new Set();
  for (const source of sources) {
    const call = compile(source);
    const inJest = await passes(call, realExpect);
    verdicts.add(inJest);
    if ((await passes(call, expects.jest)) !== inJest) disagreements.push(`Jest says ${inJest}: ${source}`);
    if ((await passes(call, expects.global)) === inJest || FOR_VITEST.some((kind) => kind.test(source))) continue;
    disagreements.push(`Jest says ${inJest}, unlike the global: ${source}`);
  }
  expect(disagreements).toEqual([]);
  expect(verdicts.size).toBe(2);
}

const rows = TABLE.flatMap(([names, actuals, args]) => names.split(" ").map((name) => [name, actuals, args]));

describe("the verdict is Jest's", { timeout: 120_000 }, () => {
  it.each(rows)("for %s", (name, actuals, argLists) => {
    const ends = argLists.flatMap((args) => [`${name}(${args})`, `not.${name}(${args})`]);
    return compare(actuals.flatMap((actual) => ends.map((end) => `expect(${actual}).${end}`)));
  });

  it.each(["resolves", "resolves.not", "rejects", "rejects.not"])("after .%s", (chain) =>
    compare(PROMISES.flatMap((promise) => LATER.map((matcher) => `expect(${promise}).${chain}.${matcher}`))),
  );

  it("and the table leaves out none of Jest's matchers", () => {
    // Jest keeps its matchers in the same place as the Vitest that runs this test, and marks them as its own.
    const { matchers: all } = globalThis[Symbol.for("$$jest-matchers-object")];
    const matchers = Object.keys(all).filter((name) => all[name][Symbol.for("$$jest-internal-matcher")]);
    expect(new Set(rows.map(([name]) => name))).toEqual(new Set(matchers));
  });
});

const verdictsOn = (source) =>
  Promise.all([expects.jest, expects.global, expects.vitest].map((each) => passes(compile(source), each)));

it.each([
  'expect(1, "a message").toBe(1)',
  "expect(new Set([1])).toHaveLength(1)",
  'expect({ "a.b": 1 }).toHaveProperty("a.b", 1)',
  "expect([1]).toEqual(expect.objectContaining({ length: 1 }))",
  "expect(thrower({ code: 1 })).toThrow({ code: 1 })",
  'expect(thrower(new Error("a", { cause: 1 }))).toThrow(new Error("a"))',
  'expect(rejected("no funds")).rejects.toThrow("funds")',
])("the global expect passes, as Vitest does and Jest does not, %s", async (source) => {
  expect(await verdictsOn(source)).toEqual([false, true, true]);
  expect(await passes(compile(source), realExpect)).toBe(false);
});

it.each([
  "expect(new Set([1])).toHaveLength(2)",
  'expect({ "a.b": 1 }).toHaveProperty("a.b", 2)',
  "expect([1]).toEqual(expect.objectContaining({ length: 2 }))",
  "expect(thrower({ code: 1 })).toThrow({ code: 2 })",
  'expect(thrower(new Error("a", { cause: 1 }))).toThrow(new Error("a", { cause: 2 }))',
  'expect(rejected("no funds")).rejects.toThrow("other")',
  "expect({ x: new Set([1]) }).toEqual(expect.objectContaining({ x: new Set([2]) }))",
])("no expect passes the false claim %s", async (source) => {
  expect(await verdictsOn(source)).toEqual([false, false, false]);
});

it.each([
  "expect(1, 2).toBe(1)",
  "expect(5).toBeTruthy(6)",
  'expect("123").toContain(2)',
  "expect(mockThat([[1], () => 1])).toBeCalled(2)",
  'expect(thrower(undefined)).toThrowError("no funds")',
  "expect({ p: Promise.resolve(1) }).toEqual({ p: Promise.resolve(2) })",
  "expect.hasAssertions(2)",
])("only Vitest's expect passes %s", async (source) => {
  expect(await verdictsOn(source)).toEqual([false, false, true]);
});

it.each([
  ["expect([1]).toEqual(expect.arrayOf(2))", "expected [ 1 ] to deeply equal ArrayOf 2"],
  ["expect(new Map([[1, 2]]).keys()).toEqual([1])", "expected Map Iterator{…} to deeply equal [ 1 ]"],
  ["expect((function* () {})()).not.toBeDefined()", "expected Generator{…} to be undefined"],
  ["expect(() => 1).toThrow()", "expected the function to throw an error, but it threw no error"],
  [
    'expect(thrower(new Error("a"))).not.toThrow()',
    "expected the function not to throw an error, but it threw Error: a",
  ],
  ["expect(5).toBeTruthy(6)", "toBeTruthy takes no argument, but was given 6"],
  ['expect("1").toBeCloseTo(1)', "toBeCloseTo is for a number, but expect() was given '1'"],
])("words the failure of %s", (source, message) => {
  expect(() => compile(source)(expects.global, NAMES)).toThrow(message);
});
