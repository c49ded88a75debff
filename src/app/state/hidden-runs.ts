// Ways to run files out of the learner's sight, each until its signal says to stop.
import type { Run } from "../../chapters/coach/trials.ts";
import { preferences } from "./preferences.ts";
import { loadEngine } from "./tools.ts";

/** Runs as the Run button does, each time in a fresh runner. */
export function hiddenRunner(signal: AbortSignal): Run {
  const timeLimitMs = preferences.timeLimitSeconds.peek() * 1000;
  return async (files, program) => (await loadEngine()).engine.runFiles(files, { program, timeLimitMs, signal });
}

/** For the coach's many small trials, which share one runner. */
export function trialRunner(signal: AbortSignal): Run {
  const timeLimitMs = preferences.timeLimitSeconds.peek() * 1000;
  return async (files, program) => (await loadEngine()).forTrials().runFiles(files, { program, timeLimitMs, signal });
}
