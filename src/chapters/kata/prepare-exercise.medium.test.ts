import { expect, it } from "vitest";
import { judgeMutants } from "../../insight/mutation.ts";
import { engine, testFile } from "../../languages/typescript/engine.fixture.ts";
import { splicesBetween } from "../../workspace/splices.ts";
import { run } from "../coach/coach.fixture.ts";
import { judge } from "../judge.ts";
import { chapterOfExercise } from "../material.ts";
import { auditTests } from "./audit.ts";
import { prepareExercise } from "./prepare-exercise.ts";
import { isPassed } from "./reference.ts";
import { stubsOf } from "./starter.ts";

// It has no semicolons, and `>` may as well be `>=`.
const SOLUTION = `export function largest(items) {
  let best = items[0]
  let at = 0
  while (at < items.length) {
    const item = items[at]
    at += 1
    if (item > best) best = item
  }
  return best
}
`;
const tests = (...lists) =>
  testFile(
    lists
      .map((list, at) => `testList${at}() { this.assertEquals(${Math.max(...list)}, largest([${list}])); }`)
      .join("\n"),
    'import { largest } from "./largest";',
  );
const TEACHERS = tests([3, 1], [1, 3]);

async function noticedMutants(files, report) {
  const subject = {
    files,
    report,
    timeLimitMs: 5000,
    instrument: engine.instrument,
    run: engine.runFiles.bind(engine),
  };
  return (await judgeMutants(subject)).judged.filter(({ fate }) => fate === "noticed");
}

function prepared(files = {}, solution = {}) {
  const exercise = {
    is: "exercise",
    title: "Largest",
    brief: "",
    files: { "largest.ts": stubsOf("largest.ts", SOLUTION), "my.test.ts": "", "hidden.test.ts": TEACHERS, ...files },
    readOnly: [],
    hidden: ["hidden.test.ts"],
    solution: { files: { "largest.ts": SOLUTION }, faulty: [], open: [], ...solution },
  };
  return prepareExercise(exercise, { run, noticedMutants });
}

const version = (says, from, to) => ({
  says,
  splices: splicesBetween({ "largest.ts": SOLUTION }, { "largest.ts": SOLUTION.replace(from, to) }),
});

it("inserts defects, less those that the teacher's tests cannot tell from the solution", async () => {
  const { exercise } = await prepared();
  const sentences = exercise.solution.faulty.map(({ says }) => says);
  expect(sentences).toContain("In `largest`: `best = item` removed.");
  expect(sentences.join()).not.toContain("`>=`");
  const [step] = chapterOfExercise(exercise).steps;
  expect(step.start["largest.ts"]).not.toContain("best");
  expect(isPassed(await auditTests(step, { "my.test.ts": TEACHERS }, run))).toBe(true);
  expect(isPassed(await auditTests(step, { "my.test.ts": tests([3]) }, run))).toBe(false);
});

it("keeps the teacher's own versions, and says which no test of theirs catches", async () => {
  const faulty = [version("It starts from 0.", "items[0]", "0")];
  const { exercise, notes } = await prepared({}, { faulty });
  expect(exercise.solution.faulty).toEqual(faulty);
  expect(notes.at(-1)).toContain("No test of yours catches “It starts from 0.”");
});

it("has no faulty version if the teacher has no test", async () => {
  const { exercise, notes } = await prepared({ "hidden.test.ts": "" });
  expect([exercise.solution.faulty, notes]).toEqual([[], [expect.stringContaining("no faulty version")]]);
});

it.each([
  [{ "largest.ts": `// Yours\n${SOLUTION.replaceAll("best", "top")}` }, {}, "start with your solution, in largest.ts"],
  [{ "spare.ts": SOLUTION }, {}, "start with your solution, in spare.ts"],
  [{ "hidden.test.ts": TEACHERS.replace("Equals(3", "Equals(4") }, {}, "must pass on your solution"],
  [{}, { faulty: [version("Same", "", "")] }, "is the same as the solution"],
  [{}, { faulty: [version("", "0", "1")] }, "needs its sentence"],
  [{}, { open: [version("Broken", "{", "(")] }, "does not load"],
])("refuses an exercise that cannot work: %#", async (files, solution, words) => {
  expect(await prepared(files, solution)).toEqual({ is: "refused", reason: expect.stringContaining(words) });
});

it("an exercise with no solution is done by its acceptance tests alone", async () => {
  const files = { "largest.ts": SOLUTION, "my.test.ts": tests([1]) };
  const [step] = chapterOfExercise({
    title: "",
    brief: "",
    files: { ...files, "h.test.ts": TEACHERS },
    readOnly: [],
    hidden: ["h.test.ts"],
  }).steps;
  expect(judge(step, { files, report: await run(files), acceptance: { light: "green" } })).toEqual({ is: "met" });
});

it("makes starter code that has the exports, and none of the bodies, helpers or comments", () => {
  const solution = `import { secret } from "./secret";
// Use a table.
const TABLE = [1, 2];
interface Item { price: number }
const helper = () => TABLE[0];
export const twice = (n: number) => helper() * n;
export class Basket {
  private items: Item[] = [];
  constructor(readonly owner: string) { secret(); }
  add(item: Item): void { this.items.push(item); }
  #sum() { return 1; }
}
`;
  expect(stubsOf("a.ts", solution)).toBe(`interface Item { price: number }

export const twice = (n: number) => {
  throw new Error("Not implemented");
};

export class Basket {
  constructor(readonly owner: string) {}

  add(item: Item): void {
    throw new Error("Not implemented");
  }
}
`);
});
