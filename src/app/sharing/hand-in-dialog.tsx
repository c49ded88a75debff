import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { counted } from "../../reports/wording.ts";
import { handedRuns } from "../../sharing/hand-in.ts";
import type { HandIn } from "../../sharing/parcel.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { lessonAt } from "../routing/screens.ts";
import { Timeline } from "../timeline/timeline.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Handout } from "./handout.tsx";
import type { DeskDialogProps } from "./share-dialog.tsx";

export function HandInDialog({ desk, onClose }: DeskDialogProps): JSX.Element {
  const preferences = useService(Preferences);
  const timeline = useService(Timeline);
  const { workspace, title } = desk;
  const lesson = lessonAt(desk);
  const name = preferences.learnerName.value.trim();
  const runs = useMemo(() => handedRuns(timeline.pastRuns.value), [timeline.pastRuns.value]);
  const parcel = useMemo((): HandIn => {
    const { files, active } = workspace.draft.peek();
    const code = { files, active, stepId: lesson?.step.id };
    return { kind: "hand-in", name, at: Date.now(), material: lesson?.open.material, code, runs };
  }, [name, runs]);
  return (
    <Dialog title="Hand in" size="roomy" onClose={onClose}>
      <div class="stack-of">
        <TextField label="Your name" text={preferences.learnerName} />
        <p class="quiet">
          Send this to your teacher. It holds your code as it is now, and the time and code of the{" "}
          {counted(runs.length, "run")} on this timeline.
        </p>
        {name ? (
          <Handout parcel={parcel} name={`${title} ${name}`} />
        ) : (
          <p class="offer">Type your name to get the link and the file. Your teacher needs to know whose work it is.</p>
        )}
      </div>
    </Dialog>
  );
}
