// A snapshot is a value, printed and kept, that later runs must match. The library has no files, so the runner keeps
// them, and this is where the two meet.

import { showTexts } from "../show.ts";
import { AssertionError, textsToShow } from "./assertion-error.ts";

/**
 * What to write so that a snapshot matches. An inline one goes in the call that failed.
 * @internal
 */
export type SnapshotChange =
  | { is: "stored"; file: string; key: string; text: string; form: "jest" | "vitest" }
  | { is: "inline"; text: string; hasProperties: boolean }
  | { is: "file"; file: string; text: string };

/** @internal */
export interface SnapshotMismatch {
  message: string;
  /** It is `undefined` for a snapshot that is not there yet. */
  expected: string | undefined;
  actual: string;
  /** Left out where approving would not mend it. */
  change?: SnapshotChange | undefined;
}

/**
 * Compares a value with the running test's next snapshot, and gives the failure if they differ.
 * @internal
 */
export type SnapshotKeeper = (title: string, actual: unknown, hint: string | undefined) => Error | undefined;

/** @internal */
export let snapshotKeeper: SnapshotKeeper | undefined;

/** @internal */
export function keepSnapshotsWith(keeper: SnapshotKeeper | undefined): void {
  snapshotKeeper = keeper;
}

/** @internal */
export function snapshotFailure({ message, expected, actual }: SnapshotMismatch): AssertionError {
  const failure = new AssertionError(message, { operator: "snapshot", expected, actual });
  textsToShow.set(failure, showTexts(expected ?? "(no snapshot)", actual));
  return failure;
}
