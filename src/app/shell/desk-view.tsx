import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isDone } from "../../chapters/judge.ts";
import { briefPathsAmong } from "../../workspace/brief.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Downloads } from "../desk/downloads.ts";
import { Guide } from "../guide/guide.tsx";
import { StepJudge } from "../lesson/judgement.ts";
import { type Desk, lessonAt, type Screen, Screens } from "../routing/screens.ts";
import { Lazy } from "../ui/lazy.tsx";
import { paneWidth, Splitter } from "../ui/splitter.tsx";
import { LazyFeatures } from "./lazy-features.ts";

type Pane = "Step" | "Code" | "Results";

const NO_WORKBENCH: Screen = {
  is: "trouble",
  title: "The editor could not be loaded",
  detail: "Your work is kept.",
  remedy: "update",
};

const loadBrief = () => import("../guide/brief.tsx");

/** The panes side by side, or one at a time on a narrow screen. */
export function DeskView({ desk }: { desk: Desk }): JSX.Element {
  const preferences = useService(Preferences);
  const downloads = useService(Downloads);
  const screens = useService(Screens);
  const features = useService(LazyFeatures);
  const { workspace } = desk;
  const lesson = lessonAt(desk);
  const replay = desk.is === "replay" ? desk.replay : undefined;
  const triesAcceptance = useSignal(false);
  const isWide = useSignal(false);
  const hasStep = lesson !== undefined || replay !== undefined;
  const hasBrief =
    desk.is === "sandbox" && briefPathsAmong(workspace.paths.value).length > 0 && preferences.showsBrief.value;
  const hasGuide = hasStep || (hasBrief && !screens.isPresenting.value);
  const pane = useSignal<Pane>(hasStep ? "Step" : "Code");

  useEffect(() => {
    downloads.loadEditor();
    downloads.loadEngine().catch(() => {});
  }, []);
  useEffect(() => {
    pane.value = hasStep ? "Step" : "Code";
    triesAcceptance.value = false;
    isWide.value = false;
    return workspace.target.subscribe((target) => {
      if (target?.is === "place" && target.focus) pane.value = "Code";
    });
  }, [desk]);
  useEffect(() => {
    if (!hasGuide && pane.value === "Step") pane.value = "Code";
  }, [hasGuide]);

  const { guideWidth, resultsWidth } = preferences;
  const widths = {
    "--guide": paneWidth("guide", guideWidth.value),
    "--results": `calc(${paneWidth("results", resultsWidth.value)} + ${hasGuide ? 0 : 4}%)`,
  };
  return (
    <main
      class={`desk ${hasGuide ? "with-guide" : ""}`}
      data-pane={screens.isPresenting.value ? undefined : pane.value}
      data-program={desk.chapter?.program !== undefined}
      data-wide={isWide.value && !screens.isPresenting.value}
      style={widths}
    >
      {!screens.isPresenting.value && (
        <>
          <PaneTabs
            panes={hasGuide ? ["Step", "Code", "Results"] : ["Code", "Results"]}
            chosen={pane}
            hasBrief={hasBrief}
          />
          {lesson && (
            <Guide lesson={lesson} onTryAcceptance={() => (triesAcceptance.value = true)}>
              <HandInWhenDone desk={desk} />
            </Guide>
          )}
          {replay && (
            <Lazy load={() => import("../replay/replay-guide.tsx")}>
              {({ ReplayGuide }) => <ReplayGuide replay={replay} />}
            </Lazy>
          )}
          {hasBrief && <Lazy load={loadBrief}>{({ Brief }) => <Brief workspace={workspace} />}</Lazy>}
          {hasGuide && (
            <Splitter
              name="guide"
              label={hasBrief ? "Width of the brief" : "Width of the step"}
              width={guideWidth}
              direction={1}
            />
          )}
        </>
      )}
      <Lazy load={features.workbenchViews} onFail={() => (screens.shown.value = NO_WORKBENCH)}>
        {({ Workbench }) => <Workbench desk={desk} triesAcceptance={triesAcceptance} isWide={isWide} />}
      </Lazy>
    </main>
  );
}

/** A teacher's exercise or chapter can be handed in on the spot, once its last step is done. */
function HandInWhenDone({ desk }: { desk: Desk }): JSX.Element | null {
  const { judgement } = useService(StepJudge);
  const features = useService(LazyFeatures);
  if (desk.is !== "lesson" || desk.lesson.open.material.is === "listed" || desk.lesson.neighbour(1)) return null;
  if (desk.lesson.step.phase !== "read" && !isDone(judgement.value)) return null;
  return (
    <Lazy load={() => features.loadWith("workbench", import("../sharing/hand-in-offer.tsx"))}>
      {({ HandInOffer }) => <HandInOffer desk={desk} />}
    </Lazy>
  );
}

function PaneTabs({
  panes,
  chosen,
  hasBrief,
}: {
  panes: Pane[];
  chosen: Signal<Pane>;
  hasBrief: boolean;
}): JSX.Element {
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
          {hasBrief && pane === "Step" ? "Brief" : pane}
        </button>
      ))}
    </div>
  );
}
