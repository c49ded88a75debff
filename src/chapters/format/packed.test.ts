import { expect, it } from "vitest";
import { course } from "../course.fixture.ts";
import { packChapter, unpackChapter } from "./packed.ts";

/** Which steps share which objects, and the order of their files. */
const ties = ({ steps, epochs }) => ({
  steps: steps.map(({ start, solution, expectation }) => [
    steps.findIndex((step) => step.solution === start),
    steps.findIndex((step) => step.solution === solution),
    steps.findIndex((step) => step.expectation === expectation),
    Object.keys(solution),
  ]),
  epochs: epochs.map((epoch) => epoch.steps.map((step) => steps.indexOf(step))),
});

it.each(course)("gives $id back as it was", (chapter) => {
  const back = unpackChapter(JSON.parse(JSON.stringify(packChapter(chapter))));
  expect({ ...back, coaching: chapter.coaching }).toEqual(chapter);
  expect(back.coaching).toBeUndefined();
  expect(ties(back)).toEqual(ties(chapter));
});
