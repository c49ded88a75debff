// A green bar means little if a test was dropped on the way to it. These rules see that each older test is still there,
// still runs, and still catches what it caught.

import type { Files } from "../../../workspace/files.ts";
import type { Step } from "../../chapter.ts";
import { changedToFit } from "../causes.ts";
import type { Trial } from "../observe.ts";
import { failuresOf, outcomesOf } from "../outcomes.ts";
import { stepsBefore } from "../step-order.ts";
import { absentTest, lossesIn } from "../syntax/lost-tests.ts";
import { descendants, isCall, literalOf, plainName } from "../syntax/tree.ts";
import { testsIn, type WrittenTest } from "../syntax/written-tests.ts";
import type { Work } from "../work.ts";
import { finishedCode } from "./step-checks.ts";

/** How many of the chapter's earlier solutions a rewritten test is tried on. */
const EARLIER_SOLUTIONS_TRIED = 8;

function testsOf(files: Files, { trials }: Work): WrittenTest[] {
  return testsIn(trials.sidesOf(files).tests);
}

export function deletesTests({ start, solution }: Step, work: Work): boolean {
  return testsOf(solution, work).length < testsOf(start, work).length;
}

/** Names a test that the learner came with, and that is now gone, emptied or cut down. */
export async function lostTest(work: Work): Promise<string | undefined> {
  const { trials, step, files, arrived } = work;
  const [present, solution] = [testsOf(files, work), testsOf(step.solution, work)];
  const history = { arrived: testsOf(arrived, work), present, start: testsOf(step.start, work), solution };
  for (const { test, complaint, isExtra, rewrite } of lossesIn(history)) {
    if (rewrite && !(await catchesLess(test, rewrite, work))) continue;
    const onRightCode = rewrite
      ? failuresOf(await trials.crossLoosely(files, finishedCode(work), "with the code"))
      : [];
    if (rewrite && onRightCode.some(({ name, wasRefuted }) => wasRefuted && isNamed(rewrite, name)))
      return changedToFit(rewrite.name);
    // A test of the learner's own that cannot pass yet may be put aside.
    const failures = isExtra ? failuresOf(await trials.crossLoosely(arrived, step.solution, "with the code")) : [];
    if (!failures.some(({ name }) => isNamed(test, name))) return complaint;
  }
  return undefined;
}

/** Whether some earlier code of the chapter's was caught by the old test, and gets past all that has taken its place. */
async function catchesLess(old: WrittenTest, rewrite: WrittenTest, work: Work): Promise<boolean> {
  const { chapter, trials, step, files, arrived } = work;
  const known = new Set([arrived, step.solution].flatMap((each) => testsOf(each, work).map(({ shape }) => shape)));
  const successors = testsOf(files, work).filter((test) => test === rewrite || !known.has(test.shape));
  const solutions = new Set(stepsBefore(chapter, step).map(({ solution }) => solution));
  for (const code of [...solutions].slice(0, EARLIER_SOLUTIONS_TRIED)) {
    const before = failuresOf(await trials.crossLoosely(arrived, code, "with the code"));
    if (!before.some(({ name, wasRefuted }) => wasRefuted && isNamed(old, name))) continue;
    const now = [...outcomesOf(await trials.crossLoosely(files, code, "with the code")).values()];
    if (successors.every((test) => now.some(({ name, passed }) => passed && isNamed(test, name)))) return true;
  }
  return false;
}

const isNamed = (test: WrittenTest, name: string): boolean => name === test.name || name === `"${test.name}"`;

/** A test that checks by hand, or calls `fail` only when it must, makes no assertion when it passes. */
function checksByHand({ declaration }: WrittenTest): boolean {
  return descendants(declaration.node).some(
    (node) => node.type === "ThrowStatement" || (isCall(node) && plainName(node.callee) === "fail"),
  );
}

/** Whether every test had its chance. After an uncaught error, the rest of a program does not run. */
const ranToItsEnd = ({ light, faults }: Trial): boolean => light !== "amber" && faults.length === 0;

function cureFor({ name, declaration }: WrittenTest, { mode }: Trial): string {
  if (mode === "tests") return "Is it skipped?";
  const isAskedFor = descendants(declaration.tree.program).some((node) => literalOf(node) === name);
  return isAskedFor
    ? "Is run called on it, and does run call the method?"
    : "Have the program run it, in the way that the step says.";
}

/** What is wrong with each test that has an assertion in its text, and made none in this run. */
function idleTests(files: Files, report: Trial, work: Work): string[] {
  const outcomes = [...outcomesOf(report).values()];
  return testsOf(files, work).flatMap((test) => {
    const outcome = outcomes.find(({ name }) => isNamed(test, name));
    if (test.weight === 0) return [];
    // In a program, a failure with no count of assertions was only printed: the test's body was never entered.
    if (!outcome || (report.mode === "program" && outcome.assertions === undefined && !outcome.passed))
      return `${test.name} is written, but it never runs, so nothing is checked. ${cureFor(test, report)}`;
    const isIdle = outcome.passed && outcome.assertions === 0 && !checksByHand(test);
    return isIdle ? `${test.name} checks nothing: it ends before it gets to an assertion.` : [];
  });
}

/** Complains of a test that is written and never checks anything, unless the chapter's own code has as many of those. */
export async function idleTest(work: Work): Promise<string | undefined> {
  const { trials, step, files, report } = work;
  // Tests that cannot run yet are watched on the code that they are waiting for.
  const run = ranToItsEnd(report) ? report : await trials.crossLoosely(files, finishedCode(work), "with the code");
  const idle = ranToItsEnd(run) ? idleTests(files, run, work) : [];
  if (idle.length === 0) return undefined;
  for (const chapters of [step.solution, finishedCode(work), step.start]) {
    const model = await trials.alone(chapters);
    if (!ranToItsEnd(model)) continue;
    const allowed = idleTests(chapters, model, work);
    return idle.length > allowed.length ? idle.find((complaint) => !allowed.includes(complaint)) : undefined;
  }
  return undefined;
}

/** Names a test that the chapter has at this step, where the learner has fewer tests and fewer assertions. */
export function missingTest(work: Work): string | undefined {
  const present = testsOf(work.files, work);
  const name = absentTest({ present, solution: testsOf(work.step.solution, work) })?.name;
  if (name === undefined) return undefined;
  const isHollow = present.some((test) => test.name === name && test.weight === 0);
  return isHollow
    ? `${name} checks nothing: it has no assertion that can fail. Assert the result that you expect.`
    : `At this step the chapter has ${name}, and you have no test in its place.`;
}
