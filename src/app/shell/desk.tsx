import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { preferences } from "../base/preferences.ts";
import { type Desk, isPresenting, screen } from "../desk/screen.ts";
import { loadEditor, loadEngine } from "../desk/tools.ts";
import { Guide } from "../guide/guide.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { Splitter } from "../ui/splitter.tsx";

type Pane = "Step" | "Code" | "Results";

const loadWorkbench = () => import("./workbench.tsx");

function showFailure(): void {
  screen.value = {
    is: "trouble",
    title: "The editor could not be loaded",
    detail: "Your work is kept.",
    remedy: "update",
  };
}

/** The panes side by side, or one at a time on a narrow screen. */
export function DeskView({ desk }: { desk: Desk }): JSX.Element {
  const { lesson, replay, workspace } = desk;
  const hasGuide = lesson !== undefined || replay !== undefined;
  const pane = useSignal<Pane>(hasGuide ? "Step" : "Code");

  useEffect(() => {
    loadEditor();
    loadEngine().catch(() => {});
  }, []);
  useEffect(() => {
    pane.value = hasGuide ? "Step" : "Code";
    return workspace.target.subscribe((target) => {
      if (target?.focus) pane.value = "Code";
    });
  }, [desk]);

  const { guideWidth, resultsWidth } = preferences;
  const widths = { "--guide": `${guideWidth.value}%`, "--results": `${resultsWidth.value + (hasGuide ? 0 : 10)}%` };
  return (
    <main
      class={`desk ${hasGuide ? "with-guide" : ""}`}
      data-pane={isPresenting.value ? undefined : pane.value}
      style={widths}
    >
      {!isPresenting.value && (
        <>
          <PaneTabs panes={hasGuide ? ["Step", "Code", "Results"] : ["Code", "Results"]} chosen={pane} />
          {lesson && <Guide lesson={lesson} />}
          {replay && (
            <Lazy load={() => import("../replay/replay-guide.tsx")}>
              {({ ReplayGuide }) => <ReplayGuide replay={replay} />}
            </Lazy>
          )}
          {hasGuide && <Splitter name="guide" label="Width of the step" width={guideWidth} direction={1} />}
        </>
      )}
      <Lazy load={loadWorkbench} onFail={showFailure}>
        {({ Workbench }) => <Workbench desk={desk} />}
      </Lazy>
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
