// The cycle review as a dialog: its progress, and then the chart, what to try next, and each cycle with its diff.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { type Cycle, type CycleReview, countKinds } from "../../cycles/cycle.ts";
import { workingMs } from "../../cycles/remarks.ts";
import type { RerunCache } from "../../cycles/reruns.ts";
import { counted, LIGHT_WORDS } from "../../reports/wording.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Downloads } from "../desk/downloads.ts";
import { Runs } from "../desk/runs.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";
import { Icon } from "../ui/icon.tsx";
import { CycleChart } from "./cycle-chart.tsx";
import { Reviewing, type ReviewSource } from "./reviewing.ts";
import { durationText, KIND_NAMES, sizeText } from "./wording.ts";

interface ReviewDialogProps {
  source: ReviewSource;
  cache: RerunCache;
  onClose(): void;
}

export function ReviewDialog({ source, cache, onClose }: ReviewDialogProps): JSX.Element {
  const app = { downloads: useService(Downloads), runs: useService(Runs), preferences: useService(Preferences) };
  const reviewing = useMemo(() => new Reviewing(app, source, cache), [source]);
  useEffect(() => {
    void reviewing.start();
    return () => reviewing.stop();
  }, [reviewing]);
  const review = reviewing.review.value;
  return (
    <Dialog title="Review" size="tall" onClose={onClose}>
      <div class="cycle-review">
        <Headline reviewing={reviewing} total={source.runs.length} />
        {review && review.runs.length > 0 && <Findings review={review} skipped={source.skipped ?? 0} />}
      </div>
    </Dialog>
  );
}

/** One button serves to stop and to go on, so that the focus stays on it. */
function Headline({ reviewing, total }: { reviewing: Reviewing; total: number }): JSX.Element {
  const review = reviewing.review.value;
  const done = review?.runs.length ?? reviewing.done.value;
  const share = `${done.toLocaleString("en")} of ${counted(total, "run")}`;
  const cutShort = review?.cutShort;
  return (
    <div class="review-headline">
      <p aria-live="polite">
        {!review && "Running each run's code again"}
        {cutShort?.is === "stopped" && `Stopped after ${share}.`}
        {cutShort?.is === "failed" && `The review could not go on after ${share}. ${cutShort.message}`}
        {review && !cutShort && summaryOf(review)}
      </p>
      {!review && <progress aria-label="Runs reviewed" value={done} max={total} />}
      {!review && <span class="quiet">{share}</span>}
      {(!review || cutShort) && (
        <button type="button" class="button" onClick={() => (review ? void reviewing.start() : reviewing.stop())}>
          {review ? "Go on" : "Stop"}
        </button>
      )}
    </div>
  );
}

function summaryOf({ runs, cycles }: CycleReview): string {
  if (cycles.length === 0) return "No cycles yet. Write a test, watch it fail, and make it pass.";
  const time = durationText(workingMs(runs, { first: 0, last: runs.length - 1 }));
  return `${counted(cycles.length, "cycle")} in ${counted(runs.length, "run")}, over ${time} of work`;
}

function Findings({ review, skipped }: { review: CycleReview; skipped: number }): JSX.Element {
  const { cycles, remarks } = review;
  const opened = useSignal<number | undefined>(undefined);
  const list = useRef<HTMLOListElement>(null);
  function show(at: number): void {
    opened.value = at;
    const row = list.current?.children[at];
    row?.querySelector("button")?.focus({ preventScroll: true });
    // The diff is there to scroll to only once it has been drawn.
    requestAnimationFrame(() => row?.scrollIntoView({ block: "nearest" }));
  }
  const counts = Object.entries(countKinds(cycles)).filter(([, count]) => count > 0) as [Cycle["kind"], number][];
  return (
    <>
      {cycles.length > 0 && (
        <ul class="cycle-counts" aria-label="Kinds of cycle">
          {counts.map(([kind, count]) => (
            <li class="cycle-kind" data-kind={kind}>
              {KIND_NAMES[kind]} <b>{count}</b>
            </li>
          ))}
        </ul>
      )}
      <CycleChart review={review} chosen={opened.value} onChoose={show} />
      {remarks.length > 0 && (
        <section class="offer" aria-label="What to try next">
          <h3>What to try next</h3>
          <ul class="cycle-remarks">
            {remarks.map(({ text, cycle }) => (
              <li>
                {text}{" "}
                <button type="button" class="link" onClick={() => show(cycle)}>
                  See cycle {cycle + 1}
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
      {cycles.length > 0 && (
        <ol class="cycle-list" aria-label="Cycles" ref={list}>
          {cycles.map((cycle, at) => (
            <li>
              <button
                type="button"
                class="cycle-row"
                aria-expanded={opened.value === at}
                onClick={() => (opened.value = opened.value === at ? undefined : at)}
              >
                <Icon name={opened.value === at ? "down" : "right"} />
                <span class="cycle-kind" data-kind={cycle.kind}>
                  <b>{at + 1}</b> {KIND_NAMES[cycle.kind]}
                </span>
                <span>
                  {cycle.evidence}
                  {cycle.isDoubtful && <span class="tag">not certain</span>}
                </span>
              </button>
              {opened.value === at && <CycleDiff review={review} cycle={cycle} skipped={skipped} />}
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

function CycleDiff({ review, cycle, skipped }: { review: CycleReview; cycle: Cycle; skipped: number }): JSX.Element {
  const [first, last] = [skipped + cycle.first + 1, skipped + cycle.last + 1];
  const lights = review.runs.slice(cycle.first, cycle.last + 1).map(({ light }) => LIGHT_WORDS[light].toLowerCase());
  const turns = lights.filter((light, at) => light !== lights[at - 1]);
  const facts = [
    `${first === last ? `Run ${first}` : `Runs ${first} to ${last}`}: ${turns.join(", ")}`,
    sizeText(cycle.size),
  ];
  return (
    <div class="cycle-diff">
      <p class="quiet">{facts.filter(Boolean).join(" · ")}</p>
      <FilesDiff before={cycle.before} after={cycle.after} />
    </div>
  );
}
