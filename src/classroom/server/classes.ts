// The classes in a database, and which of them a token or a join code leads to.
// A route gets one `Classroom` from here, and looks up in that any id that a request names.
import { timingSafeEqual } from "node:crypto";
import { newToken } from "../protocol.ts";
import { ClassStore, hashOf, type Learner, newJoinCode } from "./class-store.ts";
import type { Database } from "./database.ts";
import { LiveBoard, type Stores } from "./live-board.ts";
import { RunStore } from "./run-store.ts";
import { VerdictStore } from "./verdict-store.ts";

/** The first class's name, unless it is given one. */
const FIRST_NAME = "Class 1";

export interface Classroom extends Stores {
  board: LiveBoard;
}

const digestOf = (token: string): Buffer => Buffer.from(hashOf(token));

export class Classes {
  readonly database: Database;
  /** The addresses that the server listens on, once it does. */
  addresses: string[] = [];
  readonly #opened = new Map<number, Classroom>();
  #dataVersion = 0;

  constructor(database: Database) {
    this.database = database;
  }

  /** Oldest first. Another process may add one at any time. */
  get all(): Classroom[] {
    return this.database.all<{ id: number }>("SELECT id FROM class ORDER BY id").map(({ id }) => this.#open(id));
  }

  /** The oldest class, which is made if there is none. Call it in a transaction. */
  first(): Classroom {
    return this.all[0] ?? this.named(FIRST_NAME);
  }

  /** The class of that name, in upper or lower case, which is made if there is none. Call it in a transaction. */
  named(name: string): Classroom {
    const known = this.all.find(({ classStore }) => classStore.name.toLowerCase() === name.toLowerCase());
    const sql = "INSERT INTO class (name, teacher_token, join_code) VALUES (?, ?, ?)";
    return known ?? this.#open(this.database.run(sql, name, newToken(), newJoinCode()) as number);
  }

  /** Gets a server's classes ready, and gives the first that is named, or else the oldest. Call it in a transaction. */
  prepare(names: readonly string[]): Classroom {
    for (const { classStore } of this.all) classStore.completeLearners();
    return names.map((name) => this.named(name))[0] ?? this.first();
  }

  withTeacherToken(token: string): Classroom | undefined {
    return this.all.find(({ classStore }) => timingSafeEqual(digestOf(token), digestOf(classStore.teacherToken)));
  }

  withJoinCode(code: string): Classroom | undefined {
    const id = this.database.number("SELECT id FROM class WHERE join_code = ?", code.toLowerCase());
    return id ? this.#open(id) : undefined;
  }

  learnerWith(token: string): { classroom: Classroom; learner: Learner } | undefined {
    const found = this.database.one<{ id: number; classId: number }>(
      "SELECT id, class_id AS classId FROM tokens JOIN learners ON id = learner_id WHERE hash = ?",
      hashOf(token),
    );
    const classroom = found && this.#open(found.classId);
    const learner = found && classroom?.classStore.learner(found.id);
    return classroom && learner && { classroom, learner };
  }

  /** Whether the token was a learner's here. If it never was, its class may be in another database. */
  wasRemoved(token: string): boolean {
    return this.database.number("SELECT count(*) FROM tokens WHERE hash = ? AND learner_id IS NULL", hashOf(token)) > 0;
  }

  /** Finds the changes that come with no request: learners who have gone quiet, and another process's writes. */
  poll(now = Date.now()): void {
    const version = this.database.number("PRAGMA data_version");
    for (const { board } of this.#opened.values()) {
      board.markAway(now);
      if (this.#dataVersion !== 0 && version !== this.#dataVersion) board.sendBoard();
    }
    this.#dataVersion = version;
  }

  #open(id: number): Classroom {
    const known = this.#opened.get(id);
    if (known) return known;
    const stores = {
      classStore: new ClassStore(this.database, id),
      runStore: new RunStore(this.database, id),
      verdictStore: new VerdictStore(this.database),
    };
    const classroom = { ...stores, board: new LiveBoard(stores, () => this.addresses) };
    this.#opened.set(id, classroom);
    return classroom;
  }
}
