import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { distinctRuns, milestonesOf } from "../../chapters/authoring/milestones.ts";
import { writeChapter } from "../../chapters/authoring/write-chapter.ts";
import { counted } from "../../reports/wording.ts";
import { changedPaths } from "../../workspace/files.ts";
import { useService } from "../base/services.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { LIGHT_ICONS } from "../desk/results/verdict.tsx";
import { Navigation } from "../routing/navigation.ts";
import type { DeskDialogProps } from "../sharing/share-dialog.tsx";
import { Timeline } from "../timeline/timeline.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";
import { TextField } from "../ui/text-field.tsx";

const RUNS_OFFERED = 1000;

/** Picks the runs that become a chapter's steps. */
export function ChapterDialog({ onClose }: DeskDialogProps): JSX.Element {
  const shelf = useService(Shelf);
  const timeline = useService(Timeline);
  const navigation = useService(Navigation);
  const runs = useMemo(() => {
    const numbered = timeline.pastRuns.peek().map(({ open }, at) => ({ open, number: at + 1 }));
    return distinctRuns(numbered.slice(-RUNS_OFFERED).map(({ open, number }) => ({ ...open(), number })));
  }, []);
  const suggested = useMemo(() => milestonesOf(runs), [runs]);
  const ticked = useSignal(new Set(suggested));
  const showsAll = useSignal(false);
  const title = useSignal("");
  const [first, ...later] = runs.filter((run) => ticked.value.has(run));

  function toggle(run: (typeof runs)[number]): void {
    const next = new Set(ticked.value);
    if (!next.delete(run)) next.add(run);
    ticked.value = next;
  }
  function write(event: SubmitEvent): void {
    event.preventDefault();
    if (!first) return;
    onClose();
    void navigation.goTo({
      href: shelf.startChapterDraft(writeChapter(title.value.trim() || "A new chapter", [first, ...later])),
    });
  }

  const shown = showsAll.value ? runs : suggested;
  return (
    <Dialog title="Make a chapter" size="roomy" onClose={onClose}>
      <form class="stack-of" onSubmit={write}>
        <TextField label="Title" text={title} />
        <p>
          {runs.length === 0
            ? "The timeline has no run yet. Go round the cycle here, and each run can become a step."
            : "The first ticked run gives the starting code. Each later one becomes a step, with its phase and its expected result."}
        </p>
        <ul class="run-choices">
          {shown.map((run, at) => (
            <li key={run}>
              <label>
                <input type="checkbox" checked={ticked.value.has(run)} onChange={() => toggle(run)} />
                <span class={`light ${run.report.light}`}>
                  <Icon name={LIGHT_ICONS[run.report.light]} />
                </span>
                <span>
                  Light {run.number}: {run.report.light}, {run.report.summary}
                </span>
                <span class="quiet">{changedPaths(shown[at - 1]?.files ?? {}, run.files).join(", ")}</span>
              </label>
            </li>
          ))}
        </ul>
        <div class="row">
          <button type="submit" class="button primary" disabled={!first}>
            Write the chapter
          </button>
          {shown.length < runs.length && (
            <button type="button" class="link" onClick={() => (showsAll.value = true)}>
              Show {counted(runs.length - shown.length, "more light")}
            </button>
          )}
        </div>
      </form>
    </Dialog>
  );
}
