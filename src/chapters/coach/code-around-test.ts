// The chapter's code from before and after one of its tests was written. `rules/soundness.ts` tries a learner's tests
// on it.

import type { RunReport } from "../../reports/run-report.ts";
import { type Files, sameFiles } from "../../workspace/files.ts";
import { applySplices } from "../../workspace/splices.ts";
import { type Chapter, expectsGreen, type Step } from "../chapter.ts";
import { coachingAt } from "../checks.ts";
import { outcomesOf, passes } from "./outcomes.ts";
import { greenStates, stepsAfter } from "./step-order.ts";
import type { Trials } from "./trials.ts";

/** What a rule needs whatever the step is. */
export interface ChapterContext {
  chapter: Chapter;
  /** The chapter that goes on from this one, where a constant faked here becomes real. */
  sequel(): Promise<Chapter | undefined>;
  trials: Trials;
}

/** The chapter's code around one new test. */
export interface CodeAroundTest {
  /** As it was when the test was written. */
  before: Files;
  /** The first attempt at the code, if that is still wrong. It is usually a stub. */
  stub: Files | undefined;
  /** The code at each later green step. A test with examples of its own may pass only on a later one. */
  greens(): AsyncIterable<Files>;
  /** Other right answers to later steps. A test that passes only on one of these is ahead of the chapter. */
  beyond: Files[];
  /** The tests that were there already, and that the step leaves alone. */
  oldTests: ReadonlySet<string>;
}

/** How many green states of this chapter, and again of the next, a test may try before it is said never to pass. */
const GREENS_TRIED = 6;

/** The next chapter, unless that goes on from another branch than this step's. */
export async function sequelAfter(step: Step, { chapter, sequel }: ChapterContext): Promise<Chapter | undefined> {
  const next = await sequel();
  const isOrigin = ({ solution }: Step): boolean => sameFiles(solution, next?.steps[0]?.start ?? {});
  const isOnAnotherBranch = chapter.steps.some(isOrigin) && ![step, ...stepsAfter(chapter, step)].some(isOrigin);
  return isOnAnotherBranch ? undefined : next;
}

export async function* greensAfter(step: Step, context: ChapterContext): AsyncGenerator<Files> {
  yield* greenStates(stepsAfter(context.chapter, step)).slice(0, GREENS_TRIED);
  yield* greenStates((await sequelAfter(step, context))?.steps ?? []).slice(0, GREENS_TRIED);
}

/** The other right answers that these steps carry. */
export function rightAnswersTo(steps: readonly Step[], { coaching }: Chapter): Files[] {
  return steps
    .filter(expectsGreen)
    .flatMap(({ id, solution }) =>
      coachingAt(coaching, id).answers.flatMap(({ kind, splices }) =>
        kind === "wrong" ? [] : [applySplices(solution, splices)],
      ),
    )
    .slice(0, GREENS_TRIED);
}

export async function codeAround(testStep: Step, context: ChapterContext): Promise<CodeAroundTest> {
  const { chapter, trials } = context;
  const { start, solution } = testStep;
  const later = stepsAfter(chapter, testStep);
  const beforeGreen = later.slice(0, Math.max(0, later.findIndex(expectsGreen)));
  const stub = await findStub(testStep, beforeGreen, trials);

  const old = [...outcomesOf(await trials.alone(start)).keys()];
  const final = outcomesOf(await trials.alone(greenStates(later)[0] ?? solution));
  const addsTest = [...final.keys()].some((id) => !old.includes(id));
  const oldTests = new Set(old.filter((id) => addsTest || (stub && passes(stub.report, id))));

  const beyond = rightAnswersTo(later, chapter);
  async function* greens(): AsyncGenerator<Files> {
    yield* greensAfter(testStep, context);
    // A chapter may get its test to pass, break another on the way, and back out.
    yield* new Set(beforeGreen.map((step) => step.solution));
    yield* beyond;
  }
  return { before: start, stub: stub?.code, greens, beyond, oldTests };
}

/** The first code, on the way to green, on which the chapter's own test gets as far as a wrong answer. */
async function findStub(
  { start, solution }: Step,
  beforeGreen: readonly Step[],
  trials: Trials,
): Promise<{ code: Files; report: RunReport } | undefined> {
  for (const { solution: code } of beforeGreen) {
    if (!trials.differInCode(start, code)) continue;
    const report = await trials.crossLoosely(solution, code, "with the code");
    if ([...outcomesOf(report).values()].some(({ wasRefuted }) => wasRefuted)) return { code, report };
  }
  return undefined;
}
