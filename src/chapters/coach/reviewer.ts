// The order in which the coach's rules are asked. The first that objects gives the review, so the plainest go first: a
// syntax error, a slip, a lost test, the crossed trials, the step's own checks, the bar's cause, a warning.

import { type RunReport, ranOutOfTime } from "../../reports/run-report.ts";
import { expectsGreen, hasEdit, type Step } from "../chapter.ts";
import { DONE_EARLIER, isDone, type Review } from "../judge.ts";
import { causeOf, newWarning, otherReason } from "./causes.ts";
import { CrossRuns } from "./rules/cross-runs.ts";
import { deletesTests, idleTest, lostTest, missingTest } from "./rules/kept-tests.ts";
import { WOULD_NOT_RUN } from "./rules/soundness.ts";
import { failedChecks, finishedCode, hasBegunNextEdit, hasWrittenMissing, wrongCause } from "./rules/step-checks.ts";
import { stepsAfter, withPairedSteps, writesTest } from "./step-order.ts";
import { isSameWork, showsEdit } from "./syntax/sameness.ts";
import { backwardsAssertion, slipIn } from "./syntax/slips.ts";
import { AHEAD, MET, unmet, type Work } from "./work.ts";

/** How many later edits a learner's work is tried at, to see whether they are ahead. */
const EDITS_AHEAD = 3;
const UNCHANGED = "Nothing that this step asks for has changed yet.";

const hasSyntaxError = ({ problems }: RunReport): boolean => problems.some(({ kind }) => kind === "syntax");

/** The review of one run. It rejects if a trial is abandoned: see `unlessAbandoned`. */
export async function reviewStep(work: Work): Promise<Review> {
  const { trials, step, files, arrived, report } = work;
  if (hasSyntaxError(report) && !hasSyntaxError(await trials.alone(step.solution)))
    return unmet(`There is a syntax error to mend first. ${causeOf(report)}`);
  // Every trial would take as long, and could say no more.
  if (ranOutOfTime(report)) return unmet(causeOf(report));

  const review = await reviewWork(work);
  const isAtStart = hasEdit(step) && isSameWork(files, step.start, step);
  if (!isAtStart && !(hasEdit(step) && isSameWork(files, arrived, step))) return review;
  if (!isAtStart && isDone(review) && (await wasDoneEarlier(work))) return DONE_EARLIER;
  const { complaints } = await failedChecks(work);
  // A helper that nothing calls yet is still a start, if the step asks for it.
  const toDo = (await failedChecks({ ...work, files: isAtStart ? step.start : arrived })).complaints;
  if (complaints.length > 0 && complaints.length < toDo.length) return unmet(...complaints);
  return unmet(UNCHANGED, ...(complaints.length === 0 && review.is === "unmet" ? review.differences : complaints));
}

/**
 * For work that is unchanged since the learner arrived, and that no rule refuses: whether they made this edit at an
 * earlier step. That no rule refuses it proves so only if some rule would refuse the step's starting code.
 */
async function wasDoneEarlier(work: Work): Promise<boolean> {
  const { trials, step, files } = work;
  if (showsEdit(files, step)) return true;
  const { start } = step;
  return !isDone(await reviewWork({ ...work, files: start, arrived: start, report: await trials.alone(start) }));
}

/** Asks every rule, except the rule that the code must have changed. */
export async function reviewWork(learners: Work): Promise<Review> {
  const { chapter, trials, step, files, report } = learners;
  if (step.phase === "kata") {
    const warning = await newWarning(learners);
    return warning ? unmet(warning) : MET;
  }
  const comparison = {
    own: trials.sidesOf(files),
    model: trials.sidesOf(step.solution),
    goal: trials.sidesOf(finishedCode(learners)),
    samples: chapter.tests,
    isDeleting: deletesTests(step, learners),
  };
  const slip = slipIn(comparison);
  if (slip)
    return unmet(isForAnotherReason(learners) ? `${COLOURS[report.light]}, but for another reason. ${slip}` : slip);
  const [unfound] = report.problems.filter(({ kind }) => kind === "empty");
  if (unfound && (await trials.alone(step.solution)).problems.every(({ kind }) => kind !== "empty"))
    return unmet(unfound.message);

  // A program's own run does not say why a test failed, so it is run again under observation.
  const work = report.mode === "program" ? { ...learners, report: await trials.alone(files) } : learners;
  const lost = await lostTest(work);
  if (lost) return verdictOnLoss(lost, work);
  const idle = await idleTest(work);
  if (idle) {
    // These tests all ran before the refactoring, so a fault in the framework is the cause, and the idle test its effect.
    const [cause = idle] = step.phase === "refactor" ? await frameworkFaults(work) : [];
    return verdictOnLoss(cause, work);
  }
  const review = step.expectation ? await new CrossRuns(work).review() : MET;
  if (review.is === "unmet" && step.expectation?.lights.includes(report.light)) {
    // With the bar as it should be, the step's own sentences are the likelier to say what is left to do.
    const { complaints } = await failedChecks(work, "structure");
    const isNews = (text: string): boolean => complaints.length === 0 || !text.startsWith(WOULD_NOT_RUN);
    const examples = complaints.length === 0 ? await frameworkFaults(work) : [];
    return unmet(...complaints, ...review.differences.filter(isNews), ...examples);
  }
  if (!isDone(review)) {
    if (!expectsGreen(step) && (await isFurtherOn(nextEdits(work), work))) return AHEAD;
    const isUnexplained = review.is === "unmet" && report.light === "green";
    return isUnexplained ? unmet(...review.differences, ...(await frameworkFaults(work))) : review;
  }

  const { complaints, isAhead } = await failedChecks(work);
  const isTestStep = withPairedSteps(chapter, step).some(writesTest);
  const backwards = isTestStep || complaints.length > 0 ? backwardsAssertion(comparison) : undefined;
  if (backwards) return unmet(backwards, ...complaints);
  if (complaints.length > 0) return unmet(...complaints);
  const missing = review.is === "met" && !isAhead ? missingTest(work) : undefined;
  if (missing) return verdictOnLoss(missing, work);
  if (review === MET && !isAhead && step.expectation && !expectsGreen(step)) {
    if (hasWrittenMissing(work)) return AHEAD;
    const cause = wrongCause(work) ?? (await otherReason(work, isTestStep ? finishedCode(work) : undefined));
    if (cause) return unmet(cause);
  }
  const warning = await newWarning(learners);
  if (warning) return unmet(warning);
  // A step whose lesson is a type error wants one, unless the learner has gone on and mended it.
  const hasMendedTypes = Boolean(step.expectation?.typeError) && expectsGreen(step) && (await hasBegunNextEdit(work));
  return isAhead || hasMendedTypes ? AHEAD : review;
}

/** A program's output tells only that a test of the framework went wrong. An example tells what the framework did. */
async function frameworkFaults(work: Work): Promise<string[]> {
  return work.report.mode === "program" ? (await failedChecks(work, "example")).complaints : [];
}

/** A test that is gone is no loss if the learner has gone on to a step that deletes it. */
async function verdictOnLoss(complaint: string, work: Work): Promise<Review> {
  const edits = nextEdits(work);
  const first = edits.findIndex((later) => deletesTests(later, work));
  return first >= 0 && (await isFurtherOn(edits.slice(first), work)) ? AHEAD : unmet(complaint);
}

/** The edits that a learner may have gone on to. */
function nextEdits({ chapter, step, isLookingAhead }: Work): Step[] {
  return isLookingAhead ? [] : stepsAfter(chapter, step).filter(hasEdit).slice(0, EDITS_AHEAD);
}

/** Whether the work passes this step's checks, and is a right answer to one of these later steps. */
async function isFurtherOn(laterSteps: readonly Step[], work: Work): Promise<boolean> {
  if (laterSteps.length === 0 || (await failedChecks(work)).complaints.length > 0) return false;
  const start = withPairedSteps(work.chapter, work.step)[0]?.start ?? {};
  for (const step of laterSteps) {
    const there = { ...work, step, arrived: step.start, isLookingAhead: true };
    if (!isDone(await reviewWork(there))) continue;
    // A later step may undo this one, and then having done nothing would look the same.
    if (!isDone(await reviewWork({ ...there, files: start, report: await work.trials.alone(start) }))) return true;
  }
  return false;
}

const COLOURS: Partial<Record<RunReport["light"], string>> = { red: "Red", amber: "Amber" };

/** A learner who was told to expect a failing bar, and sees one, would take a slip for success. */
function isForAnotherReason({ step, report }: Work): boolean {
  return step.expectation !== undefined && !expectsGreen(step) && report.light in COLOURS;
}
