import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { branchesOf, epochOf, hasSolution } from "../../chapters/chapter.ts";
import { chapterHref } from "../base/route.ts";
import { Cycle } from "../lesson/cycle.tsx";
import type { Lesson } from "../lesson/lesson.ts";
import { Icon } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";

const loadExtras = () => import("./extras.ts");

/** Where the step is: in the chapter, among its branches, and in the cycle. */
export function StepPosition({ lesson, showsCycle }: { lesson: Lesson; showsCycle: boolean }): JSX.Element {
  const { chapter, step } = lesson;
  const epoch = epochOf(chapter, step);
  const branches = branchesOf(chapter, epoch);
  const dialog = useSignal<"outline" | "compare" | undefined>(undefined);
  const close = (): void => {
    dialog.value = undefined;
  };
  return (
    <div class="step-position">
      <div class="step-position-head">
        <strong>{epoch.title}</strong>
        <button
          type="button"
          class="step-count"
          hidden={!hasSolution(step) && chapter.steps.length === 1}
          aria-haspopup="dialog"
          onClick={() => (dialog.value = "outline")}
        >
          Step {chapter.steps.indexOf(step) + 1} of {chapter.steps.length}
          <Icon name="down" />
        </button>
      </div>
      {showsCycle && <Cycle lesson={lesson} />}
      {branches.length > 1 && (
        <nav class="branches" aria-label="Solutions">
          {branches.map((branch, index) => (
            <a
              key={branch}
              href={chapterHref(chapter.id, branch.steps[0]?.id)}
              aria-current={branch === epoch}
              aria-label={branch.title}
              title={branch.title}
            >
              {index + 1}
            </a>
          ))}
          <button type="button" class="link" onClick={() => (dialog.value = "compare")}>
            Compare solutions
          </button>
        </nav>
      )}
      {dialog.value && (
        <Lazy load={loadExtras} onFail={close}>
          {({ Outline, Compare }) =>
            dialog.value === "outline" ? (
              <Outline lesson={lesson} onClose={close} />
            ) : (
              <Compare lesson={lesson} branches={branches} onClose={close} />
            )
          }
        </Lazy>
      )}
    </div>
  );
}
