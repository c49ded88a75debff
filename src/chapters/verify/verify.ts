// Verifies a chapter for its author, in the page and in `greenbar verify`: each step's solution must give what the step
// expects. `verify-coaching.ts` does the same for its checks and other answers.

import { entriesOf } from "../../reports/entries.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { counted, placeText } from "../../reports/wording.ts";
import type { Files } from "../../workspace/files.ts";
import type { Chapter, Step } from "../chapter.ts";
import { Coach } from "../coach/coach.ts";
import { differencesFrom, type TypeProblem } from "../judge.ts";
import { hasReference } from "../kata/audit.ts";
import { type Audit, caughtIn } from "../kata/reference.ts";
import { verifyReference } from "../kata/verify-reference.ts";
import { type Tools, verifyCoaching } from "./verify-coaching.ts";

export interface VerifyTools extends Tools {
  /** Runs a step's solution in a fresh runner, as a learner's run does. Give it if `run` reuses its runner. */
  runAsLearner?: Tools["run"];
  /** The chapter that goes on from this one, if that is known. */
  sequel?(): Promise<Chapter | undefined>;
}

/** What a step's solution really gives, and how that differs from what the chapter says. */
export interface VerifiedStep {
  step: Step;
  report: RunReport;
  typeErrors: TypeProblem[];
  differences: string[];
  /** How a kata's model tests fared on its reference and its faulty versions. */
  audit?: Audit;
}

/** Runs each step's solution, in reading order, and puts its other answers before the coach. */
export async function* verifySteps(chapter: Chapter, tools: VerifyTools): AsyncGenerator<VerifiedStep> {
  const { steps, program } = chapter;
  const coach = new Coach(chapter, async () => tools.sequel?.());
  let last: { files: Files; report: RunReport; typeErrors: TypeProblem[] } | undefined;
  for (const step of steps) {
    const { start, solution, acceptance, expectation } = step;
    const files = acceptance ? { ...solution, ...acceptance } : solution;
    if (last?.files !== files) {
      last = {
        files,
        report: await (tools.runAsLearner ?? tools.run)(files, program, chapter.hasSmallStack),
        typeErrors: await tools.checkTypes(files),
      };
    }
    const { report, typeErrors } = last;
    const differences = [
      ...report.problems.filter(({ kind }) => kind === "tool").map(({ message }) => message),
      ...(expectation ? differencesFrom(expectation, report, typeErrors) : []),
    ];
    if (acceptance && (await tools.run({ ...start, ...acceptance }, program)).light === "green") {
      differences.push("The acceptance tests pass before the kata is begun.");
    }
    if (differences.length === 0) differences.push(...(await verifyCoaching(coach, step, report, tools)));
    const verified = hasReference(step) ? await verifyReference(step, tools.run) : undefined;
    differences.push(...(verified?.mistakes ?? []));
    yield { step, report, typeErrors, differences, audit: verified?.audit };
  }
}

/** Whether a kata's model tests are right, and whether they are enough. */
export function describeAudit(audit: Audit): string {
  const passes = audit.tests.length > 0 && audit.tests.every(({ is }) => is !== "wrong");
  const caught = `${caughtIn(audit)} of ${counted(audit.catches.length, "faulty version")}`;
  return `The reference ${passes ? "passes" : "does not pass"}, and the model tests catch ${caught}`;
}

/** What the run showed, for the author to hold against the step's text. */
export function describeVerifiedStep({ report, typeErrors, audit }: VerifiedStep): string[] {
  const issues = entriesOf(report)
    .filter(({ isTest }) => !isTest || report.mode === "tests")
    .flatMap(({ name, issues }) => issues.map(({ text }) => `${name}: ${text}`));
  return [
    `${report.light}: ${report.summary}`,
    ...issues,
    ...(audit ? [describeAudit(audit)] : []),
    ...typeErrors.map(({ location, message }) => `Type error at ${placeText(location)}: ${message}`),
  ];
}
