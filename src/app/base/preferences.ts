// The user's settings, and other small values that outlive the page. Each is a signal that saves itself.
import { type Signal, signal } from "@preact/signals";
import { LIMITS } from "../../workspace/limits.ts";
import type { LocalStore } from "./browser.ts";

type Values = Record<string, string | number | boolean>;

/** Until it is moved, a pane takes `percent` of the window, but on a wide screen only `mostPixels`: code gets the rest. */
export const USUAL_WIDTHS = {
  guide: { percent: 29, mostPixels: 410 },
  results: { percent: 26, mostPixels: 360 },
};

export class Preferences {
  /** By the name that each is stored under. */
  readonly #byName = new Map<string, Signal<unknown>>();

  readonly theme = this.#define<"system" | "light" | "dark">("theme", "system");
  readonly timeLimitSeconds = this.#define("time-limit", LIMITS.timeMs / 1000);
  readonly liveInSandbox = this.#define("live-in-sandbox", true);
  readonly liveInChapters = this.#define("live-in-chapters", false);
  readonly showsCoverage = this.#define("shows-coverage", true);
  readonly showsTools = this.#define("shows-tools", false);
  readonly showsTodo = this.#define("shows-todo", true);
  readonly showsTwoEditors = this.#define("shows-two-editors", true);
  readonly showsExplorer = this.#define("shows-explorer", true);
  readonly showsBrief = this.#define("shows-brief", true);
  readonly showsChange = this.#define("shows-change", false);
  readonly asksForGuess = this.#define("asks-for-guess", false);
  readonly guessesMade = this.#define("guesses-made", 0);
  readonly guessesRight = this.#define("guesses-right", 0);
  /** The time allowed for getting back to green. With 0 there is no timer. */
  readonly babyStepMinutes = this.#define("baby-step-minutes", 0);
  /** Pane widths, as a percentage of the window. */
  readonly guideWidth = this.#define("guide-width", USUAL_WIDTHS.guide.percent);
  readonly resultsWidth = this.#define("results-width", USUAL_WIDTHS.results.percent);
  /** The step to continue from, as `<chapter id>/<step id>`. */
  readonly lastStep = this.#define("last-step", "");
  /** How many times larger the type is while presenting. */
  readonly presentScale = this.#define("present-scale", 1.5);
  readonly hidesNames = this.#define("hides-names", false);
  readonly stuckFirst = this.#define("stuck-first", false);
  readonly sortsByName = this.#define("sorts-by-name", false);
  readonly learnerName = this.#define("learner-name", "");
  /** The exercise that is being made, so that closing its dialog loses nothing. */
  readonly exerciseTitle = this.#define("exercise-title", "");
  readonly exerciseBrief = this.#define("exercise-brief", "");

  constructor(local: LocalStore) {
    for (const [name, preference] of this.#byName) {
      const stored = local.read(name);
      if (typeof stored === typeof preference.peek()) preference.value = stored;
      let written = preference.peek();
      preference.subscribe((next) => {
        if (next !== written) local.write(name, next);
        written = next;
      });
    }
  }

  get timeLimitMs(): number {
    return this.timeLimitSeconds.peek() * 1000;
  }

  /** All of them, for a backup. */
  values(): Values {
    return Object.fromEntries([...this.#byName].map(([name, preference]) => [name, preference.peek()])) as Values;
  }

  restore(values: Values): void {
    for (const [name, preference] of this.#byName) {
      if (typeof values[name] === typeof preference.peek()) preference.value = values[name];
    }
  }

  #define<T>(name: string, initial: T): Signal<T> {
    const preference = signal(initial);
    this.#byName.set(name, preference);
    return preference;
  }
}
