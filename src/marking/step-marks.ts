// Which steps of a chapter a hand-in meets. Each is put before the coach again, as it was in the learner's page, except
// that types are not checked.
import { type Chapter, parentOf, type Step } from "../chapters/chapter.ts";
import { Coach, runAcceptance } from "../chapters/coach/coach.ts";
import type { RunFiles } from "../chapters/coach/trials.ts";
import { type Evidence, isDone, judge, needsReview } from "../chapters/judge.ts";
import { auditTests, hasReference } from "../chapters/kata/audit.ts";
import type { Files } from "../workspace/files.ts";
import { fingerprint } from "../workspace/fingerprint.ts";

/** A learner may go on typing after a step is met, so this many of their last different runs at it are tried. */
const RUNS_TRIED = 12;

/** The code of one run, or the code that was handed in. */
export interface Attempt {
  step: Step | undefined;
  /** It gives `undefined` if the files are no workspace. */
  files(): Files | undefined;
}

export interface StepVerdict extends Evidence {
  isMet: boolean;
  /** The coach's reasons, if it refused. */
  differences: string[];
}

export const asksSomething = ({ phase }: Step): boolean => phase !== "read";

export class StepMarker {
  readonly #chapter: Chapter;
  readonly #coach: Coach;
  readonly #run: RunFiles;

  constructor(chapter: Chapter, sequel: () => Promise<Chapter | undefined>, run: RunFiles) {
    this.#chapter = chapter;
    this.#coach = new Coach(chapter, sequel);
    this.#run = run;
  }

  /** With `acceptance`, the step's own acceptance tests are taken to have given that light, and are not run again. */
  async verdictOn(step: Step, files: Files, arrived: Files, acceptance?: "green" | "red"): Promise<StepVerdict> {
    const [chapter, run] = [this.#chapter, this.#run];
    const report = await run(files, chapter.program, chapter.hasSmallStack);
    const evidence: Evidence = { files, report, typeErrors: [] };
    if (acceptance) evidence.acceptance = { ...report, light: acceptance };
    else if (step.acceptance) evidence.acceptance = await runAcceptance(chapter, step, files, run);
    if (hasReference(step)) evidence.audit = await auditTests(step, files, run);
    if (needsReview(step, files, report)) evidence.review = await this.#coach.review(step, files, report, run, arrived);
    const untyped = { ...step, expectation: step.expectation && { ...step.expectation, typeError: undefined } };
    const verdict = judge(untyped, evidence, arrived);
    return { ...evidence, isMet: isDone(verdict), differences: verdict?.is === "unmet" ? verdict.differences : [] };
  }

  /** Those of the steps that some attempt meets. */
  async stepsMet(steps: readonly Step[], attempts: readonly Attempt[]): Promise<Set<Step>> {
    const met = new Set<Step>();
    // A later step goes first, since meeting it may settle the one before.
    for (const step of steps.toReversed()) {
      if (!met.has(step) && !(await this.#isMet(step, attempts))) continue;
      met.add(step);
      // "Write the test" and "see it fail" share one expected result.
      const parent = parentOf(this.#chapter, step);
      if (parent && step.expectation && parent.expectation === step.expectation) met.add(parent);
    }
    return met;
  }

  async #isMet(step: Step, attempts: readonly Attempt[]): Promise<boolean> {
    const parent = parentOf(this.#chapter, step);
    const arrived = attempts.findLast((attempt) => parent && attempt.step === parent)?.files() ?? step.start;
    const here = attempts.filter((attempt) => attempt.step === step);
    // An edit that was not run shows in the first run of the step after.
    const next = attempts.find(
      (attempt) => attempt.step?.parentId === step.id && attempt.step.start === attempt.step.solution,
    );
    const tried = new Set<string>();
    for (const attempt of [...here.toReversed(), ...(next ? [next] : [])]) {
      const files = attempt.files();
      if (!files || tried.size === tried.add(fingerprint(files)).size) continue;
      if ((await this.verdictOn(step, files, arrived)).isMet) return true;
      if (tried.size === RUNS_TRIED) break;
    }
    return false;
  }
}
