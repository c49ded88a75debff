// What every rule of the coach is given, and the verdicts that it gives back.
import type { Files } from "../../workspace/files.ts";
import type { Step } from "../chapter.ts";
import type { Review } from "../judge.ts";
import type { Setting } from "./cycle.ts";
import type { Trial } from "./observe.ts";

/** One run of a learner's, and all that is needed to review it. */
export interface Work extends Setting {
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
