// The worker's side of a reused runner: it runs one job after another, and cleans up between them.

import type { RunnerEvent } from "../../../engine/protocol.ts";
import { Realm } from "../probe/realm.ts";
import type { TypeScriptJob } from "./job.ts";
import { JobRun, type Platform } from "./run-job.ts";
import { restorableObjects, watchOtherGlobals } from "./shared-globals.ts";

/** Each job's `done` tells whether the worker is as good as new. If it is not, it must be given no other. */
export class JobSeries {
  readonly #platform: Platform;
  readonly #realm: Realm;
  #onUncaught: ((thrown: unknown) => void) | undefined;
  /** Set once a job has used something that cannot be put back. */
  #isSpent = false;

  /** Make it before any of the user's code has run. */
  constructor(platform: Platform) {
    this.#platform = platform;
    platform.onUncaught((thrown) => this.#onUncaught?.(thrown));
    watchOtherGlobals(() => {
      this.#isSpent = true;
    });
    this.#realm = new Realm(restorableObjects());
  }

  run(job: TypeScriptJob): Promise<void> {
    // The libraries behind `expect` and `assert` are evaluated once, and keep their settings to themselves.
    if (Object.keys(job.kits).length > 0) this.#isSpent = true;
    // An `await` would add a frame to the stack traces that the job prints.
    return new JobRun(job, this.#platformForOneJob()).run().then(() => this.#cleanUp());
  }

  async #cleanUp(): Promise<void> {
    this.#onUncaught = undefined;
    const isReusable = !this.#isSpent && this.#realm.restore();
    // Word of a last rejection may still be on its way, and must not reach the next job.
    if (isReusable) await this.#platform.nextTask();
    this.#platform.send({ is: "done", isReusable });
  }

  /** It holds back the job's own `done`, and all that comes after. A package keeps its state, so it spends the runner. */
  #platformForOneJob(): Platform {
    const { send, importPackage, requirePackage } = this.#platform;
    let isOver = false;
    const spending =
      <T>(load: (specifier: string, importer: string) => T) =>
      (specifier: string, importer: string): T => {
        this.#isSpent = true;
        return load(specifier, importer);
      };
    return {
      ...this.#platform,
      send(event: RunnerEvent) {
        isOver ||= event.is === "done";
        if (!isOver) send(event);
      },
      onUncaught: (listener) => {
        this.#onUncaught = listener;
      },
      importPackage: spending(importPackage),
      requirePackage: requirePackage && spending(requirePackage),
    };
  }
}
