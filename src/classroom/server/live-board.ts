import type { Board, BoardEvent, Row } from "../protocol.ts";
import type { Database } from "./database.ts";
import type { Ledger } from "./ledger.ts";
import type { Learner, Roll } from "./roll.ts";

/** A page in a hidden tab checks in only once a minute, and counts as away. */
const AWAY_MS = 15_000;

/** Tells the open boards of each change. */
export class LiveBoard {
  /** The addresses that the server listens on, once it does. */
  addresses: string[] = [];
  readonly #database: Database;
  readonly #roll: Roll;
  readonly #ledger: Ledger;
  readonly #listeners = new Set<(event: BoardEvent) => void>();
  /** When each learner who is not away was last heard from. */
  readonly #heardAt = new Map<number, number>();
  #dataVersion = 0;

  constructor(database: Database, roll: Roll, ledger: Ledger) {
    this.#database = database;
    this.#roll = roll;
    this.#ledger = ledger;
  }

  /** The listener hears the whole board at once. Gives a way to stop. */
  listen(listener: (event: BoardEvent) => void): () => void {
    listener({ type: "board", board: this.#board() });
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Notes that a learner's page is there. It tells whether that is news. */
  hear({ id }: Learner, now = Date.now()): boolean {
    const wasAway = !this.#heardAt.has(id);
    this.#heardAt.set(id, now);
    return wasAway;
  }

  showRow(id: number): void {
    const learner = this.#listeners.size > 0 ? this.#roll.learner(id) : undefined;
    if (learner) this.#tell({ type: "row", row: this.#rowOf(learner, this.#roll.assignmentId) });
  }

  showAll(): void {
    if (this.#listeners.size > 0) this.#tell({ type: "board", board: this.#board() });
  }

  /** Looks for what no request tells of: learners who have gone quiet, and another process's writes. */
  look(now = Date.now()): void {
    for (const [id, at] of this.#heardAt) if (now - at > AWAY_MS && this.#heardAt.delete(id)) this.showRow(id);
    const version = this.#database.number("PRAGMA data_version");
    if (this.#dataVersion !== 0 && version !== this.#dataVersion) this.showAll();
    this.#dataVersion = version;
  }

  #tell(event: BoardEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  #rowOf({ id, name, step }: Learner, assignmentId: number | undefined): Row {
    return {
      id,
      name,
      stepId: step ?? undefined,
      isAway: !this.#heardAt.has(id),
      ...this.#ledger.summaryOf(id, assignmentId),
    };
  }

  #board(): Board {
    const { joinCode, learners } = this.#roll;
    const assignment = this.#roll.assignment();
    const rows = learners.map((learner) => this.#rowOf(learner, assignment?.id));
    return { now: Date.now(), joinCode, addresses: this.addresses, assignment, rows };
  }
}
