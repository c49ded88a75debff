const { setTimeout, setInterval, clearTimeout } = globalThis;
const now = performance.now.bind(performance);

interface Pending {
  /** When it next fires. */
  due: number;
  /** Its stack tells where the timer was set. */
  origin: Error;
}

/** Knows which timers the user's code has set, so that a run does not end just before one of them fails. */
export class Timers {
  readonly #pending = new Map<unknown, Pending>();
  #isCleared = false;

  constructor() {
    const pending = this.#pending;
    const isCleared = (): boolean => this.#isCleared;
    const dueAfter = (delay: unknown): number => now() + (Number(delay) || 0);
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
        pending.set(timer, { due: dueAfter(delay), origin: new Error() });
        return timer;
      },
      setInterval(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): unknown {
        const entry = { due: dueAfter(delay), origin: new Error() };
        const timer = setInterval(function (this: unknown) {
          entry.due = dueAfter(delay);
          callback.apply(this, args);
        }, delay);
        pending.set(timer, entry);
        return timer;
      },
    };
    // Node's `promisify` looks for a symbol on the original.
    Object.setPrototypeOf(watched.setTimeout, setTimeout);
    Object.assign(globalThis, watched, { clearTimeout: clear, clearInterval: clear });
  }

  /** Waits for every timer and turn of an interval that is due within `limitMs`. It gives the origins of those left. */
  async wait(limitMs: number): Promise<Error[]> {
    const deadline = now() + limitMs;
    while (this.#awaited().some(({ due }) => due <= deadline)) await new Promise((resolve) => setTimeout(resolve, 2));
    return this.#awaited().map(({ origin }) => origin);
  }

  /** A runner may go on to another job, in which these must not fire. */
  clear(): void {
    this.#isCleared = true;
    for (const timer of this.#pending.keys()) clearTimeout(timer as number);
  }

  /** In Node, code can say that a timer is not worth waiting for, or end it by its own `close`. */
  #awaited(): Pending[] {
    const counts = (timer: unknown): boolean => {
      const { _destroyed: isClosed, hasRef } = Object(timer);
      return !isClosed && (hasRef?.call(timer) ?? true);
    };
    return [...this.#pending].flatMap(([timer, entry]) => (counts(timer) ? [entry] : []));
  }
}
