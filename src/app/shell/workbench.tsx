// All of a desk but its step. It is a script of its own, so that the step's text need not wait for it.
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Address } from "../base/address.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Runs } from "../desk/runs.ts";
import { Acceptance } from "../guide/acceptance.tsx";
import { Insight } from "../insight/insight.ts";
import { TraceView } from "../insight/trace-view.tsx";
import { PresentBar, PresentControls } from "../present/present-bar.tsx";
import { PresentGuide } from "../present/present-guide.tsx";
import { type Desk, lessonAt, Screens } from "../routing/screens.ts";
import { TimelineView } from "../timeline/timeline-view.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { NoticeBar } from "../ui/notice-bar.tsx";
import { Splitter } from "../ui/splitter.tsx";
import { CodePane } from "./code-pane.tsx";
import { ResultsPane } from "./results-pane.tsx";
import { RunBar } from "./run-bar.tsx";

export { createWorkbench } from "./create-workbench.ts";

interface WorkbenchProps {
  desk: Desk;
  /** Whether the dialog with a kata's acceptance tests is open. */
  triesAcceptance: Signal<boolean>;
  isWide: Signal<boolean>;
}

/** The code pane keeps its place in the tree in both layouts, so that the editor lives through the change. */
export function Workbench({ desk, triesAcceptance, isWide }: WorkbenchProps): JSX.Element {
  const address = useService(Address);
  const preferences = useService(Preferences);
  const runs = useService(Runs);
  const insight = useService(Insight);
  const screens = useService(Screens);
  const lesson = lessonAt(desk);
  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    // In an editor, Shift makes it a run of one test.
    if (event.shiftKey && (event.target as Element).closest(".editor")) return;
    event.preventDefault();
    event.stopPropagation();
    void runs.run();
  }
  useEffect(() => {
    addEventListener("keydown", runOnShortcut, { capture: true });
    return () => removeEventListener("keydown", runOnShortcut, { capture: true });
  }, []);
  return (
    <>
      {screens.isPresenting.value &&
        (insight.tracing.value ? (
          <div class="guide">
            <TraceView />
          </div>
        ) : (
          lesson && <PresentGuide lesson={lesson} presented={desk.is === "presented" ? desk.presented : undefined} />
        ))}
      <CodePane desk={desk} />
      <NoticeBar />
      {screens.isPresenting.value ? (
        <>
          <PresentBar />
          <PresentControls desk={desk} />
        </>
      ) : (
        <>
          <RunBar desk={desk} />
          <Splitter name="results" label="Width of the results" width={preferences.resultsWidth} direction={-1} />
          <ResultsPane workspace={desk.workspace} isWide={isWide} />
          {desk.is === "replay" && (
            <Lazy load={() => import("../replay/replay-guide.tsx")}>
              {({ ReplayTimeline }) => <ReplayTimeline replay={desk.replay} />}
            </Lazy>
          )}
          {desk.is !== "replay" && !address.isEmbedded && <TimelineView desk={desk} />}
          {lesson && triesAcceptance.value && (
            <Acceptance lesson={lesson} onClose={() => (triesAcceptance.value = false)} />
          )}
        </>
      )}
    </>
  );
}
