// The header's ways out of a frame in another page: Hand in, and a Full page link that takes the work along.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { type CarriedWork, carryFragmentOf } from "../../sharing/carried-work.ts";
import { SavedWork } from "../../storage/saved-work.ts";
import { fingerprint } from "../../workspace/fingerprint.ts";
import { Address } from "../base/address.ts";
import { Notices } from "../base/notices.ts";
import { Progress } from "../base/progress.ts";
import { useService } from "../base/services.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { Runs } from "../desk/runs.ts";
import { gatherWork, withDraftOf } from "../routing/carry.ts";
import { type OwnDesk, Screens } from "../routing/screens.ts";
import { BROWSER_CHARACTERS } from "../sharing/handout.tsx";

/** Storage is read again once the work has been still for this long. */
const GATHER_PAUSE_MS = 200;

function hasOwnWork({ records: { drafts, progress, runs, todos } }: CarriedWork, desk: OwnDesk): boolean {
  // A sandbox runs by itself as it opens, so a run there is no sign of work.
  const traces = progress.length + todos.length + (desk.is === "sandbox" ? 0 : runs.length);
  return traces > 0 || drafts.some(({ files, began }) => fingerprint(files) !== began);
}

export function FrameActions({ onHandIn }: { onHandIn(): void }): JSX.Element {
  const app = { savedWork: useService(SavedWork), shelf: useService(Shelf) };
  const address = useService(Address);
  const notices = useService(Notices);
  const screens = useService(Screens);
  const runs = useService(Runs);
  const progress = useService(Progress);
  const gathered = useSignal<{ desk: OwnDesk; work: CarriedWork } | undefined>(undefined);
  const href = useSignal(address.opened);

  /** Brings the link up to date. A click is too late to wait for storage, so it goes by what has been gathered. */
  function update(): string {
    const { desk, work: stored } = gathered.peek() ?? {};
    const work = desk && stored && withDraftOf(desk, stored);
    if (!desk || !work || !hasOwnWork(work, desk)) return address.opened;
    const whole = address.site + carryFragmentOf(work);
    if (whole.length <= BROWSER_CHARACTERS) return whole;
    notices.showError(
      "The runs made here are too many for a link, so Full page takes only the code. Hand in from here.",
    );
    return address.site + carryFragmentOf({ ...work, records: { ...work.records, runs: [] } });
  }

  useSignalEffect(() => {
    const desk = screens.desk.value;
    if (!desk || desk.is === "replay") return undefined;
    const gather = async (): Promise<void> => {
      gathered.value = { desk, work: await gatherWork(app, desk) };
      href.value = update();
    };
    void [runs.count.value, progress.marks.value];
    const soon = setTimeout(gather);
    let later: ReturnType<typeof setTimeout> | undefined;
    const stopWatching = desk.workspace.files.subscribe(() => {
      clearTimeout(later);
      later = setTimeout(gather, GATHER_PAUSE_MS);
    });
    return () => {
      stopWatching();
      for (const timer of [soon, later]) clearTimeout(timer);
    };
  });

  const desk = screens.desk.value;
  return (
    <>
      {desk && desk.is !== "replay" && (
        <button type="button" class="link" aria-haspopup="dialog" onClick={onHandIn}>
          Hand in
        </button>
      )}
      <a
        href={href.value}
        target="_blank"
        rel="noopener"
        onClick={({ currentTarget }) => (currentTarget.href = update())}
      >
        Full page
      </a>
    </>
  );
}
