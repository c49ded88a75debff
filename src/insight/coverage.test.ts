import { expect, it } from "vitest";
import { course } from "../chapters/course.fixture.ts";
import { testFile } from "../engine/engine.fixture.ts";
import { measureCoverage } from "./coverage.ts";
import { subjectOf } from "./subject.fixture.ts";
import { coverageGaps, coverageSummary, lineText } from "./wording.ts";

const cover = async (files, options) => measureCoverage(await subjectOf(files, options));
const gapsOf = (coverage) =>
  coverageGaps(coverage).map(({ location, text }) => `${location.file}:${location.line} ${text}`);
const textAt = (coverage, file, line) =>
  lineText(coverage.lines.find((each) => each.file === file && each.line === line));

it("finds the lines and branches that no test reached, and the tests that ran each line", async () => {
  const coverage = await cover({
    "a.test.ts": testFile(
      "testSmall() { size(1); }\ntestLarge() { size(100); this.fail(); }\nunused() { return 1; }",
      'import { size } from "./size";',
    ),
    "size.ts": `interface Unit { name: string }
const LIMIT = 10;
export function size(n: number, unit = "m") {
  if (n < 0) throw new RangeError("negative");
  if (n > LIMIT) {
    return unit || "large";
  }
  switch (n) {
    case 1: return "one";
    default: return "small";
  }
}
export const idle = () =>
  7;`,
  });
  expect(gapsOf(coverage)).toEqual([
    "size.ts:4 This condition was never true.",
    "size.ts:6 The right side of || was never needed.",
    "size.ts:10 No test reaches this line.",
    "size.ts:14 No test reaches this line.",
  ]);
  expect([2, 5, 9].map((line) => textAt(coverage, "size.ts", line))).toEqual([
    "Run outside any test.",
    "Run by SampleTest.testLarge, SampleTest.testSmall.",
    "Run by SampleTest.testSmall.",
  ]);
  expect(coverageSummary(coverage)).toBe("The tests reach 7 of 10 statements and 5 of 8 branches.");
});

it("covers the code in a file that also holds its tests", async () => {
  const coverage = await cover({
    "all.ts": `${testFile("testA() { a(); }\nhelper() { b(); }")}function a() {}\nfunction b() {}`,
  });
  expect(gapsOf(coverage)).toEqual(["all.ts:7 No test reaches this line."]);
});

it("knows which of a program's own tests ran a line", async () => {
  const { solution } = course.find(({ id }) => id === "xunit-22").steps.at(-1);
  const coverage = await cover(solution, { program: "main.ts" });
  const line = solution["was-run.ts"].split("\n").findIndex((text) => text.includes("broken on purpose")) + 1;
  expect(textAt(coverage, "was-run.ts", line)).toBe("Run by testFailedResult.");
});

it.each([
  ["could not run", testFile("testA() {"), "every test could run"],
  ["never ends", testFile("testA() { for (;;) {} }"), "comes to an end"],
  ["sees the probes", testFile('testA() { this.assertFalse("__probe" in globalThis); }'), "another result"],
])("gives no figures for a run that %s", async (_, text, reason) => {
  await expect(cover({ "a.test.ts": text }, { timeLimitMs: 1000 })).rejects.toThrow(reason);
});
