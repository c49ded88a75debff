// Which of a timeline's runs are worth a step. With run-as-you-type, most are half-typed code.
import { holdsTests, programsAmong } from "../../languages/languages.ts";
import { type RunReport, wasCutShort } from "../../reports/run-report.ts";
import { changedPaths, type Files, sameFiles } from "../../workspace/files.ts";

export interface RecordedRun {
  files: Files;
  report: RunReport;
}

/** The runs whose code parses, and differs from the one before. */
export function distinctRuns<Run extends RecordedRun>(runs: readonly Run[]): Run[] {
  const whole = runs.filter(
    ({ report }) => !wasCutShort(report) && !report.problems.some(({ kind }) => kind === "syntax"),
  );
  return whole.filter(({ files }, at) => !sameFiles(files, whole[at - 1]?.files ?? {}));
}

export function changesTests(before: RecordedRun, { files, report }: RecordedRun): boolean {
  const isTest = (path: string): boolean =>
    report.mode === "program" ? programsAmong([path]).length > 0 : holdsTests(path, files);
  return changedPaths(before.files, files).some(isTest);
}

/**
 * The runs that become steps. The first is the latest run that shares no file with the one before it. The rest are
 * split into stretches that edit the tests or the code, and each stretch gives its turning points.
 */
export function milestonesOf<Run extends RecordedRun>(runs: readonly Run[]): Run[] {
  const isAfresh = ({ files }: Run, at: number): boolean =>
    !Object.keys(files).some((path) => Object.hasOwn(runs[at - 1]?.files ?? {}, path));
  const [first, ...rest] = runs.slice(runs.findLastIndex(isAfresh));
  if (!first) return [];

  const stretches: { from: Run; inTests: boolean; runs: Run[] }[] = [];
  for (const [at, run] of rest.entries()) {
    const from = rest[at - 1] ?? first;
    const inTests = changesTests(from, run);
    const current = stretches.at(-1);
    if (current?.inTests === inTests) current.runs.push(run);
    else stretches.push({ from, inTests, runs: [run] });
  }
  return [first, ...stretches.flatMap(({ from, runs }) => turningPoints(from, runs))];
}

/** The stub that first let the tests load, the first green, and where the stretch ended. */
function turningPoints<Run extends RecordedRun>({ report: { light } }: Run, runs: readonly Run[]): Run[] {
  const greenAt = light === "green" ? -1 : runs.findIndex(({ report }) => report.light === "green");
  const stub =
    light === "amber" && runs.slice(0, Math.max(0, greenAt)).findLast(({ report }) => report.light === "red");
  return runs.filter((run, at) => run === stub || at === greenAt || at === runs.length - 1);
}
