// What a kata holds the learner's tests against: right code, and versions of it. `audit.ts` does the holding, and this
// file has the plain data that goes in and comes out. It is in the page's first script, so it imports only types.

import type { Splice } from "../../workspace/splices.ts";
import type { Fault, SourceLocation } from "../../xunit/fault.ts";

/** The most versions of each kind that a kata may have. Each costs a run. */
export const MOST_VERSIONS = 40;

/** The reference with a change in it. */
export interface CodeVersion {
  /** For a faulty version, a sentence on what it does wrong. For an open one, what the brief leaves open. */
  says: string;
  /** How it differs from the reference. */
  splices: Splice[];
}

/** One plausible misreading of the brief, which some test of the learner's should fail on. */
export interface FaultyVersion extends CodeVersion {
  /** Points towards such a test, and gives away less than `says`. */
  hint?: string;
}

export interface Reference {
  /** How the right code differs from the step's solution. A bug report's first step has no right code of its own. */
  splices: Splice[];
  faulty: FaultyVersion[];
  /** Other right versions. Each does otherwise where the brief is silent, or calls `leftOpen()` there. */
  open: CodeVersion[];
  /** Whether any code that passes the acceptance tests is right. A chapter promises that, and an exercise does not. */
  trustsAcceptance: boolean;
}

/** What the audit made of one of the learner's tests. Only a right one can catch a faulty version. */
export type AuditedTest = { name: string; location: SourceLocation | undefined } & (
  | { is: "right" }
  | { is: "wrong"; fault: Fault }
  | { is: "set aside"; reason: string }
);

/** Whether a learner's tests are right, and whether they are enough. */
export interface Audit {
  tests: AuditedTest[];
  /** For each faulty version in turn, the name of a test that catches it, or `null`. */
  catches: (string | null)[];
  /** Why some or all of the tests could not be tried. */
  trouble?: string;
}

export function caughtIn({ catches }: Audit): number {
  return catches.filter((name) => name !== null).length;
}

/** Whether trouble kept every test from being tried, so that a count of catches would say nothing. */
export function isUntried({ tests, trouble }: Audit): boolean {
  return tests.length === 0 && trouble !== undefined;
}

/** Whether some test is right, none is wrong, and every faulty version is caught. */
export function isPassed({ tests, catches }: Audit): boolean {
  return tests.some(({ is }) => is === "right") && tests.every(({ is }) => is !== "wrong") && !catches.includes(null);
}
