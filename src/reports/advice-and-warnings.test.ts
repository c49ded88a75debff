import { expect, it } from "vitest";
import { htmlReport } from "./html-report.ts";
import { jsonReport } from "./json-report.ts";
import { junitReport } from "./junit-report.ts";
import { bareReport } from "./run-report.ts";
import { tapReport } from "./tap-report.ts";
import { textReport } from "./text-report.ts";
import { trimReport } from "./trim-report.ts";
import { readXmlReport, xmlReport } from "./xml-report.ts";

const name = { groups: ["a.test.ts"], className: "A", method: "testA", definedIn: "A" };
const location = { file: "a.test.ts", line: 3, column: 1 };
const fault = { kind: "error", phase: "test", name: "Error", message: "no", stack: "", advice: "Import <b>" };
const warnings = [{ code: "never-run", message: "Rename <i>", location }];
const green = {
  mode: "tests",
  light: "green",
  summary: "1 run, 0 failed",
  tests: [bareReport(name, [])],
  faults: [],
  problems: [],
  output: [],
};
const red = { ...green, light: "red", summary: "1 run, 1 failed", tests: [bareReport(name, [fault])], warnings };

it.each([
  [textReport, "Error: no\n  Import <b>"],
  [htmlReport, "Import &lt;b&gt;"],
  [junitReport, "Import &lt;b&gt;"],
  [tapReport, 'advice: "Import <b>"'],
  [jsonReport, '"advice": "Import <b>"'],
])("%o shows a fault's advice", (write, text) => {
  expect(write(red)).toContain(text);
});

it.each([
  [textReport, "Warning: never-run\n  Rename <i>\n  at a.test.ts:3:1\n\n1 warning\n1 run, 0 failed\n"],
  [htmlReport, "<pre>Warning (never-run): Rename &lt;i&gt;\nat a.test.ts:3</pre>"],
  [tapReport, "1..1\nok 1 - a.test.ts > A > testA\n# Warning (never-run): Rename <i>\n# at a.test.ts:3\n"],
  [junitReport, 'failures="0" errors="0"'],
  [junitReport, "<system-err>Warning (never-run): Rename &lt;i&gt;\nat a.test.ts:3</system-err>"],
])("%o shows a warning, and no failure for it", (write, text) => {
  expect(write({ ...green, warnings })).toContain(text);
});

it("JSON always has a list of warnings", () => {
  expect([green, red].map((report) => JSON.parse(jsonReport(report)).warnings)).toEqual([[], warnings]);
});

it("a saved or trimmed report keeps both", () => {
  for (const kept of [readXmlReport(xmlReport(red)), trimReport(red)]) {
    expect([kept.tests[0].faults[0].advice, kept.warnings]).toEqual([fault.advice, warnings]);
  }
});
