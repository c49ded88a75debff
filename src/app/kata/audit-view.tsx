// What an audit found: how many faulty versions the tests catch, any test that is wrong, and a hint towards the next.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import {
  type Audit,
  type AuditedTest,
  caughtIn,
  type FaultyVersion,
  isUntried,
} from "../../chapters/kata/reference.ts";
import { counted, faultText, placeText } from "../../reports/wording.ts";
import { shorten } from "../../xunit/show.ts";
import { useService } from "../base/services.ts";
import type { Workspace } from "../desk/workspace.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { withCodeSpans } from "../ui/code-spans.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";
import { type AuditState, Audits } from "./audits.ts";

const WRONG_SHOWN = 3;
const FAULT_LENGTH = 300;
const SET_ASIDE_SHOWN = 50;

/** It stands under the results, so that its hint stays in view while the learner writes the test. */
export function AuditPanel({ lesson }: { lesson: Lesson }): JSX.Element {
  const audits = useService(Audits);
  const state = audits.state.value;
  const isUnderWay = state?.is === "under way";
  return (
    <section class="audit" aria-label="Faulty versions">
      <div class="audit-body" {...(state?.is === "finished" && SCROLL_STOP)}>
        <AuditView lesson={lesson} workspace={lesson.workspace} />
      </div>
      <div class="audit-actions">
        <button type="button" class="button" onClick={() => (isUnderWay ? audits.stop() : audits.start(lesson))}>
          {isUnderWay ? "Cancel" : "Try the faulty versions"}
        </button>
        {state?.is === "finished" && (
          <IconButton icon="cross" label="Hide this result" onClick={() => audits.clear()} />
        )}
      </div>
    </section>
  );
}

function headline(state: AuditState | undefined, total: number): string {
  if (!state) return "Are your tests right, and are they enough?";
  if (state.is === "under way") return "Trying your tests…";
  if (state.is === "unfinished") return state.reason;
  if (isUntried(state.audit)) return "Your tests could not be tried.";
  const { tests } = state.audit;
  if (total > 0) return `Your tests catch ${caughtIn(state.audit)} of ${counted(total, "faulty version")}.`;
  const right = tests.filter(({ is }) => is === "right").length;
  return `Right code passes ${right} of your ${counted(tests.length, "test")}.`;
}

/** Without a workspace, places are text and not links. */
export function AuditView({ lesson, workspace }: { lesson: Lesson; workspace?: Workspace }): JSX.Element {
  const state = useService(Audits).state.value;
  const faulty = lesson.step.reference?.faulty ?? [];
  const progress = state?.is === "under way" ? state.progress : undefined;
  return (
    <>
      <p class="audit-headline" aria-live="polite" data-audit={state?.is}>
        {headline(state, faulty.length)}
        {state?.is === "finished" && state.files !== lesson.workspace.files.value && (
          <span class="tag">edited since</span>
        )}
      </p>
      {state?.is === "under way" && (
        <progress aria-label="Versions tried" {...(progress && { value: progress.done / progress.total })} />
      )}
      {state?.is === "finished" && <Findings audit={state.audit} faulty={faulty} workspace={workspace} />}
    </>
  );
}

interface FindingsProps {
  audit: Audit;
  faulty: readonly FaultyVersion[];
  workspace: Workspace | undefined;
}

function Findings({ audit, faulty, workspace }: FindingsProps): JSX.Element {
  const { tests, catches, trouble } = audit;
  const wrong = tests.filter((test) => test.is === "wrong");
  const setAside = tests.filter((test) => test.is === "set aside");
  const isAnyRight = tests.some(({ is }) => is === "right");
  const next = faulty[catches.indexOf(null)];
  const caught = caughtIn(audit);
  if (isUntried(audit)) return <p class="refusal">{trouble}</p>;
  return (
    <>
      <div class="audit-marks" aria-hidden="true">
        {faulty.map((version, at) => (
          <span key={version} data-caught={at < caught}>
            {at < caught && <Icon name="check" />}
          </span>
        ))}
        {setAside.length > 0 && <small class="quiet">{setAside.length} set aside</small>}
      </div>
      {trouble && <p class="refusal">Some of your tests could not be tried. {trouble}</p>}
      {tests.length === 0 && <p>There is no test yet. You can write one before any code.</p>}
      {wrong.slice(0, WRONG_SHOWN).map((test) => (
        <div key={test} class="audit-wrong">
          <p>
            <strong>
              <TestName test={test} workspace={workspace} /> disagrees with the brief.
            </strong>{" "}
            It fails on right code:
          </p>
          <p class="audit-fault">{shorten(faultText(test.fault), FAULT_LENGTH)}</p>
        </div>
      ))}
      {wrong.length > WRONG_SHOWN && <p class="quiet">And {wrong.length - WRONG_SHOWN} more that disagree.</p>}
      {next && tests.length > 0 && <NextHint key={next} version={next} />}
      {setAside.length > 0 && (
        <details class="fold" open={!isAnyRight}>
          <summary>{counted(setAside.length, "test")} set aside</summary>
          <p class="quiet">These are not called wrong, and they earn no catch.</p>
          <ul>
            {setAside.slice(0, SET_ASIDE_SHOWN).map((test) => (
              <li key={test}>
                <TestName test={test} workspace={workspace} />: {withCodeSpans(test.reason)}
              </li>
            ))}
          </ul>
        </details>
      )}
      {caught > 0 && (
        <details class="fold">
          <summary>What they catch</summary>
          <ul>
            {faulty.map(
              (version, at) =>
                catches[at] !== null && (
                  <li key={version}>
                    {withCodeSpans(version.says)} <span class="quiet">Caught by {catches[at]}.</span>
                  </li>
                ),
            )}
          </ul>
        </details>
      )}
    </>
  );
}

/** The hint comes first, and what the version does wrong only if the learner asks. */
function NextHint({ version: { hint, says } }: { version: FaultyVersion }): JSX.Element {
  const isTold = useSignal(false);
  return (
    <div class="audit-hint">
      <p>
        <strong>To catch the next:</strong> {withCodeSpans(hint ?? says)}
      </p>
      {hint && (
        <button type="button" class="link" aria-expanded={isTold.value} onClick={() => (isTold.value = !isTold.value)}>
          What does it do wrong?
        </button>
      )}
      {isTold.value && <p>{withCodeSpans(says)}</p>}
    </div>
  );
}

function TestName({ test: { name, location }, workspace }: { test: AuditedTest; workspace?: Workspace }): JSX.Element {
  if (!location || !workspace) return <>{name}</>;
  return (
    <button type="button" class="link" title={placeText(location)} onClick={() => workspace.goTo(location)}>
      {name}
    </button>
  );
}
