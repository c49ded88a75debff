// The host's side of a reused runner: jobs take turns on one worker, for as long as it can clean up after each.
import type { Runner } from "./supervisor.ts";

/** Where fresh runners come from. */
export interface RunnerSource {
  takeRunner(): Runner;
  /** Starts the runner that will be taken next, unless one is waiting already. */
  keepSpare(): void;
}

/** Lends one worker to job after job, in the order in which they asked. */
export class RunnerQueue {
  readonly #source: RunnerSource;
  #worker: Runner | undefined;
  #owner: string | undefined;
  /** Resolves once every job so far has ended. */
  #allEnded: Promise<unknown> = Promise.resolve();

  constructor(source: RunnerSource) {
    this.#source = source;
  }

  /** To its one job, this is a runner like any other, except that it must wait for its `turn`. */
  takeRunner(): Runner {
    const turn = this.#allEnded;
    let passOn = (): void => {};
    const ended = new Promise<void>((resolve) => {
      passOn = resolve;
    });
    this.#allEnded = turn.then(() => ended);
    let state: "waiting" | "silent" | "running" | "reusable" = "waiting";
    return {
      turn,
      start: (job, onEvent) => {
        state = "silent";
        if (this.#worker && job.owner !== this.#owner) this.#discard(false);
        this.#owner = job.owner;
        this.#worker ??= this.#source.takeRunner();
        this.#worker.start({ ...job, reusesRunner: true }, (data) => {
          state = Object(data).isReusable === true ? "reusable" : "running";
          onEvent(data);
        });
      },
      end: (lost) => {
        if (state === "reusable" && !lost) this.#source.keepSpare();
        // A worker that sent no event may have died while it waited. If its frame died, the spare did too.
        else if (state !== "waiting") this.#discard(lost || state === "silent");
        passOn();
      },
    };
  }

  #discard(lost: boolean): void {
    this.#worker?.end(lost);
    this.#worker = undefined;
    this.#source.keepSpare();
  }
}
