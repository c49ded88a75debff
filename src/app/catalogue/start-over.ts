import type { SavedWork } from "../../storage/saved-work.ts";
import { fingerprint } from "../../workspace/fingerprint.ts";
import type { Notices } from "../base/notices.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Progress } from "../base/progress.ts";
import { chapterScope } from "../desk/arrival.ts";

interface Needs {
  savedWork: SavedWork;
  notices: Notices;
  preferences: Preferences;
  progress: Progress;
}

/**
 * Clears the progress, code, timeline and to-do items of one chapter, or of all of them. It can be
 * undone, and code that the learner typed stays under Earlier versions. The sandbox is left alone.
 */
export async function startOver(app: Needs, chapter?: { id: string; title: string }): Promise<void> {
  const { savedWork, notices, preferences, progress } = app;
  const scope = chapter ? chapterScope(chapter.id) : "chapter/";
  const stores = ["drafts", "progress", "runs", "todos"] as const;
  const found = await Promise.all(stores.map((store) => savedWork.read(store, scope)));
  const cleared = stores.flatMap((store, at) => (found[at] ?? []).map((record) => ({ store, record })));
  for (const { store, record } of cleared) {
    if ("files" in record && fingerprint(record.files) !== record.began) {
      savedWork.keepVersion(record.key, record.files, "Before the chapter was reset");
    }
    savedWork.remove(store, record.key);
  }

  const { lastStep, guessesMade, guessesRight } = preferences;
  const before = [lastStep.peek(), guessesMade.peek(), guessesRight.peek()] as const;
  if (!chapter || lastStep.peek().startsWith(`${chapter.id}/`)) lastStep.value = "";
  if (!chapter) [guessesMade.value, guessesRight.value] = [0, 0];
  await progress.load();

  function undo(): void {
    for (const { store, record } of cleared) savedWork.put(store, record);
    [lastStep.value, guessesMade.value, guessesRight.value] = before;
    void progress.load();
  }
  const text = chapter ? `"${chapter.title}" has been reset.` : "Every chapter has been reset.";
  notices.offerUndo(text, undo);
}
