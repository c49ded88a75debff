import type { Job } from "../protocol.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";

/** What a runner does with its one job. */
export function takeJob(job: Job, platform: Platform): Promise<void> {
  return new JobRun(job, platform).run();
}
