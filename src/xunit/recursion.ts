import type { Execution } from "./execution.ts";
import { MAX_DEPTH } from "./limits.ts";

/**
 * Notices a test that runs itself, as a subtest or in a suite of its own class. Async calls never
 * overflow the stack, so without this such a test would go on until the memory ran out.
 */
export class RecursionGuard {
  static readonly #guards = new WeakMap<object, RecursionGuard>();
  readonly #running = new Set<Execution>();
  /** Set from the moment a recursion is found until every test caught up in it has ended. */
  #found: Error | undefined;

  static for(Class: object): RecursionGuard {
    const guard = RecursionGuard.#guards.get(Class) ?? new RecursionGuard();
    RecursionGuard.#guards.set(Class, guard);
    return guard;
  }

  /** Whether the test may start. If not, its record says why. */
  async enter(execution: Execution): Promise<boolean> {
    const cause = this.#found ? undefined : this.#recursionIn(execution);
    if (cause) {
      this.#found = new Error(cause);
      for (const running of this.#running) running.report("error", this.#found);
    }
    if (this.#found) {
      execution.report("error", this.#found);
      return false;
    }
    // Tests started side by side all pass the check above before any of them counts as running.
    await undefined;
    this.#running.add(execution);
    return true;
  }

  leave(execution: Execution): void {
    this.#running.delete(execution);
    if (this.#running.size === 0) this.#found = undefined;
  }

  #recursionIn(execution: Execution): string | undefined {
    const { className, method } = execution.record;
    if (execution.depth > MAX_DEPTH) {
      return `Recursion: ${className}.${method} is a subtest more than ${MAX_DEPTH} deep, which is the limit`;
    }
    const namesakes = [...this.#running].filter(({ record }) => record.method === method);
    if (namesakes.length <= MAX_DEPTH) return undefined;
    return (
      `Recursion: ${className}.${method} runs itself, more than ${MAX_DEPTH} deep. ` +
      "A test cannot run a suite of its own class; give it a sample class to run."
    );
  }
}
