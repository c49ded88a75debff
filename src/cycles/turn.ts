// Where in the cycle a learner is now. This is asked after every run, so it reads only the last few and runs nothing.
import { holdsTests } from "../languages/languages.ts";
import type { Light, RunReport } from "../reports/run-report.ts";
import { changedPaths, type Files } from "../workspace/files.ts";

/** What comes next: to write a test, to make it pass, or to refactor. */
export type Turn = "test" | "pass" | "refactor";

export interface LitRun {
  light: Light;
  open(): { files: Files; report: RunReport };
}

/** Half-typed runs and runs with no change are looked past, but no further back than this. */
const MOST_RUNS_READ = 30;

/** `start` is the kata's starting code. Before the first run, a test that came with it may be red or green. */
export function turnAfter(runs: readonly LitRun[], start: Files): Turn | undefined {
  if (runs.length === 0)
    return Object.values(start).some((text) => /\b(assert|expect)/.test(text)) ? undefined : "test";
  for (let at = runs.length - 1; at >= Math.max(0, runs.length - MOST_RUNS_READ); at--) {
    const run = runs[at] as LitRun;
    if (run.light === "red") return "pass";
    if (run.light === "none") return "test";
    const { files, report } = run.open();
    if (run.light === "amber") {
      // A test that cannot load for want of its code has failed, in its way.
      if (report.problems.some(({ kind }) => kind === "import" || kind === "load")) return "pass";
      continue;
    }
    const changed = changedPaths(runs[at - 1]?.open().files ?? start, files);
    if (changed.length === 0) continue;
    const isAllTests = Object.keys(files).every((path) => holdsTests(path, files));
    const isOnlyTests = !isAllTests && changed.every((path) => holdsTests(path, files));
    return isOnlyTests ? "test" : "refactor";
  }
  return "test";
}
