// Works out which lines a run's report marks. It needs no Monaco: `decorations.ts` draws the marks.

import { allTests, type RunReport, statusOfTest } from "../reports/run-report.ts";
import { faultText } from "../reports/wording.ts";
import type { SourceLocation } from "../xunit/fault.ts";

/** A test's outcome in the margin, or a message on the line that it is about. */
export interface ResultMark {
  kind: "pass" | "fail" | "skip" | "fault" | "problem";
  location: SourceLocation;
  text: string;
  /** Whether its test can be run alone. A subtest cannot, and nor can the test of a program. */
  canRun?: boolean;
}

const OUTCOMES = {
  pass: { kind: "pass", word: "passed" },
  failure: { kind: "fail", word: "failed" },
  error: { kind: "fail", word: "had an error" },
  skipped: { kind: "skip", word: "was skipped" },
} as const;

/** At most one outcome and one message for each line. An inherited test, or a table of cases, that failed anywhere is marked failed. */
export function marksOf(report: RunReport): ResultMark[] {
  const marks = new Map<string, ResultMark>();
  const add = (
    kind: ResultMark["kind"],
    location: SourceLocation | undefined,
    text: string,
    canRun?: boolean,
  ): void => {
    if (!location) return;
    const key = `${kind === "fault" || kind === "problem"}:${location.line}:${location.file}`;
    const before = marks.get(key)?.kind;
    if (!before || kind === "fail" || (kind === "pass" && before === "skip"))
      marks.set(key, { kind, location, text, canRun });
  };
  const tests = allTests(report.tests);
  const planned = new Set(report.mode === "tests" ? report.tests : []);
  for (const test of tests) {
    const { kind, word } = OUTCOMES[statusOfTest(test)];
    add(kind, test.location, `${test.method} ${word}`, planned.has(test) && !test.skipped);
  }
  // A program's tests have no message but the line that was printed for them.
  const faults = [...report.faults, ...(report.mode === "tests" ? tests.flatMap((test) => test.faults) : [])];
  for (const fault of faults) {
    // The advice goes first, since the end of a long mark is out of view.
    add("fault", fault.location, fault.advice ? `${fault.advice}\n(${faultText(fault)})` : faultText(fault));
  }
  for (const { location, message } of [...report.problems, ...(report.warnings ?? [])])
    add("problem", location, message);
  return [...marks.values()];
}
