import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Parcel } from "../../sharing/parcel.ts";
import { lessonAt, type OwnDesk } from "../routing/screens.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Handout } from "./handout.tsx";

export interface DeskDialogProps {
  desk: OwnDesk;
  onClose(): void;
}

function choicesAt(desk: OwnDesk): Map<string, Parcel> {
  const lesson = lessonAt(desk);
  const { files, active } = desk.workspace.draft.peek();
  const alone: [string, Parcel] = ["The code alone", { kind: "work", code: { files, active } }];
  if (!lesson) return new Map([alone]);
  const { material } = lesson.open;
  const isExercise = material.is === "exercise";
  return new Map([
    [
      `This ${isExercise ? "exercise" : "step"}, with my code`,
      { kind: "work", material, code: { files, active, stepId: lesson.step.id } },
    ],
    alone,
    [`The whole ${isExercise ? "exercise" : "chapter"}`, { kind: "work", material }],
  ]);
}

export function ShareDialog({ desk, onClose }: DeskDialogProps): JSX.Element {
  const choices = useMemo(() => [...choicesAt(desk)], [desk]);
  const chosen = useSignal(0);
  return (
    <Dialog title="Share" size="roomy" onClose={onClose}>
      <div class="stack-of">
        {choices.length > 1 && (
          <fieldset class="choices" aria-label="What to send">
            {choices.map(([label], at) => (
              <label key={label}>
                <input type="radio" name="what" checked={chosen.value === at} onChange={() => (chosen.value = at)} />
                {label}
              </label>
            ))}
          </fieldset>
        )}
        <p class="quiet">It all travels inside the address. Nothing is uploaded, and later edits are not in it.</p>
        <Handout parcel={choices[chosen.value]?.[1] as Parcel} name={desk.title} />
      </div>
    </Dialog>
  );
}
