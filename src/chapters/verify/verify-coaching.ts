// Verifies what a step tells the coach: each check must be sound, and each answer must get the verdict that it claims.

import type { RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import { applySplices } from "../../workspace/splices.ts";
import { type Chapter, expectsGreen, type Step } from "../chapter.ts";
import { type Answer, type Check, coachingAt, type Example } from "../checks.ts";
import type { Coach } from "../coach/coach.ts";
import { reasonOf } from "../coach/outcomes.ts";
import { reviewWork } from "../coach/reviewer.ts";
import { failing, finishedCode, hasCause, oldTestsAt } from "../coach/rules/step-checks.ts";
import { subjectsOf } from "../coach/syntax/facts.ts";
import { readPattern } from "../coach/syntax/pattern.ts";
import { type RunFiles, unlessAbandoned } from "../coach/trials.ts";
import type { Work } from "../coach/work.ts";
import { isDone, type Judgement, judge, needsReview, type TypeProblem } from "../judge.ts";

export interface Tools {
  run: RunFiles;
  checkTypes(files: Files): Promise<TypeProblem[]>;
}

/** The verdict that a learner would get for these files, having come to the step with `arrived`. */
export async function verdictOn(
  files: Files,
  { coach, chapter, step, arrived }: { coach: Coach; chapter: Chapter; step: Step; arrived?: Files },
  tools: Tools,
): Promise<Judgement | undefined> {
  const report = await tools.run(files, chapter.program, chapter.hasSmallStack);
  const review = needsReview(step, files, report)
    ? await coach.review(step, files, report, tools.run, arrived)
    : undefined;
  const evidence = { files, report, review, typeErrors: undefined };
  const verdict = judge(step, evidence, arrived);
  if (verdict?.is !== "checking") return verdict;
  return judge(step, { ...evidence, typeErrors: await tools.checkTypes(files), isOverdue: true }, arrived);
}

/** What the learner reads under the verdict. */
export function sentencesOf(verdict: Judgement | undefined): string[] {
  if (verdict?.is === "unmet") return verdict.differences;
  return verdict && "remark" in verdict && verdict.remark ? [verdict.remark] : [];
}

/** What is wrong with the step's checks and answers. `report` is the run of its solution. */
export async function verifyCoaching(coach: Coach, step: Step, report: RunReport, tools: Tools): Promise<string[]> {
  const work = coach.workAt(step, step.solution, report, tools.run);
  const { checks, answers } = coachingAt(work.chapter.coaching, step.id);
  const mistakes = (await unlessAbandoned(checkMistakes(checks, work))) ?? ["The checks could not be run."];
  if (mistakes.length > 0) return mistakes;
  for (const answer of answers) {
    const verdict = await verdictOn(applySplices(step.solution, answer.splices), { ...work, coach }, tools);
    const mistake = answerMistake(answer, verdict);
    if (mistake) mistakes.push(`The ${answer.kind} answer on line ${answer.line} ${mistake}`);
  }
  return mistakes;
}

async function checkMistakes(checks: readonly Check[], work: Work): Promise<string[]> {
  const { chapter, trials, step } = work;
  const mistakes: string[] = [];
  const opening = step === chapter.steps[0] ? (chapter.coaching?.examples ?? []) : [];
  for (const check of [...opening, ...checks]) {
    const mistake = opening.includes(check)
      ? await neverHolds(check as Example, work)
      : await checkMistake(check, work);
    if (mistake) mistakes.push(`The check on line ${check.line} ${mistake}`);
  }
  if (mistakes.length > 0 || checks.length === 0) return mistakes;
  const review = await reviewWork({ ...work, report: await trials.alone(step.solution) });
  return isDone(review) ? [] : [`The coach refuses the step's own solution: ${sentencesOf(review).join(" ")}`];
}

async function neverHolds(example: Example, { chapter, trials }: Work): Promise<string | undefined> {
  const examples = (chapter.coaching?.examples ?? []) as Example[];
  for (const { solution } of chapter.steps.filter(expectsGreen)) {
    if (!(await trials.failedExamples(examples, solution)).includes(example)) return undefined;
  }
  const reason = reasonOf(await trials.tryExamples([example], chapter.steps.at(-1)?.solution ?? {}));
  return `passes at no green step. At the last step: ${reason}.`;
}

async function checkMistake(check: Check, work: Work): Promise<string | undefined> {
  const { trials, step } = work;
  const FAILS = "fails on the step's own solution";
  switch (check.is) {
    case "example": {
      const trial = await trials.tryExamples([check], step.solution);
      if (trial.light !== "green") return `${FAILS}: ${reasonOf(trial)}.`;
      return trial.tests[0]?.assertions === 0 ? "makes no assertion." : undefined;
    }
    case "cause":
      return hasCause(check, await trials.alone(step.solution)) ? undefined : `${FAILS}.`;
    case "defect":
      if (!finishedCode(work)[check.file]?.includes(check.replace))
        return `replaces a text that ${check.file} does not have at the next green step.`;
      break;
    case "structure": {
      for (const text of check.facts.flatMap(({ has = [], lacks = [] }) => [...has, ...lacks])) {
        try {
          readPattern(text);
        } catch (error) {
          return `cannot read "${text}" as code: ${(error as Error).message}.`;
        }
      }
      const [after, before] = [trials.sidesOf(step.solution), trials.sidesOf(step.start)];
      const isKnown = check.facts.some((fact) =>
        [after, before].some((sides) => subjectsOf(fact, sides, oldTestsAt(work)).length > 0),
      );
      if (!isKnown)
        return `looks in ${check.facts[0]?.in.join(", ")}, which is neither in the step's start nor in its solution.`;
    }
  }
  return (await failing([check], step.solution, work)).length > 0 ? `${FAILS}.` : undefined;
}

function answerMistake({ kind, says }: Answer, verdict: Judgement | undefined): string | undefined {
  const said = sentencesOf(verdict).join(" ");
  if (!verdict || verdict.is === "unsure") return "could not be checked.";
  if (kind === "wrong" && isDone(verdict)) return "is accepted. Add a check that refuses it.";
  if (kind !== "wrong" && !isDone(verdict)) return `is refused: ${said || "it is the step's starting code."}`;
  if (kind === "ahead" && verdict.is !== "ahead") return "is accepted, but not as ahead of the chapter.";
  return says && !said.includes(says) ? `should be told "${says}", and is told: ${said || "nothing."}` : undefined;
}
