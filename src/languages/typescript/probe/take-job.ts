// Where a job arrives in a runner, in the page and in the command. It goes to a plain run, or to one of the probes.

import type { TypeScriptJob } from "../runner/job.ts";
import { JobSeries } from "../runner/job-series.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";
import { runCovered } from "./covered-run.ts";
import { runMutants } from "./mutant-runs.ts";
import { runTraced } from "./traced-run.ts";

let series: JobSeries | undefined;

/** What a runner does with a job. A probe leaves its global behind, so it is always a runner's last. */
export function takeJob(job: TypeScriptJob, platform: Platform): Promise<void> {
  switch (job.probe?.is) {
    case "coverage":
      return runCovered(job, platform);
    case "mutants":
      return runMutants(job, job.probe, platform);
    case "trace":
      return runTraced(job, job.probe, platform);
    default:
      if (!job.reusesRunner) return new JobRun(job, platform).run();
      series ??= new JobSeries(platform);
      return series.run(job);
  }
}
