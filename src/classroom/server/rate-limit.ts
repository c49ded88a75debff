/** A token bucket for each caller: they may take `size` at once, and then `perSecond`. */
export class RateLimit {
  readonly #size: number;
  readonly #perMs: number;
  /** When each caller's bucket will be full again. A full one has no entry, or a time in the past. */
  readonly #fullAt = new Map<string | number, number>();

  constructor(size: number, perSecond: number) {
    this.#size = size;
    this.#perMs = perSecond / 1000;
  }

  /** Takes the amount and gives 0, or takes nothing and gives the seconds to wait. */
  take(caller: string | number, amount: number, now = performance.now()): number {
    const fullAt = Math.max(now, this.#fullAt.get(caller) ?? 0) + amount / this.#perMs;
    const waitMs = fullAt - now - this.#size / this.#perMs;
    if (waitMs > 1e-6) return Math.ceil(waitMs / 1000);
    // Each new caller clears out the full buckets, so the map stays small.
    if (!this.#fullAt.has(caller)) for (const [other, at] of this.#fullAt) if (at < now) this.#fullAt.delete(other);
    this.#fullAt.set(caller, fullAt);
    return 0;
  }

  /** Undoes a `take`. */
  giveBack(caller: string | number, amount: number): void {
    this.#fullAt.set(caller, (this.#fullAt.get(caller) ?? 0) - amount / this.#perMs);
  }
}
