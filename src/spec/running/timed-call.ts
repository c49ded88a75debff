// The time limit of a test or a hook that waits. One that never waits can be ended only by the engine's supervisor.

// Taken before any test can fake them.
const { setTimeout, clearTimeout } = globalThis;
const now = performance.now.bind(performance);

/** The most that a test can ask for. A limit of 0, which means none in Mocha and Vitest, gets this too. */
const LONGEST_LIMIT_MS = 10 * 60_000;

/** One call of a test's body or of a hook, under a time limit. */
export class TimedCall {
  /** The likely cause, should it run out of time. */
  advice = "Look for a promise that never settles.";
  readonly #onLimit: (ms: number) => void;
  readonly #startedAt = now();
  #limitMs = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #reject: ((thrown: unknown) => void) | undefined;

  constructor(onLimit: (ms: number) => void) {
    this.#onLimit = onLimit;
  }

  get limitMs(): number {
    return this.#limitMs;
  }

  /** Counts from the call's start, whenever it is set. */
  set limitMs(wanted: number) {
    const ms = wanted > 0 ? Math.min(wanted, LONGEST_LIMIT_MS) : LONGEST_LIMIT_MS;
    if (ms === this.#limitMs) return;
    this.#limitMs = ms;
    this.#onLimit(ms);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.interrupt(this.#outOfTime(this.advice)), this.#startedAt + ms - now());
  }

  async run<T>(limitMs: number, work: () => Promise<T>): Promise<T> {
    this.limitMs = limitMs;
    try {
      const value = await new Promise<T>((resolve, reject) => {
        this.#reject = reject;
        work().then(resolve, reject);
      });
      // Code that never waits gives the timer no chance.
      if (now() - this.#startedAt > this.#limitMs) throw this.#outOfTime("It did finish, but too late.");
      return value;
    } finally {
      clearTimeout(this.#timer);
    }
  }

  /** Ends the wait as if the call had thrown this. It tells whether the call was still waiting. */
  interrupt(thrown: unknown): boolean {
    const reject = this.#reject;
    this.#reject = undefined;
    reject?.(thrown);
    return reject !== undefined;
  }

  #outOfTime(advice: string): Error {
    const error = new Error(`Ran out of time after ${this.#limitMs / 1000} s. ${advice}`);
    return Object.assign(error, { name: "", isTimeout: true });
  }
}
