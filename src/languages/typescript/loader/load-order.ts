// Runs linked files in the order that the language's standard gives (its "Cyclic Module Records").
//
// Imports run depth first, with no pause between files. A file that awaits holds up only those that import it, and
// they go on in the order in which they were reached. The files of an import cycle finish, or fail, as one.
import type { Instance } from "./module-instance.ts";

/** How far one file has got. */
interface Progress {
  instance: Instance;
  /** It is `entered` until the search has left its whole cycle, and `waiting` while it or an import awaits. */
  state: "entered" | "waiting" | "done";
  /** Set while it has still to finish: the order in which such files were reached. */
  turn?: number;
  /** The lowest place on the search's stack that it leads back to. Lower than its own place means a cycle. */
  lowest: number;
  /** The first file of its cycle, which is the last to finish. Outside a cycle, it is the file itself. */
  head?: Progress;
  /** How many of its imports have still to finish. */
  waitsFor: number;
  waiters: Progress[];
  /** Each is called once it has finished or failed. */
  listeners: (() => void)[];
  failure?: { thrown: unknown };
  /** The chain of imports by which this file leads back to itself. */
  cycle?: string[];
}

export interface LoadOrderParts {
  importsOf(instance: Instance): Instance[];
  /** Runs the file's own code. For a file that awaits, it gives a promise. */
  runBody(instance: Instance): unknown;
}

export class LoadOrder {
  readonly #parts: LoadOrderParts;
  readonly #progress = new Map<Instance, Progress>();
  readonly #cyclesByError = new Map<unknown, string[] | undefined>();
  #turns = 0;

  constructor(parts: LoadOrderParts) {
    this.#parts = parts;
  }

  /** Runs all that can run with no waiting. A file that threw before throws the same again. */
  start(root: Instance): void {
    const stack: Progress[] = [];
    try {
      this.#visit(root, stack, []);
    } catch (thrown) {
      for (const progress of stack) Object.assign(progress, { state: "done", turn: undefined, failure: { thrown } });
      throw thrown;
    }
  }

  /** Settles once a file that was started has finished. */
  async finished(root: Instance): Promise<void> {
    const progress = this.#progress.get(root) as Progress;
    const head = progress.head ?? progress;
    if (head.state === "waiting") await new Promise<void>((resolve) => head.listeners.push(resolve));
    if (head.failure) throw head.failure.thrown;
  }

  /** Whether the file has finished or failed. */
  isOver(instance: Instance): boolean {
    return this.#progress.get(instance)?.state === "done";
  }

  /** Whether the file's own code is in the middle of an `await`. */
  isAwaiting(instance: Instance): boolean {
    const progress = this.#progress.get(instance);
    return progress?.state === "waiting" && progress.waitsFor === 0;
  }

  /** The import cycle that the file which threw this is part of, if it is part of one. */
  cycleBehind(thrown: unknown): string[] | undefined {
    return this.#cyclesByError.get(thrown);
  }

  /** `chain` is the files that led here. `stack` also keeps those whose cycle the search has not left yet. */
  #visit(instance: Instance, stack: Progress[], chain: Progress[]): Progress {
    const known = this.#progress.get(instance);
    if (known) {
      const failure = known.failure ?? known.head?.failure;
      if (failure) throw failure.thrown;
      if (chain.includes(known)) noteCycle(chain.slice(chain.indexOf(known)));
      return known;
    }
    const place = stack.length;
    const progress: Progress = { instance, state: "entered", lowest: place, waitsFor: 0, waiters: [], listeners: [] };
    this.#progress.set(instance, progress);
    stack.push(progress);

    for (const next of this.#parts.importsOf(instance)) {
      const imported = this.#visit(next, stack, [...chain, progress]);
      // One that is entered and not on this stack has called `require`, and is left to go on afterwards.
      if (stack.includes(imported)) progress.lowest = Math.min(progress.lowest, imported.lowest);
      const awaited = imported.head ?? imported;
      if (awaited.turn === undefined) continue;
      progress.waitsFor++;
      awaited.waiters.push(progress);
    }
    if (progress.waitsFor > 0 || instance.module.isAsync) progress.turn = this.#turns++;
    if (progress.waitsFor === 0) this.#run(progress);

    for (const member of progress.lowest === place ? stack.splice(place) : []) {
      member.state = member.turn === undefined ? "done" : "waiting";
      member.head = progress;
    }
    return progress;
  }

  #run(progress: Progress): void {
    const blame = (thrown: unknown): unknown => {
      if (!this.#cyclesByError.has(thrown)) this.#cyclesByError.set(thrown, progress.cycle);
      return thrown;
    };
    try {
      const running = this.#parts.runBody(progress.instance);
      if (!progress.instance.module.isAsync) return;
      (running as Promise<unknown>).then(
        () => this.#release(progress),
        (thrown) => fail(progress, blame(thrown)),
      );
    } catch (thrown) {
      throw blame(thrown);
    }
  }

  /** A file has finished its awaits, so those that waited only for it can run. */
  #release(finished: Progress): void {
    if (finished.failure) return;
    end(finished);
    for (const progress of freedBy(finished).sort((a, b) => Number(a.turn) - Number(b.turn))) {
      if (progress.failure) continue;
      try {
        this.#run(progress);
        if (!progress.instance.module.isAsync) end(progress);
      } catch (thrown) {
        fail(progress, thrown);
      }
    }
  }
}

/** The files that have nothing left to wait for. One that does not await itself frees its own waiters at once. */
function freedBy({ waiters }: Progress): Progress[] {
  return waiters.flatMap((waiter) => {
    if (waiter.failure || waiter.head?.failure || --waiter.waitsFor > 0) return [];
    return waiter.instance.module.isAsync ? [waiter] : [waiter, ...freedBy(waiter)];
  });
}

function end(progress: Progress): void {
  progress.state = "done";
  progress.turn = undefined;
  for (const listener of progress.listeners.splice(0)) listener();
}

function fail(progress: Progress, thrown: unknown): void {
  if (progress.failure) return;
  progress.failure = { thrown };
  end(progress);
  for (const waiter of progress.waiters) fail(waiter, thrown);
}

function noteCycle(ring: readonly Progress[]): void {
  const paths = ring.map(({ instance }) => instance.module.path);
  for (const member of ring) member.cycle ??= [...paths, paths[0] as string];
}
