// A chapter as the rest of Greenbar sees it: epochs of steps, each with its starting files, its solution and what a run
// should show. `format/` makes one from Markdown, and `judge.ts` holds a run against a step.

import type { Light } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import type { Coaching } from "./checks.ts";
import type { Reference } from "./kata/reference.ts";

/** The steps of the cycle, in order. */
export const CYCLE = ["test", "fail", "change", "pass", "refactor"] as const;

/** A `read` step has nothing to do, and in a `kata` step the learner goes round the cycle alone. */
export type StepPhase = (typeof CYCLE)[number] | "read" | "kata";

/** What a run at a step should show. */
export interface Expectation {
  /** Any one of these. */
  lights: Light[];
  /** Exactly these tests fail. */
  failing?: string[];
  /** Each of these is part of an output line of its own. */
  output: string[];
  /** A text that some type error holds. `false` means that there must be none. */
  typeError?: string | false;
}

/** An element, or text that may hold entities such as `&amp;`. An element's content as one string is literal. */
export type ProseNode = string | [tag: string, content: Prose | string, attributes?: Record<string, string | number>];
export type Prose = ProseNode[];

export interface TodoItem {
  text: string;
  done: boolean;
}

export interface Step {
  id: string;
  title: string;
  phase: StepPhase;
  /** The line of its heading in the chapter's file. */
  line: number;
  /** What to do now, in one line. Without it, the page says what the phase usually asks. */
  task?: Prose;
  /** The first step of an epoch or chapter has that one's introduction in front. */
  prose: Prose;
  hints: Prose[];
  /** The step whose solution this one starts from. */
  parentId: string | undefined;
  start: Files;
  /** The very same object as `start` if the step changes nothing. */
  solution: Files;
  /** A kata's acceptance tests, which are no part of the workspace. */
  acceptance: Files | undefined;
  /** The right code and the faulty versions that a kata tries the learner's tests on. */
  reference?: Reference;
  /** Files that the learner cannot change at this step. */
  readOnly?: string[];
  expectation: Expectation | undefined;
  /** The to-do list as it stands at this step. */
  todo: TodoItem[];
}

/** One trip round the cycle. */
export interface Epoch {
  title: string;
  steps: Step[];
}

export interface Chapter {
  id: string;
  title: string;
  summary: string;
  /** The chapters that this one goes on from, the earliest first. */
  earlierIds: string[];
  /** The file to run in program mode. */
  program: string | undefined;
  /** Set if the program overflows the stack on purpose, which a small stack makes quick. */
  hasSmallStack?: true;
  /** In program mode, the files that support the tests. The program's own file holds the tests. */
  tests: string[];
  /** Files that the learner cannot change at any step. Only an exercise has any. */
  readOnly: string[];
  epochs: Epoch[];
  /** Every step, in reading order. */
  steps: Step[];
  /** Its checks and other answers. The page fetches those of a built-in chapter only when the coach needs them. */
  coaching?: Coaching;
  warnings?: ChapterWarning[];
}

/** Something in a chapter's file that can be read, and was probably not meant so. */
export interface ChapterWarning {
  line: number;
  text: string;
}

/** A mistake in a chapter's file. */
export class ChapterError extends Error {
  readonly line: number;
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`Line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}

/** The epochs that start from the same step as this one does, itself included. Several make a branch. */
export function branchesOf(chapter: Chapter, epoch: Epoch): Epoch[] {
  return chapter.epochs.filter(({ steps }) => steps[0]?.parentId === epoch.steps[0]?.parentId);
}

export function expectsGreen(step: Step | undefined): boolean {
  return step?.expectation?.lights.join() === "green";
}

export function hasEdit({ start, solution }: Step): boolean {
  return solution !== start;
}

/** An exercise is a kata that comes with no solution. */
export function hasSolution({ phase, start, solution }: Step): boolean {
  return phase !== "kata" || solution !== start;
}

export function parentOf({ steps }: Chapter, step: Step): Step | undefined {
  return steps.find(({ id }) => id === step.parentId);
}

export function epochOf(chapter: Chapter, step: Step): Epoch {
  return chapter.epochs.find(({ steps }) => steps.includes(step)) as Epoch;
}
