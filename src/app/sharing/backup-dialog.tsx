// Takes and restores a backup, and says how safe the work is without one.
import type { JSX } from "preact";
import { makeBackup } from "../../sharing/backup.ts";
import { FILE_ENDING, fileTextOf } from "../../sharing/greenbar-file.ts";
import { Preferences } from "../base/preferences.ts";
import { saveAs } from "../base/save-as.ts";
import { Saving } from "../base/saving.ts";
import { useService } from "../base/services.ts";
import { FileOpener } from "../routing/file-opener.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FileButton } from "../ui/file-button.tsx";

function Safety(): JSX.Element {
  const saving = useService(Saving);
  const answer = saving.persistence.value;
  return (
    <p aria-live="polite">
      {answer === "granted"
        ? "This browser has agreed to keep your work, until you clear the site's data yourself."
        : "This browser may clear your work without asking: when the disk is nearly full, or in Safari after a week away."}{" "}
      {answer === "needs-consent" && (
        <button type="button" class="link" onClick={() => saving.askToPersist(true)}>
          Ask the browser to keep it
        </button>
      )}
    </p>
  );
}

export function BackupDialog({ onClose }: { onClose(): void }): JSX.Element {
  const preferences = useService(Preferences);
  const saving = useService(Saving);
  const fileOpener = useService(FileOpener);
  async function download(): Promise<void> {
    const backup = await makeBackup(saving.work, preferences.values());
    saveAs(`backup-${new Date(backup.at).toISOString().slice(0, 10)}${FILE_ENDING}`, fileTextOf(backup));
  }
  function restore(files: File[]): void {
    onClose();
    void fileOpener.openPicked(files);
  }
  return (
    <Dialog title="Backup and restore" onClose={onClose}>
      <div class="stack-of">
        <p>
          Your work lives only in this browser. A backup is one file with all of it: code, earlier versions, progress,
          timelines, to-do lists, your shelf and your settings.
        </p>
        {saving.persistence.value && <Safety />}
        <p>Restoring adds to what is here. Code that it replaces is kept under Earlier versions.</p>
        <div class="row">
          <button type="button" class="button primary" onClick={download}>
            Download a backup
          </button>
          <FileButton label="Restore a backup" onPick={restore} />
        </div>
      </div>
    </Dialog>
  );
}
