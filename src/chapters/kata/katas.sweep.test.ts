// Each kata's model tests are right and enough, and a pasted solution with the tests that it came with is not.
import { expect, it } from "vitest";
import { run } from "../coach/coach.fixture.ts";
import { course, sweptChapters } from "../course.fixture.ts";
import { verifyReference } from "./verify-reference.ts";

const kataSteps = (chapters) =>
  chapters.flatMap(({ id, steps }) => (id.startsWith("kata-") ? steps.map((step) => [`${id}/${step.id}`, step]) : []));

it.each(kataSteps(course))("%s has a task, and a hint for each faulty version", (_, { task, reference }) => {
  expect(task).toBeDefined();
  expect(reference.faulty.length).toBeGreaterThan(0);
  expect(reference.faulty.filter(({ hint }) => !hint)).toEqual([]);
});

it.each(kataSteps(sweptChapters("kata-double-booking")))("%s verifies", { timeout: 60_000 }, async (_, step) => {
  expect((await verifyReference(step, run)).mistakes).toEqual([]);
});
