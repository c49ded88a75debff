import { expect, it } from "vitest";
import { bareReport } from "../../reports/run-report.ts";
import { Habits } from "./habits.ts";

/** `"A b"` is a run in which testA passed and testB failed. A problem's kind stands for an amber run. */
function reportOf(run) {
  if (run.includes("!")) return { mode: "tests", light: "amber", tests: [], problems: [{ kind: run.slice(0, -1) }] };
  const tests = run.split(" ").map((name) => ({
    className: "T",
    method: `test${name.toUpperCase()}`,
    subtests: [],
    faults: /[a-z]/.test(name) ? [{ message: "" }] : [],
  }));
  return { mode: "tests", light: /[a-z]/.test(run) ? "red" : "green", tests, problems: [] };
}

function lastRemark(runs, { wasAsked = true, minutesApart = 0 } = {}) {
  const habits = new Habits();
  return runs.map((run, at) => habits.observe(reportOf(run), wasAsked, at * minutesApart * 60_000)).at(-1)?.text ?? "";
}

it.each([
  ["a new test that is green at once", ["A", "A B", "A B"], /^testB has never failed/],
  ["the same, under a name still being typed", ["A", "A B", "syntax!", "A BC"], /^testBC has never failed/],
  ["a test that failed first", ["A", "A b", "A B"], /^$/],
  ["a test that was made to fail later", ["A", "A B", "A b", "A B"], /^$/],
  ["a test that first could not load", ["A", "import!", "A B"], /^$/],
  ["a renamed test", ["A", "B"], /^$/],
  ["the tests that were there from the start", ["A B"], /^$/],
  ["seven red runs", Array(7).fill("a"), /^$/],
  ["eight runs without green", [...Array(7).fill("a"), "syntax!"], /^No green for 8 runs/],
  ["a green in between", [...Array(7).fill("a"), "A", "a"], /^$/],
])("%s", (_, runs, remark) => {
  expect(lastRemark(runs)).toMatch(remark);
});

it("goes by the clock for runs that typing started", () => {
  expect(lastRemark(Array(50).fill("a"), { wasAsked: false })).toBe("");
  expect(lastRemark(Array(4).fill("a"), { wasAsked: false, minutesApart: 2 })).toMatch(/^No green for 6 minutes/);
});

it("counts a skipped test as new only once it is turned on, and tells namesakes apart", () => {
  const spec = (method, skipped) => ({
    ...bareReport({ groups: ["a.js"], className: "", definedIn: "", method }, []),
    skipped,
  });
  const green = (...tests) => ({
    mode: "tests",
    light: "green",
    summary: "",
    tests,
    faults: [],
    problems: [],
    output: [],
  });
  const habits = new Habits();
  habits.observe(green(spec("adds", false)), true);
  expect(habits.observe(green(spec("adds", false), spec("adds", true)), true)).toBeUndefined();
  expect(habits.observe(green(spec("adds", false), spec("adds", false)), true).text).toMatch(
    /^"adds" has never failed/,
  );
});
