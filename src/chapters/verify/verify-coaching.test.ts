// Checks and other answers, from their Markdown to what Verify says of them.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { run } from "../coach/coach.fixture.ts";
import { wordsOf } from "../course.fixture.ts";
import { loadChapter } from "../format/expand.ts";
import { packChapter, packCoaching } from "../format/packed.ts";
import { verifySteps } from "./verify.ts";

const SAMPLE = readFileSync("e2e/frozen/chapter-2.md", "utf8");

function load(before = "", after = "") {
  expect(SAMPLE).toContain(before);
  return loadChapter(
    SAMPLE.replace(before, () => after),
    async () => undefined,
  );
}

async function mistakesIn(chapter) {
  const mistakes = [];
  for await (const { differences } of verifySteps(chapter, { run, checkTypes: async () => [] }))
    mistakes.push(...differences);
  return mistakes;
}

it("finds nothing wrong with the frozen sample of format 2", async () => {
  const chapter = await load();
  expect(chapter.coaching.steps.map(({ answers }) => answers.map(({ kind }) => kind))).toEqual([
    ["wrong", "ahead"],
    ["right", "wrong"],
  ]);
  expect(await mistakesIn(chapter)).toEqual([]);
});

it("keeps checks and answers out of the text, the solution and the page's first download", async () => {
  const chapter = await load();
  expect(chapter.steps.map(({ prose }) => wordsOf(prose).trim())).toEqual([
    "Add a test that 3, doubled, is 6.",
    "Make double work for any number.",
  ]);
  expect(chapter.steps[1].solution["double.ts"]).toContain("n + n");
  expect(JSON.stringify(packChapter(chapter))).not.toContain("doubled is not 10");
  expect(JSON.stringify(packCoaching(chapter))).toContain("a product");
  expect(JSON.stringify(packCoaching(chapter))).not.toContain("a constant");
});

it("reads a checks fence as text in format 1, as it always was", async () => {
  const text = SAMPLE.replace("format: 2", "format: 1").replace(/#### [\s\S]*/, "");
  const chapter = await loadChapter(text, async () => undefined);
  expect(chapter.coaching).toBeUndefined();
  expect(wordsOf(chapter.steps[0].prose)).toContain("fails: assertion");
});

it.each([
  [
    "a right answer that is refused",
    "+  return 2 * n;",
    "+  return n + 3;",
    /^The right answer on line 93 is refused: Your tests allow/,
  ],
  ["a wrong answer that is accepted", "+  return 6;", "+  return n << 1;", /^The wrong answer on line 100 is accepted/],
  [
    "other words than claimed",
    "Coach: 5 doubled",
    "Coach: 6 doubled",
    /should be told "6 doubled is not 10", and is told: Your/,
  ],
  ["an answer that is not ahead", "Right answer", "Ahead answer", /not as ahead/],
  [
    "an example that the solution fails",
    "assertEquals(10,",
    "assertEquals(11,",
    /^The check on line 84 fails on the step's own solution: Expected 11/,
  ],
  ["an example that asserts nothing", "assertEquals(10, double(5))", "double(5)", /makes no assertion/],
  [
    "an example that is not code",
    "assertEquals(10, double(5))",
    "assertEquals(10,",
    /line 84 fails on the step's own solution/,
  ],
  ["an opening example that never holds", "assertEquals(0,", "assertEquals(1,", /line 21 passes at no green step/],
  [
    "a cause that is not the solution's",
    "fails: assertion",
    "missing: double",
    /line 47 fails on the step's own solution/,
  ],
  ["a defect with nowhere to go", "replace: n + n", "replace: n + 1", /double\.ts does not have/],
  ["a pattern that is not code", "has: $_ * 2", "has: $_ * * 2", /cannot read "\$_ \* \* 2" as code/],
  ["an unknown kind of code", "<test value>", "<magic>", /There is no <magic>/],
  ["a fact that the solution fails", "lacks: <test value>", "lacks: n", /line 87 fails on the step's own solution/],
  ["a fact about nothing", "- fails: assertion", "- in: dubble\n  lacks: n", /looks in dubble, which is neither/],
])("reports %s", async (_, before, after, mistake) => {
  expect(await mistakesIn(await load(before, after))).toContainEqual(expect.stringMatching(mistake));
});

it.each([
  ["  say: The test should fail at its assertion.\n", "", 'Line 47: "say" is missing'],
  ["  once: true", "  onse: true", 'Line 84: "onse" is not a setting'],
  ["- fails: assertion", "- fail: assertion", "Line 47: A check needs one of example, in,"],
  ["- fails: assertion", "- in: double\n  is: secret", 'Line 47: "is" must be one of there,'],
  ["- fails: assertion", "- in: double", "Line 47: This check says where to look, but not what for"],
  ["- fails: assertion", "- { in: double, is: there, atMost: 1, say: x }\n- fails: assertion", 'so add "has"'],
  [
    "- example: assertEquals(0, double(0))\n  say:",
    "example: assertEquals(0, double(0))\nsay:",
    "Line 21: Checks are a list",
  ],
  ["- example: assertEquals(0, double(0))", "- fails: assertion", "Line 21: Only examples can stand above"],
  ["#### Ahead answer: the code too", "#### Right answer\n\n#### Ahead answer", "This answer needs a fence"],
  ["> Coach: squaring for doubling", "> Hint: try 3", "Line 55: This belongs to a step"],
  ["## Twice two", "## Twice two\n\n#### Right answer", "An answer belongs at the end of a step"],
  ["phase: pass", "phase: kata", "A kata has acceptance tests"],
])("refuses a chapter in which %j is %j", async (before, after, message) => {
  await expect(load(before, after)).rejects.toThrow(message);
});
