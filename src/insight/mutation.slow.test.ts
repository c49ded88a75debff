import { expect, it } from "vitest";
import { testFile } from "../languages/typescript/engine.fixture.ts";
import { judgeMutants } from "./mutation.ts";
import { subjectOf } from "./subject.fixture.ts";
import { missText, mutationSummary, wasMissed } from "./wording.ts";

const kata = (code, tests) => ({ "a.test.ts": testFile(tests, 'import * as a from "./a";'), "a.ts": code });
const mutate = async (code, tests) => judgeMutants(await subjectOf(kata(code, tests)));
const fates = ({ judged }) => Object.fromEntries(judged.map(({ line, change, fate }) => [`${line} ${change}`, fate]));
const misses = ({ judged }) =>
  judged
    .filter(wasMissed)
    .map((mutant) => `${mutant.line} ${missText(mutant)}`)
    .sort();

it("changes operators, conditions, constants, results and statements, and words each miss", async () => {
  const mutation = await mutate(
    `export let calls = 0;
export function isAdult(age: number) {
  calls++;
  if (age < 0) throw new Error();
  return age >= 18;
}`,
    "testAdult() { this.assertEquals(true, a.isAdult(30)); }\ntestChild() { this.assertEquals(false, a.isAdult(5)); }",
  );
  expect(misses(mutation)).toEqual([
    "1 `0` changed to `1`, and no test failed.",
    "3 `++` changed to `--`, and no test failed.",
    "3 `calls++` removed, and no test failed.",
    "4 The condition made always false, and no test failed.",
    "4 `0` changed to `1`, and no test failed.",
    "4 `<` changed to `<=`, and no test failed.",
    "4 `throw new Error()` removed, and no test reaches it.",
    "5 `18` changed to `19`, and no test failed.",
    "5 `>=` changed to `>`, and no test failed.",
  ]);
  expect(fates(mutation)).toMatchObject({
    "4 The condition made always true": "noticed",
    "5 The result changed to `undefined`": "noticed",
  });
  expect(mutationSummary(mutation)).toBe("The tests noticed 2 of 11 changes.");
});

it("counts a loop or a promise that never ends as caught, and goes on", async () => {
  const mutation = await mutate(
    `export function count(n: number) {
  let i = 0;
  while (i < n) { try { i++; } catch {} }
  return i;
}
export const later = () => new Promise((resolve) => {
  resolve(i);
});
const i = 7;`,
    "testCount() { this.assertEquals(3, a.count(3)); }\nasync testLater() { this.assertEquals(7, await a.later()); }",
  );
  expect(fates(mutation)).toMatchObject({
    "3 `i++` removed": "endless",
    "3 `++` changed to `--`": "endless",
    "7 `resolve(i)` removed": "endless",
    "9 `7` changed to `8`": "noticed",
  });
  expect(mutationSummary(mutation)).toContain("(3 by never ending)");
});

it.each([
  ["a module's variable", "a.seen.has(a)", "a.seen.add(a)"],
  ["a global", '"left" in globalThis', "globalThis.left = 1"],
  ["a prototype", '"left" in []', "Array.prototype.left = 1"],
  [
    "a timer",
    '(await new Promise((done) => setTimeout(done, 20))) ?? "ticked" in globalThis',
    "setInterval(() => (globalThis.ticked = true), 5)",
  ],
  ["a frozen built-in", "Object.isFrozen(Math)", "Object.freeze(Math)"],
])("gives each mutant a state that is clean of %s", async (_, isDirty, soil) => {
  const mutation = await mutate(
    "export const seen = new Set(); export const idle = [1, 2];",
    `async testOnce() { a.idle; this.assertFalse(${isDirty}); ${soil}; }`,
  );
  expect(mutation.judged.map(({ fate }) => fate)).toEqual(["unnoticed", "unnoticed", "unnoticed"]);
});

it("runs only the tests that reach a mutant, with one compile", async () => {
  const subject = await subjectOf(
    kata(
      "export function a() { return 1; }\nexport function b() { return 2; }",
      "testA() { a.a(); }\ntestB() { a.b(); }\ntestC() { a.b(); }",
    ),
  );
  const runs = [];
  await judgeMutants({
    ...subject,
    run: (files, options) => runs.push([files, options.probe]) && subject.run(files, options),
  });
  expect(new Set(runs.map(([files]) => files)).size).toBe(1);
  expect(runs.at(-1)[1].runs.map(({ only }) => only)).toEqual([[0], [1, 2]]);
});

it("credits every test that depends on a cached value, and blames no mutant for tests that lean on each other", async () => {
  const cached = await mutate(
    "let cache;\nexport function get() { cache ??= [\n5]; return cache; }",
    "testA() { a.get(); }\ntestB() { this.assertEquals([5], a.get()); }",
  );
  expect(fates(cached)["3 `5` changed to `6`"]).toBe("noticed");
  const leaning = await mutate(
    "export const log = [];\nexport function idle() { return 5; }",
    "testA() { a.log.push(1); }\ntestB() { a.idle(); this.assertEquals([1], a.log); }",
  );
  expect(fates(leaning)).toEqual({ "2 `5` changed to `6`": "unnoticed" });
});

it("judges tests in Jest's style, with their hooks, spies and clocks begun afresh each time", async () => {
  const files = {
    "a.js": "exports.idle = [1, 2];\nexports.build = () => 7;\nexports.later = (done) => setTimeout(done, 50);",
    "a.test.js": `const a = require("./a"); require("chai").should(); let built;
      beforeAll(() => { built = a.build(); jest.spyOn(Math, "random").mockReturnValue(0); });
      it("loads", () => expect(Math.random).not.toHaveBeenCalled());
      it("builds", () => { Math.random(); built.should.equal(7); });
      xit("is skipped", () => {});
      it("waits", () => { jest.useFakeTimers(); const done = jest.fn(); a.later(done); jest.advanceTimersByTime(50); expect(done).toHaveBeenCalled(); });`,
  };
  expect(fates(await judgeMutants(await subjectOf(files)))).toEqual({
    "1 `[1, 2]` changed to `[]`": "unnoticed",
    "1 `1` changed to `0`": "unnoticed",
    "1 `2` changed to `3`": "unnoticed",
    "2 `7` changed to `8`": "noticed",
    "3 The result changed to `undefined`": "noticed",
    "3 `50` changed to `51`": "noticed",
  });
});

it("judges a program by what it prints", async () => {
  const files = {
    "main.ts": 'import { a } from "./a"; console.log("testA: 1 run, " + (a === 1 ? 0 : 1) + " failed");',
    "a.ts": "export const a = 1;\nexport const b = 2;",
  };
  expect(fates(await judgeMutants(await subjectOf(files)))).toEqual({
    "1 `1` changed to `0`": "noticed",
    "2 `2` changed to `3`": "unnoticed",
  });
});

it("gives what it has when it is stopped, and refuses a red bar", async () => {
  const subject = await subjectOf(kata("export const a = [1, 2, 3, 4];", "testA() { a.a; }"));
  const stop = new AbortController();
  const run = (files, options) => subject.run(files, { ...options, signal: stop.signal });
  const mutation = await judgeMutants({ ...subject, run }, ({ judged }) => judged.length === 2 && stop.abort());
  expect(mutationSummary(mutation)).toBe("The tests noticed 0 of 2 changes. 3 more were not tried.");
  await expect(mutate("", "testA() { this.fail(); }")).rejects.toThrow("Get to green first");
});
