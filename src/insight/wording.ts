// What the page and the command both say of coverage and mutants.
import { counted } from "../reports/wording.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import type { Coverage, LineCoverage } from "./coverage.ts";
import type { Judged, Mutation } from "./mutation.ts";

const TESTS_NAMED = 8;

/** Something to look at, on a line. */
export interface Remark {
  location: SourceLocation;
  text: string;
}

export function coverageSummary({ statements, branches }: Coverage): string {
  if (statements.all === 0) return "There is no code under test to cover.";
  const ofBranches = branches.all > 0 ? ` and ${branches.reached} of ${branches.all} branches` : "";
  return `The tests reach ${statements.reached} of ${counted(statements.all, "statement")}${ofBranches}.`;
}

export function gapText({ missed }: { missed?: string }): string {
  return `${missed ?? "A part of this line never ran"}.`;
}

/** Which tests ran a line, and what on it they did not. */
export function lineText({ isReached, tests, gaps }: LineCoverage): string {
  if (!isReached) return gaps.map(gapText).join(" ") || "No test reaches this line.";
  const more = tests.length > TESTS_NAMED ? ` and ${tests.length - TESTS_NAMED} more` : "";
  const ranBy = tests.length > 0 ? `Run by ${tests.slice(0, TESTS_NAMED).join(", ")}${more}.` : "Run outside any test.";
  return [ranBy, ...gaps.map(gapText)].join(" ");
}

export function coverageGaps({ lines }: Coverage): Remark[] {
  return lines.flatMap((covered) => {
    const { file, line, isReached, gaps } = covered;
    if (!isReached && gaps.length === 0) return { location: { file, line, column: 1 }, text: lineText(covered) };
    return gaps.map((gap) => ({ location: { file, line, column: gap.column }, text: gapText(gap) }));
  });
}

export function mutationSummary({ total, judged }: Mutation): string {
  if (total === 0) return "There is no code under test to change.";
  const endless = judged.filter(({ fate }) => fate === "endless").length;
  const noticed = judged.filter(({ fate }) => fate === "noticed").length + endless;
  const aside = endless > 0 ? ` (${endless} by never ending)` : "";
  const rest = judged.length < total ? ` ${total - judged.length} more were not tried.` : "";
  return `The tests noticed ${noticed} of ${counted(judged.length, "change")}${aside}.${rest}`;
}

export const wasMissed = ({ fate }: Judged): boolean => fate === "unnoticed" || fate === "unreached";

export function missText({ change, fate }: Judged): string {
  return `${change}, and ${fate === "unreached" ? "no test reaches it" : "no test failed"}.`;
}

/** In the order of the code. */
export function mutationMisses({ judged }: Mutation): Remark[] {
  const missed = judged.filter(wasMissed).sort((a, b) => a.id - b.id);
  return missed.map((mutant) => ({ location: mutant, text: missText(mutant) }));
}
