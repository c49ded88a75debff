// One class's own records in the database: the teacher's token, the learners and the assignments. Their runs are in
// `run-store.ts`. Every query keeps to this class, and a method that changes something is called in a transaction.
import { createHash } from "node:crypto";
import type { Material } from "../../chapters/material.ts";
import { type Assignment, type LearnerStatus, type NewAssignment, randomText } from "../protocol.ts";
import type { Database } from "./database.ts";
import { namer } from "./names.ts";

export interface Learner {
  id: number;
  name: string;
  step: string | null;
}

interface ClassRecord {
  name: string;
  teacher_token: string;
  join_code: string;
  assignment_id: number | null;
  invitations: number;
  invited_step: string | null;
}

/** No two of these are easily taken for each other, by eye or read aloud. */
const SPOKEN_LETTERS = "ACFHJLMQRUWXY234679";
const LEARNERS = "SELECT id, name, step FROM learners WHERE class_id = ?1";

export const newJoinCode = (): string => randomText(8);
export const hashOf = (token: string): string => createHash("sha256").update(token).digest("hex");

/** A private code as it is shown and stored, such as `HX4M-72QA`, however it was typed. */
const tidyCode = (typed: string): string =>
  typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .replace(/^.{4}/, "$&-");

export class ClassStore {
  readonly #database: Database;
  readonly #id: number;

  constructor(database: Database, id: number) {
    this.#database = database;
    this.#id = id;
  }

  get #class(): ClassRecord {
    return this.#database.one("SELECT * FROM class WHERE id = ?", this.#id) as ClassRecord;
  }

  get name(): string {
    return this.#class.name;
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
    const sql = "SELECT title, steps FROM assignments WHERE class_id = ? AND id = ?";
    const found = this.#database.one<{ title: string; steps: string }>(sql, this.#id, id);
    return found && { id: id as number, title: found.title, steps: JSON.parse(found.steps) };
  }

  material(assignmentId: number | null | undefined): Material | undefined {
    const sql = "SELECT material FROM assignments WHERE class_id = ? AND id = ?";
    const found = this.#database.one<{ material: string }>(sql, this.#id, assignmentId);
    return found && JSON.parse(found.material);
  }

  /** Material that was assigned before keeps its id, so its runs come back to the board. */
  assign({ title, steps, material }: NewAssignment): void {
    const [database, stepsJson, json] = [this.#database, JSON.stringify(steps), JSON.stringify(material)];
    const known = database.number("SELECT id FROM assignments WHERE class_id = ? AND material = ?", this.#id, json);
    if (known) database.run("UPDATE assignments SET title = ?, steps = ? WHERE id = ?", title, stepsJson, known);
    const insert = "INSERT INTO assignments (class_id, title, steps, material) VALUES (?, ?, ?, ?)";
    const id = known || database.run(insert, this.#id, title, stepsJson, json);
    if (id === this.assignmentId) return;
    database.run("UPDATE class SET assignment_id = ?, invited_step = NULL WHERE id = ?", id, this.#id);
    database.run("UPDATE learners SET step = NULL WHERE class_id = ?", this.#id);
  }

  invite(stepId: string): void {
    const sql = "UPDATE class SET invitations = invitations + 1, invited_step = ? WHERE id = ?";
    this.#database.run(sql, stepId, this.#id);
  }

  statusOf(learner: Learner): LearnerStatus {
    const { name: className, invitations: number, invited_step: stepId, assignment_id } = this.#class;
    return {
      name: learner.name,
      className,
      privateCode: this.privateCodeOf(learner),
      assignment: assignment_id === null ? undefined : this.assignment(assignment_id),
      invitation: stepId === null ? undefined : { number, stepId },
    };
  }

  get learners(): Learner[] {
    return this.#database.all(`${LEARNERS} ORDER BY id`, this.#id);
  }

  get size(): number {
    return this.#database.number("SELECT count(*) FROM learners WHERE class_id = ?", this.#id);
  }

  learner(id: number): Learner | undefined {
    return this.#database.one(`${LEARNERS} AND id = ?2`, this.#id, id);
  }

  learnerWithPrivateCode(typed: string): Learner | undefined {
    return this.#database.one(`${LEARNERS} AND private_code = ?2`, this.#id, tidyCode(typed));
  }

  /** A learner with no token is a terminal. */
  join(wanted: string, token: string | undefined): Learner {
    const name = this.#freeName(wanted);
    const id = this.#database.run(
      "INSERT INTO learners (class_id, name, token_hash, folder, joined_at) VALUES (?, ?, ?, ?, ?)",
      this.#id,
      name,
      token && hashOf(token),
      token ? null : wanted,
      Date.now(),
    ) as number;
    const learner = { id, name, step: null };
    if (token) {
      this.addToken(learner, token);
      this.renewPrivateCode(learner);
    }
    return learner;
  }

  /** A learner has a token for each browser that they use. */
  addToken({ id }: Learner, token: string): void {
    this.#database.run("INSERT OR REPLACE INTO tokens (hash, learner_id) VALUES (?, ?)", hashOf(token), id);
  }

  /** A terminal has none. */
  privateCodeOf({ id }: Learner): string | undefined {
    const sql = "SELECT private_code AS code FROM learners WHERE id = ?";
    return this.#database.one<{ code: string | null }>(sql, id)?.code ?? undefined;
  }

  renewPrivateCode({ id }: Learner): string {
    let code: string;
    do code = tidyCode(randomText(8, SPOKEN_LETTERS));
    while (this.learnerWithPrivateCode(code));
    this.#database.run("UPDATE learners SET private_code = ? WHERE id = ?", code, id);
    return code;
  }

  /** Gives the name that they got. */
  rename({ id }: Learner, wanted: string): string {
    const name = this.#freeName(wanted, id);
    this.#database.run("UPDATE learners SET name = ? WHERE id = ?", name, id);
    return name;
  }

  /** Gives the learners of a database of format 1 what joining gives now: a private code, and a name like no other. */
  completeLearners(): void {
    const sql = `${LEARNERS} AND token_hash IS NOT NULL AND private_code IS NULL`;
    for (const learner of this.#database.all<Learner>(sql, this.#id)) this.renewPrivateCode(learner);
    const nameFor = namer([]);
    for (const learner of this.learners) if (nameFor(learner.name) !== learner.name) this.rename(learner, learner.name);
  }

  /** The learner that `greenbar run --db` stores its runs under. In format 1, its folder's name could have a number. */
  terminalLearner(folder: string): Learner {
    const sql = `${LEARNERS} AND (folder = ?2 OR instr(folder, ?2 || ' (') = 1)`;
    return this.#database.one<Learner>(sql, this.#id, folder) ?? this.join(folder, undefined);
  }

  moveTo({ id }: Learner, step: string): void {
    this.#database.run("UPDATE learners SET step = ? WHERE id = ?", step, id);
  }

  /** Deletes the learner's runs too. */
  remove({ id }: Learner): void {
    this.#database.run("DELETE FROM learners WHERE id = ?", id);
  }

  /** Leaves an empty class with a new join code. Its name and the teacher's token stay. */
  clear(): void {
    const sql = "UPDATE class SET join_code = ?, assignment_id = NULL, invited_step = NULL WHERE id = ?";
    this.#database.run(sql, newJoinCode(), this.#id);
    this.#database.run("DELETE FROM learners WHERE class_id = ?", this.#id);
    this.#database.run("DELETE FROM assignments WHERE class_id = ?", this.#id);
  }

  #freeName(wanted: string, ownId?: number): string {
    return namer(this.learners.flatMap(({ id, name }) => (id === ownId ? [] : name)))(wanted);
  }
}
