import type { ComponentChildren, JSX } from "preact";
import { type Problem, type RunReport, wentWrong } from "../../../reports/run-report.ts";
import { PROBLEM_TITLES } from "../../../reports/wording.ts";
import { scrollStopFor } from "../../ui/scroll-stop.ts";
import type { Workspace } from "../workspace.ts";
import { ApproveAll } from "./approval-view.tsx";
import { FaultView, ResultCard } from "./fault-view.tsx";
import { OutputView } from "./output-view.tsx";
import { SkippedView } from "./skipped-view.tsx";
import { TestTree } from "./test-tree.tsx";
import { Bar } from "./verdict.tsx";

export const CARDS_SHOWN = 20;

interface ResultListProps {
  report: Pick<RunReport, "problems" | "warnings" | "faults" | "mode"> & {
    tests: readonly RunReport["tests"][number][];
  };
  /** Without it, places are text and not links. */
  workspace?: Workspace;
  remedy?(problem: Problem): ComponentChildren;
}

/** What could not run, what went wrong outside the tests, and the tests. Warnings lead the tests only if none failed. */
export function ResultList({ report, workspace, remedy }: ResultListProps): JSX.Element {
  const { problems, warnings = [], faults, tests, mode } = report;
  const hasFailure = tests.some(wentWrong);
  const warningCards = warnings.slice(0, CARDS_SHOWN).map(({ code, message, location }) => (
    <ResultCard tone="amber" title={`Warning (${code})`} location={location} workspace={workspace}>
      <p {...scrollStopFor(message)}>{message}</p>
    </ResultCard>
  ));
  return (
    <>
      {problems.slice(0, CARDS_SHOWN).map((problem) => (
        <ResultCard tone="amber" title={PROBLEM_TITLES[problem.kind]} location={problem.location} workspace={workspace}>
          <p {...scrollStopFor(problem.message)}>{problem.message}</p>
          {remedy?.(problem)}
        </ResultCard>
      ))}
      {faults.slice(0, CARDS_SHOWN).map((fault) => (
        <FaultView key={fault} fault={fault} workspace={workspace} />
      ))}
      {!hasFailure && warningCards}
      {workspace && <ApproveAll workspace={workspace} />}
      <SkippedView tests={tests} workspace={workspace} />
      <TestTree tests={tests} isProgram={mode === "program"} workspace={workspace} />
      {hasFailure && warningCards}
    </>
  );
}

/** A result that is not the editor's present one: from a file, the timeline or a kata's acceptance tests. */
export function ReportView({ report, note }: { report: RunReport; note?: string }): JSX.Element {
  return (
    <div class="report-view">
      <div class="verdict" data-shade={report.light}>
        <Bar light={report.light} aside={note} summary={report.summary} />
      </div>
      <div class="results-body">
        <ResultList report={report} />
      </div>
      {report.output.length > 0 && (
        <div class="output">
          <OutputView lines={report.output} />
        </div>
      )}
    </div>
  );
}
