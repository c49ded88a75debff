import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { briefPathsAmong } from "../../workspace/brief.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { CodeView, type EditorMarks } from "../desk/editor-view.tsx";
import { TwoEditorsButton, useRoomForTwo, useShownFiles } from "../desk/editors/two-editors.tsx";
import { useExplorer } from "../desk/explorer/use-explorer.ts";
import { FileTabs } from "../desk/file-tabs.tsx";
import { VersionsButton } from "../desk/versions.tsx";
import { Insight } from "../insight/insight.ts";
import { type Desk, lessonAt, Screens } from "../routing/screens.ts";
import { IconButton } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";

const loadExplorer = () => import("../desk/explorer/explorer-view.tsx");

export function CodePane({ desk }: { desk: Desk }): JSX.Element {
  const insight = useService(Insight);
  const screens = useService(Screens);
  const { presentScale, showsBrief } = useService(Preferences);
  const { workspace } = desk;
  const isPresenting = screens.isPresenting.value;
  const hasRoom = useRoomForTwo(isPresenting ? presentScale.value : 1);
  const shown = useShownFiles({ workspace, chapter: desk.chapter, step: lessonAt(desk)?.step }, hasRoom);
  const pane = useRef<HTMLElement>(null);
  const explorer = useExplorer(pane, workspace);
  const isExploring = explorer.isOpen(workspace.paths.value, isPresenting);
  const explorerButton = (isExploring || explorer.isOfUse(workspace.paths.value)) && (
    <IconButton
      icon="tree"
      label="Files and search"
      aria-expanded={isExploring}
      onClick={() => explorer.setOpen(!isExploring)}
    />
  );
  function reset(): void {
    if (desk.is === "sandbox") workspace.replace({ files: desk.start }, "Before Reset", "Loaded the starting code.");
    else lessonAt(desk)?.reset();
  }
  const marks: EditorMarks = {
    connect: (editor) => [
      insight.coverage.subscribe((probed) => editor.showCoverage(probed?.result)),
      insight.mutation.subscribe((probed) => editor.showMutants(probed?.result)),
      insight.traceStep.subscribe((step) => editor.showTraced(step?.location)),
    ],
    onCursor: (file, line) => (insight.cursor.value = { file, line }),
  };
  return (
    <section class="code-pane" aria-label="Code" ref={pane}>
      <FileTabs
        workspace={workspace}
        shown={shown.paths.value}
        first={explorerButton}
        views={hasRoom.value && shown.pair.value && <TwoEditorsButton />}
      >
        {desk.is === "sandbox" && !isPresenting && briefPathsAmong(workspace.paths.value).length > 0 && (
          <IconButton
            icon="book"
            label="Show the brief"
            aria-pressed={showsBrief.value}
            onClick={() => (showsBrief.value = !showsBrief.value)}
          />
        )}
        {desk.is !== "replay" && <VersionsButton desk={desk} />}
        <IconButton icon="reset" label="Reset" onClick={reset} />
      </FileTabs>
      <div class="code-body">
        {isExploring && (
          <Lazy load={loadExplorer} onFail={() => explorer.putAway()}>
            {({ ExplorerView }) => <ExplorerView workspace={workspace} explorer={explorer} />}
          </Lazy>
        )}
        <CodeView
          workspace={workspace}
          shown={shown}
          marks={marks}
          isPresenting={isPresenting}
          isCoached={desk.is === "lesson"}
        />
      </div>
    </section>
  );
}
