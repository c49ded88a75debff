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
import { Teacher } from "./teacher.ts";

/** After this long without green, a learner may be glad of a visit. */
const STUCK_MS = 5 * 60_000;

interface RowsProps {
  rows: readonly Row[];
  steps: Assignment["steps"];
}

export function LearnerRows({ rows, steps }: RowsProps): JSX.Element {
  return (
    <table class="learners" aria-label="Learners">
      <thead>
        <tr>
          <th>Learner</th>
          <th>Step</th>
          <th>Red for</th>
          <th>Latest runs</th>
          <th>
            <span class="unseen">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <LearnerRow key={row.id} row={row} steps={steps} />
        ))}
      </tbody>
    </table>
  );
}

function LearnerRow({ row, steps }: { row: Row; steps: RowsProps["steps"] }): JSX.Element {
  const teacher = useService(Teacher);
  const name = teacher.nameOf(row);
  // One learner's run must not redraw the whole room.
  return useMemo(() => {
    const at = steps.findIndex(({ id }) => id === row.stepId);
    const before = row.runCount - row.lights.length;
    return (
      <tr>
        <th scope="row">
          <NameButton row={row} name={name} />
          {row.isAway && <span class="tag">away</span>}
        </th>
        <td>{at >= 0 && `${at + 1}. ${steps[at]?.title}`}</td>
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

function NameButton({ row, name }: { row: Row; name: string }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <button type="button" class="link" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
        {name}
      </button>
      {isOpen.value && <LearnerDialog row={row} onClose={() => (isOpen.value = false)} />}
    </>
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
