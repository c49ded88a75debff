// Coverage, mutants and traces. Each follows a verdict, and an edit or a newer run calls it off.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Evidence } from "../../chapters/judge.ts";
import type { Coverage } from "../../insight/coverage.ts";
import type { Mutation } from "../../insight/mutation.ts";
import type { Trace } from "../../insight/trace.ts";
import { wentWrong } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import type { SourceLocation } from "../../xunit/fault.ts";
import { preferences } from "../base/preferences.ts";
import { loadPart } from "../base/updates.ts";
import { isRunning, isStale, lastReport, lastRun, run } from "../desk/runs.ts";
import { desk, isPresenting } from "../desk/screen.ts";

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

export const coverage = signal<Probed<Coverage> | undefined>(undefined);
export const mutation = signal<Probed<Mutation> | undefined>(undefined);
/** `place` is among the `titles`. Without one, the trace is of a whole program. */
export const tracing = signal<(Probed<Trace> & { titles: string[]; place: number | undefined }) | undefined>(undefined);
/** The trace's step that is on show. */
export const traceAt = signal(0);
export const cursor = signal<Omit<SourceLocation, "column"> | undefined>(undefined);

export const traceStep = computed(() => tracing.value?.result?.steps[traceAt.value]);

const loadProbing = () => import("./probing.ts");
type Probing = Awaited<ReturnType<typeof loadProbing>>;

/** One probe runs at a time, since a runner that hangs takes those beside it down too. */
let current: AbortController | undefined;
/** Whether the probe under way is one that the user asked for. Coverage waits for that. */
const isAsked = signal(false);

export function stopProbing(): void {
  current?.abort();
}

/** Probes the code on screen, after running it if need be. `show` hears how far it has got, ten times a second. */
async function probeOnRequest<Result>(
  work: (
    probing: Probing,
    last: Evidence,
    signal: AbortSignal,
    report: (soFar: () => Result) => void,
  ) => Promise<Result>,
  show: (probed: Probed<Result>) => void,
): Promise<void> {
  const at = desk.peek();
  const known = lastRun.peek() && !isStale.peek() && !isRunning.peek() ? lastRun.peek() : undefined;
  const [probing, last] = await Promise.all([loadPart(loadProbing), known ?? run()]);
  if (!probing || !last || desk.peek() !== at || last.files !== at?.workspace.files.peek()) return;
  stopProbing();
  const controller = new AbortController();
  current = controller;
  isAsked.value = true;

  const { files } = last;
  let soFar: (() => Result) | undefined;
  const working = work(probing, last, controller.signal, (get) => (soFar = get));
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
  if (current === controller) isAsked.value = false;
}

/** Gives a way to set a signal that stops working once anything else has set it, as closing its panel does. */
function ownerOf<T>(target: { value: T | undefined; peek(): T | undefined }): (value: T) => void {
  let own: T | undefined;
  return (value) => {
    if (own !== undefined && target.peek() !== own) return;
    own = value;
    target.value = value;
  };
}

export function testMyTests(): Promise<void> {
  return probeOnRequest<Mutation>(
    ({ judgeMutants, subjectOf }, last, signal, report) =>
      judgeMutants(subjectOf(last, signal), ({ total, judged }) => report(() => ({ total, judged: [...judged] }))),
    ownerOf(mutation),
  );
}

/** The test to begin with: the one that the cursor is in, or else the first that went wrong. */
function likeliestTest({ report: { mode, tests } }: Evidence): number | undefined {
  if (mode === "program") return undefined;
  const { file, line = 0 } = cursor.peek() ?? {};
  const above = tests.filter(({ location }) => location && location.file === file && location.line <= line);
  const [nearest = tests.find(wentWrong)] = above.sort((a, b) => (b.location?.line ?? 0) - (a.location?.line ?? 0));
  return nearest ? tests.indexOf(nearest) : 0;
}

export function startTrace(choose: (last: Evidence) => number | undefined = likeliestTest): Promise<void> {
  const set = ownerOf(tracing);
  let about: { titles: string[]; place: number | undefined };
  return probeOnRequest<Trace>(
    ({ traceTest, testTitles, subjectOf }, last, signal, report) => {
      const subject = subjectOf(last, signal);
      about = { titles: testTitles(subject), place: choose(last) };
      traceAt.value = 0;
      return traceTest(subject, about.place, (steps) =>
        report(() => ({ steps: steps(), isCut: false, isFaithful: true })),
      );
    },
    (probed) => set({ ...probed, ...about }),
  );
}

/** Tells whether the trace has such a step. */
export function goToTraceStep(at: number): boolean {
  const exists = tracing.peek()?.result?.steps[at] !== undefined;
  if (exists) traceAt.value = at;
  return exists;
}

export function closeProbe(shown: typeof mutation | typeof tracing): void {
  if (shown.peek()?.isUnderWay) stopProbing();
  shown.value = undefined;
}

function measureSoon(last: Evidence): () => void {
  const controller = new AbortController();
  const timer = setTimeout(async () => {
    current = controller;
    const ending = await loadProbing()
      .then(({ measureCoverage, subjectOf }) => measureCoverage(subjectOf(last, controller.signal)))
      .then(
        (result) => ({ result }),
        (error: Error) => ({ refusal: error.message }),
      );
    if (!controller.signal.aborted) coverage.value = { files: last.files, isUnderWay: false, ...ending };
  }, COVERAGE_PAUSE_MS);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}

export function watchInsight(): void {
  // What was found stays through typing, since its marks move with the text. It goes when the code is replaced whole.
  effect(() => {
    void desk.value?.workspace.replacements.value;
    batch(() => {
      cursor.value = undefined;
      coverage.value = undefined;
      mutation.value = undefined;
    });
  });
  effect(() => {
    void [desk.value?.workspace.files.value, desk.value];
    stopProbing();
    tracing.value = undefined;
  });
  effect(() => {
    if (isRunning.value) stopProbing();
  });
  effect(() => {
    const light = lastReport.value?.light;
    if (!preferences.showsCoverage.value || isPresenting.value || (light !== "green" && light !== "red")) {
      coverage.value = undefined;
      return undefined;
    }
    const last = lastRun.peek();
    const isWanted = !isRunning.value && !isStale.value && !isAsked.value && coverage.peek()?.files !== last?.files;
    return last && isWanted ? measureSoon(last) : undefined;
  });
  traceStep.subscribe((step) => step && desk.peek()?.workspace.goTo(step.location, false));
}
