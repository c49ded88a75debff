import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CallError, call } from "../../classroom/client/call.ts";
import { CLASS_LIMITS } from "../../classroom/protocol.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Navigation } from "../routing/navigation.ts";
import { Screens } from "../routing/screens.ts";
import { TextField } from "../ui/text-field.tsx";
import { Disclosure } from "./class-status.tsx";
import { Member } from "./member.ts";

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
  const known = member.enrolment?.code === code ? member.enrolment : undefined;
  return <main class="message-page join">{isServed.value && (known ? <Joined /> : <JoinForm code={code} />)}</main>;
}

function JoinForm({ code }: { code: string }): JSX.Element {
  const member = useService(Member);
  const name = useSignal("");
  const refusal = useSignal<string | undefined>(undefined);
  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { length } = name.value.trim();
    if (length === 0 || length > CLASS_LIMITS.nameCharacters) {
      refusal.value = `A name needs from 1 to ${CLASS_LIMITS.nameCharacters} characters.`;
      return;
    }
    await member.join(code, name.value).catch((error: Error) => {
      refusal.value = error instanceof CallError ? error.message : String(error);
    });
  }
  return (
    <form class="stack-of" onSubmit={submit}>
      <h1>Join the class</h1>
      <Disclosure />
      <TextField label="Display name" text={name} />
      {refusal.value && (
        <p class="refusal" role="alert">
          {refusal.value}
        </p>
      )}
      <button type="submit" class="button primary large">
        Join
      </button>
    </form>
  );
}

/** Waits for the teacher to set something, and then opens it. Someone who comes back to this page is asked first. */
function Joined(): JSX.Element {
  const navigation = useService(Navigation);
  const member = useService(Member);
  const { name, assignment } = member.enrolment ?? {};
  const isBack = useSignal(assignment !== undefined).value;
  const href = assignment && chapterHref(assignment.chapterId);
  useEffect(() => {
    if (href && !isBack) void navigation.goTo({ href }, true);
  }, [href]);
  return (
    <div class="stack-of">
      <h1>You are in the class as {name}</h1>
      {href ? (
        <a class="button primary large" href={href}>
          Go on with “{assignment.title}”
        </a>
      ) : (
        <p>The exercise opens here as soon as your teacher has picked it.</p>
      )}
      <button type="button" class="link" onClick={() => member.leave()}>
        Join as someone else
      </button>
    </div>
  );
}
