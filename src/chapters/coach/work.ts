// What every rule of the coach is given, and the reviews that it gives back. Throughout the coach, `own` is the
// learner's side and `model` is the chapter's solution.

import type { Files } from "../../workspace/files.ts";
import type { Step } from "../chapter.ts";
import type { Review } from "../judge.ts";
import type { ChapterContext } from "./code-around-test.ts";
import type { Trial } from "./observe.ts";

/** The learner's files at a step, their run, and all else that is needed to review them. */
export interface Work extends ChapterContext {
  step: Step;
  files: Files;
  /** The code that the learner came to the step with. */
  arrived: Files;
  report: Trial;
  /** Set while the work is tried at a later step than the learner's. */
  isLookingAhead?: boolean;
}

export const MET: Review = { is: "met" };
export const AHEAD: Review = { is: "ahead" };
export const unmet = (...differences: string[]): Review => ({ is: "unmet", differences });
