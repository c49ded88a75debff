import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { timeText } from "../../reports/wording.ts";
import type { PastRun } from "../../storage/run-history.ts";
import { sameFiles } from "../../workspace/files.ts";
import { useService } from "../base/services.ts";
import type { AnyDesk } from "../desk/desk.ts";
import { ReportView } from "../desk/results/report-view.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";
import { IconButton } from "../ui/icon.tsx";
import { Timeline } from "./timeline.ts";

/** One run from the timeline: what changed since the run before, and what came of it. */
export function PastRunDialog({ desk, chosen }: { desk: AnyDesk; chosen: Signal<PastRun | undefined> }): JSX.Element {
  const timeline = useService(Timeline);
  const runs = timeline.pastRuns.value;
  const run = chosen.value as PastRun;
  const at = runs.indexOf(run);
  const { files, report } = useMemo(() => run.open(), [run]);
  const before = useMemo(() => runs[at - 1]?.open().files ?? {}, [run]);
  const step = desk.chapter?.steps.find(({ id }) => id === run.stepId);
  const time = timeText(run.at);
  const choose = (index: number | undefined): void => {
    chosen.value = index === undefined ? undefined : (runs[index] ?? run);
  };

  function restore(): void {
    timeline.restore(run);
    choose(undefined);
  }

  return (
    <Dialog title={`Run ${at + 1} of ${runs.length}`} size="tall" onClose={() => choose(undefined)}>
      <div class="stack-of">
        <div class="run-picker">
          <IconButton icon="left" label="Earlier" onClick={() => choose(at - 1)} />
          <input
            type="range"
            aria-label="Place on the timeline"
            min={1}
            max={runs.length}
            value={at + 1}
            onInput={({ currentTarget }) => choose(currentTarget.valueAsNumber - 1)}
          />
          <IconButton icon="right" label="Later" onClick={() => choose(at + 1)} />
          <button type="button" class="button primary" onClick={restore}>
            Restore this code
          </button>
        </div>
        <div class="compare">
          <div>
            {sameFiles(before, files) ? (
              <p class="quiet">The code is the same as in the run before.</p>
            ) : (
              <FilesDiff before={before} after={files} />
            )}
          </div>
          <ReportView key={run} report={report} note={step ? `${time} · ${step.title}` : time} />
        </div>
      </div>
    </Dialog>
  );
}
