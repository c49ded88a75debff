// Coverage, mutants and traces. Each is a probe that follows a verdict, and an edit or a newer run calls it off.
import { batch, computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Evidence } from "../../chapters/judge.ts";
import type { Coverage } from "../../insight/coverage.ts";
import type { Mutation } from "../../insight/mutation.ts";
import type { Subject } from "../../insight/subject.ts";
import type { Trace } from "../../insight/trace.ts";
import { wentWrong } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import type { SourceLocation } from "../../xunit/fault.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Updates } from "../base/updates.ts";
import type { AnyDesk } from "../desk/desk.ts";
import type { Downloads } from "../desk/downloads.ts";
import type { Runs } from "../desk/runs.ts";

/** Longer than the pause before a type check, and than the gap between two words of typing. */
const COVERAGE_PAUSE_MS = 400;
const PAINT_MS = 100;

/** What a probe of these files has found so far, or why it cannot. */
export interface Probed<Result> {
  files: Files;
  isUnderWay: boolean;
  result?: Result;
  refusal?: string;
}

/** `place` is among the `titles`. Without one, the trace is of a whole program. */
interface TracedTest {
  titles: string[];
  place: number | undefined;
}

const loadProbing = () => import("./probing.ts");
type Probing = Awaited<ReturnType<typeof loadProbing>>;

/** Does one probe. It calls `report` with a way to ask what it has found so far. */
type Work<Result> = (probing: Probing, subject: Subject, report: (soFar: () => Result) => void) => Promise<Result>;

interface Needs {
  desk: ReadonlySignal<AnyDesk | undefined>;
  runs: Runs;
  downloads: Downloads;
  preferences: Preferences;
  updates: Updates;
}

export class Insight {
  readonly coverage = signal<Probed<Coverage> | undefined>(undefined);
  readonly mutation = signal<Probed<Mutation> | undefined>(undefined);
  readonly tracing = signal<(Probed<Trace> & TracedTest) | undefined>(undefined);
  /** The place in the trace that is on show. */
  readonly traceAt = signal(0);
  readonly traceStep = computed(() => this.tracing.value?.result?.steps[this.traceAt.value]);
  /** Where the editor's cursor is. */
  readonly cursor = signal<Omit<SourceLocation, "column"> | undefined>(undefined);

  readonly #app: Needs;
  /** One probe runs at a time, since a runner that hangs takes those beside it down too. */
  #current: AbortController | undefined;
  /** Whether the probe under way is one that the user asked for. Coverage waits for that. */
  readonly #isAsked = signal(false);

  constructor(app: Needs) {
    this.#app = app;
  }

  stop(): void {
    this.#current?.abort();
  }

  testMyTests(): Promise<void> {
    return this.#probeOnRequest<Mutation>(
      ({ judgeMutants }, subject, report) =>
        judgeMutants(subject, ({ total, judged }) => report(() => ({ total, judged: [...judged] }))),
      setterUntilClosed(this.mutation),
    );
  }

  startTrace(choose = (report: Subject["report"]) => this.#likeliestTest(report)): Promise<void> {
    const set = setterUntilClosed(this.tracing);
    let about: TracedTest;
    return this.#probeOnRequest<Trace>(
      ({ traceTest, testTitles }, subject, report) => {
        about = { titles: testTitles(subject), place: choose(subject.report) };
        this.traceAt.value = 0;
        return traceTest(subject, about.place, (steps) =>
          report(() => ({ steps: steps(), isCut: false, isFaithful: true })),
        );
      },
      (probed) => set({ ...probed, ...about }),
    );
  }

  /** Tells whether the trace has such a place. */
  moveInTrace(at: number): boolean {
    const exists = this.tracing.peek()?.result?.steps[at] !== undefined;
    if (exists) this.traceAt.value = at;
    return exists;
  }

  close(panel: "mutation" | "tracing"): void {
    if (this[panel].peek()?.isUnderWay) this.stop();
    this[panel].value = undefined;
  }

  /** Coverage is measured after each run, for as long as `wantsCoverage` is true. */
  watch(wantsCoverage: ReadonlySignal<boolean>): void {
    const { desk, runs } = this.#app;
    // What was found stays through typing, since its marks move with the text. It goes when the code is replaced whole.
    effect(() => {
      void desk.value?.workspace.replacements.value;
      batch(() => {
        this.cursor.value = undefined;
        this.coverage.value = undefined;
        this.mutation.value = undefined;
      });
    });
    effect(() => {
      void desk.value?.workspace.files.value;
      this.stop();
      this.tracing.value = undefined;
    });
    effect(() => {
      if (runs.isRunning.value) this.stop();
    });
    effect(() => {
      const light = runs.lastReport.value?.light;
      if (!wantsCoverage.value || (light !== "green" && light !== "red")) {
        this.coverage.value = undefined;
        return undefined;
      }
      const last = runs.last.peek();
      const isIdle = !runs.isRunning.value && !runs.isStale.value && !this.#isAsked.value;
      return last && isIdle && this.coverage.peek()?.files !== last.files ? this.#measureSoon(last) : undefined;
    });
    this.traceStep.subscribe((step) => step && desk.peek()?.workspace.goTo(step.location, false));
  }

  /** Probes the code on screen, after running it if need be. `show` hears how far it has got, ten times a second. */
  async #probeOnRequest<Result>(work: Work<Result>, show: (probed: Probed<Result>) => void): Promise<void> {
    const { desk, runs, updates } = this.#app;
    const at = desk.peek();
    const known = runs.isStale.peek() || runs.isRunning.peek() ? undefined : runs.last.peek();
    const [probing, last] = await Promise.all([updates.loadLazily(loadProbing), known ?? runs.run()]);
    if (!probing || !last || desk.peek() !== at || last.files !== at?.workspace.files.peek()) return;
    this.stop();
    const controller = new AbortController();
    this.#current = controller;
    this.#isAsked.value = true;

    const { files } = last;
    let soFar: (() => Result) | undefined;
    const working = work(probing, this.#subjectOf(probing, last, controller.signal), (get) => (soFar = get));
    show({ files, isUnderWay: true });
    const painter = setInterval(() => {
      if (soFar && !controller.signal.aborted) show({ files, isUnderWay: true, result: soFar() });
      soFar = undefined;
    }, PAINT_MS);
    const ending = await working.then(
      (result) => ({ result }),
      (error: Error) => ({ refusal: controller.signal.aborted ? "It was stopped." : error.message }),
    );
    clearInterval(painter);
    show({ files, isUnderWay: false, ...ending });
    if (this.#current === controller) this.#isAsked.value = false;
  }

  /** Gives a way to call it off. */
  #measureSoon(last: Evidence): () => void {
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      this.#current = controller;
      const ending = await loadProbing()
        .then((probing) => probing.measureCoverage(this.#subjectOf(probing, last, controller.signal)))
        .then(
          (result) => ({ result }),
          (error: Error) => ({ refusal: error.message }),
        );
      if (!controller.signal.aborted) this.coverage.value = { files: last.files, isUnderWay: false, ...ending };
    }, COVERAGE_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }

  #subjectOf({ sourcesOf }: Probing, { files, report }: Evidence, signal: AbortSignal): Subject {
    const { desk, downloads, preferences } = this.#app;
    const { program, hasSmallStack } = desk.peek()?.chapter ?? {};
    return {
      files,
      report,
      program,
      instrument: async (request) => (await downloads.loadEngine()).engine.instrument(request),
      timeLimitMs: preferences.timeLimitMs,
      // Probes make files longer, so they are not held to a workspace's limits again.
      run: async (probed, options) =>
        (await downloads.loadEngine()).forProbes().run(sourcesOf(probed), { ...options, hasSmallStack, signal }),
    };
  }

  /** The test to begin with: the one that the cursor is in, or else the first that went wrong. */
  #likeliestTest({ mode, tests }: Subject["report"]): number | undefined {
    if (mode === "program") return undefined;
    const { file, line = 0 } = this.cursor.peek() ?? {};
    const above = tests.filter(({ location }) => location && location.file === file && location.line <= line);
    const [nearest = tests.find(wentWrong)] = above.sort((a, b) => (b.location?.line ?? 0) - (a.location?.line ?? 0));
    return nearest ? tests.indexOf(nearest) : 0;
  }
}

/** Gives a way to set a signal that stops working once anything else has set it, as closing its panel does. */
function setterUntilClosed<T>(target: Signal<T | undefined>): (value: T) => void {
  let own: T | undefined;
  return (value) => {
    if (own !== undefined && target.peek() !== own) return;
    own = value;
    target.value = value;
  };
}
