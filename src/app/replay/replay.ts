// A learner's runs, as the teacher goes through them: a hand-in, or some runs from the class.
// Nothing is saved, and every result comes from a run made here.
import { batch, effect, type Signal, signal } from "@preact/signals";
import type { Chapter, Step } from "../../chapters/chapter.ts";
import { runAcceptance } from "../../chapters/coach/coach.ts";
import type { Material } from "../../chapters/material.ts";
import type { NearbyRuns } from "../../classroom/protocol.ts";
import type { Marks } from "../../marking/marks.ts";
import { type Light, type RunReport, wasCutShort } from "../../reports/run-report.ts";
import { type Moment, momentsOf } from "../../sharing/hand-in.ts";
import type { HandIn } from "../../sharing/parcel.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import type { Preferences } from "../base/preferences.ts";
import { type Catalogue, materialKey, requireChapter } from "../catalogue/add-to-shelf.ts";
import type { ReviewSource } from "../cycles/reviewing.ts";
import { newDraft } from "../desk/arrival.ts";
import type { AnyDesk } from "../desk/desk.ts";
import type { Downloads } from "../desk/downloads.ts";
import { hiddenRunner } from "../desk/hidden-runs.ts";
import type { Runs } from "../desk/runs.ts";
import { Workspace, type WorkspaceNeeds } from "../desk/workspace.ts";

export interface ReplayDesk extends AnyDesk {
  is: "replay";
  replay: Replay;
}

export interface ReplayNeeds extends WorkspaceNeeds, Catalogue {
  runs: Runs;
  downloads: Downloads;
  preferences: Preferences;
}

/** A hand-in's place in a table of marks. Each is an address. */
export interface InTable {
  href: string;
  previous: string | undefined;
  next: string | undefined;
  marks: Marks | undefined;
}

/** `copy` is the teacher's own, where that is known. Otherwise it is looked for on the shelf. */
export async function openHandIn(
  app: ReplayNeeds,
  handIn: HandIn,
  copy?: Material,
  inTable?: InTable,
): Promise<ReplayDesk> {
  const { course, shelf } = app;
  const { material, name } = handIn;
  const theirs = material && !copy ? await requireChapter(course, material) : undefined;
  // The learner could have changed the tests that came back, so the teacher's own copy is used if there is one.
  const own =
    copy ??
    (material &&
      theirs &&
      (material.is === "listed" ? material : (await shelf.item(materialKey(material, theirs)))?.material));
  const chapter = own ? await requireChapter(course, own) : theirs;
  const moments = momentsOf(handIn);
  const replay = new Replay(app, {
    chapter,
    moments,
    chosen: moments.length - 1,
    handIn,
    inTable,
    isUnfamiliar: theirs && !own,
  });
  replay.workspace.open(handIn.code.active ?? "");
  return replay.desk(`Handed in by ${name.trim() || "a learner"}`);
}

export interface ReplaySource {
  chapter: Chapter | undefined;
  moments: readonly Moment[];
  /** The moment to begin with. */
  chosen: number;
  handIn?: HandIn;
  inTable?: InTable;
  /** Whether the exercise is known only from the hand-in itself. */
  isUnfamiliar?: boolean;
  nearby?: NearbyRuns;
}

export class Replay {
  readonly source: ReplaySource;
  readonly chapter: Chapter | undefined;
  readonly moments: readonly Moment[];
  readonly workspace: Workspace;
  readonly chosen: Signal<number>;
  /** The light of each moment that has been run again so far. */
  readonly lights: Signal<ReadonlyMap<number, Light>> = signal(new Map());
  /** The hidden tests on the chosen moment's code. */
  readonly acceptance = signal<RunReport | undefined>(undefined);
  /** While the cycle review is open, it has the machine to itself. */
  readonly isBeingReviewed = signal(false);
  readonly #app: ReplayNeeds;

  constructor(app: ReplayNeeds, source: ReplaySource) {
    this.#app = app;
    this.workspace = new Workspace(app, newDraft("", {}, {}), { isFrozen: true });
    this.source = source;
    this.chapter = source.chapter;
    this.moments = source.moments;
    this.chosen = signal(source.chosen);
    this.workspace.show(this.filesAt(source.chosen), this.filesAt(source.chosen - 1));
  }

  desk(title: string): ReplayDesk {
    return { is: "replay", title, workspace: this.workspace, chapter: this.chapter, replay: this };
  }

  /** The run's number among all of the learner's. The code as it was handed in has none. */
  numberAt(index: number): number | undefined {
    const { handIn, nearby } = this.source;
    return handIn && index === this.moments.length - 1 ? undefined : (nearby?.skipped ?? 0) + index + 1;
  }

  /** The learner's own runs, so that the teacher's review is the one that they saw. */
  get toReview(): ReviewSource {
    const { handIn, nearby } = this.source;
    return { runs: handIn ? this.moments.slice(0, -1) : this.moments, chapter: this.chapter, skipped: nearby?.skipped };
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
      this.#app.notices.showError(`Run ${index + 1} cannot be shown. ${(error as Error).message}`);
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
      this.#app.runs.forget();
      void this.#app.runs.run();
    });
  }

  /** Runs the code on screen, and all the rest whenever that leaves the engine free. Gives a way to stop. */
  start(): () => void {
    const { runs } = this.#app;
    void runs.run();
    return effect(() => {
      if (runs.isRunning.value || this.isBeingReviewed.value) return undefined;
      const shown = runs.last.peek();
      if (shown?.files === this.workspace.files.peek()) this.#note(this.chosen.peek(), shown.report);
      const controller = new AbortController();
      void this.#runTheRest(controller.signal);
      return () => controller.abort();
    });
  }

  async #runTheRest(stopped: AbortSignal): Promise<void> {
    const run = hiddenRunner(this.#app, stopped);
    const chosen = this.chosen.peek();
    const step = this.stepAt(chosen);
    if (this.chapter && step?.acceptance && !this.acceptance.peek()) {
      const report = await runAcceptance(this.chapter, step, this.filesAt(chosen), run);
      if (!stopped.aborted) this.acceptance.value = report;
    }
    for (const index of [...this.moments.keys()].sort((a, b) => Math.abs(a - chosen) - Math.abs(b - chosen))) {
      if (stopped.aborted) return;
      if (this.lights.peek().has(index)) continue;
      if (!this.#note(index, await run(this.filesAt(index), this.chapter?.program, this.chapter?.hasSmallStack)))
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
