// Turns what is known of a run into the verdict on a step. The chapter's own solution is compared with the step's
// expectation here. Any other code needs the coach's review, which the caller fetches. Nothing here runs code.

import { allTests, type RunReport, wasCutShort } from "../reports/run-report.ts";
import { placeText } from "../reports/wording.ts";
import { type Files, sameFiles } from "../workspace/files.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import { type Expectation, expectsGreen, hasEdit, type Step } from "./chapter.ts";
import { type Audit, isPassed } from "./kata/reference.ts";

export interface TypeProblem {
  message: string;
  location: SourceLocation;
}

/**
 * What the coach made of the learner's own tests and code. `met` and `ahead` are done. `halfway` is a red bar on the
 * right way to green: not done, and no mistake either.
 */
export type Review =
  { is: "met" | "ahead"; remark?: string } | { is: "halfway"; remark: string } | { is: "unmet"; differences: string[] };

export const DONE_EARLIER: Review = { is: "ahead", remark: "You had done this already, and that is fine." };

/** All that `judge` goes by for one run. The files and the report are there at once, and the rest arrives later. */
export interface Evidence {
  files: Files;
  report: RunReport;
  typeErrors: readonly TypeProblem[] | undefined;
  review?: Review;
  /** The run of a kata's acceptance tests on these files. */
  acceptance?: RunReport;
  /** How the tests among these files fared on a kata's reference and its faulty versions. */
  audit?: Audit;
  /** Set once the learner has waited long enough for the review or the types. */
  isOverdue?: boolean;
}

/**
 * The verdict on a step: a review, or the reason that there is none.
 * `untouched`: the step's change is still to be made. `checking`: the review or the types are yet to come, and
 * `unsure`: they have taken too long. `practising`: a kata whose acceptance tests or audit have not passed.
 */
export type Judgement = Review | { is: "untouched" | "checking" | "unsure" | "practising" };

/**
 * Whether the coach must review these files. The chapter's own code needs no review, nor does a step that asks for
 * nothing. A kata's acceptance tests and audit take a review's place, unless the run has warnings to compare with its solution's.
 */
export function needsReview(step: Step, files: Files, report?: RunReport): boolean {
  if (sameFiles(files, step.solution) || sameFiles(files, step.start)) return false;
  if (step.acceptance || step.reference) return hasEdit(step) && report?.warnings !== undefined;
  return hasEdit(step) || (step.expectation !== undefined && step.phase !== "kata");
}

export function isDone(judgement: Judgement | undefined): boolean {
  return judgement?.is === "met" || judgement?.is === "ahead";
}

/** A kata with no reference goes by its acceptance tests, or with none of those by the learner's own. */
export function isKataPassed(step: Step, { report, acceptance, audit }: Omit<Evidence, "typeErrors">): boolean {
  if (!step.reference) return (step.acceptance ? acceptance : report)?.light === "green";
  return audit !== undefined && isPassed(audit) && (!step.acceptance || acceptance?.light === "green");
}

/**
 * Whether a run gave what the step expects. A run that was cut short is not judged. `arrived` is the code that the
 * learner came to the step with.
 */
export function judge(step: Step, evidence: Evidence, arrived: Files = step.start): Judgement | undefined {
  const { files, report, typeErrors, review, isOverdue } = evidence;
  const { expectation } = step;
  const pending = { is: isOverdue ? "unsure" : "checking" } as const;
  if (wasCutShort(report)) return undefined;
  if (step.phase === "kata" && !isKataPassed(step, evidence)) return { is: "practising" };
  if (hasEdit(step) && sameFiles(files, step.start)) return { is: "untouched" };

  const isOwn = needsReview(step, files, report);
  if (isOwn && !isDone(review)) return review ?? pending;
  const wasDoneEarlier = hasEdit(step) && step.phase !== "kata" && sameFiles(files, arrived);
  const done = review ?? (wasDoneEarlier ? DONE_EARLIER : { is: "met" });
  if (!expectation) return done;
  // Other code has other type errors, so a learner needs one only where it is the whole lesson.
  const isLesson = expectsGreen(step) && review?.is !== "ahead";
  const typeError = isOwn && expectation.typeError ? (isLesson ? "" : undefined) : expectation.typeError;
  // The learner names their own tests.
  const ownExpectation = step.reference ? { ...expectation, failing: undefined } : expectation;
  const differences = [
    ...(isOwn && !step.reference ? [] : differencesFrom(ownExpectation, report, undefined)),
    ...(typeErrors ? typeDifferences({ ...expectation, typeError }, typeErrors) : []),
  ];
  if (differences.length > 0) return { is: "unmet", differences };
  return typeErrors || typeError === undefined ? done : pending;
}

/** How a run differs from what was expected, to the letter. */
export function differencesFrom(
  expected: Expectation,
  report: RunReport,
  typeErrors: Evidence["typeErrors"],
): string[] {
  return [
    ...lightDifferences(expected, report),
    ...failingDifferences(expected, report),
    ...outputDifferences(expected, report),
    ...(typeErrors ? typeDifferences(expected, typeErrors) : []),
  ];
}

function lightDifferences({ lights }: Expectation, { light }: RunReport): string[] {
  if (lights.includes(light)) return [];
  return [
    `The bar should be ${lights.join(" or ")}, but ${light === "none" ? "no test was found" : `it is ${light}`}.`,
  ];
}

function failingDifferences({ failing }: Expectation, report: RunReport): string[] {
  if (!failing || report.light === "amber") return [];
  const tests = allTests(report.tests);
  const failed = new Set(tests.filter(({ faults }) => faults.length > 0).map(({ method }) => method));
  const didRun = (name: string): boolean => tests.some(({ method }) => method === name);
  return [
    ...failing
      .filter((name) => !failed.has(name))
      .map((name) => `${name} should fail, but it ${didRun(name) ? "passed" : "did not run"}.`),
    ...[...failed].filter((name) => !failing.includes(name)).map((name) => `${name} failed, and it should pass.`),
  ];
}

/** `8 run` is not part of `18 run`. */
function holds(line: string, text: string): boolean {
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`${/^\w/.test(text) ? "\\b" : ""}${escaped}${/\w$/.test(text) ? "\\b" : ""}`).test(line);
}

function outputDifferences({ output }: Expectation, report: RunReport): string[] {
  if (report.light === "amber") return [];
  const lines = report.output.map(({ text }) => text);
  // The longest go first, so that a short text cannot use up the only line that a longer one fits.
  const missing = output
    .toSorted((a, b) => b.length - a.length)
    .filter((text) => {
      const at = lines.findIndex((line) => holds(line, text));
      if (at >= 0) lines.splice(at, 1);
      return at < 0;
    });
  return [...new Set(output)]
    .filter((text) => missing.includes(text))
    .map((text) => {
      const times = output.filter((other) => other === text).length;
      return `The output should have "${text}"${times > 1 ? ` ${times} times` : ""}.`;
    });
}

function typeDifferences({ typeError }: Expectation, errors: readonly TypeProblem[]): string[] {
  if (typeError === false)
    return errors
      .slice(0, 1)
      .map(({ location, message }) => `A type error stands at ${placeText(location)}: ${message}`);
  if (typeError === undefined || errors.some(({ message }) => message.includes(typeError))) return [];
  return [
    typeError === "" ? "There should be a type error." : `There should be a type error that says "${typeError}".`,
  ];
}
