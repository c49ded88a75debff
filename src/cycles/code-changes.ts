// Tells a refactoring from code with no test. Both keep the bar green, so the evidence is elsewhere: in what the tests
// reach, in what the change added and took away, and in a kata's acceptance tests.
import { changedLines } from "../reports/line-diff.ts";
import { compareCode } from "./code-outline.ts";
import type { Naming } from "./cycle.ts";
import { crossed } from "./reading.ts";
import type { Reruns, Unreached } from "./reruns.ts";
import type { RunSnapshot, Snapshot } from "./snapshot.ts";

export interface CodeNaming extends Naming {
  /** Set if it is named for new code that no test runs. */
  isUnreached?: boolean;
  /** Set if real code took the place of a value that was there to please a test. */
  endsFake?: boolean;
  /** Set if it made a test pass, and went far beyond that. */
  isFarAhead?: boolean;
}

/** With this many new statements or branches that no test reaches, the code has outrun its test. */
const MUCH = { statements: 3, branches: 2 };

/** An `if` whose body never ran is both a branch and a statement, and counts once. */
export function amountOf(unreached: readonly Unreached[]): number {
  const branches = unreached.filter(({ isBranch }) => isBranch).length;
  return Math.max(branches, unreached.length - branches);
}

/** How much more code the tests leave unreached than before, and the first such place that is new. */
export async function newlyUnreached(
  reruns: Reruns,
  base: Snapshot,
  end: Snapshot,
): Promise<{ amount: number; isMuch: boolean; place: string } | undefined> {
  const now = (await reruns.unreached(end.files)) ?? [];
  const paths = [...new Set(now.map(({ file }) => file))];
  const written = new Map(paths.map((path) => [path, changedLines(base.files[path] ?? "", end.files[path] ?? "")]));
  const fresh = now.filter(({ file, line }) => written.get(file)?.some(({ from, to }) => from <= line && line <= to));
  if (!fresh[0]) return undefined;
  // Unreached code that was only moved or reworded is on new lines too.
  const amount = Math.min(amountOf(fresh), amountOf(now) - amountOf((await reruns.unreached(base.files)) ?? []));
  if (amount <= 0) return undefined;
  const branches = Math.min(amount, fresh.filter(({ isBranch }) => isBranch).length);
  const isMuch = amount >= MUCH.statements || branches >= MUCH.branches;
  return { amount, isMuch, place: `line ${fresh[0].line} of ${fresh[0].file}` };
}

/** Names a change to the code that no test asked for. */
export async function nameCodeChange(reruns: Reruns, base: Snapshot, end: RunSnapshot): Promise<CodeNaming> {
  const change = compareCode(base.code.outlines, end.code.outlines);
  const isRead = base.isWhole && end.isWhole;
  const unreached = change.hasGrown || !isRead ? await newlyUnreached(reruns, base, end) : undefined;
  if (unreached) {
    return {
      kind: "code with no test",
      evidence: `No test reaches the new code at ${unreached.place}.`,
      isUnreached: true,
    };
  }
  const isCopied = (value: string): boolean =>
    end.tests.values.includes(value) && !end.code.outlines.some(({ values }) => values.includes(value));
  const fake = change.removedValues.find(isCopied);
  if (fake !== undefined && (change.addedLogic.length > 0 || change.novelties.length === 0)) {
    const evidence = `The code no longer repeats ${fake.slice(0, 40)} from the tests, and they still pass.`;
    return { kind: "refactoring", evidence, endsFake: true };
  }
  if (isRead && change.novelties.length === 0) {
    return { kind: "refactoring", evidence: "The code has no new kind of logic, and the tests pass before and after." };
  }
  if (isRead && change.isAllKept) {
    const evidence = "Logic was only added. The tests pass without it, so none of them needs it.";
    return { kind: "code with no test", evidence };
  }
  if (isRead && change.addedLogic.length + change.removedLogic.length === 0) {
    return { kind: "code with no test", evidence: "A value in the code changed, and no test noticed." };
  }
  if (await passesMoreAcceptance(reruns, base, end)) {
    const evidence = "The code now passes more of the acceptance tests, so it does more. None of your tests noticed.";
    return { kind: "code with no test", evidence };
  }
  const evidence = "The code was rewritten, and the tests pass before and after. They cannot tell if it does more now.";
  return { kind: "refactoring", evidence, isDoubtful: true };
}

async function passesMoreAcceptance(reruns: Reruns, base: Snapshot, end: RunSnapshot): Promise<boolean> {
  const acceptance = end.step?.acceptance;
  if (!acceptance) return false;
  const before = await reruns.run(crossed(acceptance, base.code.files));
  const after = await reruns.run(crossed(acceptance, end.code.files));
  return after.passed.some((name) => before.failed.includes(name));
}
