import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { hasSolution } from "../../chapters/chapter.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { turnPage } from "../routing/navigation.ts";
import { Icon } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { Prose } from "../ui/prose.tsx";
import { Bearings } from "./bearings.tsx";
import { Help } from "./help.tsx";
import { Onward, StepVerdict } from "./step-verdict.tsx";
import { Todo } from "./todo.tsx";

export function Guide({ lesson }: { lesson: Lesson }): JSX.Element {
  const { step } = lesson;
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void body.current?.scrollTo(0, 0), [step]);
  return (
    <section class="guide" aria-label="Step">
      <div class="guide-body" ref={body}>
        <Bearings lesson={lesson} />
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
        {step.acceptance && <AcceptanceButton lesson={lesson} />}
        {!lesson.neighbour(1) && <Onward lesson={lesson} />}
        <div class="row" hidden={!hasSolution(step) && lesson.chapter.steps.length === 1}>
          <button type="button" class="button" disabled={!lesson.neighbour(-1)} onClick={() => turnPage(lesson, -1)}>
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
          <button type="button" class="button next" disabled={!lesson.neighbour(1)} onClick={() => turnPage(lesson, 1)}>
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

/** A kata's acceptance tests stay out of sight until this is pressed, and their code until it is unfolded. */
function AcceptanceButton({ lesson }: { lesson: Lesson }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <button type="button" class="button" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
        Try the acceptance tests
      </button>
      {isOpen.value && (
        <Lazy load={() => import("../shell/workbench.tsx")}>
          {({ Acceptance }) => <Acceptance lesson={lesson} onClose={() => (isOpen.value = false)} />}
        </Lazy>
      )}
    </>
  );
}
