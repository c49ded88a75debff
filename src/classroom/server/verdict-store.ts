// The verdicts that learners' pages send after their runs, and the standing that they add up to.
// They are as the browsers reported them: the server runs no code.
import type { Light } from "../../reports/run-report.ts";
import type { Assignment, Standing, Verdict } from "../protocol.ts";
import type { Database } from "./database.ts";
import { lastAtEachStep } from "./run-store.ts";

/** Whether a step has ever been so. SQLite gives 0 or 1. */
interface StepRecord {
  step: string;
  done: number;
  solved: number;
  applied: number;
}

/** The steps that ask for something. An assignment that an earlier Greenbar set has no phases, so all of its count. */
export const stepsToDo = ({ steps }: Assignment): Assignment["steps"] => steps.filter(({ phase }) => phase !== "read");

/** An exercise's one step is a kata. */
const isKata = ({ id, phase }: Assignment["steps"][number]): boolean => (phase ? phase === "kata" : id === "exercise");

export class VerdictStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Skips any verdict whose key the learner has already sent. */
  add(learnerId: number, verdicts: readonly Verdict[]): void {
    for (const { key, runKey, assignmentId, stepId, at, isDone, isApplied, acceptance } of verdicts) {
      this.#database.run(
        `INSERT INTO verdicts (learner_id, key, run_key, assignment_id, step, at, done, applied,
           acceptance_light, acceptance_passed, acceptance_total)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (learner_id, key) DO NOTHING`,
        learnerId,
        key,
        runKey,
        assignmentId,
        stepId,
        at,
        Number(isDone),
        Number(isApplied),
        acceptance?.light,
        acceptance?.passed,
        acceptance?.total,
      );
    }
  }

  /** The best mark of each step that has one, by the step's id. */
  marksOf(learnerId: number, assignmentId: number): Map<string, "solved" | "applied"> {
    const marked = this.#recordsOf(learnerId, assignmentId).filter(({ done }) => done);
    return new Map(marked.map(({ step, solved }) => [step, solved ? "solved" : "applied"]));
  }

  /** A step keeps its best mark. A kata is done only while its latest verdict says so, since its code is the result. */
  standingOf(learnerId: number, assignment: Assignment | undefined): Standing | undefined {
    const records = new Map(this.#recordsOf(learnerId, assignment?.id).map((record) => [record.step, record]));
    if (!assignment || records.size === 0) return undefined;
    const latest = <Row>(sql: string): Row[] => this.#database.all<Row>(sql, learnerId, assignment.id);
    const verdicts = latest<{ step: string; done: number }>(`SELECT step, done ${lastAtEachStep("verdicts")}`);
    const isDoneNow = new Map(verdicts.map(({ step, done }) => [step, done]));
    const steps = stepsToDo(assignment).map((step) => {
      const { done = 0, solved = 0, applied = 0 } = records.get(step.id) ?? {};
      const isDone = isKata(step) ? isDoneNow.get(step.id) : done;
      return { isDone, wasDone: done, isSolved: isDone && solved, isApplied: applied && !solved };
    });
    const acceptance = latest<{ light: Light; passed: number; total: number }>(
      `SELECT acceptance_light AS light, acceptance_passed AS passed, acceptance_total AS total
       ${lastAtEachStep("verdicts", "acceptance_light IS NOT NULL")}`,
    ).at(-1);
    return {
      isDone: steps.length > 0 && steps.every(({ isDone }) => isDone),
      wasDone: steps.length > 0 && steps.every(({ wasDone }) => wasDone),
      solved: steps.filter(({ isSolved }) => isSolved).length,
      applied: steps.filter(({ isApplied }) => isApplied).length,
      steps: steps.length,
      acceptance,
    };
  }

  #recordsOf(learnerId: number, assignmentId: number | undefined): StepRecord[] {
    return this.#database.all(
      `SELECT step, max(done) AS done, max(done AND NOT applied) AS solved, max(applied) AS applied
       FROM verdicts WHERE learner_id = ? AND assignment_id = ? GROUP BY step`,
      learnerId,
      assignmentId,
    );
  }
}
