import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Epoch, Step } from "../../chapters/chapter.ts";
import { hunksBetween, unchangedRows } from "../../reports/line-diff.ts";
import { sameFiles } from "../../workspace/files.ts";
import { Progress } from "../base/progress.ts";
import { useService } from "../base/services.ts";
import { stepKey } from "../desk/arrival.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Dialog } from "../ui/dialog.tsx";
import { DiffRows } from "../ui/files-diff.tsx";

const WHOLE_FILE = 100_000;

/** The final code of each branch, side by side: the learner's own where they finished it. */
export function Compare({
  lesson,
  branches,
  onClose,
}: {
  lesson: Lesson;
  branches: Epoch[];
  onClose(): void;
}): JSX.Element {
  const progress = useService(Progress);
  const start = branches[0]?.steps[0]?.start ?? {};
  const endings = branches.map(({ title, steps }) => {
    const last = steps.at(-1) as Step;
    const key = stepKey(lesson.chapter.id, last.id);
    const files = (progress.isFinished(key) ? lesson.open.drafts.get(key)?.files : undefined) ?? last.solution;
    return { title, files, isOwn: !sameFiles(files, last.solution) };
  });
  const paths = [...new Set(endings.flatMap(({ files }) => Object.keys(files)))];
  const path = useSignal(
    paths.includes(lesson.workspace.active.peek()) ? lesson.workspace.active.peek() : (paths[0] ?? ""),
  );

  return (
    <Dialog title="Compare solutions" size="wide" onClose={onClose}>
      <div class="row compare-files">
        {paths.map((name) => (
          <button
            key={name}
            type="button"
            class="button"
            aria-pressed={name === path.value}
            onClick={() => (path.value = name)}
          >
            {name}
          </button>
        ))}
        <span class="quiet">Marked lines differ from the code that all of them start from.</span>
      </div>
      <div class="compare">
        {endings.map(({ title, files, isOwn }) => {
          const text = files[path.value] ?? "";
          const [rows = unchangedRows(text)] = hunksBetween(start[path.value] ?? "", text, WHOLE_FILE);
          return (
            <figure key={title} class="diff">
              <figcaption>
                {title}
                {isOwn && <span class="tag">your code</span>}
              </figcaption>
              <DiffRows rows={rows} />
            </figure>
          );
        })}
      </div>
    </Dialog>
  );
}
