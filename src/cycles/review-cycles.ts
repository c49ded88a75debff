// The cycle review: a timeline in, its named cycles out. It believes no light that it is told, and runs every run's
// code again. `legs.ts` cuts the timeline, `name-leg.ts` names each leg, and `gather.ts` makes cycles of them.
import { type Files, pickFiles } from "../workspace/files.ts";
import type { CycleReview, ReviewedRun } from "./cycle.ts";
import { Gatherer } from "./gather.ts";
import { LegCutter } from "./legs.ts";
import { Reader } from "./reading.ts";
import { remarksOn } from "./remarks.ts";
import { CutShort, type RerunOptions, Reruns, type ReviewEngine } from "./reruns.ts";
import { type RunSnapshot, sizeBetween } from "./snapshot.ts";

/** One run of a timeline. A hand-in's `Moment` is one. */
export interface RunToReview {
  at: number;
  stepId: string | undefined;
  /** If it throws, the run is amber and is passed over. */
  files(): Files;
}

export interface ReviewOptions extends RerunOptions {
  /** How many runs came before these. The first then does not follow from its step's starting code. */
  skipped?: number;
  /** Called after each run, with how many have been reviewed. */
  onProgress?(done: number): void;
}

/** The review lets other work in at least this often, even when it has nothing to wait for. */
const BREATH_MS = 25;

/** If it is stopped, or the engine fails, it gives what it has and says so. */
export async function reviewCycles(
  timeline: readonly RunToReview[],
  engine: ReviewEngine,
  options: ReviewOptions = {},
): Promise<CycleReview> {
  const { chapter, skipped = 0, onProgress } = options;
  const reruns = new Reruns(engine, options);
  const reader = new Reader(chapter?.program);
  const cutter = new LegCutter(chapter, reader, skipped > 0);
  const gatherer = new Gatherer(reruns);
  const runs: ReviewedRun[] = [];
  const applied = new Set<string>();

  async function snapshotOf({ at, stepId, files: open }: RunToReview, index: number): Promise<RunSnapshot | undefined> {
    const step = chapter?.steps.find(({ id }) => id === stepId);
    const own = filesOrNothing(open);
    if (!own) return undefined;
    const fixed = pickFiles(
      (step ?? chapter?.steps[0])?.start ?? {},
      (path) => chapter?.readOnly.includes(path) === true,
    );
    const files = { ...own, ...fixed };
    return {
      index,
      number: skipped + index + 1,
      at,
      step,
      files,
      result: await reruns.run(files),
      ...reader.read(files),
    };
  }

  async function take(run: RunSnapshot, next: RunSnapshot | undefined): Promise<void> {
    for (const leg of cutter.take(run, next)) {
      await gatherer.add(leg);
      for (const { is, step } of leg.matches) if (is !== "short") applied.add(step.id);
    }
  }

  let cutShort: CycleReview["cutShort"];
  try {
    let previous: RunSnapshot | undefined;
    let breathedAt = performance.now();
    for (const [index, each] of timeline.entries()) {
      reruns.throwIfStopped();
      const run = await snapshotOf(each, index);
      const size = run && previous ? sizeBetween(previous, run) : { tests: 0, code: 0 };
      runs.push({ at: each.at, light: run?.result.light ?? "amber", size });
      // A run is judged with the next one in sight, which shows whether the learner had finished typing.
      if (run && previous) await take(previous, run);
      previous = run ?? previous;
      onProgress?.(runs.length);
      if (performance.now() - breathedAt < BREATH_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      breathedAt = performance.now();
    }
    if (previous) await take(previous, undefined);
  } catch (error) {
    if (!(error instanceof CutShort)) throw error;
    cutShort = error.message === "" ? { is: "stopped" } : { is: "failed", message: error.message };
  }
  const { cycles } = gatherer;
  return { runs, cycles, remarks: remarksOn(cycles, runs), appliedStepIds: [...applied], cutShort };
}

function filesOrNothing(open: () => Files): Files | undefined {
  try {
    return open();
  } catch {
    return undefined;
  }
}
