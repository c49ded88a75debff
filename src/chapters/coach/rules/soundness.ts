// Finds out whether a new test is sound. A sound test fails on the chapter's code as it was, and passes once that is
// right.

import type { RunReport } from "../../../reports/run-report.ts";
import type { Files } from "../../../workspace/files.ts";
import { causeOf } from "../causes.ts";
import type { CodeAroundTest } from "../code-around-test.ts";
import { isGreen, type Outcome, outcomesOf, passes } from "../outcomes.ts";
import { isAssertion } from "../syntax/assertions.ts";
import { descendants } from "../syntax/tree.ts";
import type { SamplePlacement, Trials } from "../trials.ts";

/** `sound` holds the tests that fail on the old code and pass on later code. If there is none, `complaint` says why. */
export interface Soundness {
  sound: string[];
  complaint?: string;
  /** Whether every test passes on the old code. */
  asksNothing?: boolean;
  /** Whether the tests failed on the old code only in that they did not load. */
  didNotLoad?: boolean;
  /** Whether the tests are true, but ask for more than the chapter's own code ever does. */
  isBeyond?: boolean;
}

export const WOULD_NOT_RUN = "Your tests would not run even on the chapter's solution";

const nameOf = (outcome: Outcome | undefined): string => outcome?.name || "Your test";

/** Tries a workspace's tests on the chapter's code, from before a change and after it. */
export async function soundnessOf(tests: Files, around: CodeAroundTest, trials: Trials): Promise<Soundness> {
  const results: Soundness[] = [];
  for (const samples of trials.samplePlacements) {
    const result = await soundnessWith(samples, tests, around, trials);
    if (result.sound.length > 0 && !result.didNotLoad) return result;
    results.push(result);
  }
  // Tests that fail only because the old code lacks a sample class ask for nothing, so that result goes first.
  return (
    results.find(({ asksNothing }) => asksNothing) ??
    results.find(({ sound }) => sound.length > 0) ??
    (results[0] as Soundness)
  );
}

async function soundnessWith(
  samples: SamplePlacement,
  tests: Files,
  around: CodeAroundTest,
  trials: Trials,
): Promise<Soundness> {
  const on = (code: Files): Promise<RunReport> => trials.crossLoosely(tests, code, samples);
  const before = await on(around.before);
  const earlier = outcomesOf(before);
  if (isGreen(before) || before.light === "none") return passesAlready(earlier, around.oldTests);
  // When a file does not load, its old tests fail too, so only its new tests count as asking for more.
  const asksForMore = (id: string): boolean => (earlier.has(id) ? !earlier.get(id)?.passed : !around.oldTests.has(id));

  let first: RunReport | undefined;
  for await (const code of around.greens()) {
    const after = await on(code);
    first ??= after;
    const outcomes = outcomesOf(after);
    // A program that has named tests is judged by those, unless it also asserts outside them.
    if (outcomes.size > 1 && outcomes.get("")?.assertions === 0) outcomes.delete("");
    const candidates = [...outcomes].filter(([id, { passed }]) => passed && asksForMore(id));
    if (candidates.length === 0) continue;

    // So far a test may have failed only because what it calls was missing.
    const onStub = around.stub && (await on(around.stub));
    const canFail = ([id, { assertions }]: [string, Outcome]): boolean => {
      if (earlier.get(id)?.wasRefuted || (onStub && outcomesOf(onStub).get(id)?.wasRefuted)) return true;
      return assertions !== 0 && !(onStub && passes(onStub, id));
    };
    const sound = candidates.filter(canFail).map(([id]) => id);
    if (sound.length > 0)
      return { sound, didNotLoad: before.light === "amber", isBeyond: around.beyond.includes(code) };
    const outcome = candidates[0]?.[1];
    // A program that makes no assertion reports no count, so then its text has to tell.
    const checksNothing = outcome?.assertions === undefined ? !hasAssertion(tests, trials) : outcome.assertions === 0;
    const lack = checksNothing
      ? "checks nothing yet: it makes no assertion. Assert the result that you expect."
      : "passes on code that gives the wrong answer. Assert the result that this step asks for.";
    return { sound, complaint: `${nameOf(outcome)} ${lack}` };
  }
  return neverPasses(first ?? before, asksForMore);
}

/** Whether the test files hold any assertion, or a `throw` that could be one written by hand. */
function hasAssertion(files: Files, trials: Trials): boolean {
  const nodes = trials.sidesOf(files).tests.flatMap(({ program }) => descendants(program));
  return nodes.some((node) => node.type === "ThrowStatement" || isAssertion(node));
}

function passesAlready(outcomes: ReadonlyMap<string, Outcome>, oldTests: ReadonlySet<string>): Soundness {
  const added = [...outcomes].findLast(([id]) => id !== "" && oldTests.size > 0 && !oldTests.has(id))?.[1];
  const idle = [...outcomes.values()].findLast(({ name, assertions }) => name !== "" && assertions === 0);
  let complaint = "No test of yours fails on the code as it was. A new test has to ask for something that is missing.";
  if (idle) complaint = `${idle.name} checks nothing yet: it makes no assertion. Assert the result that you expect.`;
  else if (added?.name) complaint = `${added.name} passes on the code as it was, so it asks for nothing new.`;
  return { sound: [], complaint, asksNothing: true };
}

function neverPasses(report: RunReport, asksForMore: (id: string) => boolean): Soundness {
  if (report.light === "amber") {
    const complaint = `${WOULD_NOT_RUN}, so check your names against the step's. There, ${causeOf(report)}`;
    return { sound: [], complaint };
  }
  const outcome = [...outcomesOf(report)].find(([id, { passed }]) => !passed && asksForMore(id))?.[1];
  if (!outcome) return passesAlready(new Map(), new Set());
  return { sound: [], complaint: failsOnSolution(outcome) };
}

function failsOnSolution(outcome: Outcome): string {
  return `${nameOf(outcome)} fails even on the chapter's solution (${outcome.reason}). It should fail only until the code is right.`;
}

/**
 * `soundnessOf` is content with one sound test. This complains of another test, which the chapter has too, that can
 * never pass as the learner wrote it.
 */
export async function hopelessTest(
  tests: Files,
  model: Files,
  around: CodeAroundTest,
  trials: Trials,
): Promise<string | undefined> {
  let suspects: [id: string, Outcome][] | undefined;
  for await (const code of around.greens()) {
    const own = await trials.crossLoosely(tests, code, "with the code");
    if (!suspects) {
      const chapters = await trials.crossLoosely(model, code, "with the code");
      suspects = [...outcomesOf(own)].filter(([id, { wasRefuted }]) => wasRefuted && passes(chapters, id));
    }
    suspects = suspects.filter(([id]) => !passes(own, id));
    if (suspects.length === 0) return undefined;
  }
  return suspects?.[0] && failsOnSolution(suspects[0][1]);
}
