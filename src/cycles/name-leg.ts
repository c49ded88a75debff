// Names one leg, by what changed in it and in which order. Where the runs leave that open, it runs the new tests on
// the code before.
import { type CodeNaming, nameCodeChange, newlyUnreached } from "./code-changes.ts";
import { compareCode } from "./code-outline.ts";
import type { Naming } from "./cycle.ts";
import { endOf, type Leg } from "./legs.ts";
import { crossed } from "./reading.ts";
import type { Reruns } from "./reruns.ts";
import { type RunSnapshot, type Snapshot, sameCode, sameTests, sameWork } from "./snapshot.ts";
import { surplus } from "./surplus.ts";
import { asksMore } from "./test-outline.ts";

/** Code with fewer operations than this is a stub, written to let a test compile. */
const STUB_LOGIC = 3;

const runName = ({ number }: RunSnapshot): string => `run ${number}`;

/** What to call the tests that a leg wrote, at the start of a sentence. */
export function subjectOf(leg: Leg): string {
  const [name, ...others] = surplus(endOf(leg).tests.names, leg.base.tests.names);
  if (name === undefined) return "The changed test";
  return others.length === 0 && name !== "" ? `The test “${name.slice(0, 80)}”` : "A new test";
}

/** The runs that failed while the learner was looking, other than by a slip in typing. */
export function failuresIn({ runs }: Leg): RunSnapshot[] {
  return runs.filter(
    ({ result, isMidTyping }) => /red|amber/.test(result.light) && !result.hasSyntaxError && !isMidTyping,
  );
}

/** Gives nothing for a leg in which no work was done, such as a run again with no change. */
export async function nameLeg(reruns: Reruns, leg: Leg): Promise<CodeNaming | undefined> {
  const applied = leg.matches.filter(({ is }) => is !== "short");
  const match = applied.find(({ is }) => is === "applied") ?? applied[0];
  if (match) {
    const isDoubtful = match.is === "likely";
    const evidence = `At run ${match.runNumber} the code became the solution of “${match.step.title}”, all at once.`;
    const doubt = isDoubtful ? " It could also have been copied by hand." : "";
    return { kind: "solution applied", evidence: evidence + doubt, isDoubtful };
  }
  const naming = await nameOwnWork(reruns, leg);
  if (!naming || leg.matches.length === 0) return naming;
  const doubt = " It matches the chapter's solution, but is so short that it may well have been typed.";
  return { ...naming, evidence: naming.evidence + doubt, isDoubtful: true };
}

async function nameOwnWork(reruns: Reruns, leg: Leg): Promise<CodeNaming | undefined> {
  const [{ base }, end] = [leg, endOf(leg)];
  if (sameWork(base, end)) {
    const failure = failuresIn(leg).findLast((run) => !sameWork(base, run));
    return failure && { kind: "unfinished", evidence: `It failed at ${runName(failure)}, and was then undone.` };
  }
  const hasNoTests = end.isWhole && end.tests.names.length + end.tests.assertions === 0;
  if (hasNoTests && /green|none/.test(end.result.light) && end.result.passed.length <= 1 && !sameCode(base, end)) {
    return { kind: "code with no test", evidence: "The code changed, and there is no test at all." };
  }
  if (leg.ending !== "green") {
    const how = leg.ending === "left" ? "was left for other code before it came" : "has not yet come";
    return { kind: "unfinished", evidence: `This change ${how} to green.` };
  }

  const isNew = asksMore(base.tests, end.tests) || ranNewTest(await reruns.run(base.files), leg);
  if (sameCode(base, end)) return isNew || hasNewEmptyTest(leg) ? passedAtOnce(leg) : tidiedTests(leg);
  const wasGreen = (await reruns.run(base.files)).light === "green";
  if (await passOn(reruns, end, base)) {
    const naming = await nameCodeChange(reruns, base, end);
    return isNew && naming.kind === "refactoring" ? passedAtOnce(leg) : naming;
  }

  const isRenaming = base.code.skeleton === end.code.skeleton || base.tests.skeleton === end.tests.skeleton;
  const isWritten = (run: Snapshot): boolean =>
    isNew ? asksMore(base.tests, run.tests) : !isRenaming && !sameTests(base, run);
  const red = leg.runs.find((run) => run.result.light !== "green" && run.isWhole && isWritten(run));
  if (red || isNew) return unlessFarAhead(reruns, leg, await nameByOrder(reruns, leg, red));
  if (wasGreen) return nameCodeChange(reruns, base, end);
  const evidence = "A failing test was there from the start, and this change made it pass.";
  return unlessFarAhead(reruns, leg, { kind: "test first", evidence });
}

/** Tests that the outline cannot read, such as those made by a loop over computed cases, still show in the run. */
function ranNewTest(before: RunSnapshot["result"], leg: Leg): boolean {
  const [{ base }, end] = [leg, endOf(leg)];
  const areUnread =
    end.tests.names.length === base.tests.names.length && end.tests.assertions === base.tests.assertions;
  return areUnread && before.light === "green" && end.result.passed.length > before.passed.length;
}

const hasNewEmptyTest = (leg: Leg): boolean => endOf(leg).tests.emptyTests > leg.base.tests.emptyTests;

async function passOn(reruns: Reruns, { tests }: Snapshot, { code }: Snapshot): Promise<boolean> {
  return (await reruns.run(crossed(tests.files, code.files))).light === "green";
}

/** The new tests fail on the code before. `red` is the first run that had them and did not pass. */
async function nameByOrder(reruns: Reruns, leg: Leg, red: RunSnapshot | undefined): Promise<Naming> {
  const [{ base, runs }, end, subject] = [leg, endOf(leg), subjectOf(leg)];
  if (red && !(await passOn(reruns, end, red))) {
    const early = compareCode(base.code.outlines, red.code.outlines).addedLogic.length;
    const late = compareCode(red.code.outlines, end.code.outlines).addedLogic.length;
    if (early >= STUB_LOGIC && early > late) {
      const evidence = `Most of the code was there when the test first ran, at ${runName(red)}. It then found a fault.`;
      return { kind: "test after", evidence };
    }
    const seen = failuresIn(leg).find(({ index }) => index >= red.index) ?? red;
    const evidence = `${subject} failed at ${runName(seen)}, and passed once the code had changed, at ${runName(end)}.`;
    return { kind: "test first", evidence, wasFitted: wasFitted(leg) };
  }
  const codeFirst = runs.find((run) => sameCode(run, end) && !asksMore(base.tests, run.tests)) ?? red;
  if (codeFirst) {
    const evidence = `${subject} passes on the code of ${runName(codeFirst)}, which was written before it could run.`;
    return { kind: "test after", evidence, wasFitted: wasFitted(leg) };
  }
  const evidence = `${subject} fails on the code before, but it came with its code, and no run shows which was first.`;
  return { kind: "test after", evidence, isDoubtful: true };
}

async function unlessFarAhead(reruns: Reruns, leg: Leg, naming: Naming): Promise<CodeNaming> {
  const unreached = await newlyUnreached(reruns, leg.base, endOf(leg));
  if (!unreached) return naming;
  if (!unreached.isMuch) {
    return { ...naming, evidence: `${naming.evidence} No test reaches the new code at ${unreached.place}.` };
  }
  const evidence = `The code goes far beyond its tests: they never reach ${unreached.amount} parts of it, from ${unreached.place} on.`;
  return { kind: "code with no test", evidence, isFarAhead: true };
}

/** Whether the finished code failed an assertion, whose values were then changed. */
function wasFitted(leg: Leg): boolean {
  const end = endOf(leg);
  const isRefitted = ({ tests }: Snapshot): boolean =>
    tests.assertions === end.tests.assertions &&
    surplus(tests.values, end.tests.values).length > 0 &&
    surplus(end.tests.values, tests.values).length > 0;
  return failuresIn(leg).some((run) => run.result.wasRefuted && sameCode(run, end) && isRefitted(run));
}

function passedAtOnce(leg: Leg): Naming {
  const subject = subjectOf(leg);
  if (hasNewEmptyTest(leg) && !asksMore(leg.base.tests, endOf(leg).tests)) {
    return { kind: "never failed", evidence: `${subject} has no assertion that runs and can fail.` };
  }
  const how = wasFitted(leg) ? "failed only until its own values were changed. As it stands, it passes" : "passes";
  return {
    kind: "never failed",
    evidence: `${subject} ${how} on the code as it was before.`,
    wasFitted: wasFitted(leg),
  };
}

function tidiedTests(leg: Leg): Naming {
  const hasLess = surplus(leg.base.tests.values, endOf(leg).tests.values).length > 0;
  const hasFewer = hasLess && endOf(leg).tests.assertions < leg.base.tests.assertions;
  const how = hasFewer ? "They now make fewer assertions." : "They ask nothing new.";
  return { kind: "refactoring", evidence: `Only the tests changed. ${how}` };
}
