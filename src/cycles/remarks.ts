// What to try next. Each remark points at the cycle that gives rise to it.
import { counted } from "../reports/wording.ts";
import { type Cycle, type CycleKind, type CycleRemark, LONG_PAUSE_MS, type ReviewedRun } from "./cycle.ts";

const MOST_REMARKS = 3;
const BIG_STEP_LINES = 15;
const LONG_RED_MS = 10 * 60_000;
/** After this many tests in a row, there is usually something to tidy. */
const TESTS_WITHOUT_TIDYING = 5;

/** The time that a cycle's runs took, without its long pauses. */
export function workingMs(runs: readonly ReviewedRun[], { first, last }: Pick<Cycle, "first" | "last">): number {
  const gaps = runs.slice(first + 1, last + 1).map(({ at }, offset) => at - (runs[first + offset] as ReviewedRun).at);
  return gaps.filter((gap) => gap > 0 && gap < LONG_PAUSE_MS).reduce((sum, gap) => sum + gap, 0);
}

export function remarksOn(cycles: readonly Cycle[], runs: readonly ReviewedRun[]): CycleRemark[] {
  /** A remark on the latest such cycle, since that is the freshest in the learner's mind. */
  function about(isMeant: (cycle: Cycle) => boolean, say: (many: string, latest: Cycle) => string): CycleRemark[] {
    const meant = cycles.filter(isMeant);
    const latest = meant.at(-1);
    if (!latest) return [];
    return [
      {
        text: say(meant.length === 1 ? "one cycle" : counted(meant.length, "cycle"), latest),
        cycle: cycles.indexOf(latest),
      },
    ];
  }
  const named = (kind: CycleKind) => (cycle: Cycle) => cycle.kind === kind;
  const minutesOf = (cycle: Cycle): string => counted(Math.round(workingMs(runs, cycle) / 60_000), "minute");
  const isOwn = ({ kind }: Cycle): boolean => /test first|test after|unfinished/.test(kind);
  // Where the task is to test code that was given, every test passes at once.
  const writesCode = cycles.some(({ size }) => size.code > 0);
  const sinceTidying = cycles.slice(cycles.findLastIndex(named("refactoring")) + 1).filter(named("test first"));

  return [
    ...about(
      named("solution applied"),
      (many) =>
        `The solution did the work in ${many}. Now that you have read it, press Reset and get there by yourself.`,
    ),
    ...about(
      named("code with no test"),
      (many) => `In ${many} you wrote code that no test asked for. Take it out, and let a failing test bring it back.`,
    ),
    ...about(
      ({ kind, isDoubtful }) => kind === "test after" && !isDoubtful,
      (many) => `In ${many} the code came before its test. Write the next test first, and watch it fail.`,
    ),
    ...about(
      ({ kind, isDoubtful }) => kind === "test after" && isDoubtful === true,
      (many) => `In ${many} a test and its code came in the same run. Run between the two, to see the test fail.`,
    ),
    ...about(
      ({ wasFitted }) => wasFitted === true,
      (many) =>
        `In ${many} a failing test was changed to agree with the code. Work out by hand which of them was right.`,
    ),
    ...about(
      (cycle) => isOwn(cycle) && workingMs(runs, cycle) >= LONG_RED_MS,
      (_, cycle) =>
        `You went ${minutesOf(cycle)} without green. Next time, restore the last green and try a smaller test.`,
    ),
    ...about(
      (cycle) => cycle.kind === "test first" && cycle.size.code >= BIG_STEP_LINES,
      (_, { size }) => `One test took ${size.code} lines of code to pass. Look for a test that needs only a few.`,
    ),
    ...about(
      (cycle) => writesCode && cycle.kind === "never failed" && !cycle.wasFitted,
      (many) => `In ${many} a new test passed at once. Break the code for a moment, to see that such a test can fail.`,
    ),
    ...about(
      (cycle) => sinceTidying.length >= TESTS_WITHOUT_TIDYING && sinceTidying.includes(cycle),
      (many) =>
        `You have gone ${many} without a refactoring. On the next green, look for something that is said twice.`,
    ),
  ].slice(0, MOST_REMARKS);
}
