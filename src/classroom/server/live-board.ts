// Keeps one class's open boards up to date. The routes call it after each change, and it sends a row or the
// whole board. Who is away is known only here, in memory.
import type { Assignment, Board, BoardEvent, Row } from "../protocol.ts";
import type { ClassStore, Learner } from "./class-store.ts";
import type { RunStore } from "./run-store.ts";
import type { VerdictStore } from "./verdict-store.ts";

/** A page in a hidden tab checks in only once a minute, and counts as away. */
const AWAY_MS = 15_000;

export interface Stores {
  classStore: ClassStore;
  runStore: RunStore;
  verdictStore: VerdictStore;
}

export class LiveBoard {
  readonly #classStore: ClassStore;
  readonly #runStore: RunStore;
  readonly #verdictStore: VerdictStore;
  readonly #listeners = new Set<(event: BoardEvent) => void>();
  /** When each learner who is not away was last seen. */
  readonly #seenAt = new Map<number, number>();
  readonly #addresses: () => string[];

  constructor({ classStore, runStore, verdictStore }: Stores, addresses: () => string[]) {
    this.#addresses = addresses;
    this.#classStore = classStore;
    this.#runStore = runStore;
    this.#verdictStore = verdictStore;
  }

  /** The listener gets the whole board at once, and then each change. Gives a function that stops that. */
  listen(listener: (event: BoardEvent) => void): () => void {
    listener({ type: "board", board: this.#board() });
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Notes a request from the learner's page, and tells whether they had been away. */
  markSeen({ id }: Learner, now = Date.now()): boolean {
    const wasAway = !this.#seenAt.has(id);
    this.#seenAt.set(id, now);
    return wasAway;
  }

  sendRow(id: number): void {
    const learner = this.#listeners.size > 0 ? this.#classStore.learner(id) : undefined;
    if (learner) this.#broadcast({ type: "row", row: this.#rowOf(learner, this.#classStore.assignment()) });
  }

  sendBoard(): void {
    if (this.#listeners.size > 0) this.#broadcast({ type: "board", board: this.#board() });
  }

  /** Sends the row of each learner who has gone quiet. */
  markAway(now: number): void {
    for (const [id, at] of this.#seenAt) if (now - at > AWAY_MS && this.#seenAt.delete(id)) this.sendRow(id);
  }

  #broadcast(event: BoardEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  #rowOf({ id, name, step }: Learner, assignment: Assignment | undefined): Row {
    return {
      id,
      name,
      stepId: step ?? undefined,
      isAway: !this.#seenAt.has(id),
      ...this.#runStore.summaryOf(id, assignment?.id),
      standing: this.#verdictStore.standingOf(id, assignment),
    };
  }

  #board(): Board {
    const { name: className, joinCode, learners } = this.#classStore;
    const assignment = this.#classStore.assignment();
    const rows = learners.map((learner) => this.#rowOf(learner, assignment));
    return { now: Date.now(), className, joinCode, addresses: this.#addresses(), assignment, rows };
  }
}
