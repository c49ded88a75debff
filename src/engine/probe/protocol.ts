// A probe is an extra run, made after the real one to learn about the tests. Its files are instrumented: calls are
// spliced into them, by which the runner learns what ran. A `Probe` says what to find out, and `Finding`s come back.
// `src/insight` makes them into coverage, a list of unnoticed mutants, or a trace.

/** The global through which instrumented code talks to the runner. */
export const PROBE = "__probe";

/** One run from a clean state. It has one mutant switched on or none, and runs the tests at these places or all. */
export interface MutantRun {
  mutant?: number;
  only?: number[];
}

export type Probe =
  | { is: "coverage" }
  /** `turns` is how many calls and turns of loops one of the runs may make before it counts as endless. */
  | { is: "mutants"; runs: MutantRun[]; turns: number }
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

/** A call, or the end of one. */
export interface CallEvent {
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

export interface MutantRunResult {
  is: "run ended";
  outcome: "passed" | "failed" | "endless";
  /** The sites that a run with no mutant reached. */
  sites: number[];
  turns: number;
  durationMs: number;
}

export type Finding =
  /** The sites that a test reached. With no `test`, they were reached outside any. */
  | { is: "reached"; test?: number; sites: number[] }
  /** A mutant run has begun. */
  | { is: "run started" }
  | MutantRunResult
  | { is: "traced"; callEvent: CallEvent };
