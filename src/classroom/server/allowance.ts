/** How much each caller may still spend. An allowance fills up again at a steady rate, to its size. */
export class Allowance {
  readonly #size: number;
  readonly #perMs: number;
  /** When each caller's will be full again. One that is full has no entry, or an old one. */
  readonly #fullAt = new Map<string | number, number>();

  constructor(size: number, perSecond: number) {
    this.#size = size;
    this.#perMs = perSecond / 1000;
  }

  /** Spends the amount and gives 0, or else gives the seconds to wait. */
  spend(caller: string | number, amount: number, now = performance.now()): number {
    const fullAt = Math.max(now, this.#fullAt.get(caller) ?? 0) + amount / this.#perMs;
    const waitMs = fullAt - now - this.#size / this.#perMs;
    if (waitMs > 1e-6) return Math.ceil(waitMs / 1000);
    if (!this.#fullAt.has(caller)) for (const [other, at] of this.#fullAt) if (at < now) this.#fullAt.delete(other);
    this.#fullAt.set(caller, fullAt);
    return 0;
  }
}
