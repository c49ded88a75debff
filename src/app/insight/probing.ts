// The page's means of probing a run. It is loaded after the first verdict.
import type { Evidence } from "../../chapters/judge.ts";
import { sourcesOf } from "../../engine/engine.ts";
import type { Subject } from "../../insight/subject.ts";
import { preferences } from "../base/preferences.ts";
import { desk } from "../desk/screen.ts";
import { loadEngine } from "../desk/tools.ts";

export { measureCoverage } from "../../insight/coverage.ts";
export { judgeMutants } from "../../insight/mutation.ts";
export { testTitles } from "../../insight/subject.ts";
export { traceTest } from "../../insight/trace.ts";

export function subjectOf({ files, report }: Evidence, signal: AbortSignal): Subject {
  const hasSmallStack = desk.peek()?.lesson?.chapter.hasSmallStack;
  return {
    files,
    report,
    instrument: async (request) => (await loadEngine()).engine.instrument(request),
    program: desk.peek()?.program,
    timeLimitMs: preferences.timeLimitSeconds.peek() * 1000,
    // Probes make files longer, so they are not held to a workspace's limits again.
    run: async (probed, options) =>
      (await loadEngine()).forProbes().run(sourcesOf(probed), { ...options, hasSmallStack, signal }),
  };
}
