import { expect, it } from "vitest";
import { judge } from "./judge.ts";

const start = { "a.ts": "before" };
const files = { "a.ts": "mine" };
const met = { is: "met" };
const typeError = { message: "Cannot find name 'Dollar'.", location: { file: "a.ts", line: 2, column: 1 } };

function verdict(expectation, { light = "red", tests = {}, output = [], problems = [], ...evidence }) {
  const step = { start, solution: { "a.ts": "after" }, expectation: { lights: ["red"], output: [], ...expectation } };
  const report = {
    light,
    problems,
    tests: Object.entries(tests).map(([method, failed]) => ({ method, faults: failed ? [{}] : [], subtests: [] })),
    output: output.map((text) => ({ text })),
  };
  const judgement = judge(step, { files: step.solution, report, typeErrors: [], ...evidence });
  return judgement?.differences ?? judgement?.is;
}

it.each([
  ["the right light", {}, {}, "met"],
  ["another light", {}, { light: "green" }, ["The bar should be red, but it is green."]],
  ["code that has not changed", {}, { files: start }, "untouched"],
  ["a stopped run", {}, { problems: [{ kind: "stopped" }] }, undefined],
  [
    "the wrong tests failing",
    { failing: ["testA", "testZ"] },
    { tests: { testA: false, testB: true } },
    [
      "testA should fail, but it passed.",
      "testZ should fail, but it did not run.",
      "testB failed, and it should pass.",
    ],
  ],
  ["output in any order", { output: ["a", "a b"] }, { output: ["x a b", "a"] }, "met"],
  ["output inside a longer number", { output: ["8 run"] }, { output: ["18 run"] }, ['The output should have "8 run".']],
  ["output too few times", { output: ["ok", "ok"] }, { output: ["ok"] }, ['The output should have "ok" 2 times.']],
  ["types that are still to come", { typeError: false }, { typeErrors: undefined }, "checking"],
  [
    "a type error that stands",
    { typeError: false },
    { typeErrors: [typeError] },
    ["A type error stands at a.ts:2: Cannot find name 'Dollar'."],
  ],
  ["an expected type error", { typeError: "Cannot find" }, { typeErrors: [typeError] }, "met"],
  ["a missing type error", { typeError: "Cannot find" }, {}, ['There should be a type error that says "Cannot find".']],
  ["own code that is still to be reviewed", {}, { files }, "checking"],
  ["a review that is overdue", {}, { files, isOverdue: true }, "unsure"],
  ["types that are overdue", { typeError: false }, { typeErrors: undefined, isOverdue: true }, "unsure"],
  ["a review that came late", {}, { files, isOverdue: true, review: met }, "met"],
  ["own code by its review", {}, { files, light: "green", review: { is: "ahead" } }, "ahead"],
  ["own code with other type errors", { typeError: "Cannot find" }, { files, review: met }, "met"],
  [
    "own code that lacks a lesson's type error",
    { lights: ["green"], typeError: "Cannot" },
    { files, review: met },
    ["There should be a type error."],
  ],
])("judges %s", (_, expectation, run, expected) => {
  expect(verdict(expectation, run)).toEqual(expected);
});
