// Whether a learner can take their own code from the end of one chapter into the next. The next chapter's text builds
// on all that the last one did, so the code is held to each of its checks that still applies at the end.

import { sameFiles } from "../../workspace/files.ts";
import type { Chapter, Step } from "../chapter.ts";
import { coachingAt } from "../checks.ts";
import { causeOf } from "./causes.ts";
import { doesAsWell } from "./outcomes.ts";
import { idleTest, missingTest } from "./rules/kept-tests.ts";
import { failing } from "./rules/step-checks.ts";
import { stepsBefore } from "./step-order.ts";
import type { Work } from "./work.ts";

/** The step of the earlier chapter whose solution the next one starts from. There is none if it starts from other code. */
export function handOverStep(earlier: Chapter, next: Chapter): Step | undefined {
  return earlier.steps.findLast(({ solution }) => sameFiles(solution, next.steps[0]?.start ?? {}));
}

/** What the work lacks, a sentence for each thing, beside the solution of its step and all that led there. */
export async function whatIsLacking(work: Work): Promise<string[]> {
  const { trials, step, files, report } = work;
  const model = await trials.alone(step.solution);
  if (report.light !== model.light) return [`It does not end on a ${model.light} bar. ${causeOf(report)}`];

  const lacks = await failedChecks(work);
  if (lacks.length > 0) return lacks;
  const crossed = await Promise.all(trials.samplePlacements.map((each) => trials.cross(step.solution, files, each)));
  if (!crossed.some((trial) => doesAsWell(trial, model)))
    return [`The chapter's own tests do not all pass on it. ${causeOf(crossed[0] ?? report)}`];
  const aboutTests = missingTest(work) ?? (await idleTest(work));
  return aboutTests ? [aboutTests] : [];
}

/** The sentences of the facts and examples that the chapter's last solution still passes, and the work does not. */
async function failedChecks(work: Work): Promise<string[]> {
  const { chapter, step: end, files } = work;
  const sentences: string[] = [];
  let examples = chapter.coaching?.examples ?? [];
  async function ask(checks: Parameters<typeof failing>[0], at: Work): Promise<string[]> {
    const outdated = await failing(checks, end.solution, at);
    const standing = checks.filter((check) => !outdated.includes(check));
    return (await failing(standing, files, at)).map(({ say }) => say);
  }
  for (const step of [end, ...stepsBefore(chapter, end)].reverse()) {
    const { checks } = coachingAt(chapter.coaching, step.id);
    examples = [...examples, ...checks.filter((check) => check.is === "example" && !check.once)];
    const facts = checks.filter((check) => check.is === "structure");
    const [first] = await ask(facts, { ...work, step, arrived: step.start });
    if (first) sentences.push(`At "${step.title}": ${first}`);
  }
  // One wrong answer is enough to think about at a time.
  return [...new Set([...(await ask(examples, work)).slice(0, 1), ...sentences])];
}
