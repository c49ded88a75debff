import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Problem } from "../../reports/run-report.ts";
import { Preferences } from "../base/preferences.ts";
import { saveAs } from "../base/save-as.ts";
import { useService } from "../base/services.ts";
import { ResultCard } from "../desk/results/fault-view.tsx";
import { OutputView } from "../desk/results/output-view.tsx";
import { CARDS_SHOWN, ResultList } from "../desk/results/report-view.tsx";
import { Verdict } from "../desk/results/verdict.tsx";
import { Runs } from "../desk/runs.ts";
import { ToolProgress } from "../desk/tool-progress.tsx";
import { Tools } from "../desk/tools.ts";
import type { Workspace } from "../desk/workspace.ts";
import { CoverageView } from "../insight/coverage-view.tsx";
import { Insight } from "../insight/insight.ts";
import { MutationView } from "../insight/mutation-view.tsx";
import { TraceView } from "../insight/trace-view.tsx";
import { Guess } from "../lesson/guess.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { SCROLL_STOP, scrollStopFor } from "../ui/scroll-stop.ts";
import { Switch } from "../ui/switch.tsx";

export function ResultsPane({ workspace }: { workspace: Workspace }): JSX.Element {
  const preferences = useService(Preferences);
  const tools = useService(Tools);
  const runs = useService(Runs);
  const insight = useService(Insight);
  async function retry(): Promise<void> {
    await tools.retryCompiler();
    await runs.run();
  }

  function remedy({ kind }: Problem): JSX.Element | undefined {
    if (kind !== "tool") return undefined;
    return (
      <button type="button" class="button" onClick={retry}>
        Retry
      </button>
    );
  }

  // A quick run never shows progress, so the last results stay put until the new ones replace them.
  const live = runs.running.value?.tests ? runs.running.value : undefined;
  const report = live ? undefined : runs.last.value?.report;
  const typeErrors = runs.typeCheck.value?.errors ?? [];
  const isBroken = tools.compilerState.value.is === "failed";
  const problems = report?.problems.filter(({ kind }) => !(kind === "tool" && isBroken)) ?? [];
  const hasSyntaxError = problems.some(({ kind }) => kind === "syntax");
  const shown = report
    ? { ...report, problems }
    : { mode: "tests" as const, tests: live?.tests ?? [], faults: [], problems };
  return (
    <div class="results-pane" data-mode={runs.last.value?.report.mode}>
      <section class="results" aria-label="Results">
        <Verdict />
        <Guess />
        <ToolProgress name="compiler" state={tools.compilerState} onRetry={retry} />
        <div class="results-body" {...(report && SCROLL_STOP)}>
          <ResultList report={shown} workspace={workspace} remedy={remedy} />
          {!hasSyntaxError &&
            typeErrors.slice(0, CARDS_SHOWN).map((error) => (
              <ResultCard key={error} tone="plain" title="Type error" location={error.location} workspace={workspace}>
                <p {...scrollStopFor(error.message)}>{error.message}</p>
              </ResultCard>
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
        <button type="button" class="link" onClick={() => insight.testMyTests()}>
          Test my tests
        </button>
        <button type="button" class="link" onClick={() => insight.startTrace()}>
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
