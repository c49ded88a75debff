import { describe, expect, it } from "vitest";
import { REPORTERS } from "../../reports/reporters.ts";
import { allTests, statusOfTest } from "../../reports/run-report.ts";
import { readXmlReport } from "../../reports/xml-report.ts";
import { turnedOn } from "../../spec/turn-on.ts";
import { engine, kitsAsked, printed, runTests, testFile } from "./engine.fixture.ts";

const run = (source, options) => engine.runFiles({ "a.test.js": source }, options);
const outcomes = ({ tests }) => allTests(tests).map((test) => `${test.method}: ${statusOfTest(test)}`);
const messages = ({ tests }) => tests.map(({ faults }) => faults.map(({ message }) => message).join("; "));

it("asks for a library only when the files do", async () => {
  const asked = async (start) => {
    kitsAsked.length = 0;
    expect((await start()).light).toBe("green");
    return [...kitsAsked];
  };
  expect(await asked(() => runTests('testA() { this.assertEquals("undefined", typeof describe); }'))).toEqual([]);
  expect(await asked(() => run('it("a", () => {});'))).toEqual(["matchers"]);
  const all = 'import ok from "assert"; it("a", () => ok(jest.useFakeTimers()));';
  expect(await asked(() => run(all))).toEqual(["matchers", "assert", "clock"]);
});

it("runs TestCase classes beside it(), and lets them use expect", async () => {
  const report = await engine.runFiles({
    "a.test.ts": `${testFile("testA() { expect(1).toBe(2); }", 'import { expect } from "vitest";')} it("b", () => {});`,
  });
  expect(outcomes(report)).toEqual(["testA: failure", "b: pass"]);
  expect(report.tests.map(({ assertions }) => assertions)).toEqual([1, 0]);
});

it.each([
  [100, "green", []],
  [101, "amber", [expect.stringContaining("more than 100 deep")]],
])("gives groups nested %i deep a light of %s", async (depth, light, problems) => {
  const report = await run(`${'describe("a", () => {'.repeat(depth)} it("b", () => {}); ${"});".repeat(depth)}`);
  expect([report.light, report.problems.map(({ message }) => message)]).toEqual([light, problems]);
});

describe("as in Jest and Mocha", () => {
  it("done ends a test, and so does whatever keeps it from being called", async () => {
    const report = await run(`
      it("late", (done) => { setTimeout(done, 5); });
      it("with an error", (done) => { setTimeout(() => done(new Error("no"))); });
      it("throws in a timer", (done) => { setTimeout(() => { expect(1).toBe(2); done(); }); });
      it("never", (done) => {}, 20);
      it("twice", (done) => { done(); done(); });
      it("fails after it", (done) => { done(); expect(3).toBe(4); });
      it.each([[1]])("after a row", (n, done) => { setTimeout(() => done(n)); });
      it("uses the argument as Vitest's context", (context) => { context.expect(1).toBe(1); });`);
    expect(messages(report)).toEqual([
      "",
      "no",
      "expected 1 to be 2 // Object.is equality",
      'Ran out of time after 0.02 s. It takes a "done" callback, which was never called.',
      "done() was called more than once",
      "expected 3 to be 4 // Object.is equality",
      "Threw 1",
      "",
    ]);
  });

  it("hooks share `this`, run in the order written, and fail each test that needs them", async () => {
    const report = await run(`
      context("a", function () {
        before("opens", function (done) { this.n = 1; done(); });
        afterEach(() => console.log("first"));
        afterEach(function () { console.log(this.currentTest.title); });
        specify("reads", function () { expect(this.n).toBe(1); });
      });
      describe("b", () => { before(() => { throw new Error("no"); }); after(() => console.log("closed")); it("c", () => {}); it("d", () => {}); });
      describe("e", () => { before(function () { this.skip(); }); it("f", () => {}); });
      describe("g", () => { afterAll(() => { throw new Error("late"); }); it("h", () => {}); });`);
    expect(outcomes(report)).toEqual(["reads: pass", "c: error", "d: error", "f: skipped", "h: pass"]);
    expect(printed(report)).toEqual(["first", "reads", "closed"]);
    expect(report.faults).toMatchObject([{ phase: "tearDown", message: "late" }]);
  });

  it("toThrow compares only the message of an error", async () => {
    const report = await run(`const bad = () => { throw new RangeError("a (b)"); };
      test("same", () => expect(bad).toThrow(new Error("a (b)")));
      test("part", () => expect(bad).toThrow(new Error("a")));
      test("later", () => expect((async () => bad())()).rejects.toThrowError(new Error("a (b)")));`);
    expect(outcomes(report)).toEqual(["same: pass", "part: failure", "later: pass"]);
    expect(report.tests[1].faults).toMatchObject([{ expected: "'a'", actual: "'a (b)'", location: { line: 3 } }]);
  });

  it("jest-each and chai's should need no setting up", async () => {
    const report = await run(`const each = require("jest-each").default;
      each([[1, 1], [1, 2]]).it("%s is %s", (a, b) => { a.should.equal(b); });`);
    expect(outcomes(report)).toEqual(["1 is 1: pass", "1 is 2: failure"]);
  });
});

it("gives node:test its context, then done, and subtests", async () => {
  const report = await engine.runFiles({
    "test/a.js": `const test = require("node:test"), assert = require("node:assert/strict");
      test("context", (t) => t.assert.equal(t.name, "context"));
      test("done", (t, done) => { setTimeout(done, 1, new Error("no")); });
      test("option", { skip: "not yet" }, () => assert.fail());
      test("marks itself", (t) => t.skip());
      test(function named() {});
      test("outer", async (t) => {
        t.beforeEach(() => console.log("each"));
        t.after(() => console.log("after"));
        await t.test("good", () => {});
        t.test("forgotten", () => assert.equal("1", 1));
      });`,
  });
  expect(outcomes(report)).toEqual([
    "context: pass",
    "done: error",
    "option: skipped",
    "marks itself: skipped",
    "named: pass",
    "outer: failure",
    "good: pass",
    "forgotten: failure",
  ]);
  expect(printed(report)).toEqual(["each", "each", "after"]);
  expect(report.tests.at(-1).subtests[1].faults).toMatchObject([{ expected: "1", actual: "'1'" }]);
});

describe("a time limit", () => {
  it("of a test's own may be longer than the run's", async () => {
    const report = await run(
      `const wait = () => new Promise((resolve) => setTimeout(resolve, 1300));
      it("own", wait, 30000);
      describe("group", function () { this.timeout("30s"); it("inherited", function () { expect(this.timeout()).toBe(30000); }); });
      it("none", () => new Promise(() => {}));`,
      { timeLimitMs: 700 },
    );
    expect(messages(report)).toEqual(["", "", expect.stringContaining("Ran out of time after 0.7 s")]);
  });

  it("ends an endless loop, and the group is opened again for the tests that follow", async () => {
    const report = await run(`describe("a", () => {
      beforeAll(() => console.log("open")); afterAll(() => console.log("close"));
      it("loops", () => { for (;;); }).timeout(30);
      it("goes on", () => {});
    });`);
    expect(messages(report)).toEqual([expect.stringContaining("after 0.03 s. Look for an endless loop"), ""]);
    expect([report.tests[0].location.line, printed(report)]).toEqual([3, ["open", "open", "close"]]);
  });
});

it("starts afresh each time that one runner runs it, and closes its groups if it stops early", async () => {
  const source = `const seen = (Symbol.for.seen ??= []);
    if (jest.isMockFunction(seen.join) || seen.at(-1) === "open") throw new Error("left over");
    jest.spyOn(seen, "join");
    describe("a", () => {
      beforeAll(() => { seen.push("open"); }); afterAll(() => seen.push("close"));
      it("b", () => expect(seen.join).not.toHaveBeenCalled()); it("c", () => seen.join()); it("d", () => expect(1).toBe(2)); it("e", () => {});
    });`;
  const found = [];
  const runs = [{ only: [1] }, {}, { only: [0, 1] }];
  await run(source, {
    probe: { is: "mutants", runs, turns: 1 },
    onFinding: ({ outcome }) => outcome && found.push(outcome),
  });
  expect(found).toEqual(["passed", "failed", "passed"]);
});

it("runs a group's hooks around just the tests that a filter picks", async () => {
  const source = `describe("a", () => { beforeAll(() => console.log("open")); afterAll(() => console.log("close"));
    it("b", () => {}); it("c", () => console.log("c")); it("d", () => {}); });`;
  for (const filter of ["a c", "a > c"]) expect(printed(await run(source, { filter }))).toEqual(["open", "c", "close"]);
});

describe("what is not supported is named, and is never a pass", () => {
  const cases = [
    ["expect.poll(() => 1)", "expect.poll is not supported"],
    ["jest.enableAutomock()", "jest.enableAutomock is not supported"],
    ["vi.waitFor(() => {})", "vi.waitFor is not supported"],
    ['require("net")', '"net" cannot be imported in the playground'],
    ['await import("lodash")', '"lodash" cannot be imported in the playground'],
    ['require("./b")', "There is no file b.js"],
    ['it("inner", () => {})', 'The test "inner" cannot be declared inside a test'],
    ['require("node:test").mock.fn()', 'The mock.fn of "node:test" is not supported'],
    ["unwritten()", "c.js does not export unwritten"],
  ];

  it("in a test, even if it is caught or expected", async () => {
    const tests = cases.map(
      ([code]) => `it("a", async () => { ${code}; }); it("b", async () => { try { ${code}; } catch {} });
        it.failing("c", async () => { ${code}; });`,
    );
    const report = await engine.runFiles({
      "a.test.js": `import { unwritten } from "./c"; ${tests.join("\n")}`,
      "c.js": "export {};",
    });
    const once = (message) => [expect.objectContaining({ kind: "error", message: expect.stringContaining(message) })];
    expect(report.tests.map(({ faults }) => faults)).toEqual(cases.flatMap(([, text]) => Array(3).fill(once(text))));
  });

  it("as a test's body", async () => {
    const report = await run('it("a", function* () { expect(1).toBe(2); });');
    expect(messages(report)).toEqual(["A generator as a test or a hook is not supported in Greenbar."]);
  });

  it.each([
    ["try { vi.waitFor(() => {}); } catch {}", "vi.waitFor"],
    ['import "node:net";', '"node:net" cannot be imported'],
    ['it("b", expect(1).toBe(1));', "takes a title and then a function"],
    ['it.each([])("b", () => {});', ".each was given no cases"],
    ['describe("b", () => { throw new Error("early"); });', "early"],
  ])("while a file loads: %s", async (code, message) => {
    const report = await run(`it("a", () => {});\n${code}`);
    expect(report).toMatchObject({
      light: "amber",
      problems: [{ message: expect.stringContaining(message), location: { line: 2 } }],
    });
  });
});

it("shows a failure's values and line, and names its test in every report", async () => {
  const report = await run(`import { expect as chai } from "chai";
    describe("Stack", () => describe("when empty", () => {
      it("has size 0", () => {
        expect({ size: 1 }).toEqual({ size: expect.any(String) });
      });
    }));
    it.each([
      [1],
    ])("is at the top", (n) => chai(n).to.be.null);`);
  expect(report.tests).toMatchObject([
    {
      groups: ["a.test.js", "Stack"],
      className: "when empty",
      location: { line: 3 },
      faults: [{ expected: "{\n  size: Any<String>\n}", actual: "{\n  size: 1\n}", location: { line: 4 } }],
    },
    { groups: ["a.test.js"], className: "", location: { line: 7 }, faults: [{ location: { line: 9 } }] },
  ]);
  expect(report.tests[1].faults[0].expected).toBeUndefined();
  for (const name of ["text", "tap"]) {
    expect(REPORTERS[name].write(report)).toContain("a.test.js > Stack > when empty > has size 0");
    expect(REPORTERS[name].write(report)).toContain("a.test.js > is at the top");
  }
  expect(REPORTERS.junit.write(report)).toContain('name="is at the top" classname="a.test.js"');
  expect(readXmlReport(REPORTERS.xml.write(report)).tests).toEqual(report.tests);
});

it("is never green with every test skipped, and turns them on one by one", async () => {
  let files = {
    "a.test.ts": `import { xit, it } from "@jest/globals";
      interface Unseen {}
      xit("a, not xit(", () => {}); xtest("b", () => {});
      it.todo("c");
      test.skip.each([
        [1],
      ])("d", () => {});
      xdescribe("group", () => { it.skip("e", () => {}); xit("f", () => {}); });
      describe.skip("other", () => {
        it("g", () => {});
      });`,
  };
  let report = await engine.runFiles(files);
  expect([report.light, report.problems[0].message]).toEqual([
    "none",
    "Every test is skipped, so nothing was checked.",
  ]);
  const running = [];
  for (let next = report.tests[0]; next; next = report.tests.find(({ skippedAt }) => skippedAt)) {
    files = turnedOn(files, next.skippedAt);
    report = await engine.runFiles(files);
    running.push(report.tests.flatMap(({ skipped, method }) => (skipped ? [] : method[0])).join(""));
  }
  expect(running).toEqual(["a", "ab", "abd", "abde", "abdef", "abdefg"]);
  expect(files["a.test.ts"]).toContain('it("a, not xit(", () => {}); test("b"');
});

describe("test files", () => {
  it("are found by what they call, and one that another imports runs once", async () => {
    const report = await engine.runFiles({
      "checks.js": 'describe("a", () => it("b", () => {}));',
      "test/all.js": 'require("./part"); it("c", () => {});',
      "test/part.js": 'it("d", () => {});',
      "test/golden-master.js": 'import "fs"; throw new Error("not a test");',
      "tsconfig.json": "{ // broken",
    });
    expect([report.light, outcomes(report)]).toEqual(["green", ["b: pass", "d: pass", "c: pass"]]);
  });

  it("do not include a program with a test function of its own", async () => {
    const main = 'const test = (name: string) => console.log(name);\ntest("own");\nconsole.log(typeof describe);';
    expect(printed(await engine.runFiles({ "main.ts": main }))).toEqual(["own", "undefined"]);
  });
});
