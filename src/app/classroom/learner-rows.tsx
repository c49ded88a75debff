import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Assignment, Row } from "../../classroom/protocol.ts";
import { clockText } from "../../reports/wording.ts";
import { hrefOf } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { LIGHT_ICONS } from "../desk/results/verdict.tsx";
import { Confirm } from "../ui/confirm.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import { LearnerDialog } from "./learner-dialog.tsx";
import { StandingOf } from "./standing.tsx";
import { Teacher } from "./teacher.ts";

/** After this long without green, a learner may be glad of a visit. */
const STUCK_MS = 5 * 60_000;

interface RowsProps {
  rows: readonly Row[];
  steps: Assignment["steps"];
}

/** With more learners than this, a wide board has two columns of low rows, so that forty fit a projector. */
const ROOMY_ROWS = 14;

export function LearnerRows({ rows, steps }: RowsProps): JSX.Element {
  // The dialog is outside the table, where a change in the order of the rows cannot disturb it.
  const chosenId = useSignal<number | undefined>(undefined);
  const chosen = rows.find(({ id }) => id === chosenId.value);
  const headings = (
    <>
      <th>Learner</th>
      <th>Step</th>
      <th>Result</th>
      <th>Red for</th>
      <th>Latest runs</th>
      <th>
        <span class="unseen">Actions</span>
      </th>
    </>
  );
  return (
    <>
      <table
        class="learners"
        aria-label="Learners"
        data-crowded={rows.length > ROOMY_ROWS}
        style={{ "--half": Math.ceil(rows.length / 2) }}
      >
        <thead>
          <tr>{headings}</tr>
          {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a row takes no focus, and this one only repeats the first */}
          {rows.length > ROOMY_ROWS && <tr aria-hidden="true">{headings}</tr>}
        </thead>
        <tbody>
          {rows.map((row) => (
            <LearnerRow key={row.id} row={row} steps={steps} onChoose={() => (chosenId.value = row.id)} />
          ))}
        </tbody>
      </table>
      {chosen && <LearnerDialog row={chosen} onClose={() => (chosenId.value = undefined)} />}
    </>
  );
}

function LearnerRow({ row, steps, onChoose }: { row: Row; steps: RowsProps["steps"]; onChoose(): void }): JSX.Element {
  const teacher = useService(Teacher);
  const name = teacher.nameOf(row);
  // One learner's run must not redraw the whole room.
  return useMemo(() => {
    const at = steps.findIndex(({ id }) => id === row.stepId);
    const before = row.runCount - row.lights.length;
    return (
      <tr>
        <th scope="row">
          <NameButton name={name} onClick={onChoose} />
          {row.isAway && <span class="tag">away</span>}
        </th>
        <td title={steps[at]?.title}>
          {at >= 0 && at + 1}
          {at >= 0 && <span class="if-roomy">. {steps[at]?.title}</span>}
        </td>
        <td>
          <StandingOf row={row} />
        </td>
        <td>{row.redSince !== undefined && <RedFor key={row.redSince} since={row.redSince} />}</td>
        <td>
          <div class="latest-lights">
            <ol class="lights">
              {row.lights.map(([runId, light], offset) => (
                <li key={runId}>
                  <a
                    class={`light ${light}`}
                    href={hrefOf("board", "run", String(runId))}
                    aria-label={`Light ${before + offset + 1}: ${light}`}
                    tabIndex={offset === row.lights.length - 1 ? 0 : -1}
                  >
                    <Icon name={LIGHT_ICONS[light]} />
                  </a>
                </li>
              ))}
            </ol>
          </div>
        </td>
        <td>
          <Confirm
            title={`Remove ${name}?`}
            warning="Their runs are deleted from the class. Their own browser keeps their work."
            verb="Remove"
            onConfirm={() => teacher.removeLearner(row)}
          >
            {(ask) => <IconButton icon="bin" label={`Remove ${name}`} onClick={ask} />}
          </Confirm>
        </td>
      </tr>
    );
  }, [row, steps, name]);
}

function NameButton({ name, onClick }: { name: string; onClick(): void }): JSX.Element {
  // A long name is cut short, but never the number that tells it from another.
  const [, own, number] = /^(.*?)( \(\d+\))?$/s.exec(name) ?? [];
  return (
    <button type="button" class="link name" title={name} aria-label={name} aria-haspopup="dialog" onClick={onClick}>
      <bdi>{own}</bdi>
      {number}
    </button>
  );
}

function RedFor({ since }: { since: number }): JSX.Element {
  const teacher = useService(Teacher);
  const text = useComputed(() => clockText(Math.max(0, Math.round((teacher.now.value - since) / 1000))));
  const isStuck = useComputed(() => teacher.now.value - since >= STUCK_MS);
  return (
    <span class="clock" data-late={isStuck.value}>
      {text}
      {isStuck.value && <Icon name="warning" />}
    </span>
  );
}
