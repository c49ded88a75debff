import type { JSX } from "preact";
import type { RunReport } from "../../../reports/run-report.ts";
import { counted, LIGHT_WORDS } from "../../../reports/wording.ts";
import { useService } from "../../base/services.ts";
import { Icon } from "../../ui/icon.tsx";
import { Runs } from "../runs.ts";

const WORDS = { idle: "Ready", running: "Running", ...LIGHT_WORDS };

export const LIGHT_ICONS = {
  idle: "play",
  running: "spinner",
  green: "check",
  red: "cross",
  amber: "warning",
  none: "empty",
} as const;

/** A light as a shape and a word, with its summary. */
export function Bar(props: { light: keyof typeof WORDS; aside: string | undefined; summary: string }): JSX.Element {
  return (
    <>
      <Icon name={LIGHT_ICONS[props.light]} />
      <div>
        <div class="verdict-word">
          {WORDS[props.light]} <span class="verdict-aside">{props.aside}</span>
        </div>
        <div class="verdict-summary">{props.summary}</div>
      </div>
    </>
  );
}

function partWords({ tests, leftOut = 0 }: RunReport): string {
  if (tests.length === 0 || leftOut === 0) return "not a full run";
  return `only part ran: ${tests.length} of ${tests.length + leftOut} tests`;
}

/** The bar for the code in the editor. */
export function Verdict(): JSX.Element {
  const runs = useService(Runs);
  const report = runs.shownReport.value;
  const isPart = runs.part.value !== undefined;
  const progress = runs.isSlow.value ? runs.running.value : undefined;
  const light = progress ? "running" : (report?.light ?? "idle");
  const typeErrors = runs.typeCheck.value?.errors?.length ?? 0;
  const asides = progress
    ? [progress.planned && `${progress.tests?.length} of ${progress.planned} done`]
    : [
        isPart && report && partWords(report),
        report?.faults.length && report.mode === "tests" && `${counted(report.faults.length, "error")} after the tests`,
        report?.warnings && counted(report.warnings.length, "warning"),
        typeErrors > 0 && counted(typeErrors, "type error"),
        runs.isShownStale.value && "edited since this run",
      ];
  return (
    <div
      class="verdict"
      role="status"
      data-light={runs.isRunning.value ? "running" : light}
      data-shade={light}
      data-part={isPart && !progress}
      data-run={runs.count.value}
      data-stale={runs.isShownStale.value && !progress}
      aria-busy={progress !== undefined}
    >
      {/* A screen reader speaks only what changes, and two runs may end alike. */}
      <span class="unseen">{report && !progress && `Run ${runs.count.value}: `}</span>
      <Bar
        light={light}
        aside={asides.filter(Boolean).join(" · ")}
        summary={progress ? (progress.activity ?? "") : (report?.summary ?? "Nothing has run yet")}
      />
    </div>
  );
}
