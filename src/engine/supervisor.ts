// Watches a run from outside its worker, which is the only place from which an endless loop can be ended. It hands the
// job to a runner, checks and times the runner's events, and passes them to the run's log.

import { TIMER_GRACE_MS } from "../workspace/limits.ts";
import { readEvent } from "./event-schema.ts";
import type { PreparedRun } from "./language.ts";
import type { Job, RunnerEvent } from "./protocol.ts";
import type { RunLog } from "./run-log.ts";

/** A worker, from the start of a job until `end` gives it up. */
export interface Runner {
  /** Set if other jobs may be ahead of this one. It must not start until this resolves, and the wait is not timed. */
  turn?: Promise<unknown>;
  start(job: Job, onEvent: (data: unknown) => void): void;
  /** `lost` tells the host that the runner hung or died, and may have taken more with it. */
  end(lost: boolean): void;
}

export interface Supervision {
  prepared: PreparedRun;
  log: RunLog;
  /** The fields that are the same in the job of each runner that the run takes, the language's own among them. */
  job: Pick<Job, "filter" | "probe" | "timeLimitMs" | "hasSmallStack" | "owner" | "only" | "onlyLists">;
  takeRunner(): Runner;
  signal: AbortSignal | undefined;
  onEvent(event: RunnerEvent): void;
}

/** How long a runner may take to send its first event. This is not the user's time. */
const START_LIMIT_MS = 10_000;

/** A runner can end a test that waits past its own limit, and then run its hooks. It gets this much longer to do so. */
const OWN_LIMIT_GRACE_MS = 500;

type Ending = { is: "done" | "stopped" | "never started" } | { is: "lost"; reason: string; isTimeout: boolean };

/** Runs a job to its end. When a runner hangs, this ends it and has a new one go on from the next test. */
export async function supervise(task: Supervision): Promise<void> {
  const { prepared, log, job } = task;
  let { entries } = prepared;
  let failedStarts = 0;
  while (entries.length > 0) {
    const resumeAt = log.plan && log.tests.length;
    const ending = await watch(task, { ...job, mode: log.mode, entries, resumeAt, budget: log.budget });
    if (ending.is === "never started") {
      // One more is tried, since a runner that filled the memory can take the next one down with it.
      if (++failedStarts > 1) throw new Error("The test runner did not start.");
    } else if (ending.is !== "lost") {
      const isShort = ending.is === "done" && !job.onlyLists && log.tests.length < (log.plan?.length ?? 0);
      if (isShort) log.addProblem({ kind: "load", message: "The run ended before every test had run." });
      return;
    } else if (log.mode === "tests" && log.loading !== undefined) {
      const file = log.loading;
      const location = { file, line: 1, column: 1 };
      const message = `${file} did not finish loading. ${ending.reason}`;
      log.addProblem({ kind: "load", message, location, ...(ending.isTimeout && { isTimeout: true }) });
      const others = entries.filter((entry) => !prepared.dependsOn(entry, file));
      entries = log.plan || others.length === entries.length ? [] : others;
    } else {
      const canGoOn = log.isInTest;
      log.addLoss(ending.reason, ending.isTimeout);
      if (!canGoOn || log.tests.length === log.plan?.length) return;
    }
  }
}

/** Gives the job to one runner, and times each thing that it starts. */
function watch({ log, takeRunner, signal, onEvent }: Supervision, job: Job): Promise<Ending> {
  const { timeLimitMs } = job;
  if (signal?.aborted) return Promise.resolve({ is: "stopped" });
  return new Promise((resolve, reject) => {
    const runner = takeRunner();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let ended = false;
    let hasOwnLimit = false;
    const stop = (): void => end({ is: "stopped" });
    signal?.addEventListener("abort", stop);

    function end(ending: Ending): void {
      ended = true;
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      runner.end(ending.is === "lost" || ending.is === "never started");
      resolve(ending);
    }

    function allow(ms: number, reason: string): void {
      clearTimeout(timer);
      timer = setTimeout(() => end({ is: "lost", reason, isTimeout: true }), ms);
    }

    function start(): void {
      if (ended) return;
      timer = setTimeout(() => end({ is: "never started" }), START_LIMIT_MS);
      runner.start(job, hear);
    }

    const hear = (data: unknown) => {
      if (ended) return;
      const event = readEvent(data);
      if (event.is === "done") return end({ is: "done" });
      if (event.is === "died") {
        // A program may exit early with code 0. Under tests that is a loss, since some were still to run.
        if (event.exitCode === 0 && log.mode === "program") return end({ is: "done" });
        return end({ is: "lost", reason: `${event.reason}.`, isTimeout: false });
      }
      if (event.is === "limit") {
        hasOwnLimit = true;
        return allow(event.ms + OWN_LIMIT_GRACE_MS, outOfTime(event.ms, false));
      }
      if (event.is === "ended" && hasOwnLimit) {
        hasOwnLimit = false;
        allow(timeLimitMs, outOfTime(timeLimitMs, false));
      }
      if (event.is === "loading" || event.is === "started" || event.is === "probed" || event.is === "waiting") {
        const isWaiting = event.is === "waiting";
        // The wait for leftover timers has a bound of its own, which a short limit must not cut.
        const limit = isWaiting && log.mode === "tests" ? timeLimitMs + TIMER_GRACE_MS : timeLimitMs;
        allow(limit, outOfTime(timeLimitMs, isWaiting));
      }
      log.hear(event);
      onEvent(event);
    };

    if (runner.turn) runner.turn.then(start).catch(reject);
    else start();
  });
}

function outOfTime(limitMs: number, isWaiting: boolean): string {
  const suspects = isWaiting ? "a timer that is never cleared" : "an endless loop, or a promise that never settles";
  return `Ran out of time after ${limitMs / 1000} s. Look for ${suspects}.`;
}
