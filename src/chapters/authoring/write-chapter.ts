// Writes the first text of a chapter from a timeline's runs, which `milestones.ts` picks. Each run's light, and whether
// it changed the tests, decide its step's phase.

import { allTests, type RunReport } from "../../reports/run-report.ts";
import { slugOf } from "../../reports/wording.ts";
import { changedPaths } from "../../workspace/files.ts";
import { asFenced, fence, fencesBetween } from "./fences.ts";
import { changesTests, type RecordedRun } from "./milestones.ts";
import { type TaskFacts, writeTask } from "./write-task.ts";

/** A timeline keeps only so many tests of a run, so a list this long may lack some. */
const MOST_FAILING = 20;

/** A first title and text for each step, for the author to improve on. */
const WORDS: Record<TaskFacts["phase"], [title: string, text: string]> = {
  read: ["Look around", "This is the code that the chapter starts from."],
  test: ["Write a test", "The test comes first, so it decides how the code is called."],
  fail: ["See it fail", "The message shows that the test can fail, and what the code still lacks."],
  change: ["Make a small change", "This change is not enough yet, but it moves the failure on."],
  pass: ["Make it pass", "Once the bar is green, each later edit can be checked at once."],
  refactor: ["Refactor", "The bar stays green, so the tests will tell you if an edit breaks something."],
};

interface StepOutline extends TaskFacts {
  report?: RunReport;
  fences: string[];
  /** The title of the epoch that it starts. */
  opens?: string;
}

/** A value in YAML, in quotes only where it needs them. */
const scalar = (text: string): string => (/^\p{L}[\p{L}\p{N} ]*(?<! )$/u.test(text) ? text : JSON.stringify(text));

const namesIn = ({ tests }: RunReport): string[] => allTests(tests).map(({ method }) => method);

/** `testEmptyAtFirst` gives "Empty at first". */
function titleOf(method: string): string {
  const words = method
    .replace(/^test_?/, "")
    .replace(/(?<=\p{Ll})(?=[\p{Lu}\p{N}])|[_\s]+/gu, " ")
    .trim()
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function outlinesBetween(before: RecordedRun, run: RecordedRun, next: RecordedRun | undefined): StepOutline[] {
  const { report } = run;
  const [start, solution] = [asFenced(before.files), asFenced(run.files)];
  const fences = fencesBetween(start, solution);
  const paths = changedPaths(start, solution).filter((path) => path in solution);
  const [wasGreen, isGreen] = [before.report.light === "green", report.light === "green"];
  // A test that does not load yet has no name until the next run.
  const names = namesIn(report.light === "amber" && next ? next.report : report);
  const added = names.findLast((name) => !namesIn(before.report).includes(name));
  const opens = (added && titleOf(added)) || "The next test";
  if (isGreen && wasGreen && names.length > namesIn(before.report).length)
    return [{ phase: "test", report, fences, paths, opens, test: added }];
  if (isGreen) return [{ phase: wasGreen ? "refactor" : "pass", report, fences, paths }];
  if (!changesTests(before, run) || !(wasGreen || before.report.light === "none"))
    return [{ phase: "change", report, fences, paths }];
  return [
    { phase: "test", fences, paths, opens, test: added },
    { phase: "fail", report, fences: [], paths: [] },
  ];
}

function expectationOf(report: RunReport): string[] {
  const failing = allTests(report.tests).flatMap(({ method, faults }) => (faults.length > 0 && method ? method : []));
  const isListed = report.light === "red" && failing.length > 0 && failing.length <= MOST_FAILING;
  const isPrinted = report.mode === "program" && report.output.some(({ text }) => text === report.summary);
  return [
    `expect: ${report.light}`,
    ...(isListed ? [`failing: [${[...new Set(failing)].map(scalar).join(", ")}]`] : []),
    ...(isPrinted ? [`output: [${JSON.stringify(report.summary)}]`] : []),
  ];
}

/** A chapter's Markdown. The first run gives its starting files, and each later run a step. */
export function writeChapter(title: string, runs: readonly [RecordedRun, ...RecordedRun[]]): string {
  const [first, ...later] = runs;
  const outlines: StepOutline[] = [
    {
      phase: first.report.light === "red" ? "fail" : "read",
      report: first.report,
      fences: [],
      paths: Object.keys(first.files),
      opens: "The start",
    },
    ...later.flatMap((run, at) => outlinesBetween(runs[at] as RecordedRun, run, later[at + 1])),
  ];
  const isProgram = runs.every(({ report, files }) => report.mode === "program" && "main.ts" in files);
  const head = ["format: 2", `id: ${slugOf(title, "chapter")}`, `title: ${scalar(title)}`];
  const blocks = outlines.flatMap((outline, at) => {
    const { phase, report, fences, opens } = outline;
    const number = outlines.slice(0, at + 1).filter((other) => other.phase === phase).length;
    const settings = [`id: ${phase}-${number}`, `phase: ${phase}`, ...(report ? expectationOf(report) : [])];
    const [heading, text] = WORDS[phase];
    const headings = [...(opens ? [`## ${opens}`] : []), `### ${heading}`];
    const task = `> Task: ${writeTask(outline, isProgram)}`;
    return [...headings, fence("step", settings.join("\n")), task, text, ...fences];
  });
  const frontMatter = ["---", ...head, ...(isProgram ? ["program: main.ts"] : []), "---"].join("\n");
  return `${[frontMatter, ...fencesBetween({}, asFenced(first.files)), ...blocks].join("\n\n")}\n`;
}
