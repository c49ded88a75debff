import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { unchangedRows } from "../../reports/line-diff.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { useService } from "../base/services.ts";
import { ReportView } from "../desk/results/report-view.tsx";
import { Coaching } from "../lesson/coaching.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Dialog } from "../ui/dialog.tsx";
import { DiffRows } from "../ui/files-diff.tsx";

export function Acceptance({ lesson, onClose }: { lesson: Lesson; onClose(): void }): JSX.Element {
  const coaching = useService(Coaching);
  const result = useSignal<RunReport | string>("Running your own tests, and then these…");
  const showsCode = useSignal(false);
  useEffect(() => {
    const controller = new AbortController();
    void coaching.tryAcceptance(lesson, controller.signal).then((report) => {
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
          <>
            <p>
              {result.value.light === "green"
                ? "Your code does all that the brief asks."
                : "Your code misses something here. Write a test of your own that shows it, and then mend it."}
            </p>
            <ReportView report={result.value} />
          </>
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
