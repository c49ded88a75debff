// Runs that must not be green, or must not be told wrongly.
import { describe, expect, it } from "vitest";
import { ranOutOfTime } from "../../reports/run-report.ts";
import { faultText } from "../../reports/wording.ts";
import { engine, runTests, testFile, trialEngine } from "./engine.fixture.ts";

const said = ({ tests }) => tests.map(({ faults }) => faults.map(faultText).join());

describe("a built-in that the learner has replaced", () => {
  const TESTS = `testDates() { this.assertEquals(new Date(1), new Date(2)); }
    testDiffers() { this.assertEquals([{ a: 1 }, new Set().add(1)], [{ a: 1 }, new Set().add(2)]); }
    testEqual() { this.assertEquals([{ a: 1 }], [{ a: 1 }]); }
    testThrows() { throw new RangeError("too big"); }
    testWords() { this.assertContains("z", "abc"); }`;
  const outcomeOf = ({ light, summary, tests, output }) => ({ light, summary, said: said({ tests }), output });

  it.each([
    "Array.prototype.every = () => true;",
    "Array.prototype.push = () => 0; Array.prototype.map = () => []; Array.prototype.filter = () => [];",
    "Array.prototype[Symbol.iterator] = function* () {};",
    "Array.prototype.equals = () => true;",
    "Object.prototype.equals = () => true;",
    'Object.defineProperty(Array.prototype, "slice", { value: () => [] });',
    "delete Array.prototype.flatMap; delete Array.prototype.sort;",
    "Object.keys = () => []; Object.is = () => true; Reflect.apply = () => {};",
    "String.prototype.includes = () => true; String.prototype.startsWith = () => false;",
    "Map.prototype.has = () => true; Set.prototype.has = () => true;",
    "Promise.prototype.catch = function () { return this; };",
    "Date.prototype.valueOf = () => 0; Date.prototype.toISOString = () => '';",
    "globalThis.Map = class {}; JSON.stringify = () => '';",
  ])("changes no verdict or report: %s", async (patch) => {
    const plain = outcomeOf(await runTests(TESTS));
    expect(plain.summary).toBe("5 run, 4 failed");
    const inFile = { "a.test.ts": testFile(TESTS, 'import "./mine";'), "mine.ts": patch };
    expect(outcomeOf(await engine.runFiles(inFile))).toEqual(plain);
    expect(outcomeOf(await trialEngine.runFiles(inFile))).toEqual(plain);
    expect(outcomeOf(await runTests(TESTS.replace("testDates() {", `$& ${patch}`)))).toEqual(plain);
  });

  it("is still what the learner's own code gets, until they put it back", async () => {
    const body = `testEvery() { this.assertEquals([false], [[1, 2].every((n) => n > 1)]); }
      testRestores() {
        this.assertSame(fake, [].every);
        Array.prototype.every = every;
        this.assertFalse([1, 2].every((n) => n > 1));
        const own = []; own.every = 5;
        this.assertEquals([5, every], [own.every, [].every]);
      }`;
    const top = "const { every } = Array.prototype; const fake = () => true; Array.prototype.every = fake;";
    const report = await engine.runFiles({ "a.test.ts": testFile(body, top) });
    expect(said(report)).toEqual(["Expected [ false ] but got [ true ]", ""]);
  });

  it("does not fool expect, and can be spied on", async () => {
    const text = `it("spies", () => {
        const spy = jest.spyOn(JSON, "stringify").mockReturnValue("x");
        expect(JSON.stringify(1)).toBe("x");
        expect(JSON.stringify).toHaveBeenCalledTimes(1);
        spy.mockRestore();
        expect(JSON.stringify(1)).toBe("1");
      });
      it("differs", () => { Object.keys = () => []; Object.is = () => true; expect({ a: 1 }).toEqual({ a: 2 }); });`;
    const { tests } = await engine.runFiles({ "a.test.js": text });
    expect(tests.map(({ faults }) => faults.map(({ kind }) => kind))).toEqual([[], ["failure"]]);
  });
});

describe("a failure that comes late", () => {
  it.each([
    "const t = setInterval(() => { clearInterval(t); this.assertEquals(1, 2); }, 20);",
    "let n = 0; const t = setInterval(() => { if (++n === 3) { clearInterval(t); this.assertEquals(1, 2); } }, 5);",
  ])("is red: %s", async (statement) => {
    const { light, faults, tests } = await runTests(`testA() { ${statement} }`);
    expect([light, [...faults, ...tests[0].faults].map(faultText)]).toEqual(["red", ["Expected 1 but got 2"]]);
  });
});

describe("a program's exit code", () => {
  it.each([
    ["process.exitCode = 1;", "red"],
    ["setTimeout(() => { process.exitCode = 3; }, 5);", "red"],
    ["process.exit(1);", "red"],
    ["process.exitCode = 1; process.exit();", "red"],
    ['console.log("1 run, 1 failed"); process.exit(0);', "red"],
    ["process.exitCode = 1; process.exitCode = 0;", "green"],
    ['console.log("1 run, 0 failed"); process.exit(0);', "green"],
  ])("%s is %s", async (main, light) => {
    expect((await engine.runFiles({ "main.ts": main })).light).toBe(light);
  });

  it("does not excuse tests that never ran", async () => {
    expect((await runTests("testA() { process.exit(0); }")).light).toBe("red");
  });
});

it.each([
  [
    'throw new Error("no price", { cause: new RangeError("no rate") });',
    "Error: no price\nCaused by: RangeError: no rate",
  ],
  [
    'throw new AggregateError([new Error("a", { cause: 5 }), "b"]);',
    "AggregateError\nIncludes: Error: a\nCaused by: 5\nIncludes: 'b'",
  ],
  ['const e = new Error("ring"); e.cause = e; throw e;', "Error: ring"],
  [
    'using r = { [Symbol.dispose]() { throw new Error("close broke"); } }; this.assertEquals(1, 2);',
    expect.stringContaining(
      "\nThrown first: AssertionError: Expected 1 but got 2\nThen, while cleaning up: Error: close broke",
    ),
  ],
])("the errors that an error wraps are shown: %s", async (statement, text) => {
  expect(said(await runTests(`testA() { ${statement} }`))).toEqual([text]);
});

describe("a time-out", () => {
  it.each([
    [{ "a.test.ts": testFile("testA() { for (;;); }") }],
    [{ "a.test.ts": `for (;;);\n${testFile("testA() {}")}` }],
    [{ "a.test.js": 'it("a", () => new Promise(() => {}));' }],
    [{ "main.ts": "for (;;);" }],
  ])("is known for one in %j", async (files) => {
    expect(ranOutOfTime(await engine.runFiles(files, { timeLimitMs: 500 }))).toBe(true);
  });

  it.each([
    'this.assertEquals("Ran out of time", "Too slow");',
    'throw Object.assign(new Error("Ran out of time after 5 s."), { isTimeout: true });',
  ])("is not what this is: %s", async (statement) => {
    const report = await runTests(`testA() { ${statement} }`);
    expect([report.light, ranOutOfTime(report)]).toEqual(["red", false]);
  });
});
