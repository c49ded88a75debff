import { expect, it } from "vitest";
import { choiceOf } from "../../engine/choice.ts";
import { fullNameOf } from "../../reports/run-report.ts";
import { testLinesOf } from "../languages.ts";
import { engine, printed, testFile } from "./engine.fixture.ts";

const files = {
  "a.test.ts": testFile(`testAdd() { this.assert(true); }
    testAddMore() { this.fail(); }
    /* testOld() {} */`),
  "base.ts": `import { TestCase } from "greenbar";
    export abstract class Base extends TestCase {
      async testShared(): Promise<void> { this.assert(true); }
    }`,
  "heirs.test.ts": `import { Base } from "./base";
    export class One extends Base {}
    export class Two extends Base {}`,
  "b.test.ts": `console.log("loaded");
    describe("sum", () => {
      afterAll(() => console.log("after"));
      it("adds", () => expect(1).toBe(1));
      it.each([
        1, 2,
      ])("row", (n) => expect(n).toBe(1));
      it.skip("later", () => {});
    });
    it("adds", () => expect(1).toBe(2));`,
};

const at = (file, line, changed) =>
  engine.runFiles({ ...files, ...changed }, { choice: { is: "written", file, line } });
const names = ({ tests }) => tests.map((test) => fullNameOf(test));

it("each row of a report runs that test and no other, with the same outcome", async () => {
  const { tests } = await engine.runFiles(files);
  expect(tests).toHaveLength(9);
  const outcome = (test) => [fullNameOf(test), test.faults.length, test.skipped];
  for (const test of tests) {
    const part = await engine.runFiles(files, { choice: choiceOf(test, tests) });
    expect([part.tests.map(outcome), part.leftOut, part.warnings]).toEqual([[outcome(test)], 8, undefined]);
  }
}, 60_000);

it("each line that the text shows as a test runs what it declares", async () => {
  const ran = [];
  for (const file of Object.keys(files))
    for (const line of testLinesOf(file, files)) ran.push(names(await at(file, line)));
  expect(ran).toEqual([
    ["SampleTest.testAdd"],
    ["SampleTest.testAddMore"],
    ["One.testShared", "Two.testShared"],
    ["sum > adds"],
    ["sum > row", "sum > row"],
    ["adds"],
  ]);
}, 60_000);

it("prints once, and runs the hooks around the test", async () => {
  expect(printed(await at("b.test.ts", 4))).toEqual(["loaded", "after"]);
});

it.each([
  ["no test", 1, {}, "none", "Line 1 of b.test.ts holds no test"],
  ["a skipped test", 8, {}, "none", "That test is skipped"],
  ["a file that does not compile", 4, { "b.test.ts": "it(" }, "amber", "Unexpected end"],
])("says why nothing ran for %s", async (_, line, changed, light, message) => {
  const report = await at("b.test.ts", line, changed);
  expect([report.light, report.problems[0].message]).toEqual([light, expect.stringContaining(message)]);
});
