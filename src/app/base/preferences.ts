import { computed, type Signal, signal } from "@preact/signals";
import { readLocal, writeLocal } from "../../storage/local.ts";
import { LIMITS } from "../../workspace/limits.ts";

const byName = new Map<string, Signal<unknown>>();

/** A signal whose value outlives the page. */
function remembered<T>(name: string, initial: T): Signal<T> {
  const stored = readLocal(name);
  const value = signal(typeof stored === typeof initial ? (stored as T) : initial);
  byName.set(name, value);
  let written = value.peek();
  value.subscribe((next) => {
    if (next !== written) writeLocal(name, next);
    written = next;
  });
  return value;
}

export const preferences = {
  theme: remembered<"system" | "light" | "dark">("theme", "system"),
  timeLimitSeconds: remembered("time-limit", LIMITS.timeMs / 1000),
  liveInSandbox: remembered("live-in-sandbox", true),
  liveInChapters: remembered("live-in-chapters", false),
  showsCoverage: remembered("shows-coverage", true),
  showsChange: remembered("shows-change", false),
  asksForGuess: remembered("asks-for-guess", false),
  guessesMade: remembered("guesses-made", 0),
  guessesRight: remembered("guesses-right", 0),
  /** The time allowed for getting back to green. With 0 there is no timer. */
  babyStepMinutes: remembered("baby-step-minutes", 0),
  /** Pane widths, as a percentage of the window. */
  guideWidth: remembered("guide-width", 29),
  resultsWidth: remembered("results-width", 26),
  /** The step to continue from, as `<chapter id>/<step id>`. */
  lastStep: remembered("last-step", ""),
  /** How many times larger the type is while presenting. */
  presentScale: remembered("present-scale", 1.5),
  hidesNames: remembered("hides-names", false),
  stuckFirst: remembered("stuck-first", false),
  learnerName: remembered("learner-name", ""),
  /** The exercise that is being made, so that closing its dialog loses nothing. */
  exerciseTitle: remembered("exercise-title", ""),
  exerciseBrief: remembered("exercise-brief", ""),
};

type Values = Record<string, string | number | boolean>;

export function preferenceValues(): Values {
  return Object.fromEntries([...byName].map(([name, preference]) => [name, preference.peek()])) as Values;
}

export function restorePreferences(values: Values): void {
  for (const [name, preference] of byName) {
    if (typeof values[name] === typeof preference.peek()) preference.value = values[name];
  }
}

const darkQuery = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(darkQuery.matches);
darkQuery.addEventListener("change", () => {
  systemIsDark.value = darkQuery.matches;
});

export const theme = computed((): "light" | "dark" => {
  const chosen = preferences.theme.value;
  if (chosen === "light" || chosen === "dark") return chosen;
  return systemIsDark.value ? "dark" : "light";
});
