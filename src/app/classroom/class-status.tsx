// A strip under the header: whose class work this is, whether it has been sent, and where the teacher asks them to go.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { counted } from "../../reports/wording.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Screens } from "../routing/screens.ts";
import { IconButton } from "../ui/icon.tsx";
import { ClassDialog, titleOf } from "./class-dialog.tsx";
import { Member } from "./member.ts";

const TROUBLES: Record<string, string> = {
  offline: "No connection to the class.",
  elsewhere: "Another class is at this address now. You keep your place in yours.",
};

export function ClassStatus(): JSX.Element | null {
  const screens = useService(Screens);
  const member = useService(Member);
  const showsMore = useSignal(false);
  const { name, assignment } = member.enrolment ?? {};
  const connection = member.connection.value;
  const isHidden = connection === "absent" || screens.shown.value.is === "join";
  if (name === undefined || isHidden || (connection === "unknown" && !showsMore.value)) return null;
  const isAtWork = member.classStep.value !== undefined;
  const invited = member.invitation.value?.stepId === member.classStep.value ? undefined : member.invitation.value;
  const trouble = TROUBLES[connection];
  const offersCode = member.hasWorkElsewhere.value && !trouble;
  const chapterId = screens.desk.value?.is === "lesson" && !isAtWork ? screens.desk.value.chapter?.id : undefined;
  const other = member.enrolments.all.value.find((each) => chapterId && each.assignment?.chapterId === chapterId);
  return (
    <aside class="notice class-status" aria-label="Class" data-offline={trouble !== undefined}>
      <span aria-live="polite">
        {offersCode && (
          <>
            You have worked at another computer.{" "}
            <button type="button" class="link" onClick={() => member.answerWorkElsewhere(true)}>
              Bring that code here
            </button>{" "}
            or{" "}
            <button type="button" class="link" onClick={() => member.answerWorkElsewhere(false)}>
              keep to this
            </button>
            .{" "}
          </>
        )}
        {invited && (
          <>
            Your teacher invites you to{" "}
            <a href={invited.href} onClick={() => member.answerInvitation()}>
              {invited.title}
            </a>
            .{" "}
          </>
        )}
        {!invited && assignment && !isAtWork && (
          <>
            The class is working on <a href={chapterHref(assignment.chapterId)}>{assignment.title}</a>. Nothing is sent
            from here.{" "}
          </>
        )}
        {other && (
          <button type="button" class="link" onClick={() => member.enrolments.makeCurrent(other)}>
            Go over to “{titleOf(other)}”
          </button>
        )}
        {trouble &&
          ` ${trouble} ${member.waiting.value > 0 ? `${counted(member.waiting.value, "run")} will be sent later.` : ""}`}
        {!invited && !trouble && isAtWork && "Your teacher sees your runs here."}
      </span>
      {invited && <IconButton icon="cross" label="Decline the invitation" onClick={() => member.answerInvitation()} />}
      <button type="button" class="link" aria-haspopup="dialog" onClick={() => (showsMore.value = true)}>
        In class as {name}
      </button>
      {showsMore.value && <ClassDialog onClose={() => (showsMore.value = false)} />}
    </aside>
  );
}
