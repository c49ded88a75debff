// Tells when a chapter's own solution has arrived in the learner's code. A timeline does not record the press of a
// button, so this goes by the files, and by whether a person could have typed just that.
import { type Chapter, hasEdit, parentOf, type Step } from "../chapters/chapter.ts";
import { changedPaths, type Files, sameFiles } from "../workspace/files.ts";
import type { Reader } from "./reading.ts";
import { couldBeTyped, linesBetween, type RunSnapshot, type Snapshot } from "./snapshot.ts";
import { surplus } from "./surplus.ts";

export interface Match {
  step: Step;
  runNumber: number;
  /** `short` is so little that many a learner types it to the letter. It is not counted as applied. */
  is: "applied" | "likely" | "short";
}

/** Up to this many characters, two people may well write the same. */
const SHORT = 60;

/** The steps from `last` back to `first`, or `undefined` if `last` does not follow from it. */
export function stepsBack(chapter: Chapter, last: Step, first: Step): Step[] | undefined {
  const steps = [last];
  for (let step: Step | undefined = last; step !== first; steps.push(step)) {
    step = parentOf(chapter, step);
    if (!step) return undefined;
  }
  return steps;
}

/** How many characters are in the words that `after` has and `before` lacks. */
function keysBetween(before: Files, after: Files): number {
  const paths = changedPaths(before, after);
  const wordsOf = (files: Files): string[] => paths.flatMap((path) => files[path]?.match(/\w+|\S/g) ?? []);
  return surplus(wordsOf(after), wordsOf(before)).join("").length;
}

/** `from` is the code just before this run. */
export function matchSolution(
  chapter: Chapter,
  reader: Reader,
  from: Snapshot | RunSnapshot,
  run: RunSnapshot,
): Match | undefined {
  if (!run.step || sameFiles(from.files, run.files)) return undefined;
  const earlier = "index" in from ? from : undefined;
  // The solution may have been applied at a step where nothing was run.
  const passed = (earlier?.step && stepsBack(chapter, run.step, earlier.step)) ?? [run.step];
  const step = passed.find((each) => hasEdit(each) && sameFiles(each.solution, run.files));
  if (step) {
    const keys = keysBetween(from.files, run.files);
    const isTooFast = earlier !== undefined && !couldBeTyped(keys, run.at - earlier.at);
    // Typing the step's edit leaves the rest alone. Apply solution also puts back whatever the learner worded otherwise.
    const tookOwnWork = linesBetween(from.files, run.files) > linesBetween(step.start, step.solution);
    const wasPristine = passed.some(({ start }) => sameFiles(start, from.files));
    const isSure = isTooFast || (tookOwnWork && !wasPristine) || (step.phase === "kata" && keys > SHORT);
    return { step, runNumber: run.number, is: isSure ? "applied" : keys > SHORT ? "likely" : "short" };
  }
  if (run.step.phase !== "kata" || !hasEdit(run.step) || from.code.shape === run.code.shape) return undefined;
  const isModel = reader.read(run.step.solution).code.shape === run.code.shape;
  const isAtOnce = isModel && keysBetween(from.code.files, run.code.files) > SHORT;
  return isAtOnce ? { step: run.step, runNumber: run.number, is: "likely" } : undefined;
}
