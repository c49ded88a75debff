// Works out what the teacher is told after a run: whether the step is done, and how a kata's acceptance tests went.
// "Done" is `StepJudge`'s word. This only sees to it that the judge has all the evidence, with no button pressed.
import { effect, signal, untracked } from "@preact/signals";
import type { Step } from "../../chapters/chapter.ts";
import { type Evidence, isDone } from "../../chapters/judge.ts";
import { tallyOf } from "../../chapters/kata/acceptance.ts";
import type { Verdict } from "../../classroom/protocol.ts";
import { type RunReport, wasCutShort } from "../../reports/run-report.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Progress } from "../base/progress.ts";
import { stepKey } from "../desk/arrival.ts";
import type { Downloads } from "../desk/downloads.ts";
import { hiddenRunner } from "../desk/hidden-runs.ts";
import type { Runs } from "../desk/runs.ts";
import type { Audits } from "../kata/audits.ts";
import type { StepJudge } from "../lesson/judgement.ts";
import type { Lesson } from "../lesson/lesson.ts";

/** The bar is painted before the acceptance tests start. */
const CHECK_PAUSE_MS = 16;

export type SendVerdict = (verdict: Omit<Verdict, "key" | "at" | "assignmentId">) => void;

export interface VerdictNeeds {
  runs: Runs;
  downloads: Downloads;
  preferences: Preferences;
  progress: Progress;
  stepJudge: StepJudge;
  /** They come with the rest of the desk. */
  loadAudits(): Promise<Audits>;
}

/** A run whose verdict the teacher is to get. */
interface Followed {
  lesson: Lesson;
  report: RunReport;
  runKey: string;
  /** As it was at the run. The solution may be applied while the run is being judged. */
  isApplied: boolean;
  send: SendVerdict;
  /** Calls off its checks. */
  checks: AbortController;
  /** The last verdict that was sent, as JSON. Type errors that come late may change it. */
  sent?: string;
}

const mayBeDone = ({ expectation }: Step, { light }: RunReport): boolean =>
  (expectation?.lights ?? ["green"]).includes(light);

function resultOf(acceptance: RunReport): Verdict["acceptance"] {
  const { passed, total } = tallyOf(acceptance);
  return { light: acceptance.light, passed, total };
}

export class Verdicts {
  readonly #app: VerdictNeeds;
  readonly #followed = signal<Followed | undefined>(undefined);
  /** The run whose checks are under way. */
  readonly #checking = signal<Followed | undefined>(undefined);

  constructor(app: VerdictNeeds) {
    this.#app = app;
  }

  /** `senderOnScreen` gives a way to send, if the lesson on screen is the class's. */
  watch(senderOnScreen: () => SendVerdict | undefined): void {
    const { runs, stepJudge, progress } = this.#app;
    effect(() => {
      const [followed, last] = [this.#followed.value, runs.last.value];
      if (!followed) return;
      if (last?.report !== followed.report) return followed.checks.abort();
      const judgement = stepJudge.judgement.value;
      const isOpen = this.#checking.value === followed && mayBeDone(followed.lesson.step, last.report);
      if (isOpen || !judgement || judgement.is === "checking" || judgement.is === "unsure") return;
      untracked(() => this.#send(followed, isDone(judgement), last));
    });

    // Some marks come with no verdict on screen: after a quick Next, or for a step that has no run of its own.
    progress.onMark((key, how) => {
      const lesson = stepJudge.lesson.peek();
      const step = lesson?.chapter.steps.find(({ id }) => stepKey(lesson.chapter.id, id) === key);
      const hasVerdict = step === lesson?.step && isDone(stepJudge.judgement.peek());
      if (!step || step.phase === "kata" || how === "skipped" || hasVerdict) return;
      senderOnScreen()?.({ stepId: step.id, isDone: true, isApplied: how === "applied" });
    });
  }

  /** Sends the verdict on a run that has just ended, once there is one. */
  follow(run: Evidence, runKey: string, send: SendVerdict): void {
    const lesson = this.#app.stepJudge.lesson.peek();
    if (!lesson || wasCutShort(run.report)) return;
    const followed = {
      lesson,
      report: run.report,
      runKey,
      isApplied: lesson.isApplied,
      send,
      checks: new AbortController(),
    };
    this.#followed.peek()?.checks.abort();
    this.#followed.value = followed;
    if (!lesson.step.acceptance && !lesson.step.reference) return;
    this.#checking.value = followed;
    setTimeout(async () => {
      const isChecked = await this.#check(followed, run).catch(() => false);
      // If the checks could not be made, the verdict stays unknown, and is not sent as a failure.
      if (isChecked && this.#checking.peek() === followed) this.#checking.value = undefined;
    }, CHECK_PAUSE_MS);
  }

  #send(followed: Followed, isDone: boolean, { acceptance }: Evidence): void {
    const { lesson, runKey, isApplied } = followed;
    const verdict = {
      stepId: lesson.step.id,
      runKey,
      isDone,
      isApplied,
      acceptance: acceptance && resultOf(acceptance),
    };
    if (JSON.stringify(verdict) !== followed.sent) followed.send(verdict);
    followed.sent = JSON.stringify(verdict);
  }

  /** Runs a kata's acceptance tests, and then its audit if nothing else is in the way. Tells whether it got to the end. */
  async #check({ lesson, checks: { signal: stopped } }: Followed, run: Evidence): Promise<boolean> {
    const { runs, loadAudits } = this.#app;
    const { chapter, step } = lesson;
    if (step.acceptance) {
      const { runAcceptance } = await import("../../chapters/coach/coach.ts");
      if (stopped.aborted) return false;
      const acceptance = await runAcceptance(chapter, step, run.files, hiddenRunner(this.#app, stopped));
      if (!acceptance || !runs.addEvidence(run, { acceptance })) return false;
      if (acceptance.light !== "green") return true;
    }
    if (!step.reference || !mayBeDone(step, run.report)) return true;
    const audits = await loadAudits();
    // One that is under way may be the learner's own, for this very run. If they stop it, that is the end of it.
    const wasBusy = audits.state.peek()?.is === "under way";
    await whenOver(audits);
    const isStopped = wasBusy && audits.state.peek()?.is === "unfinished";
    if (!stopped.aborted && !isStopped && !runs.last.peek()?.audit) await audits.start(lesson, runs.last.peek());
    await whenOver(audits);
    return true;
  }
}

function whenOver({ state }: Audits): Promise<void> {
  return new Promise((resolve) => {
    effect(function (this: { dispose(): void }) {
      if (state.value?.is === "under way") return;
      this.dispose();
      resolve();
    });
  });
}
