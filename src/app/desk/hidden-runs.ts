// Ways to run files that leave the bar as it is. Each works until its signal says to stop.
import type { RunFiles } from "../../chapters/coach/trials.ts";
import type { Engine } from "../../engine/engine.ts";
import type { BrowserEngine } from "../../languages/typescript/browser/browser-engine.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Downloads } from "./downloads.ts";

interface Needs {
  downloads: Downloads;
  preferences: Preferences;
}

function runnerOn(
  { downloads, preferences }: Needs,
  choose: (engines: BrowserEngine) => Engine,
  signal: AbortSignal,
): RunFiles {
  const { timeLimitMs } = preferences;
  return async (files, program, hasSmallStack) =>
    choose(await downloads.loadEngine()).runFiles(files, { program, hasSmallStack, timeLimitMs, signal });
}

/** Runs as the Run button does, each time in a fresh runner. */
export const hiddenRunner = (app: Needs, signal: AbortSignal): RunFiles =>
  runnerOn(app, ({ engine }) => engine, signal);

/** For the coach's many small trials, which share one runner. */
export const trialRunner = (app: Needs, signal: AbortSignal): RunFiles =>
  runnerOn(app, (engines) => engines.forTrials(), signal);
