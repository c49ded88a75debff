import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { clockText, counted } from "../../reports/wording.ts";
import type { PastRun } from "../../storage/run-history.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { CycleStrip } from "../cycles/cycle-strip.tsx";
import { useReview } from "../cycles/use-review.tsx";
import type { AnyDesk } from "../desk/desk.ts";
import { LIGHT_ICONS } from "../desk/results/verdict.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import { keepScrolled } from "../ui/keep-scrolled.ts";
import { BabySteps } from "./baby-steps.ts";
import { PastRunDialog } from "./past-run.tsx";
import { Timeline } from "./timeline.ts";

/** Only the latest lights are drawn. The dialog's slider reaches all the others. */
const LIGHTS_SHOWN = 80;

export function TimelineView({ desk }: { desk: AnyDesk }): JSX.Element {
  const timeline = useService(Timeline);
  const runs = timeline.pastRuns.value;
  const opened = useSignal<PastRun | undefined>(undefined);
  const strip = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => (strip.current ? keepScrolled(strip.current, () => LIGHTS_SHOWN * 100) : undefined), [runs]);
  const first = Math.max(0, runs.length - LIGHTS_SHOWN);
  const kata = timeline.kata.value;
  const kataRuns = useMemo(() => runs.filter(({ stepId }) => stepId === kata?.id), [runs, kata]);
  // One run shows no way of working, unless it solves a kata.
  const canBeReviewed = runs.length > 1 || (kata !== undefined && runs[0]?.light === "green");
  const review = useReview(desk, () => ({
    runs: runs.map(({ at, stepId, open }) => ({ at, stepId, files: () => open().files })),
    chapter: desk.chapter,
  }));
  return (
    <section class="timeline" aria-label="Timeline">
      <Remarks />
      <div class="timeline-row">
        <span class="quiet">{runs.length > 0 ? counted(runs.length, "run") : "Each run leaves a light here."}</span>
        <ol class="lights" ref={strip}>
          {runs.slice(first).map((run, offset) => (
            <li key={run}>
              <button
                type="button"
                class={`light ${run.light}`}
                aria-label={`Light ${first + offset + 1}: ${run.light}`}
                // One stop for the Tab key is enough, since the dialog leads to every other light.
                tabIndex={run === runs.at(-1) ? 0 : -1}
                onClick={() => (opened.value = run)}
              >
                <Icon name={LIGHT_ICONS[run.light]} />
              </button>
            </li>
          ))}
        </ol>
        {kata && <CycleStrip runs={kataRuns} start={kata.start} />}
        <Clock />
        {canBeReviewed && review.button}
        <RestoreGreen />
      </div>
      {review.dialog}
      {opened.value && runs.includes(opened.value) && <PastRunDialog desk={desk} chosen={opened} />}
    </section>
  );
}

function RestoreGreen({ label = "Restore last green" }: { label?: string }): JSX.Element {
  const timeline = useService(Timeline);
  const green = timeline.lastGreen.value;
  return (
    <button type="button" class="link" disabled={!green} onClick={() => green && timeline.restore(green)}>
      {label}
    </button>
  );
}

function Clock(): JSX.Element | null {
  const preferences = useService(Preferences);
  const babySteps = useService(BabySteps);
  const minutes = preferences.babyStepMinutes.value;
  if (!(minutes > 0)) return null;
  const seconds = babySteps.secondsLeft.value ?? minutes * 60;
  return (
    <span class="clock" role="timer" aria-label="Baby steps" data-late={seconds <= 15}>
      {clockText(seconds)}
    </span>
  );
}

function Remarks(): JSX.Element {
  const timeline = useService(Timeline);
  const babySteps = useService(BabySteps);
  return (
    <div aria-live="polite">
      {babySteps.secondsLeft.value === 0 ? (
        <div class="notice remark">
          Time is up, and the bar has not been green. Was that step too big?
          <RestoreGreen label="Revert" />
          <button type="button" class="link" onClick={() => babySteps.restart()}>
            Keep going
          </button>
        </div>
      ) : (
        timeline.remark.value && (
          <div class="notice remark">
            {timeline.remark.value.text}
            <IconButton icon="cross" label="Hide this remark" onClick={() => timeline.dismissRemark()} />
          </div>
        )
      )}
    </div>
  );
}
