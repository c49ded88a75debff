import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { hasSolution } from "../../chapters/chapter.ts";
import { useService } from "../base/services.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Navigation } from "../routing/navigation.ts";
import { Icon } from "../ui/icon.tsx";
import { Prose } from "../ui/prose.tsx";
import { Help } from "./help.tsx";
import { StepPosition } from "./step-position.tsx";
import { Onward, StepVerdict } from "./step-verdict.tsx";
import { Todo } from "./todo.tsx";

interface GuideProps {
  lesson: Lesson;
  /** Opens a kata's acceptance tests, which are hidden until the learner asks. */
  onTryAcceptance(): void;
}

/** The step's pane: its text and help, the to-do list, the coach's verdict, and Back and Next. */
export function Guide({ lesson, onTryAcceptance }: GuideProps): JSX.Element {
  const navigation = useService(Navigation);
  const { step } = lesson;
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void body.current?.scrollTo(0, 0), [step]);
  return (
    <section class="guide" aria-label="Step">
      <div class="guide-body" ref={body}>
        <StepPosition lesson={lesson} />
        <h2 aria-live="polite">{step.title}</h2>
        <StartOffer lesson={lesson} />
        <Prose text={step.prose} />
        {(step.phase !== "read" || step.hints.length > 0 || step.solution !== step.start) && (
          <Help key={step} lesson={lesson} />
        )}
        <Todo lesson={lesson} />
      </div>
      <footer class="guide-foot">
        <StepVerdict lesson={lesson} />
        {step.acceptance && (
          <button type="button" class="button" aria-haspopup="dialog" onClick={onTryAcceptance}>
            Try the acceptance tests
          </button>
        )}
        {!lesson.neighbour(1) && <Onward lesson={lesson} />}
        <div class="row" hidden={!hasSolution(step) && lesson.chapter.steps.length === 1}>
          <button
            type="button"
            class="button"
            disabled={!lesson.neighbour(-1)}
            onClick={() => navigation.turnPage(lesson, -1)}
          >
            <Icon name="left" />
            Back
          </button>
          <button
            type="button"
            class="button plain"
            disabled={!hasSolution(step)}
            onClick={() => lesson.applySolution()}
          >
            Apply solution
          </button>
          <button
            type="button"
            class="button next"
            disabled={!lesson.neighbour(1)}
            onClick={() => navigation.turnPage(lesson, 1)}
          >
            Next
            <Icon name="right" />
          </button>
        </div>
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
