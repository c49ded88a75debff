// The buttons that approve snapshots: one under each difference, and one above the tests for them all.
import type { JSX } from "preact";
import type { SnapshotOffer } from "../../../reports/run-report.ts";
import { counted } from "../../../reports/wording.ts";
import type { Fault } from "../../../xunit/fault.ts";
import { Notices } from "../../base/notices.ts";
import { useService } from "../../base/services.ts";
import { Runs } from "../runs.ts";
import type { Workspace } from "../workspace.ts";
import { approve, lockOn } from "./approval.ts";

interface ButtonProps {
  label: string;
  offers: SnapshotOffer[];
  workspace: Workspace;
}

function ApproveButton({ label, offers, workspace }: ButtonProps): JSX.Element {
  const notices = useService(Notices);
  const runs = useService(Runs);
  const ran = runs.shown.value?.files ?? {};
  return (
    <button type="button" class="button" onClick={() => approve({ runs, notices }, workspace, { ran, offers })}>
      {label}
    </button>
  );
}

/** It shows nothing unless the fault is that of a snapshot. */
export function ApproveOne({ fault, workspace }: { fault: Fault; workspace: Workspace }): JSX.Element | null {
  const offers = useService(Runs).shownReport.value?.snapshots ?? [];
  const offer = offers.find((each) =>
    (["message", "stack", "actual"] as const).every((key) => each.fault[key] === fault[key]),
  );
  if (!offer) return null;
  const locked = lockOn(offer, workspace);
  return (
    <div class="approval">
      {!locked && <ApproveButton label="Approve" offers={[offer]} workspace={workspace} />}
      <span class="quiet">
        {locked ? `${locked} is read-only, so this cannot be approved.` : `Writes to ${offer.file}`}
      </span>
    </div>
  );
}

export function ApproveAll({ workspace }: { workspace: Workspace }): JSX.Element | null {
  const offers = (useService(Runs).shownReport.value?.snapshots ?? []).filter((offer) => !lockOn(offer, workspace));
  if (offers.length < 2) return null;
  const fresh = offers.filter(({ isNew }) => isNew).length;
  const kinds = Object.entries({ new: fresh, changed: offers.length - fresh }).filter(([, count]) => count > 0);
  return (
    <div class="snapshot-offers">
      <p>
        <strong>{counted(offers.length, "snapshot")} to look at:</strong>{" "}
        {kinds.map(([kind, count]) => `${count} ${kind}`).join(", ")}
      </p>
      <ApproveButton label="Approve all" offers={offers} workspace={workspace} />
    </div>
  );
}
