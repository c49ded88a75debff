// A quiet line in the header, for as long as there is work that the browser has not promised to keep.
import type { JSX } from "preact";
import { Saving } from "../base/saving.ts";
import { useService } from "../base/services.ts";
import { lessonAt, type Screen } from "../routing/screens.ts";

/** A chapter's first step has enough that is new. A kata's only step is where all its work is done. */
function isFirstOfSteps(shown: Screen): boolean {
  const lesson = shown.is === "desk" ? lessonAt(shown.desk) : undefined;
  return lesson !== undefined && !lesson.neighbour(-1) && lesson.neighbour(1) !== undefined;
}

export function StorageNote({ shown, onBackup }: { shown: Screen; onBackup(): void }): JSX.Element | null {
  const saving = useService(Saving);
  const showsOwnWork =
    shown.is === "home" || shown.is === "author" || (shown.is === "desk" && shown.desk.is !== "replay");
  if (!saving.mayBeCleared.value || !showsOwnWork || isFirstOfSteps(shown)) return null;
  return (
    <button type="button" class="storage-note" aria-haspopup="dialog" title="Backup and restore" onClick={onBackup}>
      <span class="in-full">This browser may clear your work.</span>
      <span class="in-short">Work may be cleared.</span> <span class="link">Keep a copy</span>
    </button>
  );
}
