// The coach reviews a learner's own tests and code, which need not be the chapter's. This is its entry, which the page
// loads after the first run. `reviewer.ts` asks the rules in `rules/`. They learn what they need from trials (runs that
// are not shown, in `trials.ts`) and from syntax trees (`syntax/`). `judge.ts` makes the review part of the step's
// verdict. docs/coach.md says what it checks, and what it cannot tell.

import type { RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import type { Chapter, Step } from "../chapter.ts";
import type { Review } from "../judge.ts";
import { whatIsLacking } from "./going-on.ts";
import type { Trial } from "./observe.ts";
import { RecentCache } from "./recent-cache.ts";
import { reviewStep, reviewWork } from "./reviewer.ts";
import { type RunFiles, Trials, unlessAbandoned } from "./trials.ts";
import type { Work } from "./work.ts";

const TRIALS_KEPT = 300;

/** Reviews a learner's own tests and code at the steps of one chapter. */
export class Coach {
  readonly #chapter: Chapter;
  readonly #sequel: () => Promise<Chapter | undefined>;
  readonly #trials = new RecentCache<Trial>(TRIALS_KEPT);

  /** `sequel` gives the chapter that goes on from this one. */
  constructor(chapter: Chapter, sequel: () => Promise<Chapter | undefined>) {
    this.#chapter = chapter;
    this.#sequel = sequel;
  }

  /**
   * `report` is the learner's own run, and `arrived` the code that they came to the step with. There is no review if a
   * trial was stopped.
   */
  review(
    step: Step,
    files: Files,
    report: RunReport,
    run: RunFiles,
    arrived = step.start,
  ): Promise<Review | undefined> {
    return unlessAbandoned(reviewStep(this.workAt(step, files, report, run, arrived)));
  }

  /** Makes the trials that need nothing of the learner's, so that a review finds them done. */
  async prepare(step: Step, run: RunFiles): Promise<void> {
    const trials = new Trials(this.#chapter, run, this.#trials);
    const reviewed = trials.alone(step.solution).then((own) => reviewWork(this.workAt(step, step.solution, own, run)));
    await unlessAbandoned(reviewed);
  }

  /** What keeps a learner's code from standing in for the solution of this step, where the next chapter starts. */
  whatIsLacking(step: Step, files: Files, run: RunFiles): Promise<string[] | undefined> {
    const own = new Trials(this.#chapter, run, this.#trials).alone(files);
    return unlessAbandoned(own.then((report) => whatIsLacking(this.workAt(step, files, report, run))));
  }

  /** What a rule of the coach needs, for a caller that asks one by itself. */
  workAt(step: Step, files: Files, report: RunReport, run: RunFiles, arrived = step.start): Work {
    const trials = new Trials(this.#chapter, run, this.#trials);
    return { chapter: this.#chapter, sequel: this.#sequel, trials, step, files, arrived, report };
  }
}

/** A kata's acceptance tests on the learner's code. Their own tests are left out. */
export function runAcceptance(
  chapter: Chapter,
  step: Step,
  files: Files,
  run: RunFiles,
): Promise<RunReport | undefined> {
  return unlessAbandoned(new Trials(chapter, run, new RecentCache(1)).cross(step.acceptance ?? {}, files));
}
