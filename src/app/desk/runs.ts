// Runs the code on the desk, and holds what the bar shows. Only the newest run counts: starting one cancels the one
// before, and a result never outlives its desk. `live-runs.ts` decides when typing starts a run.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Evidence, TypeProblem } from "../../chapters/judge.ts";
import type { TestChoice } from "../../engine/choice.ts";
import type { Progress } from "../../engine/run-log.ts";
import { allTests, type RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import type { Preferences } from "../base/preferences.ts";
import type { AnyDesk } from "./desk.ts";
import type { Downloads } from "./downloads.ts";

/** How often a long run is painted. A quick one is painted only at its end. */
const PAINT_MS = 100;

/** `wasAsked` is false for a run that typing started. */
type RunListener = (run: Evidence, wasAsked: boolean) => void;

interface Needs {
  desk: ReadonlySignal<AnyDesk | undefined>;
  downloads: Downloads;
  preferences: Preferences;
}

export class Runs {
  /** The run under way. */
  readonly running = signal<Partial<Progress> | undefined>(undefined);
  /** The last finished run of all the tests at this desk. Nothing else counts as evidence. */
  readonly last = signal<Evidence | undefined>(undefined);
  /** A run of chosen tests, if that is the newest. It is only shown, and no listener hears of it. */
  readonly part = signal<(Evidence & { choice: TestChoice }) | undefined>(undefined);
  /** The number of runs finished since the page loaded. */
  readonly count = signal(0);
  /** The last type check. `errors` is missing if the checker itself broke. */
  readonly typeCheck = signal<{ files: Files; errors?: TypeProblem[] } | undefined>(undefined);

  readonly lastReport = computed(() => this.last.value?.report);
  /** What the bar and the results show. */
  readonly shown = computed(() => this.part.value ?? this.last.value);
  readonly shownReport = computed(() => this.shown.value?.report);
  readonly isRunning = computed(() => this.running.value !== undefined);
  /** Whether the run has gone on long enough to be worth showing. Painting a quick one would only slow it down. */
  readonly isSlow = computed(() => this.running.value?.activity !== undefined);
  /** Whether the code has been edited since the last run. */
  readonly isStale = computed((): boolean => this.#isEditedSince(this.last.value));
  readonly isShownStale = computed((): boolean => this.#isEditedSince(this.shown.value));

  readonly #app: Needs;
  readonly #listeners: RunListener[] = [];
  #current: AbortController | undefined;
  #started: Files | undefined;

  constructor(app: Needs) {
    this.#app = app;
  }

  #isEditedSince(run: Evidence | undefined): boolean {
    return run !== undefined && run.files !== this.#app.desk.value?.workspace.files.value;
  }

  /** Clears the bar when the desk changes, and adds a type check that ends late to the run of the same files. */
  watch(): void {
    this.#app.desk.subscribe(() => this.forget());
    this.typeCheck.subscribe((types) => {
      const last = this.last.peek();
      if (last && last.files === types?.files) this.last.value = { ...last, typeErrors: types.errors };
    });
  }

  onFinished(listener: RunListener): void {
    this.#listeners.push(listener);
  }

  /** Runs the code on screen. An older run is cancelled, and leaves no result. */
  run(): Promise<Evidence | undefined> {
    return this.#start();
  }

  /** Runs only some of the tests. It finishes no step, and is kept nowhere. */
  async runPart(choice: TestChoice): Promise<void> {
    await this.#start(undefined, choice);
  }

  /**
   * Runs what was just typed, unless it has been run already. A result that looks half typed is held back until
   * `typingEnded`, and is dropped if the code has changed by then.
   */
  runTyped(files: Files, typingEnded: Promise<void>): void {
    if (this.#started !== files) void this.#start(typingEnded);
  }

  /** Adds to what is known of a run, and tells whether that is still the last run. */
  addEvidence({ report }: Evidence, more: Partial<Evidence>): boolean {
    const now = this.last.peek();
    if (now?.report === report) this.last.value = { ...now, ...more };
    return now?.report === report;
  }

  /** Ends the run under way, whose result then says that it was stopped. */
  stop(): void {
    this.#current?.abort();
  }

  /** Calls off any run, and clears the bar. */
  forget(): void {
    this.stop();
    this.#current = undefined;
    this.#started = undefined;
    this.running.value = undefined;
    this.last.value = undefined;
    this.part.value = undefined;
  }

  async #start(typingEnded?: Promise<void>, choice?: TestChoice): Promise<Evidence | undefined> {
    const desk = this.#app.desk.peek();
    if (!desk) return undefined;
    this.stop();
    const controller = new AbortController();
    const files = desk.workspace.files.peek();
    this.#current = controller;
    this.#started = files;
    this.running.value = {};

    const report = await this.#runOnEngine(desk, files, controller, choice);
    const isHeld = typingEnded && report && !controller.signal.aborted && looksHalfTyped(report);
    if (isHeld) await typingEnded;
    if (this.#current !== controller) return undefined;
    this.#current = undefined;
    const types = this.typeCheck.peek();
    const typeErrors = types?.files === files ? types.errors : undefined;
    const isDropped = isHeld && files !== desk.workspace.files.peek();
    if (isDropped) this.#started = undefined;
    const finished = report && !isDropped ? { files, report, typeErrors } : undefined;
    batch(() => {
      this.running.value = undefined;
      if (!finished) return;
      this.count.value++;
      this.part.value = choice && { ...finished, choice };
      if (choice) return;
      this.last.value = finished;
      for (const listener of this.#listeners) listener(finished, typingEnded === undefined);
    });
    return finished;
  }

  /** Gives no report if the compiler could not be loaded. Its own state then says so, and offers the retry. */
  async #runOnEngine(
    { chapter }: AnyDesk,
    files: Files,
    controller: AbortController,
    choice: TestChoice | undefined,
  ): Promise<RunReport | undefined> {
    let latest: (() => Progress) | undefined;
    const painter = setInterval(() => {
      if (this.#current !== controller) return;
      // The rows stay put through a run of one test, since one of them may have the focus.
      if (latest) this.running.value = choice ? { activity: latest().activity } : latest();
      else if (!this.running.peek()?.activity) this.running.value = { activity: "Compiling" };
      latest = undefined;
    }, PAINT_MS);
    const report = await this.#app.downloads.loadEngine().then(
      ({ engine }) =>
        engine.runFiles(files, {
          choice,
          program: chapter?.program,
          hasSmallStack: chapter?.hasSmallStack,
          timeLimitMs: this.#app.preferences.timeLimitMs,
          signal: controller.signal,
          onProgress: (progress) => (latest = progress),
        }),
      () => undefined,
    );
    clearInterval(painter);
    return report;
  }
}

/** A line that is half typed often compiles, and then fails to load or trips over the first letters of a name. */
function looksHalfTyped({ light, tests }: RunReport): boolean {
  return (
    light === "amber" || allTests(tests).some(({ faults }) => faults.some(({ name }) => name === "ReferenceError"))
  );
}
