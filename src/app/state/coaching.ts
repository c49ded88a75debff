import { effect, signal, untracked } from "@preact/signals";
import { Coach, runAcceptance } from "../../chapters/coach/coach.ts";
import type { Run } from "../../chapters/coach/trials.ts";
import { type Judgement, judge, needsReview } from "../../chapters/judge.ts";
import { type Light, type RunReport, wasCutShort } from "../../reports/run-report.ts";
import { sequelOf } from "./course.ts";
import { coached, judgement } from "./judgement.ts";
import type { Lesson, OpenChapter } from "./lesson.ts";
import { preferences } from "./preferences.ts";
import { isRunning, lastReport, lastRun, run } from "./runs.ts";
import { loadEngine } from "./tools.ts";

/** The verdict is painted before any trial starts. */
const REVIEW_PAUSE_MS = 40;

/** A coach remembers its chapter's own trials for as long as the chapter is open. */
const coaches = new WeakMap<OpenChapter, Coach>();

function coachOf(open: OpenChapter): Coach {
  const coach =
    coaches.get(open) ?? new Coach(open.chapter, sequelOf(open.material.is === "listed" ? open.material.id : ""));
  coaches.set(open, coach);
  return coach;
}

/** The learner's guess at a run, with what came of it. */
export const lastGuess = signal<{ guessed: Light; report: RunReport; isRight: boolean } | undefined>(undefined);

/** Runs files out of sight, until the signal says to stop. */
export function trialRunner(signal: AbortSignal): Run {
  const timeLimitMs = preferences.timeLimitSeconds.peek() * 1000;
  return async (files, program) => (await loadEngine()).engine.runFiles(files, { program, timeLimitMs, signal });
}

let reviewing: AbortController | undefined;

/** Reviews the last run. That goes on if the learner leaves the step, so that a quick Next costs no mark. */
function reviewSoon(lesson: Lesson): void {
  const { open, step } = lesson;
  const last = lastRun.peek();
  if (!last || last.review || !needsReview(step, last.files) || !judge(step, last)) return;
  reviewing?.abort();
  reviewing = new AbortController();
  const { signal } = reviewing;
  setTimeout(async () => {
    if (signal.aborted) return;
    const review = await coachOf(open).review(step, last.files, last.report, trialRunner(signal));
    if (!review) return;
    const now = lastRun.peek();
    if (now?.report === last.report) lastRun.value = { ...now, review };
    else if (isMet(judge(step, { ...last, review }))) lesson.finish();
  }, REVIEW_PAUSE_MS);
}

function isMet(found: Judgement | undefined): boolean {
  return found?.is === "met" || found?.is === "ahead";
}

/** Runs the learner's own tests, and then a kata's acceptance tests on the same code. */
export async function tryAcceptance({ chapter, step }: Lesson, signal: AbortSignal): Promise<RunReport | undefined> {
  const own = await run();
  const acceptance = own && (await runAcceptance(chapter, step, own.files, trialRunner(signal)));
  const now = lastRun.peek();
  if (acceptance && now?.report === own.report) lastRun.value = { ...now, acceptance };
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

/** Reviews each run in a chapter until a newer one starts, and marks a step that is met as finished. */
export function watchSteps(): void {
  effect(() => {
    const lesson = coached.value;
    if (isRunning.value) reviewing?.abort();
    else if (lesson && lastReport.value) reviewSoon(lesson);
  });
  effect(() => {
    if (isMet(judgement.value)) untracked(() => coached.value?.finish());
  });
}
