import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { tracing } from "../state/insight.ts";
import { preferences } from "../state/preferences.ts";
import { run } from "../state/runs.ts";
import { type Desk, isEmbedded, isPresenting } from "../state/screen.ts";
import { loadEditor, loadEngine } from "../state/tools.ts";
import { CodePane } from "./code/code-pane.tsx";
import { RunBar } from "./code/run-bar.tsx";
import { Guide } from "./guide/guide.tsx";
import { TraceView } from "./insight/trace-view.tsx";
import { Lazy } from "./lazy.tsx";
import { NoticeBar } from "./notice-bar.tsx";
import { StageBar, StageControls } from "./present/stage-bar.tsx";
import { StageGuide } from "./present/stage-guide.tsx";
import { ResultsPane } from "./results/results-pane.tsx";
import { Splitter } from "./splitter.tsx";
import { Timeline } from "./timeline/timeline.tsx";

type Pane = "Step" | "Code" | "Results";

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  void run();
}

/** The panes side by side, or one at a time on a narrow screen. */
export function DeskView({ desk }: { desk: Desk }): JSX.Element {
  const { lesson, replay, workspace } = desk;
  const hasGuide = lesson !== undefined || replay !== undefined;
  const pane = useSignal<Pane>(hasGuide ? "Step" : "Code");

  useEffect(() => {
    loadEditor();
    loadEngine().catch(() => {});
    addEventListener("keydown", runOnShortcut, { capture: true });
    return () => removeEventListener("keydown", runOnShortcut, { capture: true });
  }, []);
  useEffect(() => {
    pane.value = hasGuide ? "Step" : "Code";
    return workspace.target.subscribe((target) => {
      if (target?.focus) pane.value = "Code";
    });
  }, [desk]);

  const { guideWidth, resultsWidth } = preferences;
  const widths = { "--guide": `${guideWidth.value}%`, "--results": `${resultsWidth.value + (hasGuide ? 0 : 10)}%` };
  const loadReplay = () => import("./replay/replay-guide.tsx");
  // The code pane keeps its place in the tree in both layouts, so that the editor lives through the change.
  return (
    <main
      class={`desk ${hasGuide || (isPresenting.value && tracing.value) ? "with-guide" : ""}`}
      data-pane={isPresenting.value ? undefined : pane.value}
      style={widths}
    >
      {isPresenting.value ? (
        tracing.value ? (
          <div class="guide">
            <TraceView />
          </div>
        ) : (
          lesson && <StageGuide lesson={lesson} stage={desk.stage} />
        )
      ) : (
        <>
          <PaneTabs panes={hasGuide ? ["Step", "Code", "Results"] : ["Code", "Results"]} chosen={pane} />
          {lesson && <Guide lesson={lesson} />}
          {replay && <Lazy load={loadReplay}>{({ ReplayGuide }) => <ReplayGuide replay={replay} />}</Lazy>}
          {hasGuide && <Splitter name="guide" label="Width of the step" width={guideWidth} direction={1} />}
        </>
      )}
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
          <Splitter name="results" label="Width of the results" width={resultsWidth} direction={-1} />
          <ResultsPane workspace={workspace} />
          {replay && <Lazy load={loadReplay}>{({ ReplayTimeline }) => <ReplayTimeline replay={replay} />}</Lazy>}
          {!replay && !isEmbedded && <Timeline desk={desk} />}
        </>
      )}
    </main>
  );
}

function PaneTabs({ panes, chosen }: { panes: Pane[]; chosen: Signal<Pane> }): JSX.Element {
  return (
    <div class="pane-tabs" role="tablist" aria-label="Panes">
      {panes.map((pane) => (
        <button
          key={pane}
          type="button"
          role="tab"
          aria-selected={chosen.value === pane}
          onClick={() => (chosen.value = pane)}
        >
          {pane}
        </button>
      ))}
    </div>
  );
}
