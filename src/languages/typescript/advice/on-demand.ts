// The only part of this folder that is always loaded. The rest is fetched when a run first has a mistake to explain.
import { allTests, type Problem, type RunReport } from "../../../reports/run-report.ts";
import type { Sources } from "../../../workspace/sources.ts";
import type { Fault } from "../../../xunit/fault.ts";
import type { Compile, ModuleGraph } from "../link/module-graph.ts";

/** On a stalled network, the verdict waits no longer than this for its advice. */
const WAIT_MS = 5_000;

/** What the toolchain knows of a finished run, beside its report. */
export interface RunFacts {
  graph: ModuleGraph;
  sources: Sources;
  compile: Compile;
  /** What was thrown, for each problem that an error caused. */
  causes: ReadonlyMap<Problem, Fault>;
  filter: string | undefined;
}

/** A failed assertion is no mistake, so an ordinary red run needs no advice. */
export function mayNeedAdvice({ problems, faults, tests }: RunReport): boolean {
  const all = [...faults, ...allTests(tests).flatMap((test) => test.faults)];
  return problems.length > 0 || all.some(({ kind }) => kind === "error");
}

/** The report with plain words for its mistakes. It is true without them, so it stands if they cannot be had. */
export function withAdvice(report: RunReport, facts: RunFacts): Promise<RunReport> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(report), WAIT_MS);
    import("./advise.ts")
      .then(({ advise }) => advise(report, facts))
      .then(resolve, () => resolve(report))
      .finally(() => clearTimeout(timer));
  });
}
