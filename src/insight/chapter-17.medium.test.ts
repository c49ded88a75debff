import { expect, it } from "vitest";
import { course, wordsOf } from "../chapters/course.fixture.ts";
import { measureCoverage } from "./coverage.ts";
import { judgeMutants } from "./mutation.ts";
import { subjectOf } from "./subject.fixture.ts";
import { coverageSummary, mutationMisses, mutationSummary } from "./wording.ts";

const stepAt = (id) => course.find((chapter) => chapter.id === "money-17").steps.find((step) => step.id === id);

it.each([
  ["coverage", "24 of 25", "The tests reach 24 of 25 statements and 6 of 6 branches."],
  ["reach-test", "25 of 25", "The tests reach 25 of 25 statements and 6 of 6 branches."],
])("gives the coverage that the step %s quotes", async (id, quoted, summary) => {
  expect(wordsOf(stepAt(id).prose)).toContain(quoted);
  expect(coverageSummary(await measureCoverage(await subjectOf(stepAt(id).solution)))).toBe(summary);
});

it.each([
  ["defects", "notice 31", "The tests noticed 31 of 32 changes.", ['This text changed to `""`, and no test failed.']],
  ["notice-test", "32 of 32", "The tests noticed 32 of 32 changes.", []],
])("gives the defects that the step %s quotes", async (id, quoted, summary, misses) => {
  expect(wordsOf(stepAt(id).prose)).toContain(quoted);
  const mutation = await judgeMutants(await subjectOf(stepAt(id).solution));
  expect([mutationSummary(mutation), mutationMisses(mutation).map(({ text }) => text)]).toEqual([summary, misses]);
});
