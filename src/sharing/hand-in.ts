// Packs a learner's timeline for a hand-in, and unpacks it for the teacher's replay.

import { workspaceRefusal } from "../languages/file-names.ts";
import type { PastRun } from "../storage/run-history.ts";
import type { Files } from "../workspace/files.ts";
import { applySplices, splicesBetween } from "../workspace/splices.ts";
import { type HandedRun, type HandIn, MAX_RUNS } from "./parcel.ts";

/** A timeline as it is handed in: each run's code, without its result. */
export function handedRuns(runs: readonly PastRun[]): HandedRun[] {
  let before: Files = {};
  return runs.slice(-MAX_RUNS).map(({ at, stepId, open }) => {
    const { files } = open();
    const splices = splicesBetween(before, files);
    before = files;
    return { at, stepId, splices };
  });
}

/** One position in a replay: the code of one run, or the code as it was handed in. */
export interface Moment {
  at: number;
  stepId: string | undefined;
  /** It throws if the files are no workspace. */
  files(): Files;
}

/** The files are kept for one run in so many, since a long timeline of whole copies would fill the memory. */
const KEPT_EVERY = 100;

/** Each run in order, and then the code as it was handed in. */
export function momentsOf({ runs, code, at }: HandIn): Moment[] {
  return [...momentsOfRuns(runs), { at, stepId: code.stepId, files: () => code.files }];
}

export function momentsOfRuns(runs: readonly HandedRun[]): Moment[] {
  const kept: Files[] = [{}];
  const after = (from: number, to: number): Files =>
    applySplices(
      kept[from / KEPT_EVERY] as Files,
      runs.slice(from, to).flatMap(({ splices }) => splices),
    );

  function filesAt(index: number): Files {
    const first = index - (index % KEPT_EVERY);
    for (let from = (kept.length - 1) * KEPT_EVERY; from < first; from += KEPT_EVERY) {
      kept.push(after(from, from + KEPT_EVERY));
    }
    const files = after(first, index + 1);
    const refusal = workspaceRefusal(files);
    if (refusal) throw new Error(refusal);
    return files;
  }

  return runs.map(({ at, stepId }, index) => ({ at, stepId, files: () => filesAt(index) }));
}
