// Ways to run files out of the learner's sight, each until its signal says to stop.
import type { RunFiles } from "../../chapters/coach/trials.ts";
import type { Engine } from "../../engine/engine.ts";
import type { BrowserEngine } from "../../languages/typescript/browser/browser-engine.ts";
import { preferences } from "../base/preferences.ts";
import { loadEngine } from "./tools.ts";

function runnerOn(choose: (engines: BrowserEngine) => Engine, signal: AbortSignal): RunFiles {
  const timeLimitMs = preferences.timeLimitSeconds.peek() * 1000;
  return async (files, program, hasSmallStack) =>
    choose(await loadEngine()).runFiles(files, { program, hasSmallStack, timeLimitMs, signal });
}

/** Runs as the Run button does, each time in a fresh runner. */
export const hiddenRunner = (signal: AbortSignal): RunFiles => runnerOn(({ engine }) => engine, signal);

/** For the coach's many small trials, which share one runner. */
export const trialRunner = (signal: AbortSignal): RunFiles => runnerOn((engines) => engines.forTrials(), signal);
