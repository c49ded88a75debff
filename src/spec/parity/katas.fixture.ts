// Katas that Vitest can run as they are. Each holds tests that fail, err or are skipped on purpose.

const bowling = {
  "game.ts": `
    export class Game {
      #rolls: number[] = [];
      roll(pins: number): void {
        if (pins > 10) throw new RangeError("There are only ten pins");
        this.#rolls.push(pins);
      }
      score(): number { return this.#rolls.reduce((sum, pins) => sum + pins, 0); }
    }`,
  "game.test.ts": `
    import { beforeEach, describe, expect, it, test } from "vitest";
    import { Game } from "./game.js";
    let game: Game;
    beforeEach(() => { game = new Game(); });
    describe("a game", () => {
      it("starts at nothing", () => expect(game.score()).toBe(0));
      it("gives a spare its bonus", () => { for (const pins of SPARE) game.roll(pins); expect(game.score()).toBe(16); });
      it.skip("gives a strike its bonus", () => { throw new Error("not run"); });
      it.todo("ends after ten frames");
      describe("with a bad roll", () => {
        it("names the class", () => expect(() => game.roll(11)).toThrow(RangeError));
        it("names a part of the message", () => expect(() => game.roll(11)).toThrow("ten pins"));
        it("compares the kind of error", () => expect(() => game.roll(11)).toThrow(new Error("There are only ten pins")));
        it("errs", () => game.roll(12));
      });
      const { length } = SPARE;
      it("sees what is defined below the group", () => expect(length).toBe(3));
    });
    test.each([[1, 2, 3], [4, 4, 9]])("%i and %i make %i", (a, b, sum) => { game.roll(a); game.roll(b); expect(game.score()).toBe(sum); });
    test.each\`
      pins | score
      \${3} | \${3}
      \${7} | \${8}
    \`("$pins pins score $score", ({ pins, score }) => { game.roll(pins); expect(game.score()).toBe(score); });
    test.for([[2, 2]])("row %#", ([pins, score], { expect }) => expect(pins).toBe(score));
    describe.each(["left", "right"])("the %s lane", (lane) => it("is the left", () => expect(lane).toBe("left")));
    describe.skip("a league", () => describe("of two", () => it("has a table", () => {})));
    test.fails("is known to be wrong", () => expect(1).toBe(2));
    test.fails("is no longer wrong", () => {});
    test.skipIf(true)("is left out", () => {});
    test.runIf(true)("is let in", () => {});
    test("has options", { skip: true }, () => {});
    test("skips itself", (context) => { context.skip(); throw new Error("not reached"); });
    test("throws a text", () => { throw "gutter"; });
    const SPARE = [5, 5, 3];`,
};

const matchers = {
  "basket.spec.js": `
    const basket = { owner: "Ann", lines: [{ sku: "tea", price: 2.5 }], tags: new Set(["new"]), note: undefined };
    expect.extend({
      toBeEven(value) { return { pass: value % 2 === 0, message: () => value + " has the wrong parity" }; },
    });
    const checks = {
      toEqual: (it) => it({ a: 1, b: undefined }).toEqual({ a: 1 }),
      toStrictEqual: (it) => it({ a: 1, b: undefined }).toStrictEqual({ a: 1 }),
      "zero's sign": (it) => it(-0).toBe(0),
      toBeCloseTo: (it) => it(0.1 + 0.2).toBeCloseTo(0.3),
      toContain: (it) => it(basket.tags).toContain("new"),
      toContainEqual: (it) => it(basket.lines).toContainEqual({ sku: "jam", price: 2.5 }),
      toHaveLength: (it) => it(basket.lines).toHaveLength(1),
      toHaveProperty: (it) => it(basket).toHaveProperty("lines.0.sku", "tea"),
      toMatch: (it) => it(basket.owner).toMatch(/^B/),
      toMatchObject: (it) => it(basket).toMatchObject({ lines: [{ price: expect.any(Number) }] }),
      toBeInstanceOf: (it) => it(basket.tags).toBeInstanceOf(Map),
      toBeGreaterThan: (it) => it(3n).toBeGreaterThan(2),
      toBeNull: (it) => it(basket.note).toBeNull(),
      objectContaining: (it) => it(basket).toEqual(expect.objectContaining({ owner: expect.stringMatching(/n+$/) })),
      arrayContaining: (it) => it([1, 2]).toEqual(expect.not.arrayContaining([2])),
      "its own matcher": (it) => it(4).toBeEven(),
      "its own matcher inside another": (it) => it([3]).toEqual([expect.toBeEven()]),
      "no such matcher": (it) => it(1).toBeSplendid(),
    };
    for (const [name, check] of Object.entries(checks)) {
      test(name, () => check(expect));
      test("not " + name, () => check((value) => expect(value).not));
    }
    test("soft checks go on", () => { expect.soft(1).toBe(2); expect(3).toBe(3); });
    test("counts its assertions", () => { expect.assertions(1); expect(1).toBe(1); });
    test("miscounts its assertions", () => { expect.assertions(2); expect(1).toBe(1); });
    test("has no assertions", () => { expect.hasAssertions(); });
    test("takes its expect from the context", ({ expect }) => expect(1).toBe(1));`,
};

const weather = {
  "src/station.mjs": `
    export const later = (value, ms = 5) => new Promise((resolve) => setTimeout(resolve, ms, value));
    export async function read(sensor) { const value = await sensor(); if (value < -90) throw new Error("Too cold"); return value; }
    export function poll(sensor) { setInterval(sensor, 1000); }
    export const jitter = () => Math.random();`,
  "__tests__/station.js": `
    import { afterEach, expect, test, vi } from "vitest";
    import * as station from "../src/station.mjs";
    import { jitter, later, poll, read } from "../src/station.mjs";
    afterEach(() => { vi.restoreAllMocks(); vi.useRealTimers(); });
    test("resolves", () => expect(read(() => later(4))).resolves.toBe(4));
    test("resolves to something else", async () => { await expect(read(() => 4)).resolves.toBe(5); });
    test("rejects", async () => { await expect(read(() => -100)).rejects.toThrow("cold"); });
    test("does not reject", async () => { await expect(read(() => 1)).rejects.toThrow(); });
    test("forgets to await a wrong answer", () => { expect(later(1, 30)).resolves.toBe(2); });
    test("forgets to await a right answer", () => { expect(later(1, 30)).resolves.toBe(1); });
    test("catches its own failure", async () => { await expect(later(1)).resolves.toBe(2).catch(() => {}); });
    test("waits for ever", () => new Promise(() => {}), 40);
    test("records calls", async () => {
      const sensor = vi.fn().mockResolvedValueOnce(1).mockReturnValue(2);
      expect([await read(sensor), await read(sensor)]).toEqual([1, 2]);
      expect(sensor).toHaveBeenCalledTimes(2);
    });
    test("was not called so", () => { const sensor = vi.fn(); sensor(1); expect(sensor).toHaveBeenCalledWith(2); });
    test("spies on a global", () => { vi.spyOn(Math, "random").mockReturnValue(7); expect(jitter()).toBe(7); });
    test("has the global back", () => expect(jitter()).toBeLessThan(1));
    test("spies on an export", () => { vi.spyOn(station, "jitter").mockReturnValue(9); expect(jitter()).toBe(9); });
    test("has the export back", () => expect(jitter()).toBeLessThan(1));
    test("moves the clock", () => {
      vi.useFakeTimers();
      vi.setSystemTime(0);
      const sensor = vi.fn();
      poll(sensor);
      vi.advanceTimersByTime(3500);
      expect([sensor.mock.calls.length, Date.now()]).toEqual([3, 3500]);
    });
    test("has no done callback", (done) => done());`,
};

const hooks = {
  "order.vitest.ts": `
    import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
    const log: string[] = [];
    const note = (word: string) => () => void log.push(word);
    describe("outer", () => {
      beforeAll(() => { log.push("open"); return note("undo open"); });
      beforeEach(() => { log.push("each"); return note("undo each"); });
      afterEach(note("after 1"));
      afterEach(note("after 2"));
      afterAll(note("close"));
      it("z", () => { log.push("z"); onTestFinished(note("finished")); });
      describe("inner", async () => {
        await Promise.resolve();
        beforeEach(note("inner each"));
        afterEach(note("inner after"));
        it("a", note("a"));
      });
      it.skip("is last and skipped", note("skipped"));
    });
    describe("all skipped", () => { beforeAll(note("never")); it.skip("b", () => {}); });
    it("ran the hooks in order", () => expect(log.filter((word) => word !== "finished").join()).toBe(
      "open,each,z,after 2,after 1,undo each,each,inner each,a,inner after,after 2,after 1,undo each,close,undo open"));
    it("finished", () => expect(log).toContain("finished"));
    describe("a broken beforeEach", () => { beforeEach(() => { throw new Error("no"); }); it("fails its test", () => {}); });
    describe("a broken afterEach", () => { afterEach(() => expect(1).toBe(2)); it("fails its test", () => {}); });
    describe("a broken afterAll", () => { afterAll(() => { throw new Error("no"); }); it("leaves its test alone", () => {}); });`,
  "focus.test.js": `
    it("is passed over", () => {});
    describe("some", () => { it.only("runs", () => {}); it("is passed over", () => {}); });
    describe.only("all", () => { it("runs", () => {}); it("fails", () => expect(1).toBe(2)); it.skip("stays skipped", () => {}); });
    describe.only("narrowed", () => { it.only("runs", () => {}); it("is passed over", () => {}); });`,
};

const romanInCommonJs = {
  "package.json": '{ "type": "commonjs" }',
  "lib/numerals.json": '{ "10": "X", "5": "V", "1": "I" }',
  "lib/index.js": `
    const numerals = require("./numerals");
    exports.toRoman = function (n) {
      let text = "";
      for (const size of [10, 5, 1]) for (; n >= size; n -= size) text += numerals[size];
      return text;
    };`,
  "lib/parse.cjs": "module.exports = (text) => text.length; module.exports.version = 2;",
  "test/romanSpec.js": `
    const assert = require("assert");
    const { expect } = require("chai");
    const { toRoman } = require("../lib");
    describe("toRoman", function () {
      it("adds", function () { assert.strictEqual(toRoman(16), "XVI"); });
      it("subtracts", function () { assert.equal(toRoman(4), "IV"); });
      it("is loosely equal", function () { assert.deepEqual({ n: "1" }, { n: 1 }); });
      it("is strictly equal", function () { assert.strict.deepEqual({ n: "1" }, { n: 1 }); });
      it("throws", function () { assert.throws(() => toRoman(0), /zero/); });
      it("rejects", () => assert.rejects(Promise.reject(new TypeError("x")), { name: "TypeError" }));
      it("reads well", function () { expect(toRoman(2)).to.be.a("string").and.have.lengthOf(2); });
      it("reads well and is wrong", function () { expect([toRoman(1)]).to.deep.equal(["i"]); });
      it("is still to be written");
    });`,
  "test/parse_test.mjs": `
    import { assert, should } from "chai";
    import { equal } from "node:assert/strict";
    import parse from "../lib/parse.cjs";
    import { toRoman } from "../lib/index.js";
    should();
    suite("parse", () => {
      test("reads ones", () => assert.strictEqual(parse(toRoman(3)), 3));
      test("reads fives", () => parse("V").should.equal(5));
      test("has a version", () => equal(parse.version, 2));
    });`,
};

const shopWithPaths = {
  "tsconfig.base.json":
    '{ "compilerOptions": { "paths": { "@/*": ["./app/*"], "#rates": ["./data/rates.json"], }, }, }',
  "tsconfig.json": '// The paths are in the base.\n{ "extends": "./tsconfig.base.json" }',
  "data/rates.json": '{ "tax": 0.5 }',
  "app/till/index.ts": 'export * from "./total.ts"; export { nextTicket } from "./tickets";',
  "app/till/total.ts": 'import rates from "#rates"; export const total = (net: number) => net * (1 + rates.tax);',
  "app/till/tickets.ts": "let last = 0; export const nextTicket = () => ++last;",
  "spec/shared.ts": `export function behavesLikeACounter(next: () => number) { it("starts at one", () => expect(next()).toBe(1)); }`,
  "spec/first.spec.ts": `
    import { discount, nextTicket, total } from "@/till";
    import { behavesLikeACounter } from "./shared";
    vi.spyOn(Math, "random").mockReturnValue(5);
    behavesLikeACounter(nextTicket);
    it("adds tax", () => expect(total(2)).toBe(3));
    it("uses what is not written yet", () => expect(discount(2)).toBe(1));
    it("has its file's spy", () => expect(Math.random()).toBe(5));`,
  "spec/second.spec.ts": `
    import { nextTicket } from "@/till/tickets";
    import { behavesLikeACounter } from "./shared";
    behavesLikeACounter(nextTicket);
    it("has no other file's spy", () => expect(Math.random()).toBeLessThan(1));
    it("twice", () => {});
    it("twice", () => expect(1).toBe(2));`,
};

export const KATAS = { bowling, matchers, weather, hooks, romanInCommonJs, shopWithPaths };

/** What Vitest has to be told, and Greenbar finds out. */
export const TEST_FILES = ["**/*.{test,spec,vitest}.?s", "**/{test,__tests__}/*"];
