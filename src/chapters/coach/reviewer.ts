import type { Files } from "../../engine/workspace.ts";
import { entriesOf, ranOutOfTime } from "../../reports/entries.ts";
import { type RunReport, wentWrong } from "../../reports/run-report.ts";
import { expectsGreen, parentOf, type Step } from "../chapter.ts";
import { differencesFrom, type Review } from "../judge.ts";
import { cycleOf, greensAfter, type Setting } from "./cycle.ts";
import { type Exam, examine } from "./exam.ts";
import { withLeeway } from "./leeway.ts";
import { outcomesOf, passes, reasonOf } from "./outcomes.ts";
import { stepsAfter, testStepOf, writesTest } from "./route.ts";
import type { Samples } from "./trials.ts";

/** One run of a learner's, and all that is needed to review it. */
export interface Work extends Setting {
  step: Step;
  files: Files;
  report: RunReport;
}

/** The exams of the learner's tests and of the chapter's, for the latest test that the chapter wrote. */
interface Exams {
  own: Exam;
  model: Exam;
}

const MET: Review = { is: "met" };
const AHEAD: Review = { is: "ahead" };
const unmet = (...differences: string[]): Review => ({ is: "unmet", differences });

/**
 * The rules for one review. Each is applied only where the chapter's own solution keeps it, so a
 * step that breaks something on purpose, or adds a test that passes at once, needs no setting.
 */
export class Reviewer {
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  async review(): Promise<Review> {
    const { step, report } = this.#work;
    const findings = entriesOf(report).flatMap((entry) => entry.findings);
    if (findings.some(({ type }) => type === "syntax")) return unmet("There is a syntax error to mend first.");
    // Every trial would take as long, and could say no more.
    if (ranOutOfTime(report)) return unmet("Something ran out of time.");
    return expectsGreen(step) ? this.#reviewGreen(step) : this.#reviewRed();
  }

  async #reviewRed(): Promise<Review> {
    const { chapter, trials, step, report } = this.#work;
    const exams = await this.#exams(step);
    const isNewTest = exams !== undefined && testStepOf(chapter, step)?.solution === step.solution;
    if (exams?.own.complaint) return unmet(isNewTest ? exams.own.complaint : lostTest(exams));
    if (isNewTest) return report.light === "green" ? AHEAD : MET;

    // On the way from red to green, the learner may get there first.
    const goal = stepsAfter(chapter, step).find(expectsGreen);
    if (exams && goal && !expectsGreen(parentOf(chapter, step)) && report.light !== "amber") {
      const isGoalNew = (await trials.cross(goal.solution, step.start)).light !== "green";
      if (isGoalNew && (await this.#reviewGreen(goal)).is !== "unmet") return AHEAD;
    }
    const differences = await this.#differences(step);
    if (differences.length > 0) return unmet(...differences);
    const complaint = await this.#tryChaptersRed();
    return complaint ? unmet(complaint) : MET;
  }

  /** A red step that edits the code should leave the chapter's tests failing, and get them as far as the chapter does. */
  async #tryChaptersRed(): Promise<string | undefined> {
    const { trials, step, files } = this.#work;
    const { start, solution } = step;
    if (trials.differInSamples(start, solution) || !trials.differInCode(start, solution)) return undefined;
    const tried = await trials.cross(solution, files);
    if (tried.light === "green")
      return "The chapter's tests pass on your code, so your bar has another cause than this step's.";
    const model = outcomesOf(await trials.alone(solution));
    const short = [...outcomesOf(tried)].find(
      ([id, own]) => model.get(id)?.wasRefuted && !own.passed && !own.wasRefuted,
    )?.[1];
    return short && `${short.name} should now get as far as its assertion, but it stops with: ${short.reason}.`;
  }

  async #reviewGreen(step: Step): Promise<Review> {
    const { report } = this.#work;
    const differences = await this.#differences(step);
    const isEarly = report.light === "red" && (await this.#failsOnlyLaterTests(step));
    if (differences.length > 0 && !isEarly && report.light !== "green") return unmet(...differences);

    const exams = await this.#exams(step);
    const { tried, samples } = await this.#tryChaptersTests(step);
    if (tried.light !== "green") {
      if (await this.#passesLaterTests(step)) return AHEAD;
      if (!(exams && (await this.#bothFakeIt(step, tried, exams)))) return unmet(failureOfChapters(tried));
    } else if (await this.#hidesFailures(step, samples)) {
      return unmet("Your framework is hiding failures: it misses some when every assertion is made wrong on purpose.");
    }
    if (exams?.own.complaint) return unmet(lostTest(exams));
    const missing = await this.#missingTest(step);
    if (missing) return unmet(missing);
    if (isEarly) return exams?.own.sound.every((id) => !passes(report, id)) ? unmet(...differences) : AHEAD;
    if (await this.#passesNextTest(step)) return AHEAD;
    return differences.length > 0 ? unmet(...differences) : MET;
  }

  async #differences({ expectation, solution }: Step): Promise<string[]> {
    const { trials, report } = this.#work;
    if (!expectation) return [];
    return differencesFrom(withLeeway(expectation, report, await trials.alone(solution)), report, undefined);
  }

  async #exams(step: Step): Promise<Exams | undefined> {
    const { chapter, trials, files } = this.#work;
    const testStep = testStepOf(chapter, step);
    if (!testStep || expectsGreen(testStep)) return undefined;
    const cycle = await cycleOf(testStep, this.#work);
    const model = await examine(step.solution, cycle, trials);
    return model.complaint ? undefined : { model, own: await examine(files, cycle, trials) };
  }

  /** The chapter's tests on the learner's code. The chapter's samples may stand in, unless writing them is the task. */
  async #tryChaptersTests({ start, solution }: Step): Promise<{ tried: RunReport; samples: Samples }> {
    const { chapter, trials, step, files } = this.#work;
    const plain = { tried: await trials.cross(solution, files), samples: "with the code" } as const;
    if (plain.tried.light === "green" || trials.samplings.length === 1) return plain;
    const samples = "with the tests";
    const before = testStepOf(chapter, step)?.start ?? start;
    if (trials.differInSamples(before, solution) && (await trials.cross(solution, before, samples)).light === "green")
      return plain;
    const tried = await trials.cross(solution, files, samples);
    return tried.light === "green" ? { tried, samples } : plain;
  }

  /** Each side's new test gets a wrong answer from the other's code. So each has faked its own example. */
  async #bothFakeIt({ solution }: Step, tried: RunReport, { own, model }: Exams): Promise<boolean> {
    const { trials, files, report } = this.#work;
    const failing = [...outcomesOf(tried)].filter(([, { passed }]) => !passed);
    if (failing.length === 0 || !failing.every(([id, { wasRefuted }]) => wasRefuted && model.sound.includes(id)))
      return false;
    const onSolution = outcomesOf(await trials.crossLoosely(files, solution, "with the code"));
    return own.sound.some((id) => passes(report, id) && onSolution.get(id)?.wasRefuted);
  }

  /** In a program the learner owns the framework too, and green means nothing unless that can still go red. */
  async #hidesFailures({ solution }: Step, samples: Samples): Promise<boolean> {
    const { trials, files } = this.#work;
    const wrong = trials.withWrongAssertions(solution);
    const model = wrong && (await trials.alone(wrong));
    if (!wrong || model?.light !== "red") return false;
    const own = await trials.cross(wrong, files, samples);
    return own.light !== "red" || own.tests.filter(wentWrong).length < model.tests.filter(wentWrong).length;
  }

  /** Tests may be renamed, merged or split, so one counts as lost only if there are fewer tests and fewer assertions. */
  async #missingTest({ solution }: Step): Promise<string | undefined> {
    const { trials, report } = this.#work;
    const [own, model] = [[...outcomesOf(report).values()], [...outcomesOf(await trials.alone(solution)).values()]];
    const idle = own.find(
      ({ name, passed, assertions }) =>
        passed && assertions === 0 && (model.find((other) => other.name === name)?.assertions ?? 0) > 0,
    );
    if (idle) return `${idle.name} checks nothing: it makes no assertion.`;
    const checksIn = (tests: typeof own): number => tests.reduce((sum, { assertions = 0 }) => sum + assertions, 0);
    const lost = model.find(({ name }) => !own.some((test) => test.name === name));
    const isSmaller =
      checksIn(own) < checksIn(model) && own.filter((test) => test.assertions !== 0).length < model.length;
    return lost && isSmaller
      ? `At this step the chapter has ${lost.name}, and you have no test in its place.`
      : undefined;
  }

  /** Whether the learner's bar is red only from tests that the chapter's code will pass later, and not yet. */
  async #failsOnlyLaterTests(step: Step): Promise<boolean> {
    const { trials, files, report } = this.#work;
    const known = outcomesOf(await trials.alone(step.solution));
    const failing = [...outcomesOf(report)].filter(([, { passed }]) => !passed).map(([id]) => id);
    if (failing.length === 0 || report.faults.length > 0 || failing.some((id) => known.has(id))) return false;
    const now = await trials.crossLoosely(files, step.solution, "with the code");
    if (failing.some((id) => passes(now, id))) return false;
    for await (const code of greensAfter(step, this.#work)) {
      const later = await trials.crossLoosely(files, code, "with the code");
      if (failing.every((id) => passes(later, id))) return true;
    }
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
    if ((await trials.cross(later, files)).light !== "green") return false;
    return (await trials.cross(later, solution)).light !== "green";
  }
}

function failureOfChapters(tried: RunReport): string {
  if (tried.light !== "red") return `The chapter's own tests cannot run on your code: ${reasonOf(tried)}.`;
  const { name = "", reason = reasonOf(tried) } = [...outcomesOf(tried).values()].find(({ passed }) => !passed) ?? {};
  return `The chapter's own ${name || "test"} fails on your code: ${reason}.`;
}

function lostTest({ own, model }: Exams): string {
  if (!own.asksNothing) return own.complaint as string;
  const name = model.sound[0]?.replace(/^.*\./, "") || "the new test";
  return `None of your tests fails on the code as it was before this change. Has ${name} been deleted or weakened?`;
}
