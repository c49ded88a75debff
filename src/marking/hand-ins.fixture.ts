// An exercise, and hand-ins of it as learners might make them. Unit tests, browser tests and the benchmark use these.
import { splicesBetween } from "../workspace/splices.ts";

export const suite = (name, ...tests) =>
  `import { TestCase } from "greenbar";\nimport { fee } from "./fee";\n\nexport class ${name} extends TestCase {\n${tests
    .map(([method, expected, hours]) => `  ${method}() {\n    this.assertEquals(${expected}, fee(${hours}));\n  }\n`)
    .join("")}}\n`;

export const feeOf = (body) => `export function fee(hours: number): number {\n  ${body}\n}\n`;

export const RIGHT = feeOf("return Math.min(12, 2 * Math.max(0, hours - 1));");
export const NO_CAP = feeOf("return 2 * (hours - 1);");

export const EXERCISE = {
  is: "exercise",
  title: "Parking",
  brief: "The first hour is free. Each further hour costs 2, up to 12.",
  files: {
    "fee.ts": feeOf("return 0;"),
    "given.test.ts": suite("GivenTest", ["testFirstHour", 0, 1]),
    "hidden.test.ts": suite("HiddenTest", ["testThreeHours", 4, 3], ["testCap", 12, 20], ["testNoTime", 0, 0]),
  },
  readOnly: ["given.test.ts"],
  hidden: ["hidden.test.ts"],
};

const { "hidden.test.ts": _, ...START } = EXERCISE.files;

/** Each of `edits` is some files changed, and then a run. */
export function handInOf(name, edits, material = EXERCISE, start = START, stepId = "exercise") {
  let [before, files, at] = [{}, start, Date.UTC(2026, 0, 5)];
  const runs = edits.map((edit) => {
    files = { ...files, ...edit };
    const splices = splicesBetween(before, files);
    before = files;
    at += 90_000;
    return { at, stepId, splices };
  });
  return { kind: "hand-in", name, at, material, code: { files, stepId }, runs };
}

const [TWO, CAP] = [
  ["testTwoHours", 2, 2],
  ["testAllDay", 12, 24],
];

/** Two cycles, each with its test first. `mark` makes one learner's code differ from another's. */
export const testFirst = (mark = "") => [
  { "mine.test.ts": suite(`My${mark}Test`, TWO) },
  { "fee.ts": NO_CAP },
  { "mine.test.ts": suite(`My${mark}Test`, TWO, CAP) },
  { "fee.ts": RIGHT },
];
