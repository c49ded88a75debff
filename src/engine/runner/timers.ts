const { setTimeout, setInterval, clearTimeout } = globalThis;

/** Knows which timers the user's code has set, so that a run does not end just before one of them fails. */
export class Timers {
  /** When each is due. An interval is never due for the last time. */
  readonly #pending = new Map<unknown, number>();
  #isCleared = false;

  constructor() {
    const pending = this.#pending;
    const isCleared = (): boolean => this.#isCleared;
    const clear = (timer: never): void => {
      pending.delete(timer);
      clearTimeout(timer);
    };
    const watched = {
      setTimeout(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): unknown {
        const timer = setTimeout(() => {
          pending.delete(timer);
          // In Node, `refresh` sets a timer again without passing through here.
          if (!isCleared()) callback(...args);
        }, delay);
        pending.set(timer, performance.now() + (Number(delay) || 0));
        return timer;
      },
      setInterval(callback: () => void, delay?: number, ...args: []): unknown {
        const timer = setInterval(callback, delay, ...args);
        pending.set(timer, Number.POSITIVE_INFINITY);
        return timer;
      },
    };
    // Node's `promisify` looks for a symbol on the original.
    Object.setPrototypeOf(watched.setTimeout, setTimeout);
    Object.assign(globalThis, watched, { clearTimeout: clear, clearInterval: clear });
  }

  /** Waits for every timer that is due within `limitMs`, and tells how many others are left. */
  async wait(limitMs: number): Promise<number> {
    const deadline = performance.now() + limitMs;
    while (this.#dueTimes().some((due) => due <= deadline)) await new Promise((resolve) => setTimeout(resolve, 2));
    return this.#dueTimes().length;
  }

  /** A runner may go on to another job, in which these must not fire. */
  clear(): void {
    this.#isCleared = true;
    for (const timer of this.#pending.keys()) clearTimeout(timer as number);
  }

  /** In Node, code can say that a timer is not worth waiting for. */
  #dueTimes(): number[] {
    const counts = (timer: unknown): boolean => (timer as { hasRef?(): boolean }).hasRef?.() ?? true;
    return [...this.#pending].flatMap(([timer, due]) => (counts(timer) ? [due] : []));
  }
}
