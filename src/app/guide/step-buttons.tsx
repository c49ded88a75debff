// Back, Apply solution, and the way on: Next inside a chapter, and Continue at its end.
import type { JSX } from "preact";
import { hasEdit, hasSolution } from "../../chapters/chapter.ts";
import { isDone } from "../../chapters/judge.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Course } from "../catalogue/course.ts";
import { StepJudge } from "../lesson/judgement.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Navigation } from "../routing/navigation.ts";
import { Icon } from "../ui/icon.tsx";

export function StepButtons({ lesson }: { lesson: Lesson }): JSX.Element | null {
  const navigation = useService(Navigation);
  const judgement = useService(StepJudge).judgement.value;
  const { chapter, step } = lesson;
  const sequel = useService(Course).listingAfter(chapter.id);
  const isLast = !lesson.neighbour(1);
  // An exercise is one step with no solution, and nothing follows it.
  if (isLast && !lesson.neighbour(-1) && !hasSolution(step) && !sequel) return null;

  // A step that only runs the code has something to apply once the coach has refused the learner's own.
  const canApply = hasEdit(step) || (hasSolution(step) && judgement?.is === "unmet");
  // The end of a chapter always invites the next, except that a kata is all one step.
  const isPrimary = isDone(judgement) || step.phase === "read" || (isLast && step.phase !== "kata");
  function finishChapter(): void {
    lesson.leave();
    void navigation.goTo({ href: sequel ? chapterHref(sequel.id) : "#/" });
  }
  return (
    <>
      {isLast && isPrimary && (
        <p class="up-next">{sequel ? `Up next: ${sequel.title}` : "Continue leads to all the chapters."}</p>
      )}
      <div class="row">
        <button
          type="button"
          class="button"
          disabled={!lesson.neighbour(-1)}
          onClick={() => navigation.turnPage(lesson, -1)}
        >
          <Icon name="left" />
          Back
        </button>
        {canApply && (
          <button type="button" class="button plain" onClick={() => lesson.applySolution()}>
            Apply solution
          </button>
        )}
        <button
          type="button"
          class={`button ${isPrimary ? "primary" : ""}`}
          onClick={isLast ? finishChapter : () => navigation.turnPage(lesson, 1)}
        >
          {isLast ? "Continue" : "Next"}
          <Icon name="right" />
        </button>
      </div>
    </>
  );
}
