import { computed, effect, signal } from "@preact/signals";
import { preferences } from "../base/preferences.ts";
import { onRunFinished } from "../desk/runs.ts";
import { desk } from "../desk/screen.ts";

/** When the time for getting back to green is up. The clock starts at the first edit or red run after a green one. */
const deadline = signal<number | undefined>(undefined);
const now = signal(0);

export const secondsLeft = computed(() =>
  deadline.value === undefined ? undefined : Math.max(0, Math.ceil((deadline.value - now.value) / 1000)),
);

function startClock(): void {
  const minutes = preferences.babyStepMinutes.peek();
  if (deadline.peek() !== undefined || !(minutes > 0)) return;
  now.value = Date.now();
  deadline.value = now.peek() + minutes * 60_000;
}

export function restartClock(): void {
  deadline.value = undefined;
  startClock();
}

export function watchBabySteps(): void {
  effect(() => {
    const workspace = desk.value?.workspace;
    void [workspace?.replacements.value, preferences.babyStepMinutes.value];
    deadline.value = undefined;
    const atStart = workspace?.files.peek();
    return workspace?.files.subscribe((files) => files !== atStart && startClock());
  });
  onRunFinished(({ report }) => {
    if (report.light === "green") deadline.value = undefined;
    else startClock();
  });
  effect(() => {
    if (deadline.value === undefined) return undefined;
    const ticker = setInterval(() => (now.value = Date.now()), 500);
    return () => clearInterval(ticker);
  });
}
