import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { counted, timeText } from "../../reports/wording.ts";
import type { HandIn } from "../../sharing/parcel.ts";
import { sameFiles } from "../../workspace/files.ts";
import { hrefOf } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { ReportView } from "../desk/results/report-view.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";
import { Icon } from "../ui/icon.tsx";
import { HandIns } from "./hand-ins.ts";
import type { Replay } from "./replay.ts";
import { Standing, TableLinks } from "./standing.tsx";

export { ReplayTimeline } from "./replay-timeline.tsx";

/** Whose work it is, and what changed in the run on screen. */
export function ReplayGuide({ replay }: { replay: Replay }): JSX.Element {
  const handIns = useService(HandIns);
  useEffect(() => replay.start(), [replay]);
  const at = replay.chosen.value;
  const last = replay.moments.length - 1;
  const { handIn, nearby, isUnfamiliar, inTable } = replay.source;
  const [number, reported] = [replay.numberAt(at), nearby?.runs[at]];
  const found = replay.lights.value.get(at);
  const [before, after] = useMemo(() => [replay.filesAt(at - 1), replay.filesAt(at)], [replay, at]);
  const acceptance = replay.acceptance.value;
  const step = replay.stepAt(at);
  return (
    <section class="guide" aria-label={handIn ? "Hand-in" : "From the class"}>
      <div class="guide-body">
        <div class="step-position-head">
          <strong>{replay.chapter?.title ?? "Sandbox"}</strong>
          {handIn ? <span class="quiet">{counted(last, "run")}</span> : <a href={hrefOf("board")}>To the board</a>}
        </div>
        {inTable ? <TableLinks inTable={inTable} /> : handIn && handIns.all.length > 1 && <Others handIn={handIn} />}
        <h2 aria-live="polite">{number ? `Run ${number}` : "As handed in"}</h2>
        <div class="stack-of">
          <Standing replay={replay} />
          <p class="quiet">
            {timeText(replay.moments[at]?.at ?? 0)}
            {step && step.title !== replay.chapter?.title && ` · ${step.title}`}
          </p>
          {reported && (
            <p class={found && found !== reported.light ? "offer" : ""}>
              Their browser reported {reported.light}: {reported.summary}.
              {found && found !== reported.light && ` Here it is ${found}.`}
            </p>
          )}
          {isUnfamiliar && (
            <p class="offer">
              This is not an exercise or chapter on your shelf, so its tests may have been changed. Open your own link
              to it first, and then this again.
            </p>
          )}
          {acceptance && <ReportView report={acceptance} note="the tests that were out of sight" />}
          <div>
            {sameFiles(before, after) ? (
              <p class="quiet">The code has not changed since {at === 0 ? "the start" : "the run before"}.</p>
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
          <button type="button" class="button" disabled={at === last} onClick={() => replay.choose(at + 1)}>
            Next
            <Icon name="right" />
          </button>
        </div>
      </footer>
    </section>
  );
}

function Others({ handIn }: { handIn: HandIn }): JSX.Element {
  const handIns = useService(HandIns);
  return (
    <label class="field">
      Learner
      <select
        value={handIns.all.indexOf(handIn) + 1}
        onChange={({ currentTarget }) => location.assign(hrefOf("hand-in", currentTarget.value))}
      >
        {handIns.all.map(({ name }, at) => (
          <option value={at + 1}>{name || `Learner ${at + 1}`}</option>
        ))}
      </select>
    </label>
  );
}
