// Approving snapshots in the page: one change to the workspace, which Undo takes back.
import { workspaceRefusal } from "../../../languages/file-names.ts";
import type { SnapshotOffer } from "../../../reports/run-report.ts";
import { counted } from "../../../reports/wording.ts";
import { type Files, readerOf } from "../../../workspace/files.ts";
import type { Notices } from "../../base/notices.ts";
import type { Runs } from "../runs.ts";
import type { Workspace } from "../workspace.ts";

/** The read-only file that keeps it from being approved. A test's snapshots are a part of the test. */
export function lockOn({ file, testFile }: SnapshotOffer, workspace: Workspace): string | undefined {
  return [testFile, file].find((path) => workspace.isReadOnly(path));
}

/** Writes the snapshots that the run of `ran` offered, and runs. */
export async function approve(
  { runs, notices }: { runs: Runs; notices: Notices },
  workspace: Workspace,
  { ran, offers }: { ran: Files; offers: readonly SnapshotOffer[] },
): Promise<void> {
  try {
    const { approved } = await import("../../../languages/typescript/frameworks/approve.ts");
    if (workspace.files.peek() !== ran) throw new Error("The code has changed since this run. Run it again first.");
    const locked = offers.map((offer) => lockOn(offer, workspace)).find(Boolean);
    if (locked) throw new Error(`${locked} is read-only.`);
    const files = { ...ran, ...approved(offers, readerOf(ran)) };
    const refusal = workspaceRefusal(files);
    if (refusal) throw new Error(refusal);
    const what = counted(offers.length, "snapshot");
    workspace.replace({ files }, `Before approving ${what}`, `Approved ${what}.`);
  } catch (error) {
    notices.show({ text: `Nothing was approved. ${(error as Error).message}` });
    return;
  }
  await runs.run();
}
