// The dialog that tries a kata's acceptance tests. It shows one failure at a time, as the next test to write. Once they
// pass, it goes on to the faulty versions.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { tallyOf } from "../../chapters/kata/acceptance.ts";
import { unchangedRows } from "../../reports/line-diff.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { useService } from "../base/services.ts";
import { FaultView } from "../desk/results/fault-view.tsx";
import { ResultList } from "../desk/results/report-view.tsx";
import { Bar } from "../desk/results/verdict.tsx";
import { Runs } from "../desk/runs.ts";
import { AuditView } from "../kata/audit-view.tsx";
import { Audits } from "../kata/audits.ts";
import { Coaching } from "../lesson/coaching.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Dialog } from "../ui/dialog.tsx";
import { DiffRows } from "../ui/files-diff.tsx";

interface AcceptanceProps {
  lesson: Lesson;
  onClose(): void;
}

export function Acceptance({ lesson, onClose }: AcceptanceProps): JSX.Element {
  const coaching = useService(Coaching);
  const audits = useService(Audits);
  const runs = useService(Runs);
  const result = useSignal<RunReport | string>("Running your own tests, and then these…");
  const showsCode = useSignal(false);
  useEffect(() => {
    const controller = new AbortController();
    void coaching.tryAcceptance(lesson, controller.signal).then((report) => {
      if (report?.light === "green" && lesson.step.reference && !controller.signal.aborted)
        void audits.start(lesson, runs.last.peek());
      result.value = report ?? "The run did not finish. Close this, and try again.";
    });
    return () => controller.abort();
  }, [lesson]);
  return (
    <Dialog title="Acceptance tests" onClose={onClose}>
      <div class="stack-of">
        {typeof result.value === "string" ? (
          <p class="quiet">{result.value}</p>
        ) : (
          <Outcome report={result.value} lesson={lesson} onClose={onClose} />
        )}
        <details class="fold" onToggle={(event) => (showsCode.value = event.currentTarget.open)}>
          <summary>Show their code</summary>
          {showsCode.value &&
            Object.entries(lesson.step.acceptance ?? {}).map(([path, text]) => (
              <figure key={path} class="diff">
                <figcaption>{path}</figcaption>
                <DiffRows rows={unchangedRows(text)} />
              </figure>
            ))}
        </details>
      </div>
    </Dialog>
  );
}

function Outcome({ report, lesson, onClose }: AcceptanceProps & { report: RunReport }): JSX.Element {
  const { next } = tallyOf(report);
  const isGreen = report.light === "green";
  function keep(topic: string): void {
    lesson.open.todo.set({ text: `Test: ${topic}`, done: false, isOwn: true });
    onClose();
  }
  return (
    <>
      <p>{isGreen ? "Your code does all that the brief asks." : "Your code misses something here."}</p>
      <div class="report-view">
        <div class="verdict" data-shade={report.light}>
          <Bar light={report.light} aside={undefined} summary={report.summary} />
        </div>
      </div>
      {next && (
        <>
          <p>
            <strong>Your next test: {next.topic}.</strong> Write a test of your own for this, see it fail, and then make
            it pass.
          </p>
          <FaultView fault={{ ...next.fault, location: undefined, stack: "" }} />
          <div class="row">
            <button type="button" class="button" onClick={() => keep(next.topic)}>
              Put it on my to-do list
            </button>
          </div>
        </>
      )}
      {!next && !isGreen && <ResultList report={{ ...report, tests: [], warnings: [] }} />}
      {isGreen && lesson.step.reference && (
        <div class="audit-body">
          <AuditView lesson={lesson} />
        </div>
      )}
    </>
  );
}
