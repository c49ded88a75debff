// The page of marks: the table, its progress, and what the teacher can add to it and take from it.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { summaryOf } from "../../marking/columns.ts";
import { csvReport } from "../../marking/reporters.ts";
import { slugOf } from "../../reports/wording.ts";
import { hrefOf } from "../base/route.ts";
import { saveAs } from "../base/save-as.ts";
import { useService } from "../base/services.ts";
import { DownloadProgress } from "../desk/download-progress.tsx";
import { Downloads } from "../desk/downloads.ts";
import { FileOpener } from "../routing/file-opener.ts";
import { Confirm } from "../ui/confirm.tsx";
import { FileButton } from "../ui/file-button.tsx";
import { AddedTests, ChooseCopy } from "./mark-scheme-view.tsx";
import { Marking } from "./marking.ts";
import { MarksRows } from "./marks-rows.tsx";
import type { MarksTable } from "./marks-table.ts";

export function MarksPage(): JSX.Element {
  const table = useService(Marking).current.value;
  if (table) return <Table table={table} />;
  return (
    <main class="message-page">
      <h2>Mark a class</h2>
      <p>Drop the hand-ins here: as files, as a folder, or as the zip from your learning platform.</p>
      <div class="row">
        <AddButtons />
      </div>
      <OtherTables />
    </main>
  );
}

function AddButtons(): JSX.Element {
  const fileOpener = useService(FileOpener);
  const add = (files: File[]): void => void fileOpener.openPicked(files);
  return (
    <>
      <FileButton label="Add hand-ins" multiple onPick={add} />
      <FileButton label="Add a folder" isFolder onPick={add} />
    </>
  );
}

function Table({ table }: { table: MarksTable }): JSX.Element {
  const marking = useService(Marking);
  const stored = table.stored.value;
  // Marking goes on only while its page is open, since it would hold up the runs of any other.
  useEffect(() => {
    void table.mark();
    return () => table.stop();
  }, [table]);
  const exportCsv = (): void =>
    saveAs(`marks-${slugOf(stored.title, "class")}.csv`, csvReport(table.marks.value), "text/csv");
  const isComplete = table.marks.value.length === table.rows.value.length;
  return (
    <main class="marks">
      <div class="marks-column stack-of">
        <div class="row">
          <h2>{stored.title}</h2>
          <AddButtons />
          <button type="button" class="button primary" disabled={!isComplete} onClick={exportCsv}>
            Export CSV
          </button>
        </div>
        {marking.isUnsaved.value && (
          <p class="refusal" role="alert">
            This browser's storage is blocked or full, so the table will not outlast the page. Export it.
          </p>
        )}
        {stored.material ? <MarkingProgress table={table} /> : <ChooseCopy table={table} />}
        <MarksRows table={table} />
        {stored.material && <AddedTests table={table} />}
        <div class="row">
          <p class="quiet">
            Every figure comes from running the code again, with your copy. The hand-ins stay in this browser.
          </p>
          <Confirm
            title="Delete this table?"
            warning="Its hand-ins and marks are taken out of this browser. Your own files are not touched."
            verb="Delete"
            onConfirm={() => marking.deleteTable(stored)}
          >
            {(ask) => (
              <button type="button" class="link" onClick={ask}>
                Delete this table
              </button>
            )}
          </Confirm>
        </div>
        <OtherTables />
      </div>
    </main>
  );
}

function MarkingProgress({ table }: { table: MarksTable }): JSX.Element {
  const downloads = useService(Downloads);
  const [done, total, isMarking] = [table.marks.value.length, table.rows.value.length, table.isMarking.value];
  return (
    <>
      <div class="row marks-progress">
        <strong aria-live={isMarking ? "off" : "polite"}>
          {done === total
            ? summaryOf(table.marks.value)
            : `${isMarking ? "Marked" : "Stopped after"} ${done} of ${total}`}
        </strong>
        {done < total && (
          <>
            <progress aria-label="Hand-ins marked" value={done / total} />
            <button type="button" class="button" onClick={() => (isMarking ? table.stop() : table.mark())}>
              {isMarking ? "Stop" : "Go on marking"}
            </button>
          </>
        )}
      </div>
      {done < total && (
        <DownloadProgress name="compiler" state={downloads.compilerState} onRetry={() => downloads.retryCompiler()} />
      )}
    </>
  );
}

function OtherTables(): JSX.Element | null {
  const { tables, current } = useService(Marking);
  const others = tables.value.filter(({ key }) => key !== current.value?.stored.value.key);
  if (others.length === 0) return null;
  return (
    <nav class="row" aria-label="Other tables">
      <span class="quiet">Other tables:</span>
      {others.map(({ key, title }) => (
        <a key={key} href={hrefOf("marks", key)}>
          {title}
        </a>
      ))}
    </nav>
  );
}
