// The baby-steps timer: so many minutes to get back to green. It starts at the first edit or red run after a green one.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Preferences } from "../base/preferences.ts";
import type { AnyDesk } from "../desk/desk.ts";
import type { Runs } from "../desk/runs.ts";

interface Needs {
  desk: ReadonlySignal<AnyDesk | undefined>;
  runs: Runs;
  preferences: Preferences;
}

export class BabySteps {
  readonly #deadline = signal<number | undefined>(undefined);
  readonly #now = signal(0);
  readonly #app: Needs;

  /** It is `undefined` while the clock is not running. */
  readonly secondsLeft = computed(() => {
    const deadline = this.#deadline.value;
    return deadline === undefined ? undefined : Math.max(0, Math.ceil((deadline - this.#now.value) / 1000));
  });

  constructor(app: Needs) {
    this.#app = app;
  }

  restart(): void {
    this.#deadline.value = undefined;
    this.#start();
  }

  watch(): void {
    const { desk, runs, preferences } = this.#app;
    effect(() => {
      const workspace = desk.value?.workspace;
      // Reading these makes a change to either one stop the clock.
      void [workspace?.replacements.value, preferences.babyStepMinutes.value];
      this.#deadline.value = undefined;
      const atStart = workspace?.files.peek();
      return workspace?.files.subscribe((files) => files !== atStart && this.#start());
    });
    runs.onFinished(({ report }) => {
      if (report.light === "green") this.#deadline.value = undefined;
      else this.#start();
    });
    effect(() => {
      if (this.#deadline.value === undefined) return undefined;
      const ticker = setInterval(() => (this.#now.value = Date.now()), 500);
      return () => clearInterval(ticker);
    });
  }

  #start(): void {
    const minutes = this.#app.preferences.babyStepMinutes.peek();
    if (this.#deadline.peek() !== undefined || !(minutes > 0)) return;
    this.#now.value = Date.now();
    this.#deadline.value = this.#now.peek() + minutes * 60_000;
  }
}
