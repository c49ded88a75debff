// Tries the learner's tests on a kata's reference and faulty versions, when they ask, and keeps the last result in view.
import { signal } from "@preact/signals";
import type { Evidence } from "../../chapters/judge.ts";
import type { AuditProgress } from "../../chapters/kata/audit.ts";
import { type Audit, isPassed } from "../../chapters/kata/reference.ts";
import type { Files } from "../../workspace/files.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Downloads } from "../desk/downloads.ts";
import { hiddenRunner, trialRunner } from "../desk/hidden-runs.ts";
import type { Runs } from "../desk/runs.ts";
import type { StepJudge } from "../lesson/judgement.ts";
import type { Lesson } from "../lesson/lesson.ts";

/** `unfinished` says why there is no result. */
export type AuditState =
  | { is: "under way"; progress?: AuditProgress }
  | { is: "finished"; audit: Audit; files: Files }
  | { is: "unfinished"; reason: string };

const NOT_RUN: AuditState = { is: "unfinished", reason: "The run did not finish. Try again." };

interface Needs {
  runs: Runs;
  downloads: Downloads;
  preferences: Preferences;
  stepJudge: StepJudge;
}

export class Audits {
  /** The audit of the step on screen. */
  readonly state = signal<AuditState | undefined>(undefined);
  readonly #app: Needs;
  #current: AbortController | undefined;

  constructor(app: Needs) {
    this.#app = app;
  }

  /** An audit never outlives its step. */
  watch(): void {
    this.#app.stepJudge.lesson.subscribe(() => this.clear());
  }

  clear(): void {
    this.#end(undefined);
  }

  stop(): void {
    this.#end({ is: "unfinished", reason: "Stopped before the end, so nothing is counted." });
  }

  /** Audits the tests of a run. Without one, it first runs the code on screen. */
  async start(lesson: Lesson, finished?: Evidence): Promise<void> {
    this.#end({ is: "under way" });
    const controller = new AbortController();
    this.#current = controller;
    const state = await this.#audit(lesson, finished, controller.signal).catch(
      (error: Error): AuditState => ({ is: "unfinished", reason: `This could not be done. ${error.message}` }),
    );
    if (this.#current === controller) this.#end(state);
  }

  async #audit({ chapter, step }: Lesson, finished: Evidence | undefined, stopped: AbortSignal): Promise<AuditState> {
    const { runs } = this.#app;
    const [own, { auditTests, hasReference }] = await Promise.all([
      finished ?? runs.run(),
      import("../../chapters/kata/audit.ts"),
    ]);
    if (!own || !hasReference(step)) return NOT_RUN;
    const audit = await auditTests(step, own.files, trialRunner(this.#app, stopped), (progress) => {
      if (!stopped.aborted) this.state.value = { is: "under way", progress };
    });
    if (!audit) return NOT_RUN;

    // If only the acceptance tests stand between the learner and the end, they need not ask for those as well.
    let { acceptance } = own;
    if (step.acceptance && !acceptance && isPassed(audit) && own.report.light === "green") {
      const { runAcceptance } = await import("../../chapters/coach/coach.ts");
      acceptance = await runAcceptance(chapter, step, own.files, hiddenRunner(this.#app, stopped));
    }
    if (!stopped.aborted) runs.addEvidence(own, { audit, ...(acceptance && { acceptance }) });
    return { is: "finished", audit, files: own.files };
  }

  #end(state: AuditState | undefined): void {
    this.#current?.abort();
    this.#current = undefined;
    this.state.value = state;
  }
}
