import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Cycle } from "../lesson/cycle.tsx";
import type { Lesson } from "../lesson/lesson.ts";
import type { PresentedStep } from "../lesson/presented-step.ts";
import { Task } from "../lesson/task.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";
import { Prose } from "../ui/prose.tsx";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";

/** The step for the room: where it is in the cycle, its change, and its text. */
export function PresentGuide({
  lesson,
  presented,
}: {
  lesson: Lesson;
  presented: PresentedStep | undefined;
}): JSX.Element {
  const { step } = lesson;
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void body.current?.scrollTo(0, 0), [step]);
  return (
    <section class="guide" aria-label="Step">
      <div class="guide-body" ref={body} {...SCROLL_STOP}>
        <Cycle lesson={lesson} />
        <h2 aria-live="polite">{step.title}</h2>
        {step.task && <Task step={step} />}
        {presented?.slide.value === "show" && <FilesDiff before={step.start} after={step.solution} />}
        <Prose text={step.prose} />
      </div>
    </section>
  );
}
