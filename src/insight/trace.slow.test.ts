import { expect, it } from "vitest";
import { course } from "../chapters/course.fixture.ts";
import { testFile } from "../languages/typescript/engine.fixture.ts";
import { subjectOf } from "./subject.fixture.ts";
import { testTitles } from "./subject.ts";
import { TRACE_LIMIT, traceTest } from "./trace.ts";

const outline = ({ steps }) =>
  steps.map(({ depth, text, location }) => `${"  ".repeat(depth)}${text} @${location.file}:${location.line}`);

async function traceOf(files, method, options) {
  const subject = await subjectOf(files, options);
  return traceTest(
    subject,
    testTitles(subject).findIndex((title) => title.endsWith(method)),
  );
}

it("follows setUp, the method, the user's own calls and tearDown, with values and lines", async () => {
  const trace = await traceOf(
    {
      "a.test.ts": testFile(
        `setUp() { this.five = new Dollar(5); }
tearDown() {}
testOther() { this.five.times(9); }
async testTimes() {
  const ten = await this.five.times(2);
  this.assertEquals(11, ten.amount);
}`,
        'import { Dollar } from "./a";',
      ),
      "a.ts": `class Money { constructor(readonly amount: number) {} toString() { throw 1; } }
export class Dollar extends Money {
  times(by: number) {
    return new Dollar(this.amount * by);
  }
}`,
    },
    "testTimes",
  );
  expect(outline(trace)).toEqual([
    "SampleTest.setUp() @a.test.ts:3",
    "  new Dollar(amount: 5) @a.ts:1",
    "  constructor ended @a.ts:1",
    "setUp ended @a.test.ts:3",
    "SampleTest.testTimes() @a.test.ts:6",
    "  Dollar.times(by: 2) @a.ts:3",
    "    new Dollar(amount: 10) @a.ts:1",
    "    constructor ended @a.ts:1",
    "  times returned Dollar { amount: 10 } @a.ts:4",
    "testTimes threw AssertionError: Expected 11 but got 10 @a.test.ts:8",
    "SampleTest.tearDown() @a.test.ts:4",
    "tearDown ended @a.test.ts:4",
  ]);
  expect(trace).toMatchObject({ isCut: false, isFaithful: true });
});

const program = { program: "main.ts" };
const calls = ({ steps }, depth) =>
  steps.filter((step) => step.kind === "call" && step.depth === depth).map(({ text }) => text.replace(/\(.*/, ""));

it("shows the template method in a learner's own xUnit", async () => {
  const { solution } = course.find(({ id }) => id === "xunit-22").steps.at(-1);
  const trace = await traceOf(solution, "testFailedResult", program);
  expect(calls(trace, 0)).toEqual(["TestCaseTest.run"]);
  expect(calls(trace, 1).filter((name) => name.startsWith("TestCaseTest"))).toEqual(
    ["setUp", "callTestMethod", "tearDown"].map((name) => `TestCaseTest.${name}`),
  );
  expect(calls(trace, 4)).toEqual([
    "TestResult.testStarted",
    "WasRun.setUp",
    "WasRun.callTestMethod",
    "TestResult.testFailed",
    "WasRun.tearDown",
  ]);
});

it("shows a test that finds itself, up to the limit, and still traces the tests after it", async () => {
  const { steps } = course.find(({ id }) => id === "suite-from-class");
  const { solution } = steps.find(({ id }) => id === "wart-fail");
  const trace = await traceOf(solution, "testSuiteFromTestCase", program);
  const again = trace.steps
    .filter(({ text }) => text === "TestCaseTest.testSuiteFromTestCase()")
    .map(({ depth }) => depth);
  expect(again.slice(0, 3)).toEqual([2, 6, 10]);
  expect(trace.isCut).toBe(true);
  expect(trace.steps.length).toBeLessThanOrEqual(TRACE_LIMIT);
  const later = await traceOf(solution, "testTemplateMethod", program);
  expect([later.isCut, calls(later, 2)]).toEqual([false, ["TestCaseTest.testTemplateMethod"]]);
});

it("keeps the steps of a test that never ends, and says when a test came out otherwise alone", async () => {
  const hang = await traceOf({ "a.test.ts": testFile("testA() { for (;;) {} }") }, "testA", { timeLimitMs: 1000 });
  expect(outline(hang)).toEqual(["SampleTest.testA() @a.test.ts:3"]);
  const files = { "a.test.ts": testFile("testA() { n++; }\ntestB() { this.assertEquals(1, n); }", "let n = 0;") };
  expect((await traceOf(files, "testB")).isFaithful).toBe(false);
});
