// Puts into words why a bar is the colour that it is, so that no refusal gives the colour alone.

import { allTests } from "../../reports/run-report.ts";
import { placeText, withFullStop } from "../../reports/wording.ts";
import type { Files } from "../../workspace/files.ts";
import type { Step } from "../chapter.ts";
import { differencesFrom } from "../judge.ts";
import { loosenExpectation } from "./loose-expectation.ts";
import type { Trial } from "./observe.ts";
import { failuresOf, isGreen, type Outcome, outcomesOf } from "./outcomes.ts";
import type { Work } from "./work.ts";

export function describeFailure({ name, wasRefuted, reason }: Outcome): string {
  return `${name || "The program"} ${wasRefuted ? "fails" : "stops with an error"}: ${reason}.`;
}

export function changedToFit(test: string): string {
  return `${test} has been changed to fit the code. The test was right: put it back, and mend the code.`;
}

/** What kept a run from being green, with its place and its cure where those are known. */
export function causeOf(report: Trial): string {
  const [problem] = report.problems;
  if (problem) {
    // The results pane has the compiler's own words.
    const words = problem.message.replace(/\nThe compiler says.*/s, "").replaceAll("\n", " ");
    return problem.location ? `${placeText(problem.location)}: ${words}` : words;
  }
  const [fault] = [...allTests(report.tests).flatMap(({ faults }) => faults), ...report.faults];
  const [failure] = failuresOf(report);
  const cause = failure
    ? describeFailure(failure)
    : `Outside any test: ${withFullStop(fault?.message ?? report.summary)}`;
  return fault?.advice ? `${cause} ${fault.advice}` : cause;
}

/** A warning that the chapter's own answer lacks. The learner's names and lines differ, so only the codes are counted. */
export async function newWarning({ trials, step, report }: Work): Promise<string | undefined> {
  if (!report.warnings) return undefined;
  const excused = ((await trials.alone(step.solution)).warnings ?? []).map(({ code }) => code);
  for (const { code, message, location } of report.warnings) {
    const at = excused.indexOf(code);
    if (at < 0) return `There is a warning to mend first. ${placeText(location)}: ${message}`;
    excused.splice(at, 1);
  }
  return undefined;
}

/** Why a bar that should not be green is. */
function whyGreen(report: Trial, model: Trial): string {
  if (!isGreen(report)) return `${causeOf(report)} But nothing shows it: the program must print the result, or throw.`;
  const [failure] = failuresOf(model);
  if (model.light === "amber" || !failure)
    return `Everything that you ask for is there. At this step: ${causeOf(model)}`;
  return `Every test of yours passes. At this step ${failure.name || "the program"} should fail with: ${failure.reason}.`;
}

/** How the learner's run differs from what the step expects, each difference with its cause. */
export async function differencesAt({ expectation, solution }: Step, { trials, report }: Work): Promise<string[]> {
  if (!expectation) return [];
  const model = await trials.alone(solution);
  const expected = loosenExpectation(expectation, report, model);
  if (!expected.lights.includes(report.light)) {
    const [colour, ...others] = differencesFrom(expected, report, undefined);
    return [
      `${colour} ${report.light === "green" ? whyGreen(report, model) : causeOf(report)}`,
      ...others.filter((text) => text.startsWith("The output") && report.light === "green"),
    ];
  }
  const outcomes = [...outcomesOf(report).values()];
  return differencesFrom(expected, report, undefined).map((difference) => {
    const failure = outcomes.find(({ name, passed }) => !passed && difference.startsWith(`${name} failed`));
    return failure ? `${difference} It says: ${failure.reason}.` : difference;
  });
}

/**
 * Where the chapter's tests fail at an assertion, an error on the way to one is not the red that is wanted. A new test
 * that passes on the `finished` code is excused: it has only asked its questions in another order.
 */
export async function otherReason(
  { trials, step, files, report }: Work,
  finished?: Files,
): Promise<string | undefined> {
  const wanted = failuresOf(await trials.alone(step.solution));
  if (report.light !== "red" || wanted.length === 0 || !wanted.every(({ wasRefuted }) => wasRefuted)) return undefined;
  const isInTest = wanted.every(({ name }) => name !== "");
  if (failuresOf(report).some(({ name, wasRefuted }) => wasRefuted && (name !== "" || !isInTest))) return undefined;
  if (finished && isGreen(await trials.crossLoosely(files, finished, "with the code"))) return undefined;
  return `Red, but for another reason: it should be an assertion ${isInTest ? "in a test " : ""}that fails. ${causeOf(report)}`;
}
