// What a cycle review finds, as plain data that the page draws and a table of marks can count.
import type { Light } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";

/** An `unfinished` cycle has no green of its own: it was undone, left behind, or is still under way. */
export const CYCLE_KINDS = [
  "test first",
  "refactoring",
  "test after",
  "never failed",
  "code with no test",
  "solution applied",
  "unfinished",
] as const;

export type CycleKind = (typeof CYCLE_KINDS)[number];

/** A gap between runs this long is a break from the work, and no part of it. */
export const LONG_PAUSE_MS = 5 * 60_000;

/** How many lines were written, changed or deleted. */
export interface StepSize {
  tests: number;
  code: number;
}

/** What a cycle is called, and why. */
export interface Naming {
  kind: CycleKind;
  /** What the runs showed, in a sentence or two. */
  evidence: string;
  /** Set if the evidence leaves room for another name. The sentence then says what could not be told. */
  isDoubtful?: boolean;
  /** Set if a failing test's values were changed until it agreed with the code. */
  wasFitted?: boolean;
}

export interface Cycle extends Naming {
  /** The places of its first and last runs on the timeline, from 0. */
  first: number;
  last: number;
  size: StepSize;
  /** The files that it changed, as they were and as it left them. */
  before: Files;
  after: Files;
}

export interface ReviewedRun {
  at: number;
  /** From running it again. */
  light: Light;
  /** Since the run before. */
  size: StepSize;
}

/** Something to try next. */
export interface CycleRemark {
  text: string;
  /** The place, from 0, of the cycle that shows why. */
  cycle: number;
}

export interface CycleReview {
  /** After a stop, these are the runs that were reached. */
  runs: ReviewedRun[];
  cycles: Cycle[];
  /** At most three, the most useful first. */
  remarks: CycleRemark[];
  /** The steps whose solutions were applied, each once. */
  appliedStepIds: string[];
  /** Why it did not reach the end, if it did not. Its counts are then too low to mark by. */
  cutShort?: { is: "stopped" } | { is: "failed"; message: string };
}

export function countKinds(cycles: readonly Cycle[]): Record<CycleKind, number> {
  const counts = CYCLE_KINDS.map((kind) => [kind, cycles.filter((cycle) => cycle.kind === kind).length]);
  return Object.fromEntries(counts);
}
