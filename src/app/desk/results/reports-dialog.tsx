import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { REPORTERS } from "../../../reports/reporters.ts";
import type { RunReport } from "../../../reports/run-report.ts";
import { readXmlReport } from "../../../reports/xml-report.ts";
import { decodeText } from "../../../workspace/decode.ts";
import { saveAs } from "../../base/save-as.ts";
import { useService } from "../../base/services.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { FileButton } from "../../ui/file-button.tsx";
import { Runs } from "../runs.ts";
import { ReportView } from "./report-view.tsx";

/** A result of 10,000 tests takes about a quarter of this. */
const MAX_MB = 25;

async function readResult(file: File): Promise<RunReport> {
  if (file.size > MAX_MB * 1024 * 1024) throw new Error(`It is over the limit of ${MAX_MB} MB for a result.`);
  return readXmlReport(decodeText(new Uint8Array(await file.arrayBuffer()), file.name));
}

/** Downloads the last result in any form, and shows a saved one. A saved result never touches the bar. */
export function ReportsDialog({ onClose }: { onClose(): void }): JSX.Element {
  const runs = useService(Runs);
  const opened = useSignal<{ name: string; report?: RunReport; error?: string } | undefined>(undefined);
  const last = runs.last.value;

  async function open([file]: File[]): Promise<void> {
    if (!file) return;
    opened.value = await readResult(file).then(
      (report) => ({ name: file.name, report }),
      (error: Error) => ({ name: file.name, error: error.message }),
    );
  }

  const { name, report, error } = opened.value ?? {};
  return (
    <Dialog title="Reports" onClose={onClose}>
      <div class="stack-of">
        <p>
          {last ? `Download the last result (${last.report.summary}) as:` : "Run the code to get a result to download."}
        </p>
        <div class="row">
          {Object.values(REPORTERS).map(({ title, file, write }) => (
            <button
              key={file}
              type="button"
              class="button"
              disabled={!last}
              onClick={() => last && saveAs(file, write(last.report, { read: (path) => last.files[path] }))}
            >
              {title}
            </button>
          ))}
        </div>
        <p>Node-tree XML can be opened again, whether it came from here or from the command.</p>
        <div class="row">
          <FileButton label="Open a saved result" onPick={open} />
        </div>
        {error && (
          <p class="refusal" role="alert">
            {name} could not be opened. {error}
          </p>
        )}
        {report && <ReportView report={report} note={`saved in ${name}`} />}
      </div>
    </Dialog>
  );
}
