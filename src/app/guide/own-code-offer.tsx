// At a chapter's start: the offer to go on from the learner's own code, or what that code lacks.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { SavedWork } from "../../storage/saved-work.ts";
import { sameFiles } from "../../workspace/files.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Course } from "../catalogue/course.ts";
import { Downloads } from "../desk/downloads.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { findOwnCode, type OwnCode } from "../lesson/own-code.ts";

const LACKS_SHOWN = 3;

export function OwnCodeOffer({ lesson }: { lesson: Lesson }): JSX.Element {
  const app = {
    course: useService(Course),
    savedWork: useService(SavedWork),
    downloads: useService(Downloads),
    preferences: useService(Preferences),
  };
  const own = useSignal<OwnCode | undefined>(undefined);
  const lacks = useSignal<string[] | "checking">("checking");
  useEffect(() => {
    const stop = new AbortController();
    async function look(): Promise<void> {
      own.value = await findOwnCode(app, lesson);
      const found = await own.value?.check(stop.signal);
      lacks.value = found ?? ["The coach could not finish checking it."];
    }
    look().catch((error: Error) => (lacks.value = [`The coach could not check it. ${error.message}`]));
    return () => stop.abort();
  }, [lesson]);
  return <div aria-live="polite">{own.value && <Offer lesson={lesson} own={own.value} lacks={lacks.value} />}</div>;
}

interface OfferProps {
  lesson: Lesson;
  own: OwnCode;
  lacks: string[] | "checking";
}

function Offer({ lesson, own, lacks }: OfferProps): JSX.Element | null {
  const files = lesson.workspace.files.value;
  const isInUse = lesson.beganWith(own.files);
  if (!isInUse && !sameFiles(files, lesson.step.start)) return null;
  if (!isInUse && lacks === "checking") return <p class="own-code quiet">Checking your code from the last chapter…</p>;
  if (!isInUse && lacks.length > 0) {
    return (
      <details class="own-code fold">
        <summary>This is the course's code. Yours lacks something</summary>
        <ul>
          {[...lacks].slice(0, LACKS_SHOWN).map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        <a href={own.href}>Go back and mend it</a>
      </details>
    );
  }
  // One button serves both ways, so that the focus stays on it.
  return (
    <div class="own-code">
      <p>{isInUse ? "You are going on from your own code." : "Your code passes the last chapter's checks."}</p>
      <button type="button" class="button" onClick={() => (isInUse ? lesson.reset() : lesson.beginWith(own.files))}>
        {isInUse ? "Use the course's code" : "Go on from my own code"}
      </button>
    </div>
  );
}
