import { expect, it } from "vitest";
import { engine, printed, runTests } from "../engine.fixture.ts";

it("prints neither a settled promise as pending nor an iterator as empty", async () => {
  const report = await engine.runFiles({
    "main.ts": 'console.log(Promise.resolve(1));\nconsole.log(new Map([["a", 1]]).keys());',
  });
  expect(printed(report)).toEqual(["Promise { <state unknown> }", "[Map Iterator] { <items unknown> }"]);
});

it("leaves a printed iterator whole, and a printed rejection unhandled", async () => {
  const report = await engine.runFiles({
    "main.ts": `const left = new Set([1, 2]).values();
      console.log({ left }, Promise.reject(new Error("no")));
      console.log([...left]);`,
  });
  expect(printed(report)).toEqual([
    "{ left: [Set Iterator] { <items unknown> } } Promise { <state unknown> }",
    "[ 1, 2 ]",
  ]);
  expect([report.light, report.faults[0].message]).toEqual(["red", "no"]);
});

it("is as true in a failure's message and values", async () => {
  const report = await runTests("testA() { this.assertEquals([1], new Set([1]).values()); }");
  const shown = "[Set Iterator] { <items unknown> }";
  expect(report.tests[0].faults).toMatchObject([{ message: expect.stringContaining(shown), actual: shown }]);
});
