// Keeps the code and the result of every run in the open chapter or sandbox, and remarks on the learner's habits.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Step } from "../../chapters/chapter.ts";
import { Habits, type Remark } from "../../chapters/coach/habits.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { type PastRun, RunHistory } from "../../storage/run-history.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import type { SavedDesk } from "../desk/desk.ts";
import type { Runs } from "../desk/runs.ts";

interface Needs {
  runs: Runs;
  savedWork: SavedWork;
}

/** A run that a limit or a broken tool refused says nothing about the code. */
export function isWorthKeeping({ problems }: RunReport): boolean {
  return !problems.some(({ kind }) => kind === "tool" || kind === "limit");
}

export class Timeline {
  /** Oldest first. */
  readonly pastRuns = signal<readonly PastRun[]>([]);
  readonly lastGreen = computed(() => this.pastRuns.value.findLast(({ light }) => light === "green"));
  /** The step on the desk, if it is a kata. */
  readonly kata = computed((): Step | undefined => {
    const step = this.#desk.value?.step;
    return step?.phase === "kata" ? step : undefined;
  });
  readonly remark = signal<Remark | undefined>(undefined);
  readonly #app: Needs;
  readonly #desk: ReadonlySignal<SavedDesk | undefined>;
  #history: RunHistory | undefined;
  #habits = new Habits();
  /** A remark that was dismissed is not made again until something else has been said, or nothing. */
  #dismissed: Remark["about"] | undefined;

  /** `desk` is the desk on screen, if its runs belong on a timeline. */
  constructor(app: Needs, desk: ReadonlySignal<SavedDesk | undefined>) {
    this.#app = app;
    this.#desk = desk;
  }

  dismissRemark(): void {
    this.#dismissed = this.remark.peek()?.about;
    this.remark.value = undefined;
  }

  restore(run: PastRun): void {
    const number = this.pastRuns.peek().indexOf(run) + 1;
    const { files } = run.open();
    this.#desk.peek()?.workspace.replace({ files }, "Before restoring a run", `Restored the code of run ${number}.`);
  }

  watch(): void {
    computed(() => this.#desk.value?.scope).subscribe((scope) => void this.#open(scope));

    // Code that arrives whole, with a step or from a file, says nothing of the learner's habits.
    effect(() => {
      void this.#desk.value?.workspace.replacements.value;
      this.#habits = new Habits();
      this.remark.value = undefined;
    });

    this.#app.runs.onFinished(({ files, report }, wasAsked) => {
      if (!this.#history || !isWorthKeeping(report)) return;
      this.#history.add(files, report, this.#desk.peek()?.step?.id);
      this.pastRuns.value = this.#history.runs;
      const next = this.#habits.observe(report, wasAsked);
      if (next?.about !== this.#dismissed) this.#dismissed = undefined;
      // Where the code is read-only, a learner can neither break it nor get it to green.
      const isLocked = this.#desk.peek()?.step?.readOnly !== undefined;
      this.remark.value = this.#dismissed || isLocked ? undefined : next;
    });
  }

  async #open(scope: string | undefined): Promise<void> {
    const { savedWork } = this.#app;
    this.#history = undefined;
    this.pastRuns.value = [];
    if (scope === undefined) return;
    const history = new RunHistory(scope, (page) => savedWork.put("runs", page));
    this.#history = history;
    history.load(await savedWork.read("runs", scope));
    if (this.#history === history) this.pastRuns.value = history.runs;
  }
}
