// The runner's side of coverage. It answers the calls that `instrument/for-coverage.ts` spliced in.

import type { RunnerEvent } from "../../../engine/protocol.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";
import { chainProbes } from "./chain-probes.ts";
import { installProbe } from "./install.ts";

/** Runs the job as usual, and tells which sites each test reached. */
export function runCovered(job: TypeScriptJob, platform: Platform): Promise<void> {
  /** By the test's place in the report. */
  const reached = new Map<number | undefined, Set<number>>();
  let test: number | undefined;
  let sites = new Set<number>();
  let next = job.resumeAt ?? 0;

  function turnTo(place: number | undefined): void {
    test = place;
    sites = reached.get(place) ?? new Set();
    reached.set(place, sites);
  }
  turnTo(undefined);

  installProbe({
    ...chainProbes(() => sites),
    hit: (site: number): void => void sites.add(site),
    /** A program's test methods say when they run. One that another calls counts as that other. */
    enter(place: number): boolean {
      if (test !== undefined) return false;
      turnTo(place);
      return true;
    },
    exit: (hasEntered: boolean): void => void (hasEntered && turnTo(undefined)),
  });

  function send(event: RunnerEvent): void {
    if (event.is === "started") turnTo(next++);
    else if (event.is === "ended") turnTo(undefined);
    else if (event.is === "done") {
      for (const [test, found] of reached)
        platform.send({ is: "probed", finding: { is: "reached", test, sites: [...found] } });
    }
    platform.send(event);
  }
  return new JobRun(job, { ...platform, send }).run();
}
