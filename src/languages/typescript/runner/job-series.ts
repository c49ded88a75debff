// The worker's side of a reused runner: it runs one job after another, and cleans up between them.

import type { RunnerEvent } from "../../../engine/protocol.ts";
import { Snapshot } from "../probe/snapshot.ts";
import type { TypeScriptJob } from "./job.ts";
import { JobRun, type Platform } from "./run-job.ts";
import { restorableObjects, watchOtherGlobals } from "./shared-globals.ts";

/** Each job's `done` tells whether the worker is clean again. If it is not, it must be given no other job. */
export class JobSeries {
  readonly #platform: Platform;
  readonly #snapshot: Snapshot;
  #onUncaught: ((thrown: unknown) => void) | undefined;
  /** Set once a job has used something that cannot be put back. */
  #isDirty = false;

  /** Make it before any of the user's code has run. */
  constructor(platform: Platform) {
    this.#platform = platform;
    platform.onUncaught((thrown) => this.#onUncaught?.(thrown));
    watchOtherGlobals(() => {
      this.#isDirty = true;
    });
    this.#snapshot = new Snapshot(restorableObjects());
  }

  run(job: TypeScriptJob): Promise<void> {
    // The libraries behind `expect` and `assert` are evaluated once, and keep their settings to themselves.
    if (Object.keys(job.kits).length > 0) this.#isDirty = true;
    // An `await` would add a frame to the stack traces that the job prints.
    return new JobRun(job, this.#platformForOneJob()).run().then(() => this.#cleanUp());
  }

  async #cleanUp(): Promise<void> {
    this.#onUncaught = undefined;
    const isReusable = !this.#isDirty && this.#snapshot.restore();
    // The event for a last unhandled rejection may still be queued, and must not reach the next job.
    if (isReusable) await this.#platform.nextTask();
    this.#platform.send({ is: "done", isReusable });
  }

  /**
   * It drops the job's own `done`, and all that follows. A package keeps its state, so importing one ends the reuse.
   */
  #platformForOneJob(): Platform {
    const { send, importPackage, requirePackage } = this.#platform;
    let isOver = false;
    const dirtying =
      <T>(load: (specifier: string, importer: string) => T) =>
      (specifier: string, importer: string): T => {
        this.#isDirty = true;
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
      importPackage: dirtying(importPackage),
      requirePackage: requirePackage && dirtying(requirePackage),
    };
  }
}
