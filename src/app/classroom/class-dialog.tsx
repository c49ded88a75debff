// What a learner is told of their class, and how they leave it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { counted } from "../../reports/wording.ts";
import { useService } from "../base/services.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Switch } from "../ui/switch.tsx";
import { Member } from "./member.ts";
import type { Enrolment } from "./membership.ts";

/** Two databases may each have a "Class 1", so its work helps to tell which is meant. */
export const titleOf = ({ className = "Your class", assignment }: Enrolment): string =>
  assignment ? `${className}: ${assignment.title}` : className;

export function Disclosure(): JSX.Element {
  return (
    <>
      <p>
        Your teacher will see your display name, the step that you are at, and each run that you make in the class's
        exercise: its time, its result and its code, whether it passes the acceptance tests, and whether you applied the
        solution. They may show that to the room.
      </p>
      <p>Nothing is sent from your sandbox or from other chapters. Other learners cannot open your work.</p>
    </>
  );
}

export function OwnCode({ enrolment: { privateCode } }: { enrolment: Enrolment }): JSX.Element | null {
  if (!privateCode) return null;
  return (
    <div class="private-code">
      <p>
        Your private code is <strong translate={false}>{privateCode}</strong>
      </p>
      <p class="quiet">
        To go on at another computer, open the join address there and type it. Keep it to yourself. If you lose it, your
        teacher can give it to you again.
      </p>
    </div>
  );
}

export function ClassDialog({ onClose }: { onClose(): void }): JSX.Element | null {
  const member = useService(Member);
  const takesWork = useSignal(false);
  const [current, ...others] = member.enrolments.all.value;
  if (!current) return null;
  function leave(): void {
    onClose();
    void member.leave({ takesWork: takesWork.value });
  }
  return (
    <Dialog title="Your class" onClose={onClose}>
      <div class="stack-of class-dialog">
        <h3>{titleOf(current)}</h3>
        <Disclosure />
        <OwnCode enrolment={current} />
        {others.map((other) => (
          <p key={other.id}>
            You are also in “{titleOf(other)}”, as {other.name}.{" "}
            <button type="button" class="link" onClick={() => member.enrolments.makeCurrent(other)}>
              Go over to that class
            </button>
          </p>
        ))}
        <h3>Leaving</h3>
        <Switch label="This computer is shared: take my work off it" setting={takesWork} />
        <p aria-live="polite">
          {takesWork.value
            ? "Your code, earlier versions, progress and timeline in all that this class has set are deleted from this " +
              "browser. Your private code brings back the code of your latest runs. Edits that you have not run are lost."
            : "If you leave, your work stays in this browser, and your teacher keeps what was sent."}
          {member.waiting.value > 0 &&
            ` Your teacher will not get the ${counted(member.waiting.value, "run")} that could not be sent yet.`}
        </p>
        <div class="row">
          <button type="button" class={`button ${takesWork.value ? "danger" : ""}`} onClick={leave}>
            Leave the class
          </button>
        </div>
      </div>
    </Dialog>
  );
}
