// Which steps come before and after a given one. A chapter may branch, and branches that the step is not on are left
// out.

import type { Files } from "../../workspace/files.ts";
import { type Chapter, expectsGreen, hasEdit, parentOf, type Step } from "../chapter.ts";

export function writesTest(step: Step): boolean {
  return step.phase === "test" && hasEdit(step);
}

/** The step and those paired with it, in order: "write a test" and "see it fail" are one edit and one run. */
export function withPairedSteps(chapter: Chapter, step: Step): Step[] {
  const parent = parentOf(chapter, step);
  if (!hasEdit(step)) return parent && hasEdit(parent) && step.phase !== "read" ? [parent, step] : [step];
  return chapter.steps.filter((each) => each === step || (step.expectation && each.expectation === step.expectation));
}

/** The latest step that wrote a test, up to and including this one. */
export function testStepOf(chapter: Chapter, step: Step | undefined): Step | undefined {
  return step && (writesTest(step) ? step : testStepOf(chapter, parentOf(chapter, step)));
}

/** The steps that this one builds on, the nearest first. */
export function stepsBefore(chapter: Chapter, step: Step): Step[] {
  const parent = parentOf(chapter, step);
  return parent ? [parent, ...stepsBefore(chapter, parent)] : [];
}

/** The steps that build on this one, in reading order. */
export function stepsAfter({ steps }: Chapter, step: Step): Step[] {
  const line = new Set<string | undefined>([step.id]);
  return steps.filter(({ id, parentId }) => line.has(parentId) && line.add(id));
}

/** Each different state of the files in which these steps expect green. */
export function greenStates(steps: readonly Step[]): Files[] {
  return [...new Set(steps.filter((step) => expectsGreen(step) && !writesTest(step)).map(({ solution }) => solution))];
}
