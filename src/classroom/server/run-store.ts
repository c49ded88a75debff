// One class's runs in the database, and the queries behind the board, the replay and the exports.
// The code in a run is only data here. The server never runs it.
import { entriesOf } from "../../reports/entries.ts";
import { printable } from "../../reports/printable.ts";
import type { Light, RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import { splicesBetween } from "../../workspace/splices.ts";
import { shorten } from "../../xunit/show.ts";
import type { Failure, NearbyRuns, Row } from "../protocol.ts";
import type { Database } from "./database.ts";

const LIGHTS_SHOWN = 40;
const FAILURES_SHOWN = 5;
const TEXT_LENGTH = 300;
/** `runsAround` gives this many runs on each side, or fewer if their code would pass this many characters. */
const NEARBY = { runs: 50, characters: 4_000_000 };

/** Runs from `greenbar run --db` belong to no assignment, and show with any. */
const RUNS_OF_LEARNER = "FROM runs WHERE learner_id = ?1 AND (assignment_id = ?2 OR assignment_id IS NULL)";

/**
 * A query's end, for a learner's last rows at each step of an assignment, oldest first. A key starts with its browser's
 * id. One browser's rows come in order, but may have waited for days, so those of two are ordered by their times.
 */
export const lastAtEachStep = (table: "runs" | "verdicts", condition = "true"): string =>
  `FROM ${table} WHERE id IN (
     SELECT max(id) FROM ${table} WHERE learner_id = ? AND assignment_id = ? AND ${condition}
     GROUP BY step, substr(key, 1, instr(key, '/'))
   ) ORDER BY at, id`;

export interface NewRun {
  key: string;
  at: number;
  assignmentId?: number;
  stepId?: string;
  files: Files;
  report: RunReport;
}

/** A run as the CSV has it. */
export interface RunLine {
  id: number;
  learner: string;
  at: number;
  assignment: string | null;
  step: string | null;
  light: Light;
  summary: string;
  failures: string | null;
  /** From the run's last verdict, if it has one. */
  done: 0 | 1 | null;
  applied: 0 | 1 | null;
  passed: number | null;
  total: number | null;
}

const brief = (text: string): string => printable(shorten(text, TEXT_LENGTH));

export class RunStore {
  readonly #database: Database;
  readonly #classId: number;

  constructor(database: Database, classId: number) {
    this.#classId = classId;
    this.#database = database;
  }

  /** Skips any run whose key the learner has already sent. */
  add(learnerId: number, runs: readonly NewRun[]): void {
    for (const { key, at, assignmentId, stepId, files, report } of runs) {
      const { written: _, ...stored } = report;
      const id = this.#database.run(
        `INSERT INTO runs (learner_id, key, assignment_id, step, at, light, summary, report, files)
           VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (learner_id, key) DO NOTHING`,
        learnerId,
        key,
        assignmentId,
        stepId,
        at,
        report.light,
        brief(report.summary),
        JSON.stringify(stored),
        JSON.stringify(files),
      );
      if (id !== undefined) this.#addTests(id, report);
    }
  }

  #addTests(runId: number, report: RunReport): void {
    const tests = entriesOf(report).map(({ className, name, status, issues: [first] }) => [
      brief(className ? `${className}.${name}` : name),
      status,
      first ? brief(first.text) : null,
    ]);
    this.#database.run(
      "INSERT INTO tests SELECT ?, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)",
      runId,
      JSON.stringify(tests),
    );
  }

  /** What the board shows of a learner's runs. */
  summaryOf(learnerId: number, assignmentId: number | undefined): Omit<Row, "id" | "name" | "stepId" | "isAway"> {
    type Found = {
      runCount: number;
      lights: string;
      redSince: number | null;
      failures: string;
      failedAt: string | null;
    };
    const found = this.#database.one<Found>(
      `WITH latest AS (SELECT id, step ${RUNS_OF_LEARNER} ORDER BY id DESC LIMIT 1)
       SELECT (SELECT count(*) ${RUNS_OF_LEARNER}) AS runCount,
         (SELECT json_group_array(json_array(id, light)) FROM (SELECT id, light ${RUNS_OF_LEARNER} ORDER BY id DESC LIMIT ${LIGHTS_SHOWN})) AS lights,
         (SELECT at ${RUNS_OF_LEARNER} AND light IN ('red', 'amber')
            AND id > (SELECT coalesce(max(id), 0) ${RUNS_OF_LEARNER} AND light = 'green') ORDER BY id LIMIT 1) AS redSince,
         (SELECT json_group_array(json_object('test', name, 'message', message)) FROM
            (SELECT name, message FROM tests WHERE run_id = (SELECT id FROM latest) AND message IS NOT NULL LIMIT ${FAILURES_SHOWN})) AS failures,
         (SELECT step FROM latest) AS failedAt`,
      learnerId,
      assignmentId,
    ) as Found;
    return {
      runCount: found.runCount,
      lights: (JSON.parse(found.lights) as Row["lights"]).sort(([a], [b]) => a - b),
      redSince: found.redSince ?? undefined,
      failures: JSON.parse(found.failures) as Failure[],
      failedAt: found.failedAt ?? undefined,
    };
  }

  /** A run, with the same learner's runs before and after it at that assignment. */
  runsAround(runId: number): (Omit<NearbyRuns, "name" | "material"> & { assignmentId: number | null }) | undefined {
    const run = this.#database.one<{ learnerId: number; assignmentId: number | null; size: number }>(
      `SELECT learner_id AS learnerId, assignment_id AS assignmentId, length(files) AS size
       FROM runs JOIN learners ON learners.id = learner_id WHERE runs.id = ? AND class_id = ?`,
      runId,
      this.#classId,
    );
    if (!run) return undefined;
    const { learnerId, assignmentId } = run;
    const ids = this.#database
      .all<{ id: number }>(
        "SELECT id FROM runs WHERE learner_id = ? AND assignment_id IS ? ORDER BY id",
        learnerId,
        assignmentId,
      )
      .map(({ id }) => id);
    const place = ids.indexOf(runId);
    const reach = Math.max(1, Math.min(NEARBY.runs, Math.floor(NEARBY.characters / run.size)));
    const skipped = Math.max(0, place - reach);
    let before: Files = {};
    const runs = ids.slice(skipped, place + reach + 1).map((id) => {
      type Found = { at: number; step: string | null; light: Light; summary: string; files: string };
      const { at, step, light, summary, files } = this.#database.one(
        "SELECT at, step, light, summary, files FROM runs WHERE id = ?",
        id,
      ) as Found;
      const after: Files = JSON.parse(files);
      const splices = splicesBetween(before, after);
      before = after;
      return { at, stepId: step ?? undefined, light, summary, splices };
    });
    return { learnerId, assignmentId, skipped, chosen: place - skipped, runs };
  }

  /** The learner's last result at this assignment. */
  latestReport(learnerId: number, assignmentId: number | undefined): RunReport | undefined {
    const found = this.#database.one<{ report: string }>(
      `SELECT report ${RUNS_OF_LEARNER} ORDER BY id DESC LIMIT 1`,
      learnerId,
      assignmentId,
    );
    return found && JSON.parse(found.report);
  }

  /** The key of the last run to arrive, by which a page can tell that the learner has worked at another computer. */
  lastKey(learnerId: number, assignmentId: number | undefined): string | undefined {
    return this.#database.one<{ key: string }>(
      `SELECT key ${RUNS_OF_LEARNER} ORDER BY id DESC LIMIT 1`,
      learnerId,
      assignmentId,
    )?.key;
  }

  /** The code of the learner's latest run at each step, by the step's id. The latest of all is last. */
  latestFiles(learnerId: number, assignmentId: number): Map<string, Files> {
    const latest = new Map<string, Files>();
    const sql = `SELECT step, files ${lastAtEachStep("runs")}`;
    for (const { step, files } of this.#database.all<{ step: string; files: string }>(sql, learnerId, assignmentId)) {
      latest.delete(step);
      latest.set(step, JSON.parse(files));
    }
    return latest;
  }

  /** Every run, in order of arrival, 500 at a time. */
  *pages(): Generator<RunLine[]> {
    for (let after = 0; ; ) {
      const page = this.#database.all<RunLine>(
        `SELECT runs.id, learners.name AS learner, runs.at, title AS assignment, runs.step, light, summary,
           (SELECT group_concat(name || ': ' || message, char(10)) FROM tests WHERE run_id = runs.id) AS failures,
           done, applied, acceptance_passed AS passed, acceptance_total AS total
         FROM runs CROSS JOIN learners ON learners.id = runs.learner_id
           LEFT JOIN assignments ON assignments.id = runs.assignment_id
           LEFT JOIN verdicts ON verdicts.id =
             (SELECT max(id) FROM verdicts WHERE learner_id = runs.learner_id AND run_key = runs.key)
         WHERE runs.id > ? AND learners.class_id = ? ORDER BY runs.id LIMIT 500`,
        after,
        this.#classId,
      );
      if (page.length === 0) return;
      yield page;
      after = page.at(-1)?.id as number;
    }
  }
}
