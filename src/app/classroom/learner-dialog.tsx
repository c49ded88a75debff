// What the teacher can do for one learner: rename them, and give them their private code again.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Row } from "../../classroom/protocol.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Teacher } from "./teacher.ts";

export function LearnerDialog({ row, onClose }: { row: Row; onClose(): void }): JSX.Element {
  const teacher = useService(Teacher);
  const name = useSignal(useService(Preferences).hidesNames.value ? "" : row.name);
  const privateCode = useSignal<string | undefined>(undefined);
  const refusal = useSignal<string | undefined>(undefined);

  function attempt(work: Promise<unknown>): void {
    refusal.value = undefined;
    work.catch((error: Error) => (refusal.value = error.message));
  }
  function rename(event: SubmitEvent): void {
    event.preventDefault();
    attempt(teacher.rename(row, name.value).then(onClose));
  }
  function showCode(): void {
    attempt(teacher.privateCodeOf(row, privateCode.value !== undefined).then((code) => (privateCode.value = code)));
  }

  return (
    <Dialog title={teacher.nameOf(row)} onClose={onClose}>
      <div class="stack-of class-dialog">
        <form class="stack-of" onSubmit={rename}>
          <TextField label="Display name" text={name} />
          <div class="row">
            <button type="submit" class="button primary">
              Rename
            </button>
          </div>
        </form>
        <h3>Going on at another computer</h3>
        <p>
          They open the join address there, and type their private code. It opens their work, so keep it off the
          projector.
        </p>
        <div aria-live="polite">
          {privateCode.value && (
            <p class="private-code">
              <strong translate={false}>{privateCode.value}</strong>
            </p>
          )}
        </div>
        <div class="row">
          <button type="button" class="button" onClick={showCode}>
            {privateCode.value ? "Replace it with a new code" : "Show their private code"}
          </button>
        </div>
        {refusal.value && (
          <p class="refusal" role="alert">
            {refusal.value}
          </p>
        )}
      </div>
    </Dialog>
  );
}
