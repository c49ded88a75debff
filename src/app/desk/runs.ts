import { batch, computed, effect, signal } from "@preact/signals";
import type { Evidence, TypeProblem } from "../../chapters/judge.ts";
import type { Progress } from "../../engine/run-log.ts";
import { allTests, type RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import { preferences } from "../base/preferences.ts";
import { desk } from "./screen.ts";
import { compilerState, loadEngine } from "./tools.ts";

/** How long typing must pause before a run, and how much longer before half-typed code may turn the bar amber. */
const PAUSE_MS = 90;
const AMBER_PAUSE_MS = 900;
/** Up to this many characters, a workspace is compiled at each key, without waiting for the pause. */
const EAGER_CHARACTERS = 50_000;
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
  return startRun();
}

/** A line that is half typed often compiles, and then fails to load or trips over the first letters of a name. */
function looksHalfTyped({ light, tests }: RunReport): boolean {
  return (
    light === "amber" || allTests(tests).some(({ faults }) => faults.some(({ name }) => name === "ReferenceError"))
  );
}

/** A run that typing starts has `patience`: a result that looks half typed waits for it, and is dropped if typing goes on. */
async function startRun(patience?: Promise<void>): Promise<Evidence | undefined> {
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
        hasSmallStack: at.lesson?.chapter.hasSmallStack,
        timeLimitMs: preferences.timeLimitSeconds.peek() * 1000,
        signal: controller.signal,
        onProgress: (progress) => (latest = progress),
      }),
    // The compiler's own state says what happened, and offers the retry.
    () => undefined,
  );
  clearInterval(painter);
  const isHeld = patience && report && !controller.signal.aborted && looksHalfTyped(report);
  if (isHeld) await patience;
  if (current !== controller) return undefined;
  current = undefined;
  const types = typeCheck.peek();
  const typeErrors = types?.files === files ? types.errors : undefined;
  const isDropped = isHeld && files !== at.workspace.files.peek();
  if (isDropped) started = undefined;
  const finished = report && !isDropped ? { files, report, typeErrors } : undefined;
  batch(() => {
    running.value = undefined;
    if (!finished) return;
    lastRun.value = finished;
    runCount.value++;
    for (const listener of listeners) listener(finished, patience === undefined);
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

/** Compiling starts a failed compiler again, and that should wait for a run. */
function compiles(files: Files): Promise<boolean> {
  if (compilerState.peek().is === "failed") return Promise.resolve(false);
  return loadEngine().then(
    ({ engine }) => engine.compiles(files),
    () => false,
  );
}

let isCompilingEagerly = false;

/** One at a time, so that fast typing leaves no queue for a run to wait behind. */
async function compileEagerly(files: Files): Promise<void> {
  if (isCompilingEagerly || compilerState.peek().is !== "ready") return;
  if (Object.values(files).reduce((sum, text) => sum + text.length, 0) > EAGER_CHARACTERS) return;
  isCompilingEagerly = true;
  await compiles(files);
  isCompilingEagerly = false;
}

/** Compiles the files, so that a run need not. With `isLive` it runs them once typing has paused. Gives a way to call that off. */
function prepare(files: Files, isLive: boolean): () => void {
  let isWanted = isLive;
  void compileEagerly(files);
  const timer = setTimeout(async () => {
    const patience = new Promise<void>((resolve) => setTimeout(resolve, AMBER_PAUSE_MS));
    if (!(await compiles(files))) await patience;
    if (isWanted && started !== files) void startRun(patience);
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
