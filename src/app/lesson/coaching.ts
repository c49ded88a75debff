// Hands each run in a chapter to the coach, and marks a step that is done.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Coach } from "../../chapters/coach/coach.ts";
import { type Evidence, isDone, judge, needsReview } from "../../chapters/judge.ts";
import { type Light, type RunReport, wasCutShort } from "../../reports/run-report.ts";
import { preferences } from "../base/preferences.ts";
import { sequelOf, withCoaching } from "../catalogue/course.ts";
import { hiddenRunner, trialRunner } from "../desk/hidden-runs.ts";
import { isRunning, lastReport, lastRun, run, runCount } from "../desk/runs.ts";
import { coached, judgement } from "./judgement.ts";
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

/** A coach remembers its chapter's own trials for as long as the chapter is open. */
const coaches = new WeakMap<OpenChapter, Promise<Coach>>();

function coachOf(open: OpenChapter): Promise<Coach> {
  const coach =
    coaches.get(open) ??
    Promise.all([loadCoach(), withCoaching(open.chapter)]).then(
      ([{ Coach }, chapter]) => new Coach(chapter, sequelOf(open.material.is === "listed" ? open.material.id : "")),
    );
  coaches.set(open, coach);
  coach.catch(() => coaches.delete(open));
  return coach;
}

/** The learner's guess at a run, with what came of it. */
export const lastGuess = signal<{ guessed: Light; report: RunReport; isRight: boolean } | undefined>(undefined);

/** Adds to what is known of a run, and tells whether that is still the last run. */
function addEvidence({ report }: Evidence, more: Partial<Evidence>): boolean {
  const now = lastRun.peek();
  if (now?.report === report) lastRun.value = { ...now, ...more };
  return now?.report === report;
}

let reviewing: AbortController | undefined;

/** Reviews the last run. That goes on if the learner leaves the step, so that a quick Next costs no mark. */
function reviewSoon(lesson: Lesson): void {
  const { open, step, arrived } = lesson;
  const last = lastRun.peek();
  if (!last || last.review || judge(step, last, arrived)?.is !== "checking") return;
  setTimeout(() => addEvidence(last, { isOverdue: true }), OVERDUE_MS);
  if (!needsReview(step, last.files, last.report)) return;
  reviewing?.abort();
  const controller = new AbortController();
  reviewing = controller;
  setTimeout(() => controller.abort(), GIVE_UP_MS);
  setTimeout(async () => {
    if (controller.signal.aborted) return;
    const review = await coachOf(open)
      .then((coach) => coach.review(step, last.files, last.report, trialRunner(controller.signal), arrived))
      // Whatever stopped the coach, the learner is told that it cannot tell, and may go on.
      .catch(() => undefined);
    if (!review && controller.signal.aborted) return;
    const isLast = addEvidence(last, review ? { review } : { isOverdue: true });
    if (!isLast && review && isDone(judge(step, { ...last, review }, arrived))) lesson.finish();
  }, REVIEW_PAUSE_MS);
}

/** While the learner reads and types, makes the trials that need nothing of theirs. Gives a way to call that off. */
function prepareSoon({ open, step }: Lesson): () => void {
  const controller = new AbortController();
  const timer = setTimeout(() => {
    // A review meets the same trouble again, and reports it.
    coachOf(open)
      .then((coach) => coach.prepare(step, trialRunner(controller.signal)))
      .catch(() => undefined);
  }, PREPARE_PAUSE_MS);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}

/** Runs the learner's own tests, and then a kata's acceptance tests on the same code. */
export async function tryAcceptance({ chapter, step }: Lesson, signal: AbortSignal): Promise<RunReport | undefined> {
  const own = await run();
  const acceptance = own && (await (await loadCoach()).runAcceptance(chapter, step, own.files, hiddenRunner(signal)));
  if (acceptance) addEvidence(own, { acceptance });
  return acceptance;
}

export async function guessAndRun(guessed: Light): Promise<void> {
  const report = (await run())?.report;
  if (!report || wasCutShort(report)) return;
  const isRight = guessed === (report.light === "none" ? "amber" : report.light);
  preferences.guessesMade.value++;
  if (isRight) preferences.guessesRight.value++;
  lastGuess.value = { guessed, report, isRight };
}

/** Reviews each run in a chapter until a newer one starts, and marks a step that is done as finished. */
export function watchSteps(): void {
  // A kata is judged only once its acceptance tests have run too.
  const latest = computed(() => lastRun.value?.acceptance ?? lastReport.value);
  effect(() => {
    const lesson = coached.value;
    if (isRunning.value) reviewing?.abort();
    else if (lesson && latest.value) untracked(() => reviewSoon(lesson));
  });
  const hasRun = computed(() => runCount.value > 0);
  effect(() => {
    const lesson = coached.value;
    return lesson?.step.expectation && lesson.step.phase !== "kata" && hasRun.value ? prepareSoon(lesson) : undefined;
  });
  effect(() => {
    if (isDone(judgement.value)) untracked(() => coached.value?.finish());
  });
}
