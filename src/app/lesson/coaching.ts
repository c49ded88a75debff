// Hands each run in a chapter to the coach, and marks a step that is done.
import { computed, effect, untracked } from "@preact/signals";
import type { Coach } from "../../chapters/coach/coach.ts";
import { isDone, judge, needsReview } from "../../chapters/judge.ts";
import type { RunReport } from "../../reports/run-report.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Course } from "../catalogue/course.ts";
import type { Downloads } from "../desk/downloads.ts";
import { hiddenRunner, trialRunner } from "../desk/hidden-runs.ts";
import type { Runs } from "../desk/runs.ts";
import type { StepJudge } from "./judgement.ts";
import type { Lesson, OpenChapter } from "./lesson.ts";

/** The bar is painted before any trial starts. */
const REVIEW_PAUSE_MS = 16;
/** After this long the learner is told that there is no verdict yet. That leaves room to paint it within 5 s. */
const OVERDUE_MS = 4500;
/** A late verdict is still welcome on a slow machine, up to this long. */
const GIVE_UP_MS = 20_000;
/** How long a learner has been at a step before the coach gets ready for it. */
const PREPARE_PAUSE_MS = 300;

/** The coach brings a parser with it, so it is not fetched before the first run has ended. */
const loadCoach = () => import("../../chapters/coach/coach.ts");

interface Needs {
  course: Course;
  runs: Runs;
  downloads: Downloads;
  preferences: Preferences;
  stepJudge: StepJudge;
}

export class Coaching {
  readonly #app: Needs;
  /** A coach remembers its chapter's own trials for as long as the chapter is open. */
  readonly #coaches = new WeakMap<OpenChapter, Promise<Coach>>();
  #reviewing: AbortController | undefined;

  constructor(app: Needs) {
    this.#app = app;
  }

  /** Reviews each run in a chapter until a newer one starts, and marks a step that is done as finished. */
  watch(): void {
    const { runs, stepJudge } = this.#app;
    // A kata is judged only once its acceptance tests and its audit have run too.
    const latest = computed(() => runs.last.value?.audit ?? runs.last.value?.acceptance ?? runs.lastReport.value);
    effect(() => {
      const lesson = stepJudge.lesson.value;
      if (runs.isRunning.value) this.#reviewing?.abort();
      else if (lesson && latest.value) untracked(() => this.#reviewSoon(lesson));
    });
    const hasRun = computed(() => runs.count.value > 0);
    effect(() => {
      const lesson = stepJudge.lesson.value;
      const isWorthIt = lesson?.step.expectation && lesson.step.phase !== "kata" && hasRun.value;
      return isWorthIt ? this.#prepareSoon(lesson) : undefined;
    });
    effect(() => {
      if (isDone(stepJudge.judgement.value)) untracked(() => stepJudge.lesson.value?.finish());
    });
  }

  /** Runs the learner's own tests, and then a kata's acceptance tests on the same code. */
  async tryAcceptance({ chapter, step }: Lesson, signal: AbortSignal): Promise<RunReport | undefined> {
    const own = await this.#app.runs.run();
    if (!own) return undefined;
    const { runAcceptance } = await loadCoach();
    const acceptance = await runAcceptance(chapter, step, own.files, hiddenRunner(this.#app, signal));
    if (acceptance) this.#app.runs.addEvidence(own, { acceptance });
    return acceptance;
  }

  #coachOf(open: OpenChapter): Promise<Coach> {
    const { course } = this.#app;
    const coach =
      this.#coaches.get(open) ??
      Promise.all([loadCoach(), course.withCoaching(open.chapter)]).then(
        ([{ Coach }, chapter]) =>
          new Coach(chapter, course.sequelOf(open.material.is === "listed" ? open.material.id : "")),
      );
    this.#coaches.set(open, coach);
    coach.catch(() => this.#coaches.delete(open));
    return coach;
  }

  /** Reviews the last run. That goes on if the learner leaves the step, so that a quick Next costs no mark. */
  #reviewSoon(lesson: Lesson): void {
    const { open, step, arrived } = lesson;
    const last = this.#app.runs.last.peek();
    if (!last || last.review || judge(step, last, arrived)?.is !== "checking") return;
    setTimeout(() => this.#app.runs.addEvidence(last, { isOverdue: true }), OVERDUE_MS);
    if (!needsReview(step, last.files, last.report)) return;
    this.#reviewing?.abort();
    const controller = new AbortController();
    this.#reviewing = controller;
    setTimeout(() => controller.abort(), GIVE_UP_MS);
    setTimeout(async () => {
      if (controller.signal.aborted) return;
      const review = await this.#coachOf(open)
        .then((coach) =>
          coach.review(step, last.files, last.report, trialRunner(this.#app, controller.signal), arrived),
        )
        // Whatever stopped the coach, the learner is told that it cannot tell, and may go on.
        .catch(() => undefined);
      if (!review && controller.signal.aborted) return;
      const isLast = this.#app.runs.addEvidence(last, review ? { review } : { isOverdue: true });
      if (!isLast && review && isDone(judge(step, { ...last, review }, arrived))) lesson.finish();
    }, REVIEW_PAUSE_MS);
  }

  /** While the learner reads and types, makes the trials that need nothing of theirs. Gives a way to call that off. */
  #prepareSoon({ open, step }: Lesson): () => void {
    const controller = new AbortController();
    const timer = setTimeout(() => {
      // A review meets the same trouble again, and reports it.
      this.#coachOf(open)
        .then((coach) => coach.prepare(step, trialRunner(this.#app, controller.signal)))
        .catch(() => undefined);
    }, PREPARE_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }
}
