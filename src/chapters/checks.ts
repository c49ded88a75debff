// What a chapter tells the coach and never shows the learner: each step's checks, and other answers to it.
// `format/read-checks.ts` reads the checks, `coach/rules/step-checks.ts` asks them, and docs/checks.md describes them.

import { counted } from "../reports/wording.ts";
import type { Splice } from "../workspace/splices.ts";

/** What a declaration can be said to be. */
export const TRAITS = [
  "there",
  "gone",
  "used",
  "empty",
  "exported",
  "public",
  "protected",
  "private",
  "readonly",
  "static",
  "abstract",
  "override",
  "optional",
  "async",
  "class",
  "interface",
  "function",
  "method",
  "getter",
  "field",
] as const;

export type Trait = (typeof TRAITS)[number];

/**
 * Something that is true of the code's structure. Each list offers choices: one of `is` or `has` will do, and none of
 * `isNot` or `lacks` may hold. Every part that is given must hold.
 */
export interface Fact {
  /** Files, classes, members or functions, such as `Dollar.times`. A `*` stands for any run of letters. */
  in: string[];
  is?: Trait[];
  isNot?: Trait[];
  /** Pieces of code to look for, as `coach/syntax/pattern.ts` reads them. */
  has?: string[];
  lacks?: string[];
  /** How often `has` is found. */
  atLeast?: number;
  atMost?: number;
  /** A class or an interface that it extends or implements. */
  extends?: string[];
  /** The written type of a field, or of what a function returns. */
  type?: string[];
  /** Its number of parameters. */
  takes?: number[];
}

interface Said {
  /** What the learner reads when the check fails. */
  say: string;
  line: number;
}

/** Statements that must run on the learner's code. Later green steps run them again, unless `once` is set. */
export interface Example extends Said {
  is: "example";
  code: string;
  once: boolean;
}

/** One of these facts must hold. */
export interface Structure extends Said {
  is: "structure";
  facts: Fact[];
}

/** Why the bar is not green: an assertion fails, or one of these names is missing. */
export interface Cause extends Said {
  is: "cause";
  missing: string[] | undefined;
}

/** A defect to put into the chapter's finished code, which the learner's tests must catch. */
export interface Defect extends Said {
  is: "defect";
  file: string;
  replace: string;
  with: string;
}

export type Check = Example | Structure | Cause | Defect;

/** Another answer to a step, and what the coach must make of it. */
export interface Answer {
  kind: "right" | "ahead" | "wrong";
  title: string;
  line: number;
  /** How it differs from the step's solution. */
  splices: Splice[];
  /** A part of what the coach must say. */
  says?: string;
}

export interface StepCoaching {
  id: string;
  checks: Check[];
  answers: Answer[];
}

export interface Coaching {
  /** These hold at every green step whose own solution passes them. */
  examples: Check[];
  steps: StepCoaching[];
}

/** What follows "Verified: 9 steps as expected" in a chapter that has other answers. */
export function answersVerified(coaching: Coaching | undefined): string {
  const count = coaching?.steps.flatMap(({ answers }) => answers).length ?? 0;
  return count > 0 ? `, and ${counted(count, "other answer")}` : "";
}

export function coachingAt(coaching: Coaching | undefined, stepId: string): StepCoaching {
  return coaching?.steps.find(({ id }) => id === stepId) ?? { id: stepId, checks: [], answers: [] };
}
