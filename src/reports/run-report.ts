// The result of a run, as plain data that can cross from a worker and be stored. The engine makes it. The page, the
// judge, the coach and each reporter read it. Its field names are those of JSON reports and saved work, so they stay.

import type { SnapshotChange } from "../xunit/assertions/snapshot.ts";
import type { Fault, SourceLocation } from "../xunit/fault.ts";
import { type Status, statusOf } from "../xunit/status.ts";

/** Green: all passed. Red: something failed. Amber: it could not run. None: there was no test. */
export type Light = "green" | "red" | "amber" | "none";

/** In `tests` mode our library runs the tests. In `program` mode the user's own code prints its results. */
export type Mode = "tests" | "program";

/**
 * Which test is meant. `groups` holds its file, then any suites around it. For an `it`, `method` is its title,
 * `className` is that of the nearest `describe` if there is one, and `definedIn` is empty.
 */
export interface TestName {
  groups: string[];
  className: string;
  method: string;
  definedIn: string;
}

/** A TestRecord as plain data, which can cross from a worker and be stored. */
export interface TestReport extends TestName {
  location?: SourceLocation;
  skipped: boolean;
  /** The calls, such as `xit`, whose marks are all that keeps it from running. */
  skippedAt?: SourceLocation[];
  faults: Fault[];
  /** The method's return value, shown as text. */
  returned?: string;
  /** How many of the library's assertions it made, its subtests' included. A subtest has no count of its own. */
  assertions?: number;
  durationMs: number;
  output: string[];
  subtests: TestReport[];
}

/**
 * Why a run, or a part of it, could not happen. `empty` is a test that cannot be found, and
 * `tool` is Greenbar's own trouble, which is never the fault of the user's code.
 */
export interface Problem {
  kind: "syntax" | "import" | "load" | "empty" | "limit" | "stopped" | "tool";
  message: string;
  location?: SourceLocation;
  /** Set when a file took too long to load. */
  isTimeout?: boolean;
}

/** Something that was probably not meant. It changes neither the light nor the exit code. */
export interface Warning {
  /** For programs to sort by. docs/warnings.md lists them. */
  code: string;
  /** A plain sentence with the cure. */
  message: string;
  location: SourceLocation;
}

/** A printed line. `note` lines are Greenbar's, not the program's. */
export interface OutputLine {
  stream: "out" | "err" | "note";
  text: string;
}

/** A snapshot that is missing or differs, and that the user may approve. */
export interface SnapshotOffer {
  change: SnapshotChange;
  /** The file that approving it changes. */
  file: string;
  /** The file of the test that it belongs to. */
  testFile: string;
  /** The matcher's call, which is where an inline snapshot goes. */
  calledAt: SourceLocation | undefined;
  /** The failure that shows the difference. */
  fault: Fault;
  isNew: boolean;
}

/** Everything that one run found. The page, the step judge and every report read this. */
export interface RunReport {
  mode: Mode;
  light: Light;
  /** Such as `2 run, 1 failed`. */
  summary: string;
  tests: TestReport[];
  /** What went wrong outside any test: a program's uncaught error, for one. */
  faults: Fault[];
  problems: Problem[];
  /** Left out when there is none. */
  warnings?: Warning[];
  output: OutputLine[];
  /** Set only for a run of chosen tests: how many others there are. */
  leftOut?: number;
  /** What the code gave to `writeXmlFile` in the page, by file name. */
  written?: Map<string, string>;
  /** Left out when there is none. No written or stored report has them. */
  snapshots?: SnapshotOffer[];
}

/** `StackTest.testPop`, or `Stack > when empty > cannot pop`. */
export function fullNameOf({ groups, className, method, definedIn }: TestName, separator = " > "): string {
  if (definedIn !== "") return `${className}.${method}`;
  return [...groups.slice(1), className, method].filter(Boolean).join(separator);
}

/** The tests with their subtests, each before its own. */
export function allTests(tests: readonly TestReport[]): TestReport[] {
  return tests.flatMap((test) => [test, ...allTests(test.subtests)]);
}

/** Whether the test or any of its subtests had a fault. */
export function wentWrong(test: TestReport): boolean {
  return test.faults.length > 0 || test.subtests.some(wentWrong);
}

export function statusOfTest(test: TestReport): Status {
  return statusOf(test.faults, test.skipped);
}

/** How many tests and subtests ended in each way. */
export function countStatuses(tests: readonly TestReport[]): Record<Status, number> {
  const counts = { pass: 0, failure: 0, error: 0, skipped: 0 };
  for (const test of allTests(tests)) counts[statusOfTest(test)]++;
  return counts;
}

/** A run is green only if something ran, nothing failed and nothing was kept from running. */
export function lightOf(problems: readonly Problem[], failed: boolean, ranSomething: boolean): Light {
  if (problems.some(({ kind }) => kind !== "empty")) return "amber";
  if (failed) return "red";
  if (!ranSomething) return "none";
  return problems.length > 0 ? "amber" : "green";
}

/** Whether the run was stopped, or Greenbar itself failed. Such a run says nothing of the code. */
export function wasCutShort({ problems }: RunReport): boolean {
  return problems.some(({ kind }) => kind === "stopped" || kind === "tool");
}

/** Whether a test, a program or the loading of a file was ended for taking too long. */
export function ranOutOfTime({ tests, faults, problems }: RunReport): boolean {
  return [...allTests(tests).flatMap((test) => test.faults), ...faults, ...problems].some(({ isTimeout }) => isTimeout);
}

/** A report on a test that never got to write its own. */
export function bareReport(name: TestName, faults: Fault[]): TestReport {
  return { ...name, skipped: false, faults, durationMs: 0, output: [], subtests: [] };
}
