// The marks for one hand-in, as plain data. `greenbar mark --reporter json` writes these, and the page stores them, so
// a field keeps its name and meaning.
import type { Light } from "../reports/run-report.ts";

/** The format of the JSON report. */
export const MARKS_FORMAT = 1;

/** A `stray` file is whole, but no hand-in of this exercise. Neither it nor a `damaged` one is run. */
export type MarkStatus = "done" | "not done" | "damaged" | "stray";

/** One of the teacher's tests, on the learner's code. */
export interface MarkedTest {
  name: string;
  passed: boolean;
  /** Why it did not pass. */
  message?: string;
  /** Set if the teacher added it for marking, so that the learner never had it. */
  isAdded?: true;
}

/** A figure is `null` where the exercise has no such thing, or it could not be measured. */
export interface Marks {
  /** As the learner typed it. It may be empty. */
  name: string;
  file: string;
  status: MarkStatus;
  acceptance: { passed: number; total: number; tests: MarkedTest[] };
  /** The learner's own tests, on the code that they handed in. */
  ownTests: { light: Light; summary: string } | null;
  faultyVersions: { caught: number; total: number } | null;
  cycles: { testFirst: number; total: number } | null;
  solutionsApplied: number | null;
  /** For a chapter of several steps: those that ask for something, and those that the learner's own work meets. */
  steps: { solved: number; total: number } | null;
  /** By the learner's clock, in ISO 8601. */
  handedInAt: string | null;
  /** What the teacher should know, such as why it is not done. */
  notes: string[];
}

export function unmarked(file: string, status: MarkStatus, note: string, total: number, name = ""): Marks {
  return {
    name,
    file,
    status,
    acceptance: { passed: 0, total, tests: [] },
    ownTests: null,
    faultyVersions: null,
    cycles: null,
    solutionsApplied: null,
    steps: null,
    handedInAt: null,
    notes: [note],
  };
}

export const wasRun = ({ status }: Marks): boolean => status === "done" || status === "not done";
