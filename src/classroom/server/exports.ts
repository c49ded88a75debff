// The board's downloads: CSV of the runs, CSV of the learners, and JUnit XML. Scripts read them, so a new column goes last.
import { csvHeading, csvLine } from "../../reports/csv.ts";
import { type Entry, entriesOf } from "../../reports/entries.ts";
import { junitOf } from "../../reports/junit-report.ts";
import { counted } from "../../reports/wording.ts";
import type { Standing } from "../protocol.ts";
import type { Classroom } from "./classes.ts";
import type { RunStore } from "./run-store.ts";
import { stepsToDo } from "./verdict-store.ts";

const RUN_COLUMNS =
  "learner,time,assignment,step,light,summary,failures,done,acceptance_passed,acceptance_total,solution_applied".split(
    ",",
  );
const LEARNER_COLUMNS =
  "learner,assignment,done,acceptance_passed,acceptance_total,steps_solved,steps_applied,steps,step,runs,light,source".split(
    ",",
  );

function yesOrNo(value: boolean | number | null | undefined): string {
  if (value === null || value === undefined) return "not known";
  return value ? "yes" : "no";
}

/** A row for each run, in pieces. */
export function* csvOf(runStore: RunStore): Generator<string> {
  yield csvHeading(RUN_COLUMNS);
  for (const page of runStore.pages()) {
    yield page
      .map(({ learner, at, assignment, step, light, summary, failures, done, passed, total, applied }) => {
        const run = [learner, new Date(at).toISOString(), assignment, step, light, summary, failures];
        return csvLine([...run, yesOrNo(done), passed, total, yesOrNo(applied)]);
      })
      .join("");
  }
}

const NOT_BEGUN: Partial<Standing> = { isDone: false, solved: 0, applied: 0 };

/** A row for each learner at the present assignment, even with no run. */
export function csvOfLearners({ classStore, runStore, verdictStore }: Classroom): string {
  const assignment = classStore.assignment();
  const steps = assignment && stepsToDo(assignment).length;
  const lines = classStore.learners.map(({ id, name, step }) => {
    const { runCount, lights } = runStore.summaryOf(id, assignment?.id);
    const { isDone, acceptance, solved, applied } =
      verdictStore.standingOf(id, assignment) ?? (runCount === 0 ? NOT_BEGUN : {});
    const standing = [yesOrNo(isDone), acceptance?.passed, acceptance?.total, solved, applied, steps];
    return csvLine([
      name,
      assignment?.title,
      ...standing,
      step,
      runCount,
      lights.at(-1)?.[1],
      "as the browser reported",
    ]);
  });
  return csvHeading(LEARNER_COLUMNS) + lines.join("");
}

function entryOf(name: string, status: Entry["status"], text?: string): Entry {
  const issues = text === undefined ? [] : [{ title: "Failure", type: "failure", text, stack: "" }];
  return {
    groups: [],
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

/** A standing as tests, so that no reader of JUnit takes a green bar for a learner who is done. */
function entriesOfStanding(standing: Standing | undefined): Entry[] {
  if (!standing) return [entryOf("Done (not known)", "skipped")];
  const { isDone, solved, applied, steps, acceptance } = standing;
  const test = (name: string, passes: boolean, otherwise: string): Entry =>
    passes ? entryOf(name, "pass") : entryOf(name, "failure", otherwise);
  const entries = [
    test(
      "Done",
      isDone,
      steps > 1 ? `Not done: ${solved} of ${steps} steps solved, and ${applied} applied.` : "Not done.",
    ),
    test("No solution applied", applied === 0, `The solution was applied at ${counted(applied, "step")}.`),
  ];
  if (!acceptance) return entries;
  const { light, passed, total } = acceptance;
  const result = passed < total ? `${passed} of ${total} passed.` : "They could not all be run.";
  return [...entries, test("Acceptance tests", light === "green", result)];
}

/** Under each learner's name: their latest run at the present assignment, and then their standing. */
export function junitOfClass({ classStore, runStore, verdictStore }: Classroom): string {
  const assignment = classStore.assignment();
  const under = (group: string, entries: Entry[]): Entry[] =>
    entries.map((entry) => ({ ...entry, groups: [group, ...entry.groups] }));
  const entries = classStore.learners.flatMap(({ id, name }) => {
    const report = runStore.latestReport(id, assignment?.id);
    const standing = verdictStore.standingOf(id, assignment);
    return under(name, [
      ...(report ? entriesOf(report) : [entryOf("No run yet", "skipped")]),
      ...(report || standing ? under("As the browser reported", entriesOfStanding(standing)) : []),
    ]);
  });
  return junitOf(entries);
}
