// The page at a join address: joining by name, going on by a private code, or coming back.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type CallError, call } from "../../classroom/client/call.ts";
import { CLASS_LIMITS } from "../../classroom/protocol.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Navigation } from "../routing/navigation.ts";
import { Screens } from "../routing/screens.ts";
import { TextField } from "../ui/text-field.tsx";
import { ClassDialog, Disclosure, OwnCode, titleOf } from "./class-dialog.tsx";
import { Member } from "./member.ts";
import type { Enrolment } from "./membership.ts";

export function JoinPage({ code }: { code: string }): JSX.Element {
  const screens = useService(Screens);
  const member = useService(Member);
  const isServed = useSignal(false);
  useEffect(() => {
    call("", "hello").then(
      () => (isServed.value = true),
      (error: CallError) => {
        const remedy = error.reason === "offline" ? "retry" : undefined;
        screens.shown.value = { is: "trouble", title: "This class cannot be joined", detail: error.message, remedy };
      },
    );
  }, []);
  const known = member.enrolments.all.value.find((each) => each.code.toLowerCase() === code.toLowerCase());
  return (
    <main class="message-page join">
      {isServed.value && (known ? <Joined key={known.id} enrolment={known} /> : <JoinForm code={code} />)}
    </main>
  );
}

function JoinForm({ code }: { code: string }): JSX.Element {
  const member = useService(Member);
  const isResuming = useSignal(false);
  const name = useSignal("");
  const privateCode = useSignal("");
  const refusal = useSignal<string | undefined>(undefined);
  const isBusy = useSignal(false);

  function mistake(): string | undefined {
    if (isResuming.value)
      return privateCode.value.replace(/[^\p{L}\p{N}]/gu, "").length === 8
        ? undefined
        : "A private code has 8 letters and digits.";
    const { length } = name.value.trim();
    const most = CLASS_LIMITS.nameCharacters;
    return length > 0 && length <= most ? undefined : `A name needs from 1 to ${most} characters.`;
  }
  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    refusal.value = mistake();
    if (refusal.value || isBusy.value) return;
    isBusy.value = true;
    await (isResuming.value ? member.resume(code, privateCode.value) : member.join(code, name.value)).catch(
      (error: Error) => (refusal.value = error.message),
    );
    isBusy.value = false;
  }
  function turnOver(): void {
    isResuming.value = !isResuming.value;
    refusal.value = undefined;
  }

  return (
    <form class="stack-of" autocomplete="off" onSubmit={submit}>
      <h1>{isResuming.value ? "Go on at this computer" : "Join the class"}</h1>
      {isResuming.value ? (
        <p>
          Your private code is under “In class as…” at the computer that you used before. Your teacher can also give it
          to you. The code of your latest runs comes along, and what is on this computer is kept.
        </p>
      ) : (
        <Disclosure />
      )}
      {member.enrolment && <p class="quiet">You also keep your place in “{titleOf(member.enrolment)}”.</p>}
      {isResuming.value ? (
        <TextField label="Private code" text={privateCode} />
      ) : (
        <TextField label="Display name" text={name} />
      )}
      {refusal.value && (
        <p class="refusal" role="alert">
          {refusal.value}
        </p>
      )}
      <button type="submit" class="button primary large">
        {isResuming.value ? "Go on" : "Join"}
      </button>
      <button type="button" class="link" onClick={turnOver}>
        {isResuming.value ? "I am new to this class" : "I have a private code from another computer"}
      </button>
    </form>
  );
}

/** Waits for the teacher to set something, and then opens it. Someone who comes back to this page is asked first. */
function Joined({ enrolment }: { enrolment: Enrolment }): JSX.Element {
  const navigation = useService(Navigation);
  const member = useService(Member);
  const { name, assignment, privateCode } = enrolment;
  const isBack = useSignal(assignment !== undefined).value;
  const isLeaving = useSignal(false);
  const href = assignment && chapterHref(assignment.chapterId);
  useEffect(() => member.enrolments.makeCurrent(enrolment), []);
  useEffect(() => {
    const text = `Your private code, for going on at another computer, is ${privateCode}. It stays under “In class as ${name}”.`;
    if (href && !isBack) void navigation.goTo({ href, notice: privateCode ? { text } : undefined }, true);
  }, [href]);
  function leave(): void {
    member.enrolments.makeCurrent(enrolment);
    isLeaving.value = true;
  }
  return (
    <div class="stack-of">
      <h1>You are in the class as {name}</h1>
      {href ? (
        <a class="button primary large" href={href}>
          Go on with “{assignment.title}”
        </a>
      ) : (
        <>
          <p>The exercise opens here as soon as your teacher has picked it.</p>
          <OwnCode enrolment={enrolment} />
        </>
      )}
      <button type="button" class="link" aria-haspopup="dialog" onClick={leave}>
        Join as someone else
      </button>
      {isLeaving.value && <ClassDialog onClose={() => (isLeaving.value = false)} />}
    </div>
  );
}
