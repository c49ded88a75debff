import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { busiestStep, commonFailures } from "../../classroom/failures.ts";
import type { Assignment, Row } from "../../classroom/protocol.ts";
import { counted } from "../../reports/wording.ts";
import { useService } from "../base/services.ts";
import { Teacher } from "./teacher.ts";

const FAILURES_SHOWN = 5;
const NAMES_SHOWN = 6;

/** One step: who is failing at it and how, and an invitation to it. It follows the crowd until the teacher picks one. */
export function StepPanel({ rows, steps }: { rows: readonly Row[]; steps: Assignment["steps"] }): JSX.Element {
  const teacher = useService(Teacher);
  const picked = useSignal<string | undefined>(undefined);
  const stepId = picked.value ?? busiestStep(rows) ?? steps[0]?.id ?? "";
  const failures = commonFailures(rows, stepId).slice(0, FAILURES_SHOWN);
  return (
    <section class="stack-of" aria-label="Commonest failures">
      <label class="text-field">
        <span>Commonest failures at the step</span>
        <select value={stepId} onChange={({ currentTarget }) => (picked.value = currentTarget.value)}>
          {steps.map(({ id, title }, at) => (
            <option key={id} value={id}>
              {at + 1}. {title} ({rows.filter((row) => row.stepId === id).length} here)
            </option>
          ))}
        </select>
      </label>
      {failures.length === 0 && <p class="quiet">No one's latest run has failed here.</p>}
      <ul class="stack-of">
        {failures.map(({ test, message, rows: failing }) => (
          <li key={message} class="finding red">
            <div class="finding-head">
              <strong>{counted(failing.length, "learner")}</strong>
              <span class="place-link quiet">{test}</span>
            </div>
            <p>{message}</p>
            <span class="quiet">
              {failing
                .slice(0, NAMES_SHOWN)
                .map((row) => teacher.nameOf(row))
                .join(", ")}
              {failing.length > NAMES_SHOWN && ", …"}
            </span>
          </li>
        ))}
      </ul>
      <button type="button" class="button" onClick={() => teacher.invite(stepId)}>
        Invite everyone to this step
      </button>
    </section>
  );
}
