// The board's two downloads: CSV and JUnit XML.
import { type Entry, entriesOf } from "../../reports/entries.ts";
import { junitOf } from "../../reports/junit-report.ts";
import type { Classroom } from "./classes.ts";
import type { RunStore } from "./run-store.ts";

const COLUMNS = ["learner", "time", "assignment", "step", "light", "summary", "failures"];

/** A spreadsheet takes a cell that starts with one of these signs for a formula, unless an apostrophe comes first. */
function cell(text: string | null): string {
  const safe = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text ?? "") ? `'${text}` : (text ?? "");
  return `"${safe.replaceAll('"', '""')}"`;
}

const line = (cells: readonly (string | null)[]): string => `${cells.map(cell).join(",")}\r\n`;

/** A row for each run, in pieces. The byte-order mark tells Excel that it is UTF-8. */
export function* csvOf(runStore: RunStore): Generator<string> {
  yield `\uFEFF${COLUMNS.join(",")}\r\n`;
  for (const page of runStore.pages()) {
    yield page
      .map(({ learner, at, assignment, step, light, summary, failures }) =>
        line([learner, new Date(at).toISOString(), assignment, step, light, summary, failures]),
      )
      .join("");
  }
}

const NO_RUN: Entry = {
  groups: [],
  className: "",
  name: "No run yet",
  status: "skipped",
  isTest: false,
  isSubtest: false,
  issues: [],
  durationMs: 0,
  output: [],
};

/** Each learner's latest run at the present assignment, under their name. */
export function junitOfClass({ classStore, runStore }: Classroom): string {
  const entries = classStore.learners.flatMap(({ id, name }) => {
    const report = runStore.latestReport(id, classStore.assignmentId);
    return (report ? entriesOf(report) : [NO_RUN]).map((entry) => ({ ...entry, groups: [name, ...entry.groups] }));
  });
  return junitOf(entries);
}
