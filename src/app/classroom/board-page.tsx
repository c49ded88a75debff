import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Board, isLoopback, type Row } from "../../classroom/protocol.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Confirm } from "../ui/confirm.tsx";
import { CopyField } from "../ui/copy-field.tsx";
import { QrCode } from "../ui/qr-code.tsx";
import { Switch } from "../ui/switch.tsx";
import { AssignmentDialog } from "./assignment-dialog.tsx";
import { LearnerRows } from "./learner-rows.tsx";
import { Totals } from "./standing.tsx";
import { StepPanel } from "./step-panel.tsx";
import { Teacher } from "./teacher.ts";

const NO_STEPS: never[] = [];
const NAMES = new Intl.Collator(undefined, { numeric: true });

export function BoardPage(): JSX.Element {
  const teacher = useService(Teacher);
  useEffect(() => teacher.watchBoard(), []);
  const trouble = teacher.trouble.value;
  if (teacher.board.value && (trouble?.reason ?? "offline") === "offline")
    return <LiveBoard shown={teacher.board.value} />;
  const detail =
    trouble?.reason === "unknown caller" ? "Open the private address that the class server prints." : trouble?.message;
  return (
    <main class="message-page" aria-busy={!trouble}>
      {trouble && <h1>The board cannot be opened</h1>}
      <p>{detail}</p>
    </main>
  );
}

function LiveBoard({ shown: { className, assignment, rows } }: { shown: Board }): JSX.Element {
  const preferences = useService(Preferences);
  const teacher = useService(Teacher);
  const isPicking = useSignal(false);
  const { stuckFirst, sortsByName, hidesNames } = preferences;
  const redSince = ({ redSince }: Row): number => (stuckFirst.value ? redSince : undefined) ?? Number.MAX_SAFE_INTEGER;
  const byName = (a: Row, b: Row): number =>
    sortsByName.value ? NAMES.compare(teacher.nameOf(a), teacher.nameOf(b)) : 0;
  const ordered = rows.toSorted((a, b) => redSince(a) - redSince(b) || byName(a, b));
  return (
    <main class="board">
      <div class="board-main">
        <div class="row">
          <h2>{assignment?.title ?? "Nothing is set yet"}</h2>
          <button
            type="button"
            class={`button ${assignment ? "" : "primary"}`}
            onClick={() => (isPicking.value = true)}
          >
            Pick {assignment ? "another" : "a chapter or exercise"}
          </button>
          <div class="top-actions">
            <Switch label="Sort by name" setting={sortsByName} />
            <Switch label="Longest red first" setting={stuckFirst} />
            <Switch label="Hide names" setting={hidesNames} />
          </div>
        </div>
        {teacher.trouble.value && (
          <p class="notice error" role="alert">
            The class server does not answer, so this is out of date. Learners' runs wait in their browsers.
          </p>
        )}
        <Totals rows={rows} />
        <LearnerRows rows={ordered} steps={assignment?.steps ?? NO_STEPS} />
        <p class="quiet">
          Results and lights are as learners' browsers report them. A shaded count is of acceptance tests. Open a light
          to run its code again here, or a name to rename them or give their private code.
        </p>
      </div>
      <div class="board-side">
        {assignment && <StepPanel key={assignment.id} rows={rows} steps={assignment.steps} />}
        <section class="stack-of" aria-label="Joining">
          <h2>Learners join “{className}” at</h2>
          <p class="join-address">{teacher.joinAddress.value}</p>
          <CopyField label="Join address" text={teacher.joinAddress.value} />
          {isLoopback(teacher.joinAddress.value) && (
            <p class="quiet">
              Only this computer can reach that. For the room, start the class with <code>--host 0.0.0.0</code>.
            </p>
          )}
          <QrCode text={teacher.joinAddress.value} />
        </section>
        <div class="row">
          <button type="button" class="button" onClick={() => teacher.download("export.csv")}>
            Export CSV
          </button>
          <button type="button" class="button" onClick={() => teacher.download("learners.csv")}>
            Export learners
          </button>
          <button type="button" class="button" onClick={() => teacher.download("export.xml")}>
            Export JUnit XML
          </button>
          <Confirm
            title="Delete the class?"
            warning={`Every learner and every run of “${className}” is deleted from the database, and its join address stops working.`}
            verb="Delete"
            onConfirm={() => teacher.deleteClass()}
          >
            {(ask) => (
              <button type="button" class="button" onClick={ask}>
                Delete the class
              </button>
            )}
          </Confirm>
        </div>
      </div>
      {isPicking.value && <AssignmentDialog onClose={() => (isPicking.value = false)} />}
    </main>
  );
}
