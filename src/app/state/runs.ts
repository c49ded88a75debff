import { batch, computed, effect, signal } from "@preact/signals";
import type { Evidence, TypeProblem } from "../../chapters/judge.ts";
import type { Progress } from "../../engine/run-log.ts";
import type { Files } from "../../engine/workspace.ts";
import { preferences } from "./preferences.ts";
import { desk } from "./screen.ts";
import { compilerState, loadEngine } from "./tools.ts";

/** How long typing must pause before a run, and how much longer before half-typed code may turn the bar amber. */
const PAUSE_MS = 90;
const AMBER_PAUSE_MS = 900;
/** How often a long run is painted. A quick one is painted only at its end. */
const PAINT_MS = 100;

/** The run under way. */
export const running = signal<Partial<Progress> | undefined>(undefined);
/** The last finished run at this desk. */
export const lastRun = signal<Evidence | undefined>(undefined);
/** The number of runs finished since the page loaded. */
export const runCount = signal(0);
/** The last type check. `errors` is missing if the checker itself broke. */
export const typeCheck = signal<{ files: Files; errors?: TypeProblem[] } | undefined>(undefined);

export const isStale = computed(
  () => lastRun.value !== undefined && lastRun.value.files !== desk.value?.workspace.files.value,
);

export const isRunning = computed(() => running.value !== undefined);
/** Whether the run has gone on long enough to be worth showing. Painting a quick one would only slow it down. */
export const isRunSlow = computed(() => running.value?.activity !== undefined);
export const lastReport = computed(() => lastRun.value?.report);

/** `wasAsked` is false for a run that typing started. */
type RunListener = (run: Evidence, wasAsked: boolean) => void;

const listeners: RunListener[] = [];

export function onRunFinished(listener: RunListener): void {
  listeners.push(listener);
}

/** The run-as-you-type switch for the desk on screen. */
export function liveSwitch(): typeof preferences.liveInSandbox {
  return desk.value?.lesson ? preferences.liveInChapters : preferences.liveInSandbox;
}

let current: AbortController | undefined;
/** The files of the latest run to start. */
let started: Files | undefined;

/** Runs the code on screen. An older run is cancelled, and leaves no result. */
export function run(): Promise<Evidence | undefined> {
  return startRun(true);
}

async function startRun(wasAsked: boolean): Promise<Evidence | undefined> {
  const at = desk.peek();
  if (!at) return undefined;
  current?.abort();
  const controller = new AbortController();
  const files = at.workspace.files.peek();
  current = controller;
  started = files;
  running.value = {};

  let latest: (() => Progress) | undefined;
  const painter = setInterval(() => {
    if (current !== controller) return;
    if (latest) running.value = latest();
    else if (!running.peek()?.activity) running.value = { activity: "Compiling" };
    latest = undefined;
  }, PAINT_MS);
  const report = await loadEngine().then(
    ({ engine }) =>
      engine.runFiles(files, {
        program: at.program,
        timeLimitMs: preferences.timeLimitSeconds.peek() * 1000,
        signal: controller.signal,
        onProgress: (progress) => (latest = progress),
      }),
    // The compiler's own state says what happened, and offers the retry.
    () => undefined,
  );
  clearInterval(painter);
  if (current !== controller) return undefined;
  current = undefined;
  const types = typeCheck.peek();
  const finished = report && { files, report, typeErrors: types?.files === files ? types.errors : undefined };
  batch(() => {
    running.value = undefined;
    if (!finished) return;
    lastRun.value = finished;
    runCount.value++;
    for (const listener of listeners) listener(finished, wasAsked);
  });
  return finished;
}

export function stop(): void {
  current?.abort();
}

/** Calls off any run, and clears the bar. */
export function forgetRun(): void {
  current?.abort();
  current = undefined;
  started = undefined;
  running.value = undefined;
  lastRun.value = undefined;
}

/** Once typing has paused, compiles the files, so that a run need not. With `isLive` it runs them too. Gives a way to call that off. */
function prepare(files: Files, isLive: boolean): () => void {
  let isWanted = isLive;
  const runIfWanted = (): void => void (isWanted && started !== files && startRun(false));
  let timer = setTimeout(async () => {
    // Compiling starts a failed compiler again, and that should wait for a run.
    if (!isLive && compilerState.peek().is === "failed") return;
    const compiles = await loadEngine().then(
      ({ engine }) => engine.compiles(files),
      () => false,
    );
    if (compiles) runIfWanted();
    else timer = setTimeout(runIfWanted, AMBER_PAUSE_MS);
  }, PAUSE_MS);
  return () => {
    isWanted = false;
    clearTimeout(timer);
  };
}

/** Ties runs to the screen: results belong to one desk, and typing may start a run. */
export function watchRuns(): void {
  desk.subscribe(forgetRun);
  effect(() => {
    const { workspace, stage, replay } = desk.value ?? {};
    return workspace && prepare(workspace.files.value, liveSwitch().value && !stage && !replay);
  });
  typeCheck.subscribe((types) => {
    const last = lastRun.peek();
    if (last && last.files === types?.files) lastRun.value = { ...last, typeErrors: types.errors };
  });
}
