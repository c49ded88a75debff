import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Problem } from "../../reports/run-report.ts";
import { saveAs } from "../base/save-as.ts";
import { useService } from "../base/services.ts";
import { DownloadProgress } from "../desk/download-progress.tsx";
import { Downloads } from "../desk/downloads.ts";
import { ResultCard } from "../desk/results/fault-view.tsx";
import { FixHint, isAboutMissingCode } from "../desk/results/fix-hint.tsx";
import { OutputView } from "../desk/results/output-view.tsx";
import { CARDS_SHOWN, ResultList } from "../desk/results/report-view.tsx";
import { Verdict } from "../desk/results/verdict.tsx";
import { Runs } from "../desk/runs.ts";
import type { Workspace } from "../desk/workspace.ts";
import { MutationView } from "../insight/mutation-view.tsx";
import { TraceView } from "../insight/trace-view.tsx";
import { AuditPanel } from "../kata/audit-view.tsx";
import { Guess } from "../lesson/guess.tsx";
import { StepJudge } from "../lesson/judgement.ts";
import { IconButton } from "../ui/icon.tsx";
import { SCROLL_STOP, scrollStopFor } from "../ui/scroll-stop.ts";
import { ToolsPanel } from "./tools-panel.tsx";

interface ResultsProps {
  workspace: Workspace;
  /** Whether the results have taken the step's room, for long output or a deep trace. */
  isWide: Signal<boolean>;
}

export function ResultsPane({ workspace, isWide }: ResultsProps): JSX.Element {
  const downloads = useService(Downloads);
  const runs = useService(Runs);
  const lesson = useService(StepJudge).lesson.value;
  async function retry(): Promise<void> {
    await downloads.retryCompiler();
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
  const report = live ? undefined : runs.shownReport.value;
  const typeErrors = runs.typeCheck.value?.errors ?? [];
  const fixable = typeErrors.find((error) => isAboutMissingCode(error) && !workspace.isReadOnly(error.location.file));
  const isBroken = downloads.compilerState.value.is === "failed";
  const problems = report?.problems.filter(({ kind }) => !(kind === "tool" && isBroken)) ?? [];
  const hasSyntaxError = problems.some(({ kind }) => kind === "syntax");
  const shown = report
    ? { ...report, problems }
    : { mode: "tests" as const, tests: live?.tests ?? [], faults: [], problems };
  const lines = live?.output?.slice(-100) ?? report?.output ?? [];
  const widen = (
    <span class="widen">
      <IconButton
        icon={isWide.value ? "narrow" : "widen"}
        label={isWide.value ? "Narrow the results" : "Widen the results"}
        onClick={() => (isWide.value = !isWide.value)}
      />
    </span>
  );
  return (
    <div class="results-pane" data-mode={runs.shownReport.value?.mode}>
      <section class="results" aria-label="Results">
        <Verdict />
        <Guess />
        <DownloadProgress name="compiler" state={downloads.compilerState} onRetry={retry} />
        <div class="results-body" {...(report && SCROLL_STOP)}>
          <ResultList report={shown} workspace={workspace} remedy={remedy} />
          {!hasSyntaxError &&
            typeErrors.slice(0, CARDS_SHOWN).map((error) => (
              <ResultCard key={error} tone="plain" title="Type error" location={error.location} workspace={workspace}>
                <p {...scrollStopFor(error.message)}>{error.message}</p>
                {error === fixable && <FixHint />}
              </ResultCard>
            ))}
          {[...(report?.written ?? [])].map(([name, text]) => (
            <button key={name} type="button" class="link" onClick={() => saveAs(name, text)}>
              Download {name}
            </button>
          ))}
        </div>
      </section>
      <TraceView>{widen}</TraceView>
      {lesson?.step.reference && <AuditPanel lesson={lesson} />}
      <MutationView workspace={workspace} />
      <section class="output" aria-label="Output">
        <OutputView lines={lines}>{(lines.length > 0 || isWide.value) && widen}</OutputView>
      </section>
      <ToolsPanel workspace={workspace} />
    </div>
  );
}
