// The page's means of probing a run. It is loaded after the first verdict.
export { sourcesOf } from "../../engine/engine.ts";
export { measureCoverage } from "../../insight/coverage.ts";
export { judgeMutants } from "../../insight/mutation.ts";
export { testTitles } from "../../insight/subject.ts";
export { traceTest } from "../../insight/trace.ts";
