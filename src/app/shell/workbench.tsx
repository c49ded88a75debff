// All of a desk but its step. It is a script of its own, so that the step's text need not wait for it.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { preferences } from "../base/preferences.ts";
import { run } from "../desk/runs.ts";
import { type Desk, isEmbedded, isPresenting } from "../desk/screen.ts";
import { tracing, watchInsight } from "../insight/insight.ts";
import { TraceView } from "../insight/trace-view.tsx";
import { watchSteps } from "../lesson/coaching.ts";
import { watchPresenterKeys } from "../present/presenting.ts";
import { StageBar, StageControls } from "../present/stage-bar.tsx";
import { StageGuide } from "../present/stage-guide.tsx";
import { watchBabySteps } from "../timeline/baby-steps.ts";
import { watchTimeline } from "../timeline/timeline.ts";
import { Timeline } from "../timeline/timeline.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { NoticeBar } from "../ui/notice-bar.tsx";
import { Splitter } from "../ui/splitter.tsx";
import { CodePane } from "./code-pane.tsx";
import { ResultsPane } from "./results-pane.tsx";
import { RunBar } from "./run-bar.tsx";

export { Acceptance } from "../guide/acceptance.tsx";

watchSteps();
watchTimeline();
watchInsight();
watchBabySteps();
watchPresenterKeys();

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  void run();
}

/** The code pane keeps its place in the tree in both layouts, so that the editor lives through the change. */
export function Workbench({ desk }: { desk: Desk }): JSX.Element {
  const { lesson, replay, stage, workspace } = desk;
  useEffect(() => {
    addEventListener("keydown", runOnShortcut, { capture: true });
    return () => removeEventListener("keydown", runOnShortcut, { capture: true });
  }, []);
  return (
    <>
      {isPresenting.value &&
        (tracing.value ? (
          <div class="guide">
            <TraceView />
          </div>
        ) : (
          lesson && <StageGuide lesson={lesson} stage={stage} />
        ))}
      <CodePane desk={desk} />
      <NoticeBar />
      {isPresenting.value ? (
        <>
          <StageBar />
          <StageControls desk={desk} />
        </>
      ) : (
        <>
          <RunBar isLive={!replay} />
          <Splitter name="results" label="Width of the results" width={preferences.resultsWidth} direction={-1} />
          <ResultsPane workspace={workspace} />
          {replay && (
            <Lazy load={() => import("../replay/replay-guide.tsx")}>
              {({ ReplayTimeline }) => <ReplayTimeline replay={replay} />}
            </Lazy>
          )}
          {!replay && !isEmbedded && <Timeline desk={desk} />}
        </>
      )}
    </>
  );
}
