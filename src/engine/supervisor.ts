import type { ModuleGraph } from "../languages/typescript/link/module-graph.ts";
import type { KitScripts } from "../spec/kits.ts";
import { TIMER_GRACE_MS } from "../workspace/limits.ts";
import { readEvent } from "./event-schema.ts";
import type { Probe } from "./probe/protocol.ts";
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
  graph: ModuleGraph;
  log: RunLog;
  entries: string[];
  filter: string | undefined;
  timeLimitMs: number;
  hasSmallStack?: boolean;
  kits: KitScripts;
  allowsPackages: boolean;
  takeRunner(): Runner;
  signal: AbortSignal | undefined;
  probe: Probe | undefined;
  onEvent(event: RunnerEvent): void;
}

/** How long a runner may take to say its first word. This is not the user's time. */
const START_LIMIT_MS = 10_000;

/** A runner that is only waiting ends a late `it` by itself, and runs its hooks. This gives it the time to. */
const OWN_LIMIT_GRACE_MS = 500;

type Ending = { how: "done" | "stopped" | "mute" } | { how: "lost"; reason: string; isTimeout: boolean };

/** Runs a job to its end. When a runner hangs, this ends it and has a new one go on from the next test. */
export async function supervise(task: Supervision): Promise<void> {
  const { graph, log, filter, probe, kits, allowsPackages, timeLimitMs, hasSmallStack } = task;
  const modules = [...graph.modules.values()].map(({ maps: _, ...module }) => module);
  let { entries } = task;
  let mutes = 0;
  while (entries.length > 0) {
    const resumeAt = log.plan && log.tests.length;
    const ending = await watch(task, {
      mode: log.mode,
      modules,
      entries,
      filter,
      probe,
      resumeAt,
      budget: log.budget,
      kits,
      allowsPackages,
      timeLimitMs,
      hasSmallStack,
    });
    if (ending.how === "mute") {
      // A runner that filled the memory can take its successor down with it.
      if (++mutes > 1) throw new Error("The test runner did not start.");
    } else if (ending.how !== "lost") {
      const isShort = ending.how === "done" && log.tests.length < (log.plan?.length ?? 0);
      if (isShort) log.addProblem({ kind: "load", message: "The run ended before every test had run." });
      return;
    } else if (log.mode === "tests" && log.loading !== undefined) {
      const file = log.loading;
      const location = { file, line: 1, column: 1 };
      const message = `${file} did not finish loading. ${ending.reason}`;
      log.addProblem({ kind: "load", message, location, ...(ending.isTimeout && { isTimeout: true }) });
      const others = entries.filter((entry) => !graph.needs(entry).has(file));
      entries = log.plan || others.length === entries.length ? [] : others;
    } else {
      const canGoOn = log.isInTest;
      log.addLoss(ending.reason, ending.isTimeout);
      if (!canGoOn || log.tests.length === log.plan?.length) return;
    }
  }
}

function watch({ log, timeLimitMs, takeRunner, signal, onEvent }: Supervision, job: Job): Promise<Ending> {
  if (signal?.aborted) return Promise.resolve({ how: "stopped" });
  return new Promise((resolve, reject) => {
    const runner = takeRunner();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let ended = false;
    let hasOwnLimit = false;
    const stop = (): void => end({ how: "stopped" });
    signal?.addEventListener("abort", stop);

    function end(ending: Ending): void {
      ended = true;
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      runner.end(ending.how === "lost" || ending.how === "mute");
      resolve(ending);
    }

    function allow(ms: number, reason: string): void {
      clearTimeout(timer);
      timer = setTimeout(() => end({ how: "lost", reason, isTimeout: true }), ms);
    }

    function start(): void {
      if (ended) return;
      timer = setTimeout(() => end({ how: "mute" }), START_LIMIT_MS);
      runner.start(job, hear);
    }

    const hear = (data: unknown) => {
      if (ended) return;
      const event = readEvent(data);
      if (event.type === "done") return end({ how: "done" });
      if (event.type === "died") {
        // A program may end itself, and say that all is well. Tests that were still to run have no such excuse.
        if (event.exitCode === 0 && log.mode === "program") return end({ how: "done" });
        return end({ how: "lost", reason: `${event.reason}.`, isTimeout: false });
      }
      if (event.type === "limit") {
        hasOwnLimit = true;
        return allow(event.ms + OWN_LIMIT_GRACE_MS, outOfTime(event.ms, false));
      }
      if (event.type === "ended" && hasOwnLimit) {
        hasOwnLimit = false;
        allow(timeLimitMs, outOfTime(timeLimitMs, false));
      }
      if (event.type === "loading" || event.type === "started" || event.type === "probed" || event.type === "waiting") {
        const isWaiting = event.type === "waiting";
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
