import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { counted } from "../../reports/wording.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Screens } from "../routing/screens.ts";
import { Dialog } from "../ui/dialog.tsx";
import { IconButton } from "../ui/icon.tsx";
import { Member } from "./member.ts";

export function Disclosure(): JSX.Element {
  return (
    <>
      <p>
        Your teacher will see your display name, the step that you are at, and each run that you make in the class's
        exercise: its time, its result and its code. They may show that to the room.
      </p>
      <p>Nothing is sent from your sandbox or from other chapters. Other learners cannot open your work.</p>
    </>
  );
}

/** A strip under the header: whose class work this is, whether it has been sent, and where the teacher asks them to go. */
export function ClassStatus(): JSX.Element | null {
  const screens = useService(Screens);
  const member = useService(Member);
  const showsMore = useSignal(false);
  const { name, assignment } = member.enrolment ?? {};
  const isHidden =
    member.connection.value === "unknown" || member.connection.value === "absent" || screens.shown.value.is === "join";
  if (name === undefined || isHidden) return null;
  const invited = member.invitation.value?.stepId === member.classStep.value ? undefined : member.invitation.value;
  const isOffline = member.connection.value === "offline";
  return (
    <aside class="notice class-status" aria-label="Class" data-offline={isOffline}>
      <span aria-live="polite">
        {invited && (
          <>
            Your teacher invites you to{" "}
            <a href={invited.href} onClick={() => member.answerInvitation()}>
              {invited.title}
            </a>
            .{" "}
          </>
        )}
        {!invited && assignment && member.classStep.value === undefined && (
          <>
            The class is working on <a href={chapterHref(assignment.chapterId)}>{assignment.title}</a>. Nothing is sent
            from here.{" "}
          </>
        )}
        {isOffline &&
          `No connection to the class. ${member.waiting.value > 0 ? `${counted(member.waiting.value, "run")} will be sent later.` : ""}`}
        {!invited && !isOffline && member.classStep.value !== undefined && "Your teacher sees your runs here."}
      </span>
      {invited && <IconButton icon="cross" label="Decline the invitation" onClick={() => member.answerInvitation()} />}
      <button type="button" class="link" aria-haspopup="dialog" onClick={() => (showsMore.value = true)}>
        In class as {name}
      </button>
      {showsMore.value && (
        <Dialog title="Your class" onClose={() => (showsMore.value = false)}>
          <div class="stack-of">
            <Disclosure />
            <p>
              If you leave, your work stays in this browser, and your teacher keeps what was sent.
              {member.waiting.value > 0 &&
                ` They will not get the ${counted(member.waiting.value, "run")} that could not be sent yet.`}
            </p>
            <div class="row">
              <button type="button" class="button" onClick={() => member.leave()}>
                Leave the class
              </button>
            </div>
          </div>
        </Dialog>
      )}
    </aside>
  );
}
