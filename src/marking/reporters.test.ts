import * as v from "valibot";
import { expect, it } from "vitest";
import { unmarked } from "./marks.ts";
import { MARKS_REPORTERS } from "./reporters.ts";

const tests = [
  { name: "HiddenTest.testA", passed: true },
  { name: "HiddenTest.testB", passed: false, message: "Expected 1 but got 2" },
];
const marked = (name, more) => ({
  ...unmarked("a.greenbar", "not done", "A <b>note</b>.", 2, name),
  acceptance: { passed: 1, total: 2, tests },
  faultyVersions: { caught: 3, total: 4 },
  cycles: { testFirst: 0, total: 5 },
  solutionsApplied: 0,
  ...more,
});
const CLASS = [marked('=1+"2"'), marked("<i>\x1b[2J\nB"), unmarked("cut.greenbar", "damaged", "It is cut.", 2)];

it("writes a table as text, with no control character of a name's", () => {
  const lines = MARKS_REPORTERS.text(CLASS, "Parking").split("\n");
  expect(lines[2]).toMatch(
    /^Name +Status +Acceptance tests +Faulty versions caught +Cycles test-first +Solutions applied$/,
  );
  expect(lines[3]).toMatch(/^=1\+"2" +Not done +1 of 2 +3 of 4 +0 of 5 +0$/);
  expect(lines.slice(7)).toEqual([
    expect.stringMatching(/^cut.greenbar +Damaged$/),
    "    It is cut.",
    "",
    "0 of 2 done, and 1 file not marked",
    "",
  ]);
  expect(lines.join("")).not.toContain("\x1b");
});

it("writes CSV with counts as numbers, and no formula", () => {
  const [, first, , damaged] = MARKS_REPORTERS.csv(CLASS).split("\r\n");
  expect(first).toBe(`"'=1+""2""","a.greenbar","not done",1,2,3,4,0,5,0,"","","","","A <b>note</b>."`);
  expect(damaged).toMatch(/^"","cut.greenbar","damaged","",2,"",/);
});

it("writes JSON with its format, and HTML in which a name is text", () => {
  expect(JSON.parse(MARKS_REPORTERS.json(CLASS, "Parking"))).toEqual({
    format: 1,
    exercise: "Parking",
    handIns: CLASS,
  });
  const html = MARKS_REPORTERS.html(CLASS, "<script>");
  expect(html).not.toMatch(/<(i|b|script)>/);
  expect(html).toContain("<td>1 of 2</td>");
});

// The fields of "Output format" in Gradescope's specification, of which a score or tests with scores are required.
const visibility = v.optional(v.picklist(["hidden", "after_due_date", "after_published", "visible"]));
const text = v.optional(v.string());
const results = v.strictObject({
  score: v.number(),
  output: text,
  visibility,
  tests: v.array(
    v.strictObject({ score: v.number(), max_score: v.optional(v.number()), name: text, output: text, visibility }),
  ),
});
const gradescope = (marks) => v.parse(results, JSON.parse(MARKS_REPORTERS.gradescope([marks])));

it("gives Gradescope a point for each acceptance test and faulty version", () => {
  expect(gradescope(CLASS[0])).toMatchObject({
    score: 4,
    tests: [
      { score: 1, max_score: 1 },
      { score: 0, output: "Expected 1 but got 2" },
      { score: 3, max_score: 4 },
    ],
  });
  expect(gradescope(CLASS[2])).toEqual({ score: 0, output: "Damaged\nIt is cut.", tests: [] });
  const bare = marked("A", { status: "done", faultyVersions: null, acceptance: { passed: 0, total: 0, tests: [] } });
  expect(gradescope(bare)).toMatchObject({ score: 1, tests: [{ name: "Done", max_score: 1 }] });
});

it("keeps what came of the teacher's added tests from the learner, until the grades are published", () => {
  const acceptance = { passed: 1, total: 2, tests: [tests[0], { ...tests[1], isAdded: true }] };
  const { output, tests: shown } = gradescope(marked("A", { acceptance }));
  expect([output, shown[1].visibility]).toEqual([
    "Some tests show only once the grades are published.",
    "after_published",
  ]);
});
