// Carries a learner's own code through the book: finds what they ended the last chapter with, and has the coach check it.
import { Coach } from "../../chapters/coach/coach.ts";
import { handOverStep } from "../../chapters/coach/going-on.ts";
import { stepsBefore } from "../../chapters/coach/step-order.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import { type Files, sameFiles } from "../../workspace/files.ts";
import type { Preferences } from "../base/preferences.ts";
import { chapterHref } from "../base/route.ts";
import type { Course } from "../catalogue/course.ts";
import { chapterScope, stepKey } from "../desk/arrival.ts";
import type { Downloads } from "../desk/downloads.ts";
import { trialRunner } from "../desk/hidden-runs.ts";
import type { Lesson } from "./lesson.ts";

export interface OwnCode {
  files: Files;
  /** The address of the step that it is from. */
  href: string;
  /** Gives what it lacks, a sentence for each thing, or `undefined` if the check was stopped. */
  check(signal: AbortSignal): Promise<string[] | undefined>;
}

interface Needs {
  course: Course;
  savedWork: SavedWork;
  downloads: Downloads;
  preferences: Preferences;
}

/** There is none if the learner did not work the last chapter, or has only the chapter's own code from it. */
export async function findOwnCode(app: Needs, { chapter }: Lesson): Promise<OwnCode | undefined> {
  const { course, savedWork } = app;
  const id = chapter.earlierIds.at(-1) ?? "";
  const drafts = new Map((await savedWork.read("drafts", chapterScope(id))).map(({ key, files }) => [key, files]));
  const earlier = drafts.size > 0 ? await course.load({ is: "listed", id }) : undefined;
  const end = earlier && handOverStep(earlier, chapter);
  if (!earlier || !end) return undefined;
  const furthest = [end, ...stepsBefore(earlier, end)].find((step) => drafts.has(stepKey(id, step.id)));
  const files = furthest && drafts.get(stepKey(id, furthest.id));
  if (!furthest || !files) return undefined;
  if (earlier.steps.some(({ start, solution }) => sameFiles(files, start) || sameFiles(files, solution)))
    return undefined;
  return {
    files,
    href: chapterHref(id, furthest.id),
    async check(signal) {
      const coach = new Coach(await course.withCoaching(earlier), async () => undefined);
      return coach.whatIsLacking(end, files, trialRunner(app, signal));
    },
  };
}
