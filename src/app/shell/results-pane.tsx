import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Problem } from "../../reports/run-report.ts";
import { saveAs } from "../base/download-work.ts";
import { preferences } from "../base/preferences.ts";
import { Finding } from "../desk/results/fault-view.tsx";
import { OutputView } from "../desk/results/output-view.tsx";
import { FINDINGS_SHOWN, Findings } from "../desk/results/report-view.tsx";
import { Verdict } from "../desk/results/verdict.tsx";
import { lastRun, run, running, typeCheck } from "../desk/runs.ts";
import { ToolProgress } from "../desk/tool-progress.tsx";
import { compilerState, retryCompiler } from "../desk/tools.ts";
import type { Workspace } from "../desk/workspace.ts";
import { CoverageView } from "../insight/coverage-view.tsx";
import { startTrace, testMyTests } from "../insight/insight.ts";
import { MutationView } from "../insight/mutation-view.tsx";
import { TraceView } from "../insight/trace-view.tsx";
import { Guess } from "../lesson/guess.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { SCROLL_STOP, scrollStopFor } from "../ui/scroll-stop.ts";
import { Switch } from "../ui/switch.tsx";

async function retry(): Promise<void> {
  await retryCompiler();
  await run();
}

function remedy({ kind }: Problem): JSX.Element | undefined {
  if (kind !== "tool") return undefined;
  return (
    <button type="button" class="button" onClick={retry}>
      Retry
    </button>
  );
}

export function ResultsPane({ workspace }: { workspace: Workspace }): JSX.Element {
  // A quick run never shows progress, so the last results stay put until the new ones replace them.
  const live = running.value?.tests ? running.value : undefined;
  const report = live ? undefined : lastRun.value?.report;
  const typeErrors = typeCheck.value?.errors ?? [];
  const isBroken = compilerState.value.is === "failed";
  const problems = report?.problems.filter(({ kind }) => !(kind === "tool" && isBroken)) ?? [];
  const hasSyntaxError = problems.some(({ kind }) => kind === "syntax");
  const shown = report
    ? { ...report, problems }
    : { mode: "tests" as const, tests: live?.tests ?? [], faults: [], problems };
  return (
    <div class="results-pane" data-mode={lastRun.value?.report.mode}>
      <section class="results" aria-label="Results">
        <Verdict />
        <Guess />
        <ToolProgress name="compiler" state={compilerState} onRetry={retry} />
        <div class="results-body" {...(report && SCROLL_STOP)}>
          <Findings report={shown} workspace={workspace} remedy={remedy} />
          {!hasSyntaxError &&
            typeErrors.slice(0, FINDINGS_SHOWN).map((error) => (
              <Finding key={error} tone="plain" title="Type error" location={error.location} workspace={workspace}>
                <p {...scrollStopFor(error.message)}>{error.message}</p>
              </Finding>
            ))}
          {[...(report?.written ?? [])].map(([name, text]) => (
            <button key={name} type="button" class="link" onClick={() => saveAs(name, text)}>
              Download {name}
            </button>
          ))}
        </div>
      </section>
      <TraceView />
      <MutationView workspace={workspace} />
      <CoverageView workspace={workspace} />
      <div class="results-foot">
        <Switch label="Guess first" setting={preferences.asksForGuess} />
        <button type="button" class="link" onClick={testMyTests}>
          Test my tests
        </button>
        <button type="button" class="link" onClick={() => startTrace()}>
          Trace
        </button>
        <ReportsButton />
      </div>
      <section class="output" aria-label="Output">
        <OutputView lines={live?.output?.slice(-100) ?? report?.output ?? []} />
      </section>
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
      <button type="button" class="link" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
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
