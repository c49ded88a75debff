// A hand-in, as the teacher goes through it. It is never saved, and every result comes from a run made here.
import { effect, type Signal, signal } from "@preact/signals";
import type { Chapter, Step } from "../../chapters/chapter.ts";
import { runAcceptance } from "../../chapters/coach/coach.ts";
import { type Files, pickFiles } from "../../engine/workspace.ts";
import { type Light, type RunReport, wasCutShort } from "../../reports/run-report.ts";
import { type Moment, momentsOf } from "../../sharing/hand-in.ts";
import type { HandIn } from "../../sharing/parcel.ts";
import { newDraft } from "./arrival.ts";
import { trialRunner } from "./coaching.ts";
import { notice } from "./notice.ts";
import { forgetRun, isRunning, lastRun, run } from "./runs.ts";
import type { Desk } from "./screen.ts";
import { shelfItem } from "./shelf.ts";
import { materialKey, requireChapter } from "./shelving.ts";
import { Workspace } from "./workspace.ts";

/** Those that have been opened since the page loaded. */
export const handIns: HandIn[] = [];

/** Gives its number, from 1. */
export function addHandIn(handIn: HandIn): number {
  const twin = handIns.findIndex((other) => JSON.stringify(other) === JSON.stringify(handIn));
  return twin < 0 ? handIns.push(handIn) : twin + 1;
}

export async function openHandIn(number: number): Promise<Desk | undefined> {
  const handIn = handIns[number - 1];
  if (!handIn) return undefined;
  const { material, name } = handIn;
  const theirs = material && (await requireChapter(material));
  // The learner could have changed the tests that came back, so the teacher's own copy is used if there is one.
  const own =
    theirs && (material.is === "listed" ? material : (await shelfItem(materialKey(material, theirs)))?.material);
  const replay = new Replay(handIn, own ? await requireChapter(own) : theirs, theirs !== undefined && !own);
  const title = `Handed in by ${name.trim() || "a learner"}`;
  return { is: "desk", title, workspace: replay.workspace, program: replay.chapter?.program, replay };
}

export class Replay {
  readonly handIn: HandIn;
  readonly chapter: Chapter | undefined;
  /** Whether the exercise is known only from the hand-in itself. */
  readonly isUnfamiliar: boolean;
  readonly moments: readonly Moment[];
  readonly workspace = new Workspace(newDraft("", {}, {}), { isFrozen: true });
  readonly chosen: Signal<number>;
  /** The light of each moment that has been run again so far. */
  readonly lights: Signal<ReadonlyMap<number, Light>> = signal(new Map());
  /** The hidden tests on the code as it was handed in. */
  readonly acceptance = signal<RunReport | undefined>(undefined);

  constructor(handIn: HandIn, chapter: Chapter | undefined, isUnfamiliar: boolean) {
    this.handIn = handIn;
    this.chapter = chapter;
    this.isUnfamiliar = isUnfamiliar;
    this.moments = momentsOf(handIn);
    this.chosen = signal(this.moments.length - 1);
    this.workspace.show(this.filesAt(this.chosen.peek()));
    this.workspace.open(handIn.code.active ?? "");
  }

  stepAt(index: number): Step | undefined {
    return this.chapter?.steps.find(({ id }) => id === this.moments[index]?.stepId);
  }

  /** Read-only files are as the exercise has them. Before the first run there is the starting code. */
  filesAt(index: number): Files {
    const start = (this.stepAt(Math.max(0, index)) ?? this.chapter?.steps[0])?.start ?? {};
    const fixed = pickFiles(start, (path) => this.chapter?.readOnly.includes(path) === true);
    try {
      return { ...(this.moments[index]?.files() ?? start), ...fixed };
    } catch (error) {
      notice.value = { text: `Run ${index + 1} cannot be shown. ${(error as Error).message}`, isError: true };
      return {};
    }
  }

  choose(index: number): void {
    if (!this.moments[index] || index === this.chosen.peek()) return;
    this.chosen.value = index;
    this.workspace.show(this.filesAt(index), this.filesAt(index - 1));
    forgetRun();
    void run();
  }

  /** Runs the code on screen, and all the rest whenever that leaves the engine free. Gives a way to stop. */
  start(): () => void {
    void run();
    return effect(() => {
      if (isRunning.value) return undefined;
      const shown = lastRun.peek();
      if (shown?.files === this.workspace.files.peek()) this.#note(this.chosen.peek(), shown.report);
      const controller = new AbortController();
      void this.#runTheRest(controller.signal);
      return () => controller.abort();
    });
  }

  async #runTheRest(stopped: AbortSignal): Promise<void> {
    const trial = trialRunner(stopped);
    const last = this.moments.length - 1;
    const step = this.stepAt(last);
    if (this.chapter && step?.acceptance && !this.acceptance.peek()) {
      const report = await runAcceptance(this.chapter, step, this.filesAt(last), trial);
      if (report) this.acceptance.value = report;
    }
    for (let index = last; index >= 0 && !stopped.aborted; index--) {
      if (this.lights.peek().has(index)) continue;
      if (!this.#note(index, await trial(this.filesAt(index), this.chapter?.program))) return;
    }
  }

  /** Tells whether the run came to a result. */
  #note(index: number, report: RunReport): boolean {
    if (wasCutShort(report)) return false;
    this.lights.value = new Map(this.lights.peek()).set(index, report.light);
    return true;
  }
}
