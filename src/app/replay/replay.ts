// A learner's runs, as the teacher goes through them: a hand-in, or a stretch from the class.
// Nothing is saved, and every result comes from a run made here.
import { batch, effect, type Signal, signal } from "@preact/signals";
import type { Chapter, Step } from "../../chapters/chapter.ts";
import { runAcceptance } from "../../chapters/coach/coach.ts";
import type { Stretch } from "../../classroom/protocol.ts";
import { type Light, type RunReport, wasCutShort } from "../../reports/run-report.ts";
import { type Moment, momentsOf } from "../../sharing/hand-in.ts";
import type { HandIn } from "../../sharing/parcel.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import { notice } from "../base/notice.ts";
import { shelfItem } from "../catalogue/shelf.ts";
import { materialKey, requireChapter } from "../catalogue/shelving.ts";
import { newDraft } from "../desk/arrival.ts";
import { hiddenRunner } from "../desk/hidden-runs.ts";
import { forgetRun, isRunning, lastRun, run } from "../desk/runs.ts";
import type { Desk } from "../desk/screen.ts";
import { Workspace } from "../desk/workspace.ts";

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
  const chapter = own ? await requireChapter(own) : theirs;
  const moments = momentsOf(handIn);
  const replay = new Replay({ chapter, moments, chosen: moments.length - 1, handIn, isUnfamiliar: theirs && !own });
  replay.workspace.open(handIn.code.active ?? "");
  return replay.desk(`Handed in by ${name.trim() || "a learner"}`);
}

export interface ReplaySource {
  chapter: Chapter | undefined;
  moments: readonly Moment[];
  /** The moment to begin with. */
  chosen: number;
  handIn?: HandIn;
  /** Whether the exercise is known only from the hand-in itself. */
  isUnfamiliar?: boolean;
  stretch?: Stretch;
}

export class Replay {
  readonly source: ReplaySource;
  readonly chapter: Chapter | undefined;
  readonly moments: readonly Moment[];
  readonly workspace = new Workspace(newDraft("", {}, {}), { isFrozen: true });
  readonly chosen: Signal<number>;
  /** The light of each moment that has been run again so far. */
  readonly lights: Signal<ReadonlyMap<number, Light>> = signal(new Map());
  /** The hidden tests on the chosen moment's code. */
  readonly acceptance = signal<RunReport | undefined>(undefined);

  constructor(source: ReplaySource) {
    this.source = source;
    this.chapter = source.chapter;
    this.moments = source.moments;
    this.chosen = signal(source.chosen);
    this.workspace.show(this.filesAt(source.chosen), this.filesAt(source.chosen - 1));
  }

  desk(title: string): Desk {
    return { is: "desk", title, workspace: this.workspace, program: this.chapter?.program, replay: this };
  }

  /** The run's number among all of the learner's. The code as it was handed in has none. */
  numberAt(index: number): number | undefined {
    const { handIn, stretch } = this.source;
    return handIn && index === this.moments.length - 1 ? undefined : (stretch?.skipped ?? 0) + index + 1;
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
    this.acceptance.value = undefined;
    this.workspace.show(this.filesAt(index), this.filesAt(index - 1));
    // The bar is cleared and the run begun as one change, so that no other run starts in between.
    batch(() => {
      forgetRun();
      void run();
    });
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
    const trial = hiddenRunner(stopped);
    const chosen = this.chosen.peek();
    const step = this.stepAt(chosen);
    if (this.chapter && step?.acceptance && !this.acceptance.peek()) {
      const report = await runAcceptance(this.chapter, step, this.filesAt(chosen), trial);
      if (!stopped.aborted) this.acceptance.value = report;
    }
    for (const index of [...this.moments.keys()].sort((a, b) => Math.abs(a - chosen) - Math.abs(b - chosen))) {
      if (stopped.aborted) return;
      if (this.lights.peek().has(index)) continue;
      if (!this.#note(index, await trial(this.filesAt(index), this.chapter?.program, this.chapter?.hasSmallStack)))
        return;
    }
  }

  /** Tells whether the run came to a result. */
  #note(index: number, report: RunReport): boolean {
    if (wasCutShort(report)) return false;
    this.lights.value = new Map(this.lights.peek()).set(index, report.light);
    return true;
  }
}
