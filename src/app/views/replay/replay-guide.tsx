import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { sameFiles } from "../../../engine/workspace.ts";
import { counted, timeText } from "../../../reports/wording.ts";
import { handIns, type Replay } from "../../state/replay.ts";
import { hrefOf } from "../../state/route.ts";
import { FilesDiff } from "../files-diff.tsx";
import { Icon } from "../icon.tsx";
import { ReportView } from "../results/report-view.tsx";

export { ReplayTimeline } from "./replay-timeline.tsx";

/** Whose work it is, and what changed in the run on screen. */
export function ReplayGuide({ replay }: { replay: Replay }): JSX.Element {
  useEffect(() => replay.start(), [replay]);
  const at = replay.chosen.value;
  const runs = replay.moments.length - 1;
  const [before, after] = useMemo(() => [replay.filesAt(at - 1), replay.filesAt(at)], [replay, at]);
  const acceptance = at === runs ? replay.acceptance.value : undefined;
  const step = replay.stepAt(at);
  return (
    <section class="guide" aria-label="Hand-in">
      <div class="guide-body">
        <div class="bearings-head">
          <strong>{replay.chapter?.title ?? "Sandbox"}</strong>
          <span class="quiet">{counted(runs, "run")}</span>
        </div>
        {handIns.length > 1 && <Others replay={replay} />}
        <h2 aria-live="polite">{at === runs ? "As handed in" : `Run ${at + 1} of ${runs}`}</h2>
        <div class="stack-of">
          <p class="quiet">
            {timeText(replay.moments[at]?.at ?? 0)}
            {step && step.title !== replay.chapter?.title && ` · ${step.title}`}
          </p>
          {replay.isUnfamiliar && (
            <p class="offer">
              This is not an exercise or chapter on your shelf, so its tests may have been changed. Open your own link
              to it first, and then this again.
            </p>
          )}
          {acceptance && <ReportView report={acceptance} note="the tests that were out of sight" />}
          <div>
            {sameFiles(before, after) ? (
              <p class="quiet">The code has not changed since {at === 0 ? "the start" : `run ${at}`}.</p>
            ) : (
              <FilesDiff before={before} after={after} />
            )}
          </div>
        </div>
      </div>
      <footer class="guide-foot">
        <p class="quiet">Each result comes from running it again.</p>
        <div class="row">
          <button type="button" class="button" disabled={at === 0} onClick={() => replay.choose(at - 1)}>
            <Icon name="left" />
            Back
          </button>
          <button type="button" class="button" disabled={at === runs} onClick={() => replay.choose(at + 1)}>
            Next
            <Icon name="right" />
          </button>
        </div>
      </footer>
    </section>
  );
}

function Others({ replay }: { replay: Replay }): JSX.Element {
  return (
    <label class="field">
      Learner
      <select
        value={handIns.indexOf(replay.handIn) + 1}
        onChange={({ currentTarget }) => location.assign(hrefOf("hand-in", currentTarget.value))}
      >
        {handIns.map(({ name }, at) => (
          <option value={at + 1}>{name || `Learner ${at + 1}`}</option>
        ))}
      </select>
    </label>
  );
}
