import fc from "fast-check";
import { expect, it } from "vitest";
import { engine, testFile } from "../../languages/typescript/engine.fixture.ts";
import { trimReport } from "../../reports/trim-report.ts";
import { course, wordsOf } from "../course.fixture.ts";
import { loadChapter } from "../format/expand.ts";
import { verifySteps } from "../verify/verify.ts";
import { asFenced } from "./fences.ts";
import { distinctRuns, milestonesOf } from "./milestones.ts";
import { writeChapter } from "./write-chapter.ts";

async function record(workspaces) {
  const runs = [];
  for (const files of workspaces) runs.push({ files, report: trimReport(await engine.runFiles(files)) });
  return runs;
}

async function differencesIn(chapter) {
  const tools = { run: (files, program) => engine.runFiles(files, { program }), checkTypes: async () => [] };
  const found = [];
  for await (const { differences } of verifySteps(chapter, tools)) found.push(...differences);
  return found;
}

it("turns a timeline with half-typed runs into the steps of the cycle", async () => {
  const kata = (body, code, imports = "") => ({
    "a.test.ts": testFile(`testNothing() {}\n${body}`, imports),
    "a.ts": code,
  });
  const doubling = (code) =>
    kata("testDoublesTwo() { this.assertEquals(4, twice(2)); }", code, 'import { twice } from "./a";');
  const runs = await record([
    { "earlier.test.ts": testFile("testOld() {}") },
    kata("", ""),
    kata("testDoublesTwo() {", ""),
    kata("testDoublesTwo() {}", ""),
    kata("testDoublesTwo() { this.assertEquals(4, tw); }", ""),
    doubling(""),
    doubling(""),
    doubling("export const twice = 0;"),
    doubling("export const twice = () => 0;"),
    doubling("export const twice = () => 4;"),
    doubling("export const twice = (n) => 2;"),
    doubling("export const twice = (n) => 2 * n;"),
  ]);
  const chapter = await loadChapter(writeChapter("Doubling: a start", milestonesOf(distinctRuns(runs))));
  expect([chapter.id, chapter.title]).toEqual(["doubling-a-start", "Doubling: a start"]);
  expect(chapter.epochs.map(({ title }) => title)).toEqual(["The start", "Doubles two"]);
  expect(
    chapter.steps.map(({ phase, expectation, solution }) => [
      phase,
      ...expectation.lights,
      expectation.failing,
      solution["a.ts"],
    ]),
  ).toEqual([
    ["read", "green", undefined, ""],
    ["test", "amber", undefined, ""],
    ["fail", "amber", undefined, ""],
    ["change", "red", ["testDoublesTwo"], "export const twice = () => 0;\n"],
    ["pass", "green", undefined, "export const twice = () => 4;\n"],
    ["refactor", "green", undefined, "export const twice = (n) => 2 * n;\n"],
  ]);
  expect(chapter.steps.map(({ task }) => wordsOf(task).trim())).toEqual([
    "Read a.test.ts and a.ts, and run the tests. Then press Next.",
    "In a.test.ts, add the test testDoublesTwo.",
    "Run the tests, and read what the message says.",
    "In a.ts, make the small change that the last message asks for.",
    "In a.ts, write the least code that the tests ask for.",
    "In a.ts, tidy up, without changing what the code does.",
  ]);
  expect(await differencesIn(chapter)).toEqual([]);
});

it("writes a chapter that verifies from the runs of a program", async () => {
  const { steps } = course.find(({ id }) => id === "xunit-23");
  const runs = distinctRuns(await record([...new Set(steps.map(({ solution }) => solution))]));
  const chapter = await loadChapter(writeChapter("Suites", runs));
  expect([chapter.program, chapter.steps.at(-1).solution]).toEqual(["main.ts", steps.at(-1).solution]);
  expect(await differencesIn(chapter)).toEqual([]);
});

it("carries any files through its fences", async () => {
  const line = fc.constantFrom(
    "",
    "}",
    "  }",
    "a();",
    "\tb();",
    "```",
    "````ts x.ts",
    "~~~",
    "@@",
    "## no",
    "-1",
    "+1",
    " ",
    "가",
  );
  const text = fc.array(line, { maxLength: 12 }).map((lines) => lines.join("\n"));
  const files = fc.dictionary(fc.constantFrom("a.ts", "b c.js", "lib/größe.json", "n`b.md", "x.txt"), text);
  const report = { mode: "tests", light: "green", tests: [], output: [] };
  await fc.assert(
    fc.asyncProperty(fc.array(files, { minLength: 1, maxLength: 4 }), async (states) => {
      const { steps } = await loadChapter(
        writeChapter(
          "Any",
          states.map((files) => ({ files, report })),
        ),
      );
      expect(steps.map(({ solution }) => solution)).toEqual(states.map(asFenced));
    }),
    { seed: 5, numRuns: 300 },
  );
});
