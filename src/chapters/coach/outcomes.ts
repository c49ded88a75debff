import { entriesOf } from "../../reports/entries.ts";
import { allTests, fullNameOf, type RunReport, statusOfTest } from "../../reports/run-report.ts";

/** How one test fared. A program need not name its tests, so the whole of it counts as one more, named "". */
export interface Outcome {
  name: string;
  passed: boolean;
  /** Whether it got as far as a check that did not hold. */
  wasRefuted: boolean;
  /** Unknown for a program. */
  assertions: number | undefined;
  /** What went wrong first. */
  reason: string;
}

const REASON_LENGTH = 160;

function brief(text = ""): string {
  const [line = ""] = text.split("\n");
  return line.length > REASON_LENGTH ? `${line.slice(0, REASON_LENGTH)}…` : line.replace(/\.$/, "");
}

/** The first thing that went wrong in a run, in a line. */
export function reasonOf(report: RunReport): string {
  return brief(report.problems[0]?.message ?? entriesOf(report).flatMap(({ findings }) => findings)[0]?.text);
}

/** Outcomes by full name, as `Class.method`. A test that was skipped or could not be loaded is absent. */
export function outcomesOf(report: RunReport): Map<string, Outcome> {
  if (report.mode === "program") {
    const outcome = (name: string, passed: boolean, reason: string): [string, Outcome] => [
      name,
      { name, passed, wasRefuted: false, assertions: undefined, reason },
    ];
    return new Map([
      ...report.tests.map(({ method, faults }) => outcome(method, faults.length === 0, brief(faults[0]?.message))),
      outcome("", report.light === "green", reasonOf(report)),
    ]);
  }
  const outcomes = new Map<string, Outcome>();
  for (const test of report.tests.filter((each) => statusOfTest(each) !== "skipped")) {
    const [fault] = allTests([test]).flatMap(({ faults }) => faults);
    // A plain Error is thrown on purpose, as by a check written by hand.
    const wasRefuted = fault?.kind === "failure" || fault?.name === "Error";
    const { method, definedIn, assertions } = test;
    // The title of an `it` is a phrase, which would run into the sentence around it.
    const name = definedIn === "" ? `"${method}"` : method;
    // Two tests may have one title, and neither may hide the other.
    let id = fullNameOf(test);
    for (let n = 2; outcomes.has(id); n++) id = `${fullNameOf(test)} (${n})`;
    outcomes.set(id, { name, passed: !fault, wasRefuted, assertions, reason: brief(fault?.message) });
  }
  return outcomes;
}

export function passes(report: RunReport, id: string): boolean {
  return outcomesOf(report).get(id)?.passed === true;
}
