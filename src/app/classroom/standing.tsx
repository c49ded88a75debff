// How far one learner is, and how far the room is, as their browsers reported it.
import type { JSX } from "preact";
import type { Row, Standing } from "../../classroom/protocol.ts";
import { counted } from "../../reports/wording.ts";
import { Icon } from "../ui/icon.tsx";

export function StandingOf({ row: { standing, runCount } }: { row: Row }): JSX.Element {
  if (!standing) return <span class="quiet">{runCount > 0 ? "Not known" : "No run yet"}</span>;
  const { isDone, wasDone, solved, applied, steps, acceptance } = standing;
  const isChapter = steps > 1;
  return (
    <span class="standing">
      {isDone && (
        <strong data-shade={applied > 0 ? "amber" : "green"}>
          {applied === 0 && <Icon name="check" />}
          Done
        </strong>
      )}{" "}
      {!isDone && !isChapter && <span>{wasDone ? "Done earlier" : "Not done"}</span>}{" "}
      {isChapter && (
        <span class={isDone ? "if-roomy" : undefined} title="Steps solved">
          {solved}/{steps}
          <span class={applied > 0 ? "if-roomy" : undefined}> solved</span>
        </span>
      )}{" "}
      {applied > 0 && <span data-shade="amber">{isChapter && `${applied} `}applied</span>}{" "}
      {acceptance && <AcceptanceResult {...acceptance} />}
    </span>
  );
}

function AcceptanceResult({ light, passed, total }: NonNullable<Standing["acceptance"]>): JSX.Element {
  const isCut = light !== "green" && passed === total;
  return (
    <span
      data-shade={light === "green" ? "green" : "red"}
      title={isCut ? "The acceptance tests could not all be run" : "Acceptance tests passed"}
    >
      {isCut ? "error" : `${passed}/${total}`}
      <span class="if-roomy">{isCut ? " in acceptance" : " acceptance"}</span>
    </span>
  );
}

export function Totals({ rows }: { rows: readonly Row[] }): JSX.Element {
  const count = (holds: (row: Row) => unknown): number => rows.filter(holds).length;
  const others = Object.entries({
    "applied a solution": count(({ standing }) => standing?.applied),
    "fail acceptance": count(({ standing }) => standing?.acceptance && standing.acceptance.light !== "green"),
    "not known": count(({ standing, runCount }) => !standing && runCount > 0),
    away: count(({ isAway }) => isAway),
  });
  return (
    <ul class="totals" aria-label="Totals">
      <li>{counted(rows.length, "learner")}</li>
      <li>
        <strong>{count(({ standing }) => standing?.isDone)} done</strong>
      </li>
      {others.map(([words, number]) => number > 0 && <li key={words}>{`${number} ${words}`}</li>)}
    </ul>
  );
}
