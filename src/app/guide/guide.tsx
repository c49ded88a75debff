// The step's pane. From the top: where the step is, what to do, and why; then the to-do list, the coach's verdict, and
// the way on. Only the text scrolls.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { hasEdit } from "../../chapters/chapter.ts";
import { Progress } from "../base/progress.ts";
import { useService } from "../base/services.ts";
import { chapterScope } from "../desk/arrival.ts";
import { StepJudge } from "../lesson/judgement.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Task } from "../lesson/task.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { Prose } from "../ui/prose.tsx";
import { Help } from "./help.tsx";
import { StepButtons } from "./step-buttons.tsx";
import { StepPosition } from "./step-position.tsx";
import { StepVerdict } from "./step-verdict.tsx";
import { Todo } from "./todo.tsx";

interface GuideProps {
  lesson: Lesson;
  /** Opens a kata's acceptance tests, which are hidden until the learner asks. */
  onTryAcceptance(): void;
  /** Further buttons, under the verdict. */
  children: ComponentChildren;
}

export function Guide({ lesson, onTryAcceptance, children }: GuideProps): JSX.Element {
  const { step } = lesson;
  const awaitsGuess = useService(StepJudge).awaitsGuess.value;
  const body = useRef<HTMLDivElement>(null);
  const peekedAt = useSignal<Lesson | undefined>(undefined);
  useLayoutEffect(() => {
    // With little room it is the whole pane that scrolls.
    for (const box of [body.current, body.current?.parentElement]) box?.scrollTo(0, 0);
  }, [step]);
  return (
    <section class="guide" aria-label="Step">
      <div class="guide-body" ref={body}>
        <StepPosition lesson={lesson} showsCycle={!awaitsGuess} />
        <h2 aria-live="polite">{awaitsGuess ? "Guess first" : step.title}</h2>
        <Task step={step} />
        <StartOffer lesson={lesson} />
        <OwnCode lesson={lesson} />
        {awaitsGuess && peekedAt.value !== lesson ? (
          <p class="quiet">
            The rest of this step may give the light away, so it waits for your guess.{" "}
            <button type="button" class="link" onClick={() => (peekedAt.value = lesson)}>
              Show it now
            </button>
          </p>
        ) : (
          <>
            <Prose text={step.prose} />
            {(step.phase !== "read" || step.hints.length > 0 || hasEdit(step)) && <Help key={step} lesson={lesson} />}
          </>
        )}
      </div>
      <Todo lesson={lesson} />
      <footer class="guide-foot">
        <StepVerdict lesson={lesson} />
        {step.acceptance && (
          <button type="button" class="button" aria-haspopup="dialog" onClick={onTryAcceptance}>
            Try the acceptance tests
          </button>
        )}
        {children}
        <StepButtons lesson={lesson} />
      </footer>
    </section>
  );
}

function StartOffer({ lesson }: { lesson: Lesson }): JSX.Element | null {
  const { hasChanged } = lesson;
  if (!hasChanged && !lesson.workspace.draft.value.offersStart) return null;
  return (
    <div class="offer">
      <p>
        {hasChanged
          ? "This chapter has changed since you worked here. Your code is as you left it."
          : "Your code came with you, but this step starts from different code."}
      </p>
      <div class="row">
        <button type="button" class="button primary" onClick={() => lesson.reset()}>
          Use the starting code
        </button>
        <button type="button" class="button" onClick={() => lesson.keepOwnCode()}>
          Keep mine
        </button>
      </div>
    </div>
  );
}

/** The offer needs the coach, so it is loaded only for a learner who has been through the chapter before. */
function OwnCode({ lesson }: { lesson: Lesson }): JSX.Element | null {
  const { marks } = useService(Progress);
  const earlierId = lesson.chapter.earlierIds.at(-1);
  if (earlierId === undefined || lesson.neighbour(-1)) return null;
  if (![...marks.value.keys()].some((key) => key.startsWith(chapterScope(earlierId)))) return null;
  return (
    <Lazy load={() => import("./own-code-offer.tsx")}>
      {({ OwnCodeOffer }) => <OwnCodeOffer key={lesson} lesson={lesson} />}
    </Lazy>
  );
}
