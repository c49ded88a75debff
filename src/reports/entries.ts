// Flattens a run's report into rows, called entries. The text, TAP, JUnit and HTML reporters all print these, so they
// agree on what failed.

import type { Fault, SourceLocation } from "../xunit/fault.ts";
import type { Status } from "../xunit/status.ts";
import { type RunReport, statusOfTest, type TestReport } from "./run-report.ts";
import { faultText, faultTitle, PROBLEM_TITLES, placeText } from "./wording.ts";

/** A fault, a problem or a warning, in the one shape that every written report prints. */
export interface Issue {
  title: string;
  /** A word for programs to sort by, such as `TypeError`. */
  type: string;
  text: string;
  advice?: string;
  expected?: string;
  actual?: string;
  stack: string;
  location?: SourceLocation;
}

/** One row of a flat report. */
export interface Entry {
  /** The file, then any suites. */
  groups: string[];
  className: string;
  /** A subtest's name has its callers' in front. */
  name: string;
  status: Status;
  /** False for a row that stands for trouble outside any test. */
  isTest: boolean;
  /** A subtest's time is part of its caller's. */
  isSubtest: boolean;
  issues: Issue[];
  durationMs: number;
  output: string[];
}

const WARNING = "Warning";

function issueOf(fault: Fault): Issue {
  const { name, kind, advice, expected, actual, stack, location } = fault;
  const title = faultTitle(fault);
  return { title, type: name || kind, text: faultText(fault), advice, expected, actual, stack, location };
}

/** The run's warnings. They are in no entry, since a reader would count that as a test. */
export function warningsOf({ warnings = [] }: RunReport): Issue[] {
  return warnings.map(({ code, message, location }) => ({
    title: WARNING,
    type: code,
    text: message,
    stack: "",
    location,
  }));
}

function entriesOfTest(test: TestReport, caller?: Entry): Entry[] {
  const { groups, className, method, durationMs, output } = test;
  const ownName = caller && test.definedIn !== "" && className !== caller.className ? `${className}.${method}` : method;
  const entry: Entry = {
    groups,
    durationMs,
    output,
    isTest: true,
    isSubtest: caller !== undefined,
    className: caller?.className ?? className,
    name: caller ? `${caller.name} > ${ownName}` : ownName,
    status: statusOfTest(test),
    issues: test.faults.map(issueOf),
  };
  return [entry, ...test.subtests.flatMap((subtest) => entriesOfTest(subtest, entry))];
}

function entryOfRun(name: string, status: Status, issues: Issue[]): Entry {
  const file = issues[0]?.location?.file;
  return {
    groups: file ? [file] : [],
    className: "",
    name,
    status,
    isTest: false,
    isSubtest: false,
    issues,
    durationMs: 0,
    output: [],
  };
}

/**
 * A run as a flat list: each test and subtest, then each thing that went wrong outside them.
 * A run that is not green always has a row that did not pass, so no reader of rows takes it for green.
 */
export function entriesOf(report: RunReport): Entry[] {
  const entries = [
    ...report.tests.flatMap((test) => entriesOfTest(test)),
    ...report.faults.map((fault) => entryOfRun("Outside any test", fault.kind, [issueOf(fault)])),
    ...report.problems.map(({ kind, message, location }) => {
      const title = PROBLEM_TITLES[kind];
      return entryOfRun(title, "error", [{ title, type: kind, text: message, stack: "", location }]);
    }),
  ];
  if (report.light === "green") return entries.length > 0 ? entries : [entryOfRun("The program", "pass", [])];
  if (entries.some(({ issues }) => issues.length > 0)) return entries;
  const issue = { title: "Failure", type: "failure", text: report.summary, stack: "" };
  return [...entries, entryOfRun(report.mode === "program" ? "The program" : "The run", "failure", [issue])];
}

/** `stack.test.ts > StackTest` */
export function headingOf({ groups, className }: Entry): string {
  return [...groups, className].filter(Boolean).join(" > ");
}

/** The entries under each heading, in the order that the headings first appear. */
export function groupEntries(entries: readonly Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const group = groups.get(headingOf(entry)) ?? [];
    group.push(entry);
    groups.set(headingOf(entry), group);
  }
  return groups;
}

/** All that is known of a issue, as plain lines. */
export function describeIssue({ title, type, text, advice, expected, actual, stack, location }: Issue): string {
  const values = expected === undefined || actual === undefined ? [] : [`expected: ${expected}`, `actual:   ${actual}`];
  const place = stack || (location && `at ${placeText(location)}`);
  // A comment switches a warning off by its code, so the reader needs that.
  return [`${title === WARNING ? `${title} (${type})` : title}: ${text}`, advice, ...values, place]
    .filter(Boolean)
    .join("\n");
}
