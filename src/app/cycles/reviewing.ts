// A cycle review in the page: it says how far it has got, can be stopped and taken up again, and gives way to a run.
import { effect, signal } from "@preact/signals";
import type { Chapter } from "../../chapters/chapter.ts";
import type { CycleReview } from "../../cycles/cycle.ts";
import type { RerunCache, ReviewEngine } from "../../cycles/reruns.ts";
import { type RunToReview, reviewCycles } from "../../cycles/review-cycles.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Downloads } from "../desk/downloads.ts";
import type { Runs } from "../desk/runs.ts";

export interface ReviewSource {
  runs: readonly RunToReview[];
  chapter: Chapter | undefined;
  /** How many runs came before these. */
  skipped?: number;
}

interface Needs {
  downloads: Downloads;
  runs: Runs;
  preferences: Preferences;
}

export class Reviewing {
  /** How many runs it has been through. */
  readonly done = signal(0);
  /** It is `undefined` while the review is under way. */
  readonly review = signal<CycleReview | undefined>(undefined);
  readonly #app: Needs;
  readonly #source: ReviewSource;
  readonly #cache: RerunCache;
  #controller = new AbortController();

  constructor(app: Needs, source: ReviewSource, cache: RerunCache) {
    this.#app = app;
    this.#source = source;
    this.#cache = cache;
  }

  async start(): Promise<void> {
    const { runs, chapter, skipped } = this.#source;
    this.#controller = new AbortController();
    const stopped = this.#controller.signal;
    this.review.value = undefined;
    this.done.value = 0;
    try {
      this.review.value = await reviewCycles(runs, await this.#engine(stopped), {
        chapter,
        skipped,
        signal: stopped,
        cache: this.#cache,
        timeLimitMs: this.#app.preferences.timeLimitMs,
        onProgress: (done) => (this.done.value = done),
      });
    } catch (error) {
      const cutShort = { is: "failed", message: (error as Error).message } as const;
      this.review.value = { runs: [], cycles: [], remarks: [], appliedStepIds: [], cutShort };
    }
  }

  stop(): void {
    this.#controller.abort();
  }

  /** The engine of the coach's trials, which leaves the Run button's waiting runner alone. */
  async #engine(stopped: AbortSignal): Promise<ReviewEngine> {
    const engine = (await this.#app.downloads.loadEngine()).forTrials();
    return {
      instrument: engine.instrument,
      runFiles: async (files, options) => {
        if (this.#app.runs.isRunning.peek()) await this.#endOfRun(stopped);
        return engine.runFiles(files, options);
      },
    };
  }

  #endOfRun(stopped: AbortSignal): Promise<void> {
    let forget = (): void => {};
    return new Promise<void>((resolve) => {
      stopped.addEventListener("abort", () => resolve(), { once: true });
      forget = effect(() => void (this.#app.runs.isRunning.value || resolve()));
    }).then(() => forget());
  }
}
