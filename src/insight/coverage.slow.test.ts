import { expect, it } from "vitest";
import { course } from "../chapters/course.fixture.ts";
import { testFile } from "../languages/typescript/engine.fixture.ts";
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

/** The gaps in `m.ts`, whose `f` is called once for each list of arguments. */
async function gapsAfter(code, ...calls) {
  const body = calls.map((call) => `try { f(${call}); } catch {}`).join(" ");
  const coverage = await cover({
    "a.test.ts": testFile(`testA() { ${body} }`, 'import { f } from "./m";'),
    "m.ts": code,
  });
  return gapsOf(coverage).map((gap) => gap.replace("m.ts:", ""));
}

it("lists a case that was only fallen into, the right side of ??= and a ?. that was never needed", async () => {
  const coverage = await cover({
    "a.test.ts": testFile(
      'testAll() { this.assertEquals(["low", 1], [size(1), fill({ n: 1 })]); }',
      'import { fill, size } from "./m";',
    ),
    "m.ts": `export function size(n: number) {
  switch (n) {
    case 1:
    case 2:
      return "low";
  }
}
export function fill(o: { n?: number }) {
  o.n ??= 5;
  return o?.n;
}`,
  });
  expect(gapsOf(coverage)).toEqual([
    "m.ts:2 This switch never met a value that has no case.",
    "m.ts:4 This case was never taken.",
    "m.ts:9 The right side of ??= was never needed.",
    "m.ts:10 This ?. never met null or undefined.",
  ]);
  expect(coverageSummary(coverage)).toBe("The tests reach 4 of 4 statements and 2 of 6 branches.");
});

it("counts only the case at which a switch was entered", async () => {
  const code = `export function f(n) {
    switch (n) {
      case 1: if (n === 1) f(0);
      default: n++;
      case 2: n++;
    }
  }`;
  const never = (line) => `${line} This case was never taken.`;
  expect(await gapsAfter(code, "0")).toEqual(["3 No test reaches this line.", never(5)]);
  expect(await gapsAfter(code, "1")).toEqual(["3 This condition was never false.", never(5)]);
  expect(await gapsAfter("export function f(n) { switch (n) { case 1: case 2:} }", "1", "2", "3")).toEqual([]);
});

it.each(["||=", "&&=", "??="])("lists the right side of %s until it is needed, a function too", async (operator) => {
  const [needs, lacks] = operator === "&&=" ? ["1", "null"] : ["null", "1"];
  for (const right of ["2", "() => 2"]) {
    const code = `export function f(a) {\n a ${operator} ${right};\n try { a(); } catch { return; } }`;
    expect(await gapsAfter(code, lacks)).toContain(`2 The right side of ${operator} was never needed.`);
    expect(await gapsAfter(code, lacks, needs)).toEqual([]);
  }
});

it("lists a default value that is a function, or that has a line to itself", async () => {
  const code = "export function f(\n a = 1,\n { done = () => {} } = {},\n) { done(); }";
  expect(await gapsAfter(code, "1, { done() {} }")).toEqual([
    "2 This default value was never used.",
    "3 No test reaches this line.",
  ]);
  expect(await gapsAfter("export function f(g = class {}) {}", "1")).toEqual(["1 This default value was never used."]);
  expect(await gapsAfter(code, "")).toEqual([]);
});

it("lists an empty catch that caught nothing", async () => {
  const code = "export function f(a) {\n try { a.b; } catch {} }";
  expect(await gapsAfter(code, "1")).toEqual(["2 This catch never caught anything."]);
  expect(await gapsAfter(code, "null")).toEqual([]);
});

const NEVER_STOPPED = "This ?. never met null or undefined.";
const NEVER_WENT_ON = "This ?. never had a value to go on with.";

it.each([
  ["a?.b", "{}", "null"],
  ["a?.[0]", "0", "undefined"],
  ["a?.()", "() => {}", "null"],
  ["a.b?.()", "{ b() {} }", "{}"],
  ['(a["b"]!)?.(1, 2)', "{ b() {} }", "{ b: null }"],
  ["delete a?.b", "{}", "null"],
])("follows both ways of %s", async (chain, present, absent) => {
  const code = `export const f = (a) => ${chain};`;
  expect(await gapsAfter(code, present, present)).toEqual([`1 ${NEVER_STOPPED}`]);
  expect(await gapsAfter(code, absent)).toEqual([`1 ${NEVER_WENT_ON}`]);
  expect(await gapsAfter(code, absent, present, present)).toEqual([]);
  expect(await gapsAfter(code, present, absent, present)).toEqual([]);
});

it("does not credit a ?. with what an earlier one in its chain met", async () => {
  const code = "export const f = (a) => a\n ?.b.c\n ?.d\n ?.()\n ?.e;";
  const whole = "{ b: { c: { d: () => 1 } } }";
  const others = [3, 4, 5].map((line) => `${line} ${NEVER_STOPPED}`);
  expect(await gapsAfter(code, "null", whole)).toEqual(others);
  expect(await gapsAfter(code, "null", "{ b: {} }", whole)).toEqual(others.slice(1));
});
