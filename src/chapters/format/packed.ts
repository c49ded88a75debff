// The build works each built-in chapter out ahead of time, so that the page needs no parser to show one.

import type { Files } from "../../workspace/files.ts";
import { applySplices, type Splice, splicesBetween } from "../../workspace/splices.ts";
import type { Chapter, Step } from "../chapter.ts";
import type { Coaching } from "../checks.ts";

interface PackedStep extends Omit<Step, "start" | "solution"> {
  /** What its solution changes. It is missing if the step has no edit. */
  splices?: Splice[];
  /** Set if it shares the next step's expectation, which must be the same object again after unpacking. */
  borrows?: true;
}

/** A chapter as plain JSON. It is made and read by one build, and so is no stored format. */
export interface PackedChapter extends Omit<Chapter, "epochs" | "steps" | "coaching"> {
  start: Files;
  epochs: { title: string; steps: PackedStep[] }[];
}

/** The checks are left out, so that the text need not wait for them. */
export function packChapter({ epochs, steps, coaching: _, ...rest }: Chapter): PackedChapter {
  function pack(step: Step): PackedStep {
    const { start, solution, expectation, ...own } = step;
    const borrows = expectation !== undefined && expectation === steps[steps.indexOf(step) + 1]?.expectation;
    return {
      ...own,
      ...(borrows ? { borrows, expectation: undefined } : { expectation }),
      splices: start === solution ? undefined : splicesBetween(start, solution),
    };
  }
  return {
    ...rest,
    start: steps[0]?.start ?? {},
    epochs: epochs.map(({ title, steps: own }) => ({ title, steps: own.map(pack) })),
  };
}

/** What the coach needs of a chapter's checks and answers. Only Verify reads the wrong answers. */
export function packCoaching({ coaching }: Chapter): Coaching {
  const { examples = [], steps = [] } = coaching ?? {};
  return {
    examples,
    steps: steps.map((step) => ({ ...step, answers: step.answers.filter(({ kind }) => kind !== "wrong") })),
  };
}

/** Steps share their files and expectations by identity, as they do when they are read from Markdown. */
export function unpackChapter({ start: first, epochs: packed, ...rest }: PackedChapter): Chapter {
  const steps: Step[] = [];
  let borrower: Step | undefined;
  function unpack({ splices, borrows, ...own }: PackedStep): Step {
    const start = steps.find(({ id }) => id === own.parentId)?.solution ?? first;
    const step = { ...own, start, solution: splices ? applySplices(start, splices) : start };
    steps.push(step);
    if (borrows) borrower ??= step;
    else if (borrower) {
      for (const earlier of steps.slice(steps.indexOf(borrower))) earlier.expectation = step.expectation;
      borrower = undefined;
    }
    return step;
  }
  const epochs = packed.map(({ title, steps: own }) => ({ title, steps: own.map(unpack) }));
  return { ...rest, epochs, steps };
}
