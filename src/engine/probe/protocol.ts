// A probe is a run of instrumented files, made beside the real run to learn about the tests.

/** The global through which instrumented code talks to the runner. */
export const PROBE = "__probe";

/** One run from a clean state: with a mutant or none, and with the tests at these places in the plan or all. */
export interface Trial {
  mutant?: number;
  only?: number[];
}

export type Probe =
  | { is: "coverage" }
  /** `turns` is how many calls and turns of loops one trial may make before it counts as endless. */
  | { is: "trials"; trials: Trial[]; turns: number }
  | TraceProbe;

export interface TraceProbe {
  is: "trace";
  /** A place in the plan. A program has none, and is traced from its start. */
  test?: number;
  /** In a program, the functions that are the test in question, and those that are other tests. */
  focus: number[];
  others: number[];
  limit: number;
}

/** One moment of a trace. */
export interface Beat {
  kind: "call" | "return" | "throw";
  /** The function, by its number. */
  site: number;
  line: number;
  depth: number;
  /** For a call, the class of `this` if there is one. */
  owner?: string;
  /** A call's arguments, or else the value that came of it, if any. */
  values: string[];
}

export interface TrialResult {
  is: "tried";
  outcome: "passed" | "failed" | "endless";
  /** The sites that a trial with no mutant reached. */
  sites: number[];
  turns: number;
  durationMs: number;
}

export type Finding =
  /** The sites that a test reached. With no `test`, they were reached outside any. */
  | { is: "reached"; test?: number; sites: number[] }
  /** A trial has begun. */
  | { is: "trying" }
  | TrialResult
  | { is: "beat"; beat: Beat };
