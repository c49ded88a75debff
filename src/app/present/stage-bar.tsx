import type { JSX } from "preact";
import { entriesOf } from "../../reports/entries.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { Verdict } from "../desk/results/verdict.tsx";
import { isRunSlow, lastReport, run, stop } from "../desk/runs.ts";
import type { Desk } from "../desk/screen.ts";
import { ToolProgress } from "../desk/tool-progress.tsx";
import { compilerState, retryCompiler } from "../desk/tools.ts";
import { startTrace } from "../insight/insight.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { advance, getBackOnTrack, resize, setPresenting, toggleFullScreen } from "./presenting.ts";

const LINES_SHOWN = 3;
const BEAT_WORDS = { show: "", apply: "apply the change", run: "run it" };

/** What is worth reading beside the bar: what went wrong, or else the last of what was printed. */
function keyLines(report: RunReport): string[] {
  const issues = entriesOf(report).flatMap(({ issues }) => issues.map(({ text }) => text));
  if (issues.length > 0) return issues.slice(0, LINES_SHOWN);
  return report.output.slice(-LINES_SHOWN).map(({ text }) => text);
}

export function StageBar(): JSX.Element {
  const report = lastReport.value;
  return (
    <section class="stage-bar" aria-label="Results">
      <Verdict />
      <div class="key-lines">
        <ToolProgress name="compiler" state={compilerState} onRetry={retryCompiler} />
        {report && keyLines(report).map((line) => <p>{line}</p>)}
      </div>
    </section>
  );
}

/** The keys do all of this too, so it stays small. */
export function StageControls({ desk: { lesson, stage } }: { desk: Desk }): JSX.Element {
  const beat = stage?.beat.value;
  const next = beat && stage?.beats[stage.beats.indexOf(beat) + 1];
  const isFirst = !lesson?.neighbour(-1) && (beat ?? "show") === "show";
  return (
    <div class="stage-controls">
      {lesson && (
        <>
          <IconButton icon="left" label="Back" disabled={isFirst} onClick={() => advance(-1)} />
          <IconButton icon="right" label="Next" disabled={!next && !lesson.neighbour(1)} onClick={() => advance(1)} />
          <span class="quiet">
            Step {lesson.chapter.steps.indexOf(lesson.step) + 1} of {lesson.chapter.steps.length}
            {next && ` · then ${BEAT_WORDS[next]}`}
          </span>
        </>
      )}
      {stage?.isOffTrack.value && (
        <button type="button" class="link" onClick={() => getBackOnTrack(stage)}>
          Return to the chapter's code
        </button>
      )}
      <div class="top-actions">
        <button type="button" class="link" onClick={isRunSlow.value ? stop : run}>
          {isRunSlow.value ? "Stop" : "Run"}
        </button>
        <button type="button" class="link" onClick={() => startTrace()}>
          Trace
        </button>
        <IconButton icon="minus" label="Smaller type" onClick={() => resize(-1)} />
        <IconButton icon="plus" label="Larger type" onClick={() => resize(1)} />
        <IconButton icon="screen" label="Full screen" onClick={toggleFullScreen} />
        <button type="button" class="button" onClick={() => setPresenting(false)}>
          <Icon name="cross" />
          Exit
        </button>
      </div>
    </div>
  );
}
