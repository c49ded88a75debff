// The rules that need no setting in a chapter: the learner's tests run on the chapter's code, and the chapter's
// tests on the learner's. Each rule applies only where the chapter's own solution keeps it, so a step may break
// something on purpose, or add a test that passes at once.

import { wentWrong } from "../../../reports/run-report.ts";
import type { Files } from "../../../workspace/files.ts";
import { expectsGreen, parentOf, type Step } from "../../chapter.ts";
import { isDone, type Review } from "../../judge.ts";
import { causeOf, changedToFit, describeFailure, differencesAt } from "../causes.ts";
import { type CodeAroundTest, codeAround, greensAfter, rightAnswersTo } from "../code-around-test.ts";
import type { Trial } from "../observe.ts";
import { doesAsWell, failuresOf, isGreen, outcomesOf, passes, reasonOf } from "../outcomes.ts";
import { greenStates, stepsAfter, stepsBefore, testStepOf, writesTest } from "../step-order.ts";
import type { SamplePlacement } from "../trials.ts";
import { AHEAD, MET, unmet, type Work } from "../work.ts";
import { halfway } from "./halfway.ts";
import { hopelessTest, type Soundness, soundnessOf } from "./soundness.ts";
import { failedChecks } from "./step-checks.ts";

/** How sound the learner's tests and the chapter's are, tried on the code around the chapter's latest test. */
interface BothSides {
  own: Soundness;
  model: Soundness;
  around: CodeAroundTest;
}

export class CrossRuns {
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  review(): Promise<Review> {
    const { step } = this.#work;
    return expectsGreen(step) ? this.#reviewGreen(step) : this.#reviewRed();
  }

  async #reviewRed(): Promise<Review> {
    const { chapter, trials, step, report } = this.#work;
    const soundness = await this.#soundnessAt(step);
    const isNewTest = soundness !== undefined && testStepOf(chapter, step)?.solution === step.solution;
    if (soundness?.own.complaint)
      return unmet(...(isNewTest ? withOwnError(soundness.own.complaint, report) : [whyUnsound(soundness)]));
    if (isNewTest) return this.#reviewNewTest(soundness);

    // On the way from red to green, the learner may get there first.
    const goal = stepsAfter(chapter, step).find(expectsGreen);
    if (soundness && goal && !expectsGreen(parentOf(chapter, step)) && report.light !== "amber") {
      const isGoalNew = !isGreen(await trials.cross(goal.solution, step.start));
      if (isGoalNew && isDone(await this.#reviewGreen(goal))) {
        const { complaints } = await failedChecks({ ...this.#work, step: goal }, "example");
        return complaints.length > 0 ? unmet(...complaints) : AHEAD;
      }
    }
    const differences = await differencesAt(step, this.#work);
    if (differences.length > 0) return unmet(...differences);
    const complaint = await this.#tryChaptersRed();
    return complaint ? unmet(complaint) : MET;
  }

  /** The new test is known to be sound. What is left to ask is whether it is what colours the bar. */
  async #reviewNewTest({ own: { sound, isBeyond }, around }: BothSides): Promise<Review> {
    const { trials, step, files, report } = this.#work;
    if (isGreen(report)) return AHEAD;
    const model = await trials.alone(step.solution);
    const onOldCode = await trials.cross(files, step.start);
    if (report.light === "amber" && onOldCode.light !== "amber") return unmet(`Nothing could run. ${causeOf(report)}`);
    const broken = [...outcomesOf(report)].find(
      ([id, { passed }]) => !passed && id !== "" && !sound.includes(id) && (passes(model, id) || passes(onOldCode, id)),
    );
    if (broken) return unmet(`Only the new test should fail, but ${describeFailure(broken[1])}`);
    if (report.light === "green") return unmet(...(await differencesAt(step, this.#work)));
    const hopeless = await hopelessTest(files, step.solution, around, trials);
    if (hopeless) return unmet(hopeless);
    if (isBeyond) return AHEAD;
    if (step.expectation?.lights.includes(report.light)) return MET;
    if (report.light === "red") return AHEAD;
    const remark = "The chapter's bar is red here. Yours is amber, since you import what is still to be written.";
    return { is: "met", remark };
  }

  /** A red step that edits the code should leave the chapter's tests failing, and get them as far as the chapter does. */
  async #tryChaptersRed(): Promise<string | undefined> {
    const { trials, step, files } = this.#work;
    const { start, solution } = step;
    if (trials.differInSamples(start, solution) || !trials.differInCode(start, solution)) return undefined;
    const tried = await trials.cross(solution, files);
    if (isGreen(tried)) return "The chapter's tests pass on your code, so your bar has another cause than this step's.";
    const model = outcomesOf(await trials.alone(solution));
    const short = [...outcomesOf(tried)].find(
      ([id, own]) => model.get(id)?.wasRefuted && !own.passed && !own.wasRefuted,
    )?.[1];
    return (
      short && `${short.name || "The test"} should now get as far as its assertion, but it stops with: ${short.reason}.`
    );
  }

  async #reviewGreen(step: Step): Promise<Review> {
    const { trials, report } = this.#work;
    const differences = await differencesAt(step, this.#work);
    const isEarly = report.light === "red" && (await this.#failsOnlyLaterTests(step));
    if (differences.length > 0 && !isEarly && report.light !== "green")
      return (await halfway(step, this.#work)) ?? unmet(...differences);

    const model = await trials.alone(step.solution);
    const soundness = await this.#soundnessAt(step);
    const { tried, samples } = await this.#tryChaptersTests(step, model);
    if (!doesAsWell(tried, model)) {
      if (await this.#passesLaterTests(step)) return AHEAD;
      if (!(soundness && (await this.#bothFakeIt(step, tried, soundness))))
        return unmet(await this.#whyShort(step, tried, model));
    } else if (await this.#hidesFailures(step, samples)) {
      return unmet("Your framework is hiding failures: it misses some when every assertion is made wrong on purpose.");
    }
    const [hidden] = report.light === "green" && isGreen(model) ? failuresOf(report) : [];
    if (hidden) return unmet(`The bar is green, but only because a failure goes unseen: ${describeFailure(hidden)}`);
    if (soundness?.own.complaint) return unmet(whyUnsound(soundness));
    if (isEarly) return soundness?.own.sound.every((id) => !passes(report, id)) ? unmet(...differences) : AHEAD;
    if (await this.#passesNextTest(step)) return AHEAD;
    return differences.length > 0 ? unmet(...differences) : MET;
  }

  async #soundnessAt(step: Step): Promise<BothSides | undefined> {
    const { chapter, trials, files } = this.#work;
    const testStep = testStepOf(chapter, step);
    if (!testStep || expectsGreen(testStep)) return undefined;
    const around = await codeAround(testStep, this.#work);
    const model = await soundnessOf(step.solution, around, trials);
    return model.complaint ? undefined : { model, around, own: await soundnessOf(files, around, trials) };
  }

  /** The chapter's tests on the learner's code. The chapter's samples may stand in, unless writing them is the task. */
  async #tryChaptersTests(
    { start, solution }: Step,
    model: Trial,
  ): Promise<{ tried: Trial; samples: SamplePlacement }> {
    const { chapter, trials, step, files } = this.#work;
    const plain = { tried: await trials.cross(solution, files), samples: "with the code" } as const;
    if (doesAsWell(plain.tried, model) || trials.samplePlacements.length === 1) return plain;
    const samples = "with the tests";
    const before = testStepOf(chapter, step)?.start ?? start;
    if (trials.differInSamples(before, solution) && doesAsWell(await trials.cross(solution, before, samples), model))
      return plain;
    const tried = await trials.cross(solution, files, samples);
    return doesAsWell(tried, model) ? { tried, samples } : plain;
  }

  /** Each side's new test gets a wrong answer from the other's code. So each has faked its own example. */
  async #bothFakeIt({ solution }: Step, tried: Trial, { own, model }: BothSides): Promise<boolean> {
    const { trials, files, report } = this.#work;
    const failing = [...outcomesOf(tried)].filter(([, { passed }]) => !passed);
    if (failing.length === 0 || !failing.every(([id, { wasRefuted }]) => wasRefuted && model.sound.includes(id)))
      return false;
    const onSolution = outcomesOf(await trials.crossLoosely(files, solution, "with the code"));
    return own.sound.some((id) => passes(report, id) && onSolution.get(id)?.wasRefuted);
  }

  /** The learner's bar is green, and yet the chapter's tests do not pass on their code. */
  async #whyShort({ solution }: Step, tried: Trial, model: Trial): Promise<string> {
    const { trials, files, report } = this.#work;
    if (tried.light === "amber") return `The chapter's own tests cannot run on your code: ${reasonOf(tried)}.`;
    const short = [...outcomesOf(tried)].find(([id, { passed }]) => !passed && passes(model, id))?.[1];
    if (!short) return "The chapter's own tests do not all run on your code. Does it call every test that it is given?";
    const failure = `The chapter's own ${short.name || "test"} fails on your code: ${short.reason}.`;
    const onSolution = [...outcomesOf(await trials.crossLoosely(files, solution, "with the code"))];
    const altered = onSolution.find(([id, { wasRefuted }]) => wasRefuted && passes(report, id))?.[1];
    if (!altered) return failure;
    return `${changedToFit(altered.name || "Your test")} ${failure}`;
  }

  /** In a program the learner owns the framework too, and green means nothing unless that can still go red. */
  async #hidesFailures({ solution }: Step, samples: SamplePlacement): Promise<boolean> {
    const { trials, files } = this.#work;
    const wrong = trials.withWrongAssertions(solution);
    const model = wrong && (await trials.alone(wrong));
    if (!wrong || !model || isGreen(model)) return false;
    const own = await trials.cross(wrong, files, samples);
    if (model.light !== "red") return isGreen(own);
    return own.light !== "red" || own.tests.filter(wentWrong).length < model.tests.filter(wentWrong).length;
  }

  /** Whether the learner's bar is red only from tests that the chapter's code will pass later, and not yet. */
  async #failsOnlyLaterTests(step: Step): Promise<boolean> {
    const { chapter, trials, files, report } = this.#work;
    const known = outcomesOf(await trials.alone(step.solution));
    const failing = [...outcomesOf(report)].filter(([, { passed }]) => !passed).map(([id]) => id);
    if (failing.length === 0 || report.faults.length > 0 || failing.some((id) => known.has(id))) return false;
    const runOn = (code: Files): Promise<Trial> => trials.crossLoosely(files, code, "with the code");
    const passOn = (code: Files): Promise<boolean> => runOn(code).then((run) => failing.every((id) => passes(run, id)));
    const anyPassOn = (code: Files): Promise<boolean> =>
      runOn(code).then((run) => failing.some((id) => passes(run, id)));
    if (await anyPassOn(step.solution)) return false;
    // A test that used to pass is out of date, unless the step breaks the code on purpose and the next mends it.
    const [lastGreen] = greenStates(stepsBefore(chapter, step));
    const [nextGreen] = greenStates(stepsAfter(chapter, step));
    if (lastGreen && (await anyPassOn(lastGreen))) return nextGreen !== undefined && passOn(nextGreen);
    for await (const code of greensAfter(step, this.#work)) if (await passOn(code)) return true;
    for (const code of rightAnswersTo([step, ...stepsAfter(chapter, step)], chapter))
      if (await passOn(code)) return true;
    return false;
  }

  async #passesLaterTests(step: Step): Promise<boolean> {
    for await (const later of greensAfter(step, this.#work)) if (await this.#hasReached(later, step)) return true;
    return false;
  }

  async #passesNextTest(step: Step): Promise<boolean> {
    const next = stepsAfter(this.#work.chapter, step).find(writesTest);
    return next !== undefined && this.#hasReached(next.solution, step);
  }

  /** Whether the learner's code passes later tests that the chapter's code at this step does not. */
  async #hasReached(later: Files, { solution }: Step): Promise<boolean> {
    const { trials, files } = this.#work;
    return isGreen(await trials.cross(later, files)) && !isGreen(await trials.cross(later, solution));
  }
}

/** Prefers the error of a misused assertion, which only the learner's own run shows if the solution throws before it. */
function withOwnError(complaint: string, report: Trial): string[] {
  const misuse = failuresOf(report).find(
    ({ reason }) => /^assert\w+ needs /.test(reason) && !complaint.includes(reason),
  );
  return misuse ? [describeFailure(misuse)] : [complaint];
}

function whyUnsound({ own, model }: BothSides): string {
  if (!own.asksNothing) return own.complaint as string;
  const name = model.sound[0]?.replace(/^.*\./, "") || "the new test";
  return `None of your tests fails on the code as it was before this change. Has ${name} been deleted or weakened?`;
}
