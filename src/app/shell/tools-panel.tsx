// The one place for what goes beyond a plain run. It starts folded, so that a first visit shows only the bar.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import type { Workspace } from "../desk/workspace.ts";
import { CoverageView } from "../insight/coverage-view.tsx";
import { Insight } from "../insight/insight.ts";
import { Icon } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { Switch } from "../ui/switch.tsx";

export function ToolsPanel({ workspace }: { workspace: Workspace }): JSX.Element {
  const { showsTools, showsCoverage, asksForGuess } = useService(Preferences);
  const insight = useService(Insight);
  const isOpen = showsTools.value;
  return (
    <div class="tools-panel">
      <button type="button" class="tools-toggle" aria-expanded={isOpen} onClick={() => (showsTools.value = !isOpen)}>
        <Icon name={isOpen ? "down" : "right"} />
        Tools
      </button>
      {isOpen && (
        <>
          <div class="row">
            <button
              type="button"
              class="button"
              title="Puts small defects into the code, to see whether a test notices"
              onClick={() => insight.testMyTests()}
            >
              Test my tests
            </button>
            <button
              type="button"
              class="button"
              title="Steps through the calls of one test"
              onClick={() => insight.startTrace()}
            >
              Trace
            </button>
            <ReportsButton />
          </div>
          <div class="row">
            <Switch label="Guess first" setting={asksForGuess} />
            <Switch label="Coverage" setting={showsCoverage} />
          </div>
          <CoverageView workspace={workspace} />
        </>
      )}
    </div>
  );
}

/** The reporters and the XML reader are loaded only when asked for. */
function ReportsButton(): JSX.Element {
  const isOpen = useSignal(false);
  const close = (): void => {
    isOpen.value = false;
  };
  return (
    <>
      <button type="button" class="button" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
        Reports
      </button>
      {isOpen.value && (
        <Lazy load={() => import("../desk/results/reports-dialog.tsx")} onFail={close}>
          {({ ReportsDialog }) => <ReportsDialog onClose={close} />}
        </Lazy>
      )}
    </>
  );
}
