import { signal } from "@preact/signals";
import { FINISHES, type StepProgress } from "../../storage/records.ts";
import type { SavedWork } from "../../storage/saved-work.ts";

/** The steps that the learner has got past, and how. */
export class Progress {
  /** By the key of the step's draft. */
  readonly marks = signal<ReadonlyMap<string, StepProgress["how"]>>(new Map());
  readonly #savedWork: SavedWork;
  readonly #listeners: Progress["mark"][] = [];

  constructor(savedWork: SavedWork) {
    this.#savedWork = savedWork;
  }

  async load(): Promise<void> {
    this.marks.value = new Map((await this.#savedWork.read("progress", "")).map(({ key, how }) => [key, how]));
  }

  isFinished(key: string): boolean {
    return (this.marks.value.get(key) ?? "skipped") !== "skipped";
  }

  /** The listener hears of each mark that is given, even one that is no better than the step's last. */
  onMark(listener: Progress["mark"]): void {
    this.#listeners.push(listener);
  }

  /** A step keeps the best mark that it has had. */
  mark(key: string, how: StepProgress["how"]): void {
    for (const listener of this.#listeners) listener(key, how);
    const known = this.marks.peek().get(key);
    if (known && FINISHES.indexOf(known) <= FINISHES.indexOf(how)) return;
    this.marks.value = new Map(this.marks.peek()).set(key, how);
    this.#savedWork.put("progress", { key, how, savedAt: Date.now() });
  }
}
