// Requires that the page's `assert` passes, fails and refuses the same calls as Node's own.
import real from "node:assert";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { assert as ours } from "../kits/assert.ts";

class Point {
  x = 1;
}
class Overdrawn extends Error {}

const thrower = (value) => () => {
  throw value;
};

function looped(value, key) {
  value[key] = value;
  return value;
}

const NAMES = { Point, Overdrawn, thrower, looped };

// Each value is source text, so that every call gets a fresh one, and a disagreement can be read.
const PLAIN = ["undefined", "null", "false", "true", "0", "-0", "1", "NaN", "1n", '""', '"1"', "Symbol.iterator"];
const VALUES = [
  PLAIN,
  [
    "Object(1)",
    "Object(2)",
    'Object("1")',
    "Object(true)",
    "Object(1n)",
    "Object(Symbol.iterator)",
    "Point",
    "() => 1",
  ],
  ["[]", "[1]", '["1"]', "[, 1]", "[undefined, 1]", "[1, undefined]", "Array(1)", "Object.assign([1], { x: 1 })"],
  ["{}", "{ x: 1 }", '{ x: "1" }', "{ x: 1, y: undefined }", "{ 0: 1 }", "{ [Symbol.for('s')]: 1 }", "new Point()"],
  ["Object.assign(Object.create(null), { x: 1 })", "Object.create({ x: 1 })", "(function () { return arguments })(1)"],
  ['Object.defineProperty({}, "x", { value: 1 })', 'looped({}, "x")', 'looped({ y: 1 }, "x")', "looped([], 0)"],
  ["new Set()", "new Set([1])", 'new Set(["1"])', "new Set([null])", "new Set([undefined])", "new Set([[1], [1]])"],
  ["new Set([[1], [2]])", "new Set([[2], [1]])", "new Map([[1, 2]])", "new Map([[1, 3]])", 'new Map([["1", "2"]])'],
  ["new Map([[{}, 1], [{}, 2]])", "new Map([[{}, 2], [{}, 1]])", "Object.assign(new Set([1]), { x: 1 })"],
  ["new Date(0)", "new Date(1)", "/a/", "/a/g", "/b/", "Object.assign(/a/g, { lastIndex: 1 })"],
  ['new Error("a")', 'new Error("b")', 'new TypeError("a")', 'new Overdrawn("a")', 'new Error("a", { cause: 1 })'],
  ['new Error("a", { cause: 2 })', 'new Error("a", { cause: "1" })', 'Object.assign(new Error("a"), { code: 1 })'],
  ["new AggregateError([1])", "new AggregateError([2])"],
  ['new URL("https://example.org/a")', 'new URL("https://example.org/b")', 'new URLSearchParams("a=1")'],
  ["new Uint8Array([1])", "new Uint8Array([2])", "new Int8Array([1])", "new Uint8Array([2, 1]).subarray(1)"],
  ["new Float64Array([0])", "new Float64Array([-0])", "new Float64Array([NaN])", "new Uint8Array([1]).buffer"],
  ["new Uint8Array([2]).buffer", "new DataView(new Uint8Array([1]).buffer)", "new DataView(new ArrayBuffer(1))"],
  ["Object.assign(new Uint8Array([1]), { x: 1 })", "[1].values()", "[2].values()"],
].flat();

/** Later versions of Node changed their minds about these. The page follows the oldest that Greenbar runs on. */
const AS_IN_NODE_20 = [
  ["new Date(NaN)", "new WeakMap()", "new WeakSet()", "Promise.resolve(1)", "Promise.resolve(2)"],
  ['new URLSearchParams("a=1")', 'new URLSearchParams("a=2")', 'new Blob(["a"])', 'new Blob(["b"])', "new Blob([])"],
].flat();

const THROWN = ["undefined", '"no funds"', "{ code: 1 }", 'new Error("no funds")', 'new Overdrawn("no funds")'];
const WANTED = [
  ["", "undefined", "null", "1", "true", '"no funds"', '"other"', '"other", "why"', 'undefined, "why"', "/funds/"],
  ["/^no/", '/x/, "why"', "Error", "TypeError", "Overdrawn", "Point", "() => true", "() => 1", "() => false", "{}"],
  ["{ code: 1 }", '{ code: "1" }', "{ code: undefined }", "{ message: /funds/ }", '{ name: "Error", message: "no" }'],
  [
    'new Error("no funds")',
    'new TypeError("no funds")',
    '{ code: 2 }, new RangeError("why")',
    '/x/, new RangeError("why")',
  ],
].flat();

// Most of the time would go on the stack traces of failures.
Error.stackTraceLimit = 0;

const COMPARISONS = ["equal", "strictEqual", "deepEqual", "deepStrictEqual"].flatMap((name) => [
  name,
  `not${name[0].toUpperCase()}${name.slice(1)}`,
]);

/** All that a test could tell of the call, short of the words of a message. */
async function outcomeOf(call) {
  try {
    await call();
    return "passes";
  } catch (thrown) {
    return thrown instanceof Error ? [thrown.name, thrown.code, thrown.operator].join(" ") : `throws ${typeof thrown}`;
  }
}

async function compare(sources) {
  const disagreements = [];
  const outcomes = new Set();
  for (const source of sources) {
    const call = new Function("assert", `{ ${Object.keys(NAMES)} }`, `return ${source}`);
    const [inNode, inPage] = [await outcomeOf(() => call(real, NAMES)), await outcomeOf(() => call(ours, NAMES))];
    outcomes.add(inNode);
    if (inNode !== inPage) disagreements.push(`${source}: Node ${inNode}, the page ${inPage}`);
  }
  expect(disagreements).toEqual([]);
  expect(outcomes.size).toBeGreaterThan(1);
}

const crossed = (names, firsts, seconds) =>
  names.flatMap((name) => firsts.flatMap((a) => seconds.map((b) => `assert.${name}(${a}, ${b})`)));

describe("the outcome is Node's", { timeout: 120_000 }, () => {
  it.each(["deepEqual", "deepStrictEqual"])("for %s of any two values", (name) =>
    compare(crossed([name], VALUES, VALUES)),
  );

  it.runIf(process.versions.node.startsWith("20."))("for values that hide their contents", () =>
    compare(crossed(["deepEqual", "deepStrictEqual"], AS_IN_NODE_20, AS_IN_NODE_20)),
  );

  // Node 20 breaks while it words a failure that holds one of these, so each is asked in the form that passes.
  it("for a DOMException", () => {
    for (const assert of [real, ours]) {
      assert.deepStrictEqual(new DOMException("a"), new DOMException("a"));
      assert.notDeepStrictEqual(new DOMException("a"), new DOMException("b"));
    }
  });

  it.each(COMPARISONS)("for %s, in both modes", (name) => {
    const values = [...PLAIN, "[1]", '["1"]'];
    return compare([
      ...crossed([name, `strict.${name}`], values, ["", ...values]),
      ...crossed([name], ["1, 1", "1, 2"], ['"why"', 'new RangeError("why")']),
    ]);
  });

  it.each(["throws", "doesNotThrow"])("for %s", (name) =>
    compare(crossed([name], [...THROWN.map((value) => `thrower(${value})`), "() => 1", "1"], WANTED)),
  );

  it.each(["rejects", "doesNotReject"])("for %s", (name) => {
    const rejecting = THROWN.map((value) => `() => Promise.reject(${value})`);
    const others = ["Promise.reject(new Error())", "async () => 1", "thrower(new RangeError())", "() => 1", "1"];
    return compare(crossed([name], [...rejecting, ...others, "{ then() {} }"], WANTED));
  });

  it("for match, ok, ifError and fail", () =>
    compare([
      ...crossed(["match", "doesNotMatch"], ['"abc"', "1", "undefined"], ["", "/b/", "/1/", '"b"', '/x/, "why"']),
      ...crossed(["ok", "strict", "ifError"], [...PLAIN, "new Error()"], ["", '"why"', "new RangeError()"]),
      ...["()", ".ok()", ".fail()", '.fail("why")', ".fail(new RangeError())"].map((call) => `assert${call}`),
    ]));

  it("for arbitrary values, their copies, and copies with one change", () => {
    const small = fc.constantFrom(undefined, null, 0, -0, 1, "1", "", true, Number.NaN, 1n);
    const anything = fc.anything({
      key: fc.constantFrom("a", "b", "0"),
      values: [small],
      maxDepth: 3,
      maxKeys: 2,
      withMap: true,
      withSet: true,
      withBoxedValues: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    const passes = (check, a, b) => {
      try {
        return check(a, b) === undefined;
      } catch {
        return false;
      }
    };
    const around = [(value, at) => [value, at], (value, at) => new Map([[value, at]]), (value, at) => ({ value, at })];
    const property = fc.property(anything, anything, small, small, fc.constantFrom(...around), (a, b, x, y, wrap) => {
      const pairs = [
        [a, b],
        [a, structuredClone(a)],
        [wrap(a, x), wrap(structuredClone(a), y)],
      ];
      for (const name of COMPARISONS.filter((each) => /deep/i.test(each))) {
        for (const pair of pairs) expect(passes(ours[name], ...pair), name).toBe(passes(real[name], ...pair));
      }
    });
    fc.assert(property, { seed: 13, numRuns: 500 });
  });
});

it("fails with the values, and with the caller's message if there is one", () => {
  const failure = { actual: new Set([1]), expected: new Set([2]), code: "ERR_ASSERTION" };
  const check = (message) => () => ours.deepStrictEqual(failure.actual, failure.expected, message);
  const message = "Expected Set(1) { 1 } to strictly equal Set(1) { 2 }";
  real.throws(check(), { ...failure, message, generatedMessage: true });
  real.throws(check("why"), { ...failure, message: "why", generatedMessage: false });
  expect(check()).toThrow(ours.AssertionError);
});
