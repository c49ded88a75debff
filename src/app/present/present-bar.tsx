import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { entriesOf } from "../../reports/entries.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { useService } from "../base/services.ts";
import { DownloadProgress } from "../desk/download-progress.tsx";
import { Downloads } from "../desk/downloads.ts";
import { Verdict } from "../desk/results/verdict.tsx";
import { Runs } from "../desk/runs.ts";
import { Insight } from "../insight/insight.ts";
import { type Desk, lessonAt } from "../routing/screens.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { listenToKeys, toggleFullScreen } from "./keys.ts";
import { Presenter } from "./presenter.ts";

const LINES_SHOWN = 3;
const SLIDE_WORDS = { show: "", apply: "apply the change", run: "run it" };

/** What is worth reading beside the bar: what went wrong, or else the last of what was printed. */
function keyLines(report: RunReport): string[] {
  const issues = entriesOf(report).flatMap(({ issues }) => issues.map(({ text }) => text));
  if (issues.length > 0) return issues.slice(0, LINES_SHOWN);
  return report.output.slice(-LINES_SHOWN).map(({ text }) => text);
}

export function PresentBar(): JSX.Element {
  const downloads = useService(Downloads);
  const runs = useService(Runs);
  const report = runs.shownReport.value;
  return (
    <section class="present-bar" aria-label="Results">
      <Verdict />
      <div class="key-lines">
        <DownloadProgress name="compiler" state={downloads.compilerState} onRetry={() => downloads.retryCompiler()} />
        {report && keyLines(report).map((line) => <p>{line}</p>)}
      </div>
    </section>
  );
}

/** The keys do all of this too, so it stays small. */
export function PresentControls({ desk }: { desk: Desk }): JSX.Element {
  const runs = useService(Runs);
  const insight = useService(Insight);
  const presenter = useService(Presenter);
  useLayoutEffect(() => listenToKeys(presenter), [presenter]);
  const lesson = lessonAt(desk);
  const presented = desk.is === "presented" ? desk.presented : undefined;
  const slide = presented?.slide.value;
  const next = slide && presented?.slides[presented.slides.indexOf(slide) + 1];
  const isFirst = !lesson?.neighbour(-1) && (slide ?? "show") === "show";
  return (
    <div class="present-controls">
      {lesson && (
        <>
          <IconButton icon="left" label="Back" disabled={isFirst} onClick={() => presenter.advance(-1)} />
          <IconButton
            icon="right"
            label="Next"
            disabled={!next && !lesson.neighbour(1)}
            onClick={() => presenter.advance(1)}
          />
          <span class="quiet">
            Step {lesson.chapter.steps.indexOf(lesson.step) + 1} of {lesson.chapter.steps.length}
            {next && ` · then ${SLIDE_WORDS[next]}`}
          </span>
        </>
      )}
      {presented?.isOffTrack.value && (
        <button type="button" class="link" onClick={() => presenter.getBackOnTrack(presented)}>
          Return to the chapter's code
        </button>
      )}
      <div class="top-actions">
        <button type="button" class="link" onClick={() => (runs.isSlow.value ? runs.stop() : runs.run())}>
          {runs.isSlow.value ? "Stop" : "Run"}
        </button>
        <button type="button" class="link" onClick={() => insight.startTrace()}>
          Trace
        </button>
        <IconButton icon="minus" label="Smaller type" onClick={() => presenter.resize(-1)} />
        <IconButton icon="plus" label="Larger type" onClick={() => presenter.resize(1)} />
        <IconButton icon="screen" label="Full screen" onClick={toggleFullScreen} />
        <button type="button" class="button" onClick={() => presenter.setPresenting(false)}>
          <Icon name="cross" />
          Exit
        </button>
      </div>
    </div>
  );
}
