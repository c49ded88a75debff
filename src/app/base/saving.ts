import { computed, signal } from "@preact/signals";
import { askToPersist, type Persistence } from "../../storage/persistence.ts";
import { FINISHES, type StepProgress } from "../../storage/records.ts";
import { SavedWork, type SaveStatus } from "../../storage/saved-work.ts";
import { notice } from "./notice.ts";
import { hasFlag } from "./route.ts";

export const saveStatus = signal<SaveStatus>("saved");

/** The browser's answer. It is asked once a visit, and only when there is work to keep. */
export const persistence = signal<Persistence | undefined>(undefined);
let hasAsked = false;

/** When saving fails, "Not saved" says more. */
export const mayBeCleared = computed(
  () => persistence.value !== undefined && persistence.value !== "granted" && saveStatus.value !== "failed",
);

export const savedWork = new SavedWork({
  onStatus(status) {
    // "Not saved" stands until a save has worked.
    if (status !== "saving" || saveStatus.peek() !== "failed") saveStatus.value = status;
  },
  onClash() {
    notice.value = { text: "Another tab changed this code too. Its version is under Earlier versions." };
  },
  async onWork() {
    // A frame in another page has no backup to offer.
    if (hasAsked || hasFlag("embed")) return;
    hasAsked = true;
    persistence.value = await askToPersist(navigator);
  },
});

/** The steps that the learner has got past, by draft key. */
export const progress = signal<ReadonlyMap<string, StepProgress["how"]>>(new Map());

export async function loadProgress(): Promise<void> {
  progress.value = new Map((await savedWork.read("progress", "")).map(({ key, how }) => [key, how]));
}

export function isFinished(key: string): boolean {
  return (progress.value.get(key) ?? "skipped") !== "skipped";
}

/** A step keeps the best mark that it has had. */
export function markStep(key: string, how: StepProgress["how"]): void {
  const known = progress.peek().get(key);
  if (known && FINISHES.indexOf(known) <= FINISHES.indexOf(how)) return;
  progress.value = new Map(progress.peek()).set(key, how);
  savedWork.put("progress", { key, how, savedAt: Date.now() });
}

export function guardUnsavedWork(): void {
  addEventListener("pagehide", () => savedWork.writeJournal());
  document.addEventListener("visibilitychange", () => document.hidden && savedWork.writeJournal());
  addEventListener("beforeunload", (event) => {
    if (saveStatus.peek() === "failed" && savedWork.hasUnsaved) event.preventDefault();
  });
}
