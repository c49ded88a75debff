// A probe is a run of instrumented files, made beside the real run to learn about the tests.

/** The global through which instrumented code talks to the runner. */
export const PROBE = "__probe";

/** One mutant to try, and the places in the plan of the tests that reach it. Without `only`, all of them do. */
export interface Trial {
  mutant: number;
  only?: number[];
}

export type Probe =
  | { is: "coverage" }
  /** `turns` is how often the loops of one try may go round before they count as endless. */
  | { is: "mutants"; trials: Trial[]; turns: number }
  /** `test` is a place in the plan. Without it, the whole run is traced. */
  | { is: "trace"; test?: number; from?: number; limit: number };

/** One moment of a trace, at a numbered site in the code. */
export interface Beat {
  kind: "call" | "return" | "throw";
  site: number;
  depth: number;
  /** For a call, the class of `this` if there is one. */
  owner?: string;
  /** A call's arguments, or else the one value that came of it. */
  values: string[];
}

export type Finding =
  /** The sites that a test reached. With no `test`, they were reached outside any: while loading, or in a program. */
  | { is: "reached"; test?: number; sites: number[]; turns: number }
  | { is: "trying"; mutant: number }
  | { is: "tried"; mutant: number; fate: "noticed" | "endless" | "unnoticed" }
  | { is: "beats"; beats: Beat[] };
