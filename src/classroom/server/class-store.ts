// The class's own records in the database: the teacher's token, the learners and the assignments.
// Their runs are in `run-store.ts`.
import { createHash } from "node:crypto";
import type { Material } from "../../chapters/material.ts";
import { type Assignment, type LearnerStatus, type NewAssignment, newToken, randomText } from "../protocol.ts";
import type { Database } from "./database.ts";

export interface Learner {
  id: number;
  name: string;
  step: string | null;
}

interface ClassRecord {
  teacher_token: string;
  join_code: string;
  assignment_id: number | null;
  invitations: number;
  invited_step: string | null;
}

const newJoinCode = (): string => randomText(8);
export const hashOf = (token: string): string => createHash("sha256").update(token).digest("hex");

/** A database holds one class, which is made on first use. */
export class ClassStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    const sql = "INSERT OR IGNORE INTO class (id, teacher_token, join_code) VALUES (1, ?, ?)";
    database.transaction(() => database.run(sql, newToken(), newJoinCode()));
  }

  get #class(): ClassRecord {
    return this.#database.one("SELECT * FROM class") as ClassRecord;
  }

  get teacherToken(): string {
    return this.#class.teacher_token;
  }

  get joinCode(): string {
    return this.#class.join_code;
  }

  get assignmentId(): number | undefined {
    return this.#class.assignment_id ?? undefined;
  }

  assignment(id = this.assignmentId): Assignment | undefined {
    const found = this.#database.one<{ title: string; steps: string }>(
      "SELECT title, steps FROM assignments WHERE id = ?",
      id,
    );
    return found && { id: id as number, title: found.title, steps: JSON.parse(found.steps) };
  }

  material(assignmentId: number | null | undefined): Material | undefined {
    const found = this.#database.one<{ material: string }>(
      "SELECT material FROM assignments WHERE id = ?",
      assignmentId,
    );
    return found && JSON.parse(found.material);
  }

  /** Material that was assigned before keeps its id, so its runs come back to the board. */
  assign({ title, steps, material }: NewAssignment): void {
    const [database, stepsJson, json] = [this.#database, JSON.stringify(steps), JSON.stringify(material)];
    const known = database.number("SELECT id FROM assignments WHERE material = ?", json);
    if (known) database.run("UPDATE assignments SET title = ?, steps = ? WHERE id = ?", title, stepsJson, known);
    const id =
      known ||
      database.run("INSERT INTO assignments (title, steps, material) VALUES (?, ?, ?)", title, stepsJson, json);
    if (id === this.assignmentId) return;
    database.run("UPDATE class SET assignment_id = ?, invited_step = NULL", id);
    database.run("UPDATE learners SET step = NULL");
  }

  invite(stepId: string): void {
    this.#database.run("UPDATE class SET invitations = invitations + 1, invited_step = ?", stepId);
  }

  statusOf({ name }: Learner): LearnerStatus {
    const { invitations: number, invited_step: stepId, assignment_id } = this.#class;
    const assignment = assignment_id === null ? undefined : this.assignment(assignment_id);
    return { name, assignment, invitation: stepId === null ? undefined : { number, stepId } };
  }

  get learners(): Learner[] {
    return this.#database.all("SELECT id, name, step FROM learners ORDER BY id");
  }

  get size(): number {
    return this.#database.number("SELECT count(*) FROM learners");
  }

  learner(id: number): Learner | undefined {
    return this.#database.one("SELECT id, name, step FROM learners WHERE id = ?", id);
  }

  learnerWith(token: string): Learner | undefined {
    return this.#database.one("SELECT id, name, step FROM learners WHERE token_hash = ?", hashOf(token));
  }

  /** A name that is taken gets a number, so that no one can pass for another on the board. */
  join(wanted: string, token: string | undefined): Learner {
    const isTaken = (name: string): boolean =>
      this.#database.number("SELECT count(*) FROM learners WHERE name = ? COLLATE NOCASE", name) > 0;
    let name = wanted;
    for (let number = 2; isTaken(name); number++) name = `${wanted} (${number})`;
    const sql = "INSERT INTO learners (name, token_hash, joined_at) VALUES (?, ?, ?)";
    return { id: this.#database.run(sql, name, token && hashOf(token), Date.now()) as number, name, step: null };
  }

  /** The learner that `greenbar run --db` stores its runs under. It has no token, so it is found by its name. */
  terminalLearner(name: string): Learner {
    const sql =
      "SELECT id, name, step FROM learners WHERE token_hash IS NULL AND (name = ?1 OR instr(name, ?1 || ' (') = 1)";
    return this.#database.one<Learner>(sql, name) ?? this.join(name, undefined);
  }

  moveTo({ id }: Learner, step: string): void {
    this.#database.run("UPDATE learners SET step = ? WHERE id = ?", step, id);
  }

  /** Deletes the learner's runs too. */
  remove({ id }: Learner): void {
    this.#database.run("DELETE FROM learners WHERE id = ?", id);
  }

  /** Leaves an empty class with a new join code. The teacher's token stays. */
  clear(): void {
    this.#database.run("UPDATE class SET join_code = ?, assignment_id = NULL, invited_step = NULL", newJoinCode());
    this.#database.exec("DELETE FROM learners; DELETE FROM assignments");
  }
}
