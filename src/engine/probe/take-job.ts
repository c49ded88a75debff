import type { Job } from "../protocol.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";
import { runCovered } from "./covered-run.ts";
import { runTraced } from "./traced-run.ts";
import { runTrials } from "./trial-runs.ts";

/** What a runner does with its one job. */
export function takeJob(job: Job, platform: Platform): Promise<void> {
  switch (job.probe?.is) {
    case "coverage":
      return runCovered(job, platform);
    case "trials":
      return runTrials(job, job.probe, platform);
    case "trace":
      return runTraced(job, job.probe, platform);
    default:
      return new JobRun(job, platform).run();
  }
}
