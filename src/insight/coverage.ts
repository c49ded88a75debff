// Coverage: which tests reach each statement and branch. The language marks the sites, a probe reports those that were
// reached, and this gathers them by line for the editor's gutter and the command's `--coverage`.

import type { CoverageSite } from "../engine/probe/sites.ts";
import type { RunReport } from "../reports/run-report.ts";
import { ranOutOfTime } from "../reports/run-report.ts";
import { DIFFERS, NoInsight, prepare, type Subject, sameOutcome, testTitles } from "./subject.ts";

/** A line on which a statement starts, or a branch. */
export interface LineCoverage {
  file: string;
  line: number;
  /** Whether anything on it ran, in a test or outside. */
  isReached: boolean;
  /** The tests that ran it, in the report's order. */
  tests: string[];
  /** What did not run, on a line that was reached or that holds only branches. */
  gaps: CoverageSite[];
}

export interface Tally {
  reached: number;
  all: number;
}

export interface Coverage {
  lines: LineCoverage[];
  statements: Tally;
  branches: Tally;
}

/** Why a run cannot be measured, if it cannot. */
function coverageRefusal(report: RunReport): string | undefined {
  if (report.light !== "green" && report.light !== "red") return "Coverage needs a run in which every test could run.";
  return ranOutOfTime(report) ? "Coverage needs a run in which every test comes to an end." : undefined;
}

/** Runs the tests again, and notes which of them reach each statement and branch of the code under test. */
export async function measureCoverage(subject: Subject): Promise<Coverage> {
  const { report, program, timeLimitMs } = subject;
  const refusal = coverageRefusal(report);
  if (refusal) throw new NoInsight(refusal);
  const { files, sites } = await prepare("coverage", subject);
  const testsAt = new Map<number, (number | undefined)[]>();
  const again = await subject.run(files, {
    program,
    timeLimitMs,
    probe: { is: "coverage" },
    onFinding(finding) {
      if (finding.is !== "reached") return;
      for (const id of finding.sites) addTo(testsAt, id, finding.test);
    },
  });
  if (!sameOutcome(report, again)) throw new NoInsight(DIFFERS);

  const titles = testTitles(subject);
  const isReached = ({ id }: CoverageSite): boolean => testsAt.has(id);
  const tally = (some: CoverageSite[]): Tally => ({ reached: some.filter(isReached).length, all: some.length });
  const lines = byLine(sites).map((here): LineCoverage => {
    const { file, line } = here[0] as CoverageSite;
    const places = [...new Set(here.flatMap(({ id }) => testsAt.get(id) ?? []))].filter((at) => at !== undefined);
    const tests = places.sort((a, b) => a - b).flatMap((at) => titles[at] ?? []);
    const missed = here.some(isReached) || holdsOnlyBranches(here) ? here.filter((site) => !isReached(site)) : [];
    // A branch that was not taken is the reason why its statement did not run, and says more.
    const branches = missed.filter((site) => site.missed);
    return { file, line, isReached: here.some(isReached), tests, gaps: branches.length > 0 ? branches : missed };
  });
  return {
    lines,
    statements: tally(sites.filter(({ missed }) => !missed)),
    branches: tally(sites.filter(({ missed }) => missed)),
  };
}

/**
 * Whether a line is like `case 2:`, of which "never taken" says more than "not reached". The two ways of one
 * condition share a column, and if neither was taken, the line was indeed not reached.
 */
function holdsOnlyBranches(line: readonly CoverageSite[]): boolean {
  return line.every(({ missed }) => missed) && new Set(line.map(({ column }) => column)).size === line.length;
}

function byLine(sites: readonly CoverageSite[]): CoverageSite[][] {
  const lines = new Map<string, CoverageSite[]>();
  for (const site of sites.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.id - b.id))) {
    addTo(lines, `${site.line}:${site.file}`, site);
  }
  return [...lines.values()];
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
