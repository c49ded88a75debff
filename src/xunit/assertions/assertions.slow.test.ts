import { describe, expect, it } from "vitest";
import * as g from "../../index.ts";
import { faultOf } from "../fault.ts";

function failureOf(block) {
  try {
    block();
  } catch (error) {
    expect(error).toBeInstanceOf(g.AssertionError);
    return error;
  }
  throw new Error("the assertion passed");
}

const boom = () => {
  throw new RangeError("too big");
};

function cycle(label) {
  const node = { label };
  node.self = node;
  return node;
}

class Money {
  constructor(amount, note) {
    this.amount = amount;
    this.note = note;
  }
  equals(other) {
    return this.amount === other.amount;
  }
  toString() {
    return `$${this.amount}`;
  }
}

describe("assertEquals", () => {
  it.each([
    ["zeroes", 0, 0 * -5],
    ["NaNs", Number.NaN, Number.NaN],
    ["sets of arrays", new Set([[7], [8]]), new Set([[8], [7]])],
    ["maps with object keys", new Map([[{ a: 1 }, 2]]), new Map([[{ a: 1 }, 2]])],
    ["dates", new Date(5), new Date(5)],
    ["typed arrays", Uint8Array.of(1), Uint8Array.of(1)],
    ["cycles", cycle(1), cycle(1)],
    ["objects with equals, at any depth", [new Money(5, "a")], [new Money(5, "b")]],
  ])("finds equal: %s", (_, a, b) => {
    expect(() => [g.assertEquals(a, b), g.assertEquals(b, a)]).not.toThrow();
    expect(failureOf(() => g.assertNotEquals(a, b)).operator).toBe("assertNotEquals");
  });

  it.each([
    ["sets with a repeated item", new Set([[7], [7]]), new Set([[7], [8]])],
    ["maps", new Map([[1, 2]]), new Map([[1, 3]])],
    ["dates", new Date(5), new Date(6)],
    ["typed arrays", Uint8Array.of(1), Uint8Array.of(2)],
    ["buffers", Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
    ["cycles", cycle(1), cycle(2)],
    ["errors", new Error("a"), new Error("b")],
    ["URLs", new URL("a:1"), new URL("a:2")],
    ["classes", new (class A {})(), new (class B {})()],
    ["a missing field and an undefined one", {}, { a: undefined }],
    ["a text and a number", "1", 1],
  ])("finds different: %s", (_, a, b) => {
    expect(failureOf(() => g.assertEquals(a, b))).toMatchObject({ expected: a, actual: b, operator: "assertEquals" });
    expect(failureOf(() => g.assertEquals(b, a)).expected).toBe(b);
    expect(() => g.assertNotEquals(a, b)).not.toThrow();
  });

  it("never passes on state that it cannot see", () => {
    class Coin {
      #value;
      constructor(value) {
        this.#value = value;
      }
      value() {
        return this.#value;
      }
    }
    expect(failureOf(() => g.assertEquals([new Coin(5)], [new Coin(6)])).message).toContain(
      "Give Coin an equals method",
    );
    expect(failureOf(() => g.assertNotEquals(new Coin(5), new Coin(5))).message).toContain("#private");
    expect(failureOf(() => g.assertEquals(Promise.resolve(1), Promise.resolve(2))).message).toContain("Await");
    expect(failureOf(() => g.assertEquals(new WeakMap(), new WeakMap())).message).toContain("WeakMap");
  });

  it("is not put off by a private method or a colour", () => {
    class Pen {
      ink = "#fff";
      #dry() {}
      use() {
        this.#dry();
      }
    }
    expect(() => g.assertEquals(new Pen(), new Pen())).not.toThrow();
  });

  it("believes only an equals that says true", () => {
    expect(failureOf(() => g.assertEquals({ equals: async () => false }, 1)).actual).toBe(1);
  });

  it.each([
    ["a", "a ", "Expected 'a' but got 'a '"],
    ["a b", "a\u00a0b\u200b", "Expected 'a b' but got 'a\\u00A0b\\u200B'"],
    [1n, Symbol("s"), "Expected 1n but got Symbol(s)"],
    [boom, null, "Expected [Function: boom] but got null"],
    [new Money(5), new Money(6), "Expected $5 but got $6"],
    [Symbol("s"), Symbol("s"), "Expected Symbol(s) but got Symbol(s), which only looks the same"],
  ])("shows how %s differs", (expected, actual, message) => {
    expect(failureOf(() => g.assertEquals(expected, actual)).message).toBe(message);
  });

  const list = (last) => Array.from({ length: 30 }).reduce((next) => ({ next }), { last });
  const numbers = Array.from({ length: 500 }, (_, at) => at);
  const padded = (value) => ({ pad: "x".repeat(300), value });
  it.each([
    [numbers, numbers.with(400, -1), "Expected 400 but got -1, at [400]"],
    [numbers, [...numbers, 0], "Expected 500 but got 501, at .length"],
    [list(1), list(2), "Expected 1 but got 2, at .next (30 times) .last"],
    [padded({ a: 1 }), padded({}), "Expected 1 but got nothing, at .value.a"],
    [padded({}), padded({ "a b": 1 }), "Expected nothing but got 1, at .value['a b']"],
    [padded(new Map([["k", [1]]])), padded(new Map([["k", [2]]])), "Expected 1 but got 2, at .value.get('k')[0]"],
    [padded(new Set([[1]])), padded(new Set([[2]])), "Expected [ 1 ] but got nothing, at .value an item of the Set"],
    [
      `${"x".repeat(300)}a`,
      `${"x".repeat(300)}b`,
      `Expected '${"x".repeat(20)}a' but got '${"x".repeat(20)}b', around character 301`,
    ],
    [[Symbol("s")], [Symbol("s")], "Expected Symbol(s) but got Symbol(s), at [0], which only looks the same"],
  ])(
    "gives the path to the first difference where two values would be shown alike (%#)",
    (expected, actual, message) => {
      expect(failureOf(() => g.assertEquals(expected, actual)).message).toBe(message);
      expect(failureOf(() => g.assertSame(expected, actual)).message).toBe(message);
    },
  );

  it("compares megabytes, and its diff is of the part that differs", () => {
    const bytes = new Uint8Array(3e6);
    g.assertEquals(bytes, bytes.slice());
    g.assertEquals(bytes.buffer, bytes.slice().buffer);
    for (const [a, b, values] of [
      [bytes, bytes.with(2e6, 7), ["0", "7"]],
      [list(1), list(2), ["1", "2"]],
    ]) {
      const { expected, actual } = faultOf(
        "failure",
        "test",
        failureOf(() => g.assertEquals(a, b)),
      );
      expect([expected, actual]).toEqual(values);
    }
  });

  it("keeps the difference in view when values are huge or differ in an accent's form", () => {
    const diff = (a, b) =>
      faultOf(
        "failure",
        "test",
        failureOf(() => g.assertEquals(a, b)),
      );
    expect(diff(`${"x".repeat(50_000)}a`, `${"x".repeat(50_000)}b`).actual).toMatch(/^…x{200}b'$/);
    expect(diff("\u00e9", "e\u0301")).toMatchObject({ expected: "'\\u00E9'", actual: "'e\\u0301'" });
  });
});

describe.each([
  ["function", g],
  ["method", new g.TestCase()],
])("each assertion as a %s", (_, t) => {
  const global = /a/g;
  it.each([
    ["assert", [1], [0], "Expected a truthy value but got 0"],
    ["assert", [1], [Promise.resolve(false)], "Is an await missing?"],
    ["assertTrue", [true], [1], "Expected true but got 1"],
    ["assertFalse", [false], [undefined], "Expected false but got undefined"],
    ["assertEquals", [[1], [1]], [1, 2], "Expected 1 but got 2"],
    ["assertNotEquals", [1, 2], [1, Promise.resolve(1)], "Is an await missing?"],
    ["assertSame", [boom, boom], [[], []], "only looks the same"],
    ["assertCloseTo", [1, 1.05, 0.1], [1, Number.NaN, 0.1], "Expected 1 ± 0.1 but got NaN"],
    ["assertContains", ["b", "abc"], ["z", "abc"], "Expected 'abc' to contain 'z'"],
    ["assertContains", [[1], new Set([[1]])], [1, undefined], "Expected undefined to contain 1"],
    ["assertMatches", [global, "a"], [/undefined/, undefined], "to match /undefined/"],
    ["assertThrows", [boom], [() => 1], "nothing was thrown"],
    ["assertThrows", [RangeError, boom], [TypeError, boom], "class TypeError but got RangeError: too big"],
    ["assertThrows", ["big", boom], [/small/, boom], "/small/ in its message"],
    ["assertThrows", [/big/, boom], [async () => boom()], "assertRejects"],
  ])("%s passes and fails as it should (%#)", (name, good, bad, reason) => {
    expect(() => [t[name](...good), t[name](...good)]).not.toThrow();
    const { message } = failureOf(() => t[name](...bad, "note"));
    expect(message).toMatch(/^note: /);
    expect(message).toContain(reason);
  });

  it("assertRejects takes a promise or a function", async () => {
    await expect(t.assertRejects(RangeError, async () => boom())).resolves.toBeInstanceOf(RangeError);
    await expect(t.assertRejects(Promise.resolve(1))).rejects.toThrow("nothing was thrown");
    await expect(t.assertRejects("small", Promise.reject(new Error("big")))).rejects.toThrow("'small'");
  });

  it("assertContains stops at the item that it finds", () => {
    function* counting() {
      for (let n = 0; ; n++) yield n;
    }
    expect(() => t.assertContains(3, counting())).not.toThrow();
  });

  it("refuses arguments that could only pass by accident", () => {
    class Custom extends Error {}
    expect(() => t.assertThrows(Custom)).toThrow(TypeError);
    expect(() => t.assertThrows(5)).toThrow(TypeError);
    expect(() => t.assertCloseTo(1, 1)).toThrow("tolerance");
  });
});
