// Whole runs of `describe` and `it` tests that were once falsely green.
import { tmpdir } from "node:os";
import { describe, expect, it } from "vitest";
import { wentWrong } from "../../reports/run-report.ts";
import { engine, engineIn } from "./engine.fixture.ts";

const run = (source, on = engine) => on.runFiles({ "a.test.js": source });
const passing = ({ tests }) => tests.filter((test) => !wentWrong(test)).map(({ method }) => method);
const lines = ({ tests }) => tests.map(({ faults }) => faults[0]?.location?.line);
const upTo = (last, first = 1) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

const LAX = `it("throws undefined", () => { expect(() => { throw undefined; }).toThrow("no funds"); });
it("rejects with nothing", async () => { await expect(Promise.reject()).rejects.toThrow("no funds"); });
it("two values in expect", () => { expect(1, 2); });
it("toBeTruthy with a value", () => { expect(5).toBeTruthy(6); });
it("toHaveBeenCalled with a value", () => { const f = jest.fn(); f(1); expect(f).toHaveBeenCalled(2); });
it("null is close to 0", () => { expect(null).toBeCloseTo(0); });
it("a text is close to 1", () => { expect("1").toBeCloseTo(1); });
it("undefined pattern", () => { expect("abc").toMatch(undefined); });
it("number in a text", () => { expect("123").toContain(2); });
it("two promises", () => { expect(Promise.resolve(1)).toEqual(Promise.resolve(2)); });
it("returns false", () => 1 + 1 === 3);`;

const MORE_LAX = `it("throws null", () => { expect(() => { throw null; }).toThrow(/no funds/); });
it("a list in expect", () => { expect([1], [2]).toBeDefined(); });
it("toBeNull with a value", () => { expect(null).toBeNull(0); });
it("a number as the pattern", () => { expect("a1").toMatch(1); });
it("a number contains nothing", () => { expect(12).not.toContain(1); });
it("a count as a text", () => { expect(jest.fn()).not.toHaveBeenCalledTimes("0"); });
it("another set is returned", () => { const f = jest.fn(() => new Set([1])); f(); expect(f).toHaveReturnedWith(new Set([2])); });
it("promises inside", () => { expect([Promise.resolve(1)]).toStrictEqual([Promise.resolve(2)]); });
it("counts no matcher", () => { expect.assertions(1); expect(false); });
it("done and a promise", async (done) => { await 1; done(); });
it.each([3])("returns false for %i", (n) => n === 2);`;

describe("what Jest fails is red, at its line", () => {
  it.each([LAX, MORE_LAX])("with globals (%#)", async (source) => {
    const report = await run(source);
    expect([passing(report), lines(report)]).toEqual([[], upTo(11)]);
  });

  it("with what @jest/globals exports, which is surely Jest's", async () => {
    const report = await run(`import { describe, expect, it } from "@jest/globals";
      it("a message", () => { expect(1, "why").toBe(1); });
      it("returns a value", () => 2);
      it("done and a value", (done) => { done(); return 1; });
      it("rejects with no error", () => expect(Promise.reject("no")).rejects.toThrow());
      describe("a", () => it("sound", () => expect(1).toBe(1)));`);
    expect([passing(report), lines(report)]).toEqual([["sound"], [...upTo(5, 2), undefined]]);
  });

  it.each([
    ['describe("b", async () => {});', "cannot be async or return a value"],
    ['describe("b", () => [1].map((n) => it("c", () => {})));', "cannot be async or return a value"],
    ['it("b");', "has no function"],
  ])("or amber, for %s", async (code, message) => {
    const report = await run(`import { describe, it } from "@jest/globals"; it.todo("a");\n${code}`);
    const problem = { message: expect.stringContaining(message), location: { line: 2 } };
    expect(report).toMatchObject({ light: "amber", problems: [problem] });
  });
});

it("leaves Vitest's rules to what vitest exports", async () => {
  const report = await run(`import { expect, it, vi as jest } from "vitest"; ${LAX}`);
  expect(passing(report)).toHaveLength(11);
});

it("keeps the habits of Mocha and Vitest katas green with globals", async () => {
  const report = await run(`const chai = require("chai");
    let list;
    describe("a", () => [1].map(() => {
      beforeEach(() => (list = []));
      afterEach(() => false);
      it("returns chai's assertion", () => chai.expect(list).to.eql([]));
      it("returns a matcher's", () => expect(list).toEqual([]));
      it("returns what the code does", () => list.push(1));
      it("has a message", () => expect(list, "the list").toHaveLength(0));
      it("chains as chai does", () => expect(list).to.be.an("array").that.is.empty);
      it("returns its timer", (done) => setTimeout(done));
      it("takes the context", async (context) => { await 1; context.expect(1).toBe(1); });
      it("is still to be written");
    }));`);
  expect([report.light, passing(report).length]).toEqual(["green", 8]);
});

describe.each([
  ["the page", () => engine],
  ["the command", () => engineIn(tmpdir())],
])("in %s, Node's assert", (_, engineFor) => {
  it("compares URLs, causes and maps, and cannot see into search parameters", async () => {
    const source = `import assert from "node:assert/strict";
it("urls", () => assert.deepEqual(new URL("https://example.org/a"), new URL("https://example.org/b")));
it("search params", () => assert.deepEqual(new URLSearchParams("a=1"), new URLSearchParams("a=2")));
it("causes", () => assert.deepEqual(new Error("e", { cause: 1 }), new Error("e", { cause: 2 })));
it("maps", () => assert.deepEqual(new Map([[1, 2]]), new Map([[1, 3]])));`;
    expect(lines(await run(source, engineFor()))).toEqual([2, undefined, 4, 5]);
  });

  it("fails at the line, however it is imported, and is counted", async () => {
    const source = `import { deepStrictEqual, equal, ok, rejects, throws } from "assert";
      it("errors", () => deepStrictEqual(new AggregateError([1]), new AggregateError([2])));
      it("another class", () => throws(() => { throw new RangeError(); }, TypeError));
      it("no rejection", async () => { await rejects(async () => {}); });
      it("falsy", () => ok(0));
      it("NaN", () => { equal(NaN, NaN); require("node:assert").ok(1); });`;
    const report = await run(source, engineFor());
    expect(lines(report)).toEqual([...upTo(5, 2), undefined]);
    expect(report.tests.map(({ faults, assertions }) => [faults[0]?.kind, assertions])).toEqual([
      ...Array(4).fill(["failure", 1]),
      [undefined, 2],
    ]);
  });
});
