// Puts a learner's class work on this computer, and takes it off again.
import { type Chapter, parentOf } from "../../chapters/chapter.ts";
import type { Work } from "../../classroom/protocol.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import { type Files, sameFiles } from "../../workspace/files.ts";
import { fingerprint } from "../../workspace/fingerprint.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Progress } from "../base/progress.ts";
import { chapterScope, newDraft, stepKey } from "../desk/arrival.ts";

interface Needs {
  savedWork: SavedWork;
  progress: Progress;
  preferences: Preferences;
}

/** Makes the work the drafts of its steps. Code that was there becomes a version, and it tells whether there was any. */
export async function placeWork({ savedWork, progress }: Needs, chapter: Chapter, work: Work): Promise<boolean> {
  const [drafts] = await Promise.all([savedWork.read("drafts", chapterScope(chapter.id)), progress.load()]);
  const placed = new Map<string | undefined, Files>();
  let hasDisplaced = false;
  for (const step of chapter.steps) {
    const key = stepKey(chapter.id, step.id);
    const sent = work.steps.find(({ id }) => id === step.id);
    if (sent?.mark) progress.mark(key, sent.mark);
    const before = placed.get(parentOf(chapter, step)?.id);
    // At a step with no run, such as one to read, they had the code of the step before.
    const files = sent?.files ?? before;
    if (files) placed.set(step.id, files);
    const here = drafts.find((draft) => draft.key === key);
    if (!files || !(sent || step.id === work.stepId)) continue;
    if (here && !sameFiles(here.files, files)) {
      savedWork.keepVersion(key, here.files, "Before your code came from another computer");
      hasDisplaced = true;
    }
    const began = fingerprint(before ?? step.start);
    savedWork.saveDraft({ ...newDraft(key, files, step.start), began, applied: sent?.mark === "applied" });
  }
  return hasDisplaced;
}

/** Deletes all that this browser holds of the work in some chapters, with no way back. None of them may be open. */
export async function eraseWork({ savedWork, progress, preferences }: Needs, chapterIds: string[]): Promise<void> {
  for (const id of chapterIds) {
    for (const store of ["drafts", "versions", "progress", "runs", "todos"] as const)
      for (const { key } of await savedWork.read(store, chapterScope(id))) savedWork.remove(store, key);
    if (preferences.lastStep.peek().startsWith(`${id}/`)) preferences.lastStep.value = "";
  }
  preferences.learnerName.value = "";
  await savedWork.settled();
  await progress.load();
}
