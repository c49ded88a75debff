// Puts answers before the real coach, on the real engine, as the page would.
import { expect } from "vitest";
import { trialEngine } from "../../languages/typescript/engine.fixture.ts";
import { course } from "../course.fixture.ts";
import { sentencesOf, verdictOn } from "../verify/verify-coaching.ts";
import { Coach } from "./coach.ts";

export const run = (files, program, hasSmallStack) => trialEngine.runFiles(files, { program, hasSmallStack });

const coaches = new Map();

function coachOf(chapter) {
  const sequel = async () => course.find((next) => next.earlierIds.at(-1) === chapter.id);
  return coaches.get(chapter) ?? coaches.set(chapter, new Coach(chapter, sequel)).get(chapter);
}

/** `place` is `chapter/step`. */
export function stepAt(place, chapters = course) {
  const [chapterId, stepId] = place.split("/");
  const chapter = chapters.find(({ id }) => id === chapterId);
  return { chapter, step: chapter.steps.find(({ id }) => id === stepId) };
}

/** The files, with each `[file, text or pattern, replacement]` made. */
export function edited(original, edits) {
  const files = { ...original };
  for (const [path, before, after] of edits) {
    expect(files[path], path).toMatch(before);
    files[path] = files[path].replace(before, after);
  }
  return files;
}

/** The coach's review alone, with no type check: "met", "ahead", or its sentences. */
export async function reviewOf({ chapter, step }, files, arrived) {
  const review = await coachOf(chapter).review(
    step,
    files,
    await run(files, chapter.program, chapter.hasSmallStack),
    run,
    arrived,
  );
  return review.is === "met" || review.is === "ahead" ? review.is : sentencesOf(review).join(" ");
}

/** The whole verdict. `checkTypes` is asked only if nothing else objects. */
export function verdictAt({ chapter, step }, files, checkTypes, arrived) {
  return verdictOn(files, { coach: coachOf(chapter), chapter, step, arrived }, { run, checkTypes });
}
