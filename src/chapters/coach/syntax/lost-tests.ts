// Follows each older test into the learner's present code, through renames and rewrites, and names one that is lost.
import { lineOf } from "./tree.ts";
import { MANY, type WrittenTest } from "./written-tests.ts";

/** The tests in each version of the code that matters to a step. */
export interface TestHistory {
  /** What the learner came to the step with. */
  arrived: WrittenTest[];
  present: WrittenTest[];
  /** The chapter's own, before the step and after it. */
  start: WrittenTest[];
  solution: WrittenTest[];
}

export interface Loss {
  test: WrittenTest;
  complaint: string;
  /** Whether the test was the learner's own idea, with none like it in the chapter. */
  isExtra: boolean;
  /** The test that has its place, if it is only rewritten. Whether that lost anything takes a run to tell. */
  rewrite?: WrittenTest;
}

/** A test that keeps its name is a little likelier to be the same test. */
const NAME_BONUS = 0.2;
/** A test counts as merged into another that has grown, and that uses this share of its names. */
const MERGED_SHARE = 0.7;

const PUT_BACK = "Put it back: it guards what works already, and a new test goes beside it.";

const sharedBy = (a: ReadonlySet<string>, b: ReadonlySet<string>): number =>
  [...a].filter((each) => b.has(each)).length;
const totalWeight = (tests: readonly WrittenTest[]): number => tests.reduce((sum, { weight }) => sum + weight, 0);

function likeness(a: WrittenTest, b: WrittenTest): number {
  const words = (2 * sharedBy(a.words, b.words)) / (a.words.size + b.words.size || 1);
  return words + (a.name === b.name ? NAME_BONUS : 0) + (a.shape === b.shape ? NAME_BONUS : 0);
}

/** Whether a test that has grown covers what another did. A table of cases uses one assertion for all of them. */
function takesIn(host: WrittenTest, { names }: WrittenTest): boolean {
  const wanted = new Set([...names].filter((name) => host.weight < MANY || !name.startsWith("assert")));
  return sharedBy(wanted, host.names) >= MERGED_SHARE * wanted.size;
}

/** Pairs each lineage, which is one test in every form that it has had, with one test at most. The most alike go first. */
function pairUp<Lineage extends readonly WrittenTest[]>(
  lineages: Lineage[],
  tests: readonly WrittenTest[],
): Map<Lineage, WrittenTest> {
  const pairs = lineages.flatMap((lineage) =>
    tests.map((test) => ({ lineage, test, score: Math.max(...lineage.map((version) => likeness(version, test))) })),
  );
  const chosen = new Map<Lineage, WrittenTest>();
  const taken = new Set<WrittenTest>();
  for (const { lineage, test } of pairs.sort((a, b) => b.score - a.score)) {
    if (chosen.has(lineage) || taken.has(test)) continue;
    chosen.set(lineage, test);
    taken.add(test);
  }
  return chosen;
}

/** For each of the first tests, the one among the second that is most like it. */
export function counterparts(from: readonly WrittenTest[], to: readonly WrittenTest[]): Map<WrittenTest, WrittenTest> {
  const lineages = from.map((test) => [test] as const);
  return new Map([...pairUp(lineages, to)].map(([[test], other]) => [test, other]));
}

/** The tests that can fail, with copies counted once. */
function distinct(tests: readonly WrittenTest[]): WrittenTest[] {
  return tests.filter(({ weight, shape }, at) => weight > 0 && tests.findIndex((each) => each.shape === shape) === at);
}

/** A second method of the same name takes the place of the first without a word. */
export function shadowedTest(tests: readonly WrittenTest[]): string | undefined {
  for (const [at, { name, declaration }] of tests.entries()) {
    const { owner, node } = declaration;
    const twin = owner && tests.slice(at + 1).find((each) => each.name === name && each.declaration.owner === owner);
    if (!twin) continue;
    const lines = `lines ${lineOf(node)} and ${lineOf(twin.declaration.node)} of ${declaration.tree.path}`;
    return `There are two tests called ${name}, on ${lines}, so the first is lost: only the second runs. Give each its own name.`;
  }
  return undefined;
}

/** The older tests that are gone, emptied or cut down, apart from those that the step itself takes away. */
export function lossesIn(history: TestHistory): Loss[] {
  const [arrived, present] = [distinct(history.arrived), distinct(history.present)];
  const [start, solution] = [distinct(history.start), distinct(history.solution)];
  const [inStart, inSolution] = [counterparts(arrived, start), counterparts(start, solution)];
  const finalOf = (test: WrittenTest): WrittenTest | undefined => inSolution.get(inStart.get(test) ?? test);
  // The step itself may ask for a test to be rewritten.
  const isLeftAlone = (test: WrittenTest): boolean => inStart.get(test)?.shape === finalOf(test)?.shape;
  const isDeleting = solution.length < start.length;
  const older = arrived
    .filter((test) => finalOf(test) || (!inStart.has(test) && !isDeleting))
    .map((test): [WrittenTest, ...WrittenTest[]] => [test, finalOf(test) ?? test]);
  const kept = new Set(inSolution.values());
  // A learner who is ahead came with the step's new test already.
  const added = solution.filter((test) => !kept.has(test)).slice(Math.max(0, arrived.length - start.length));
  const found = pairUp([...older, ...added.map((test) => [test])], present);
  const weightOf = ([test, final = test]: readonly WrittenTest[]): number =>
    Math.min(test?.weight ?? 0, test && !isLeftAlone(test) ? (final?.weight ?? 0) : Number.POSITIVE_INFINITY);
  const isLighter = totalWeight(present) < [...found.keys()].reduce((sum, lineage) => sum + weightOf(lineage), 0);

  return older.flatMap((lineage): Loss[] => {
    const [test] = lineage;
    const now = found.get(lineage);
    const loss = (complaint: string, rewrite?: WrittenTest): Loss[] => [
      { test, complaint, rewrite, isExtra: !inStart.has(test) },
    ];
    if (now) {
      const isCutDown =
        now.weight < weightOf(lineage) && now.assertions.every((each) => test.assertions.includes(each));
      if (isCutDown && isLighter) return loss(`${now.name} has lost an assertion. Put it back.`);
      if (!isLeftAlone(test) || now.shape === test.shape || now.shape === finalOf(test)?.shape) return [];
      return loss(`Your older test ${test.name} no longer checks what it did. ${PUT_BACK}`, now);
    }
    const isMerged = ([other, host]: [readonly WrittenTest[], WrittenTest]): boolean =>
      host.weight >= weightOf(other) + weightOf(lineage) && takesIn(host, test);
    if ([...found].some(isMerged)) return [];
    const namesake = history.present.find(({ name }) => name === test.name);
    if (namesake?.weight === 0)
      return loss(`${test.name} checks nothing now: it has no assertion that can fail. Put back what it checked.`);
    const fate = namesake ? "no longer checks what it did" : "is gone";
    return loss(`Your older test ${test.name} ${fate}. ${PUT_BACK}`);
  });
}

/** A test of the chapter's that has none in its place. Tests may be merged or split, so assertions count too. */
export function absentTest({ present, solution }: Pick<TestHistory, "present" | "solution">): WrittenTest | undefined {
  const [own, model] = [distinct(present), distinct(solution)];
  if (own.length >= model.length || totalWeight(own) >= totalWeight(model)) return undefined;
  const found = counterparts(model, own);
  return model.find((test) => !found.has(test));
}
