// Asks the checks that a step carries in its Markdown (docs/checks.md) of a learner's work.

import { wordsOf } from "../../../languages/typescript/faults/error-words.ts";
import type { Files } from "../../../workspace/files.ts";
import { type Chapter, expectsGreen, hasEdit, type Step } from "../../chapter.ts";
import { type Cause, type Check, coachingAt, type Defect, type Example, type Fact } from "../../checks.ts";
import { causeOf } from "../causes.ts";
import { sequelAfter } from "../code-around-test.ts";
import type { Trial } from "../observe.ts";
import { doesAsWell, failuresOf, isGreen, outcomesOf, passes } from "../outcomes.ts";
import { greenStates, stepsAfter, stepsBefore, withPairedSteps } from "../step-order.ts";
import { declarationsIn } from "../syntax/declarations.ts";
import { holds } from "../syntax/facts.ts";
import { counterparts } from "../syntax/lost-tests.ts";
import { testsIn } from "../syntax/written-tests.ts";
import type { Work } from "../work.ts";

/** How many later steps a learner may be ahead by, in this chapter and again in the next. */
const STEPS_AHEAD = 8;

const isExample = (check: Check): check is Example => check.is === "example";

function ownChecks(chapter: Chapter, step: Step): Check[] {
  return withPairedSteps(chapter, step).flatMap(({ id }) => coachingAt(chapter.coaching, id).checks);
}

/** The chapter's opening examples and those of the steps before, as far as this step's solution still passes them. */
async function earlierExamples({ chapter, trials, step }: Work): Promise<Example[]> {
  if (!expectsGreen(step)) return [];
  const checks = stepsBefore(chapter, step).flatMap(({ id }) => coachingAt(chapter.coaching, id).checks);
  const own = ownChecks(chapter, step);
  const examples = [...checks, ...(chapter.coaching?.examples ?? [])]
    .filter(isExample)
    .filter((example) => !example.once && !own.includes(example));
  const outdated = await trials.failedExamples(examples, step.solution);
  return examples.filter((example) => !outdated.includes(example));
}

/** The shapes of the tests that are not new at this step: the chapter's, and the learner's own versions of them. */
export function oldTestsAt({ chapter, trials, step, arrived }: Work): Set<string> {
  const testsOf = (files: Files) => testsIn(trials.sidesOf(files).tests);
  const old = new Set(testsOf(withPairedSteps(chapter, step)[0]?.start ?? {}).map(({ shape }) => shape));
  const pairs = hasEdit(step) ? [...counterparts(testsOf(arrived), testsOf(step.solution))] : [];
  return new Set([...old, ...pairs.flatMap(([own, chapters]) => (old.has(chapters.shape) ? own.shape : []))]);
}

/** Those of the checks that the files fail, in order. Checks on the bar's cause need a run, and are left to `wrongCause`. */
export async function failing(checks: readonly Check[], files: Files, work: Work): Promise<Check[]> {
  const { trials, step } = work;
  const failed: Check[] = await trials.failedExamples(checks.filter(isExample), files);
  const [sides, before] = [trials.sidesOf(files), oldTestsAt(work)];
  const isTrue = (fact: Fact): boolean =>
    holds(fact, sides, before, step.phase === "refactor" && holds(fact, trials.sidesOf(step.solution), before, true));
  for (const check of checks) {
    if (check.is === "structure" && !check.facts.some(isTrue)) failed.push(check);
    if (check.is === "defect" && (await missesDefect(check, files, work))) failed.push(check);
  }
  return checks.filter((check) => failed.includes(check));
}

/** The chapter's code once this step's tests pass, into which a defect is put. */
export function finishedCode({ chapter, step }: Pick<Work, "chapter" | "step">): Files {
  return expectsGreen(step) ? step.solution : (greenStates(stepsAfter(chapter, step))[0] ?? step.solution);
}

async function missesDefect(defect: Defect, tests: Files, work: Work): Promise<boolean> {
  const { trials } = work;
  const code = finishedCode(work);
  const faulty = { ...code, [defect.file]: code[defect.file]?.replace(defect.replace, () => defect.with) ?? "" };
  const samples = work.chapter.tests.includes(defect.file) ? "with the code" : "with the tests";
  const onRight = await trials.crossLoosely(tests, code, samples);
  const onFaulty = await trials.crossLoosely(tests, faulty, samples);
  // A test that is ahead of that code fails on both, and nothing can be said of it.
  const caught = [...outcomesOf(onRight)].some(([id, { passed }]) => passed && !passes(onFaulty, id));
  return isGreen(onRight) && !caught;
}

/** Whether the run is red or amber for the reason that the check names. */
export function hasCause({ missing }: Cause, report: Trial): boolean {
  const failures = failuresOf(report);
  if (!missing) return failures.some(({ wasRefuted }) => wasRefuted);
  const errors = failures.filter(({ wasRefuted }) => !wasRefuted).map(({ reason }) => reason);
  const texts = [...errors, ...report.problems.map(({ message }) => message)];
  return texts.some((text) => wordsOf(text).some((word) => missing.includes(word)));
}

/** Whether the learner has already written a name that the step expects to be missing, and got to an assertion. */
export function hasWrittenMissing({ chapter, trials, step, files, report }: Work): boolean {
  const written = trials
    .sidesOf(files)
    .code.flatMap(declarationsIn)
    .map(({ name }) => name);
  const isOvertaken = (check: Check): boolean =>
    check.is === "cause" && !hasCause(check, report) && (check.missing ?? []).some((name) => written.includes(name));
  return ownChecks(chapter, step).some(isOvertaken) && failuresOf(report).some(({ wasRefuted }) => wasRefuted);
}

/** The sentence of a check on the bar's cause that fails, with what the cause really is. */
export function wrongCause({ chapter, step, report }: Work): string | undefined {
  const check = ownChecks(chapter, step).find((each) => each.is === "cause" && !hasCause(each, report));
  return check && `${check.say} ${report.light === "green" ? "" : causeOf(report)}`.trim();
}

/** Whether the files do all that a step asks, by its tests and its checks. */
async function hasDone(files: Files, work: Work): Promise<boolean> {
  const { chapter, trials, step } = work;
  const checks = [...ownChecks(chapter, step), ...(await earlierExamples(work))];
  if ((await failing(checks, files, work)).length > 0) return false;
  return doesAsWell(await trials.cross(step.solution, files), await trials.alone(step.solution));
}

/** Whether the work meets a check of the next edit that the chapter's code, before this step and after it, does not. */
export async function hasBegunNextEdit(work: Work): Promise<boolean> {
  const { chapter, step, files } = work;
  const next = stepsAfter(chapter, step).find(hasEdit);
  if (!next) return false;
  const there = { ...work, step: next };
  const toDo = await failing(await failing(ownChecks(chapter, next), step.solution, there), step.start, there);
  return (await failing(toDo, files, there)).length < toDo.length;
}

/** Whether the chapter itself gives these checks up at some later step, and the learner is there already. */
async function hasOutgrown(checks: readonly Check[], work: Work): Promise<boolean> {
  const { chapter, step, files } = work;
  const edits = (steps: readonly Step[]): Step[] => steps.filter(hasEdit).slice(0, STEPS_AHEAD);
  async function isAmong(steps: Step[], home: Chapter): Promise<boolean> {
    for (const later of steps.filter(expectsGreen)) {
      if ((await failing(checks, later.solution, work)).length < checks.length) continue;
      const there = { ...work, chapter: home, step: later };
      // A later step may undo this one, and then having done nothing would look the same.
      if ((await hasDone(files, there)) && !(await hasDone(withPairedSteps(chapter, step)[0]?.start ?? {}, there)))
        return true;
    }
    return false;
  }
  if (await isAmong(edits(stepsAfter(chapter, step)), chapter)) return true;
  const sequel = await sequelAfter(step, work);
  return sequel !== undefined && isAmong(edits(sequel.steps), sequel);
}

/**
 * The sentences of the checks that the work fails, or `isAhead` if a later step drops those checks and the learner is
 * there already. With a `kind`, only checks of that kind are asked.
 */
export async function failedChecks(
  work: Work,
  kind?: Check["is"],
): Promise<{ complaints: string[]; isAhead: boolean }> {
  const { chapter, step, files } = work;
  const checks = [...ownChecks(chapter, step), ...(await earlierExamples(work))];
  const asked = checks.filter((check) => check.is === (kind ?? check.is));
  const failed = await failing(asked, files, work);
  const isAhead = failed.length > 0 && (await hasOutgrown(failed, work));
  // One wrong answer is enough to think about at a time.
  const shown = failed.filter((check) => !isExample(check) || check === failed.find(isExample));
  return { complaints: isAhead ? [] : [...new Set(shown.map(({ say }) => say))], isAhead };
}
