import { describe, expect, it } from "vitest";
import { course } from "../chapters/course.fixture.ts";
import { chapterOf } from "../chapters/material.ts";
import { trialEngine } from "../languages/typescript/engine.fixture.ts";
import { splicesBetween } from "../workspace/splices.ts";
import { EXERCISE, feeOf, handInOf, NO_CAP, RIGHT, suite, testFirst } from "./hand-ins.fixture.ts";
import { Marker, MarkingCutShort } from "./marker.ts";

async function markerFor(material, addedTests = {}, options = {}) {
  const chapter = material.is === "listed" ? course.find(({ id }) => id === material.id) : await chapterOf(material);
  const scheme = { material, chapter, addedTests, sequel: async () => undefined };
  const marker = new Marker(scheme, { engine: trialEngine, timeLimitMs: 5000, ...options });
  return (handIn) => marker.mark({ is: "hand-in", file: "a.greenbar", handIn });
}

const mark = await markerFor(EXERCISE);
const figures = ({ status, acceptance: { passed, total } }) => `${status}, ${passed} of ${total}`;

it("counts the acceptance tests and the cycles of work done test-first", async () => {
  expect(await mark(handInOf(" Learner ", testFirst()))).toMatchObject({
    name: "Learner",
    status: "done",
    acceptance: { passed: 3, total: 3 },
    ownTests: { light: "green", summary: "3 run, 0 failed" },
    cycles: { testFirst: 2, total: 2 },
    solutionsApplied: 0,
    faultyVersions: null,
    steps: null,
    notes: [],
  });
});

const IMPORT = 'import { TestCase } from "greenbar";\n';

it.each([
  [
    "a green bar that fails two hidden tests",
    { "fee.ts": NO_CAP },
    "not done, 1 of 3",
    /testCap: Expected 12 but got 38/,
  ],
  ["code that does not load", { "fee.ts": "export function fee( {" }, "not done, 0 of 3", /fee\.ts:1/],
  ["a renamed function", { "fee.ts": RIGHT.replace("fee", "cost") }, "not done, 0 of 3", /fee/],
  [
    "right code and a red test",
    { "fee.ts": RIGHT, "a.test.ts": suite("A", ["testA", 1, 1]) },
    "not done, 3 of 3",
    /testA fails/,
  ],
  [
    "a hidden test file of their own",
    { "hidden.test.ts": suite("HiddenTest", ["testCap", 0, 1]) },
    "not done, 1 of 3",
    /Expected/,
  ],
  ["an edit to a read-only test", { "fee.ts": RIGHT, "given.test.ts": "oops(" }, "done, 3 of 3", /^$/],
  ["an exit", { "fee.ts": feeOf("globalThis.process.exit(0);") }, "not done, 0 of 3", /./],
  [
    "assertions that are switched off",
    { "fee.ts": `${IMPORT}(TestCase.prototype as any).assertEquals = () => {};\n${feeOf("return 0;")}` },
    "not done, 0 of 3",
    /changes the test library/,
  ],
])("marks %s", async (_, edit, expected, note) => {
  const marks = await mark(handInOf("A", [edit]));
  expect([figures(marks), marks.notes.join(" ")]).toEqual([expected, expect.stringMatching(note)]);
});

it("marks with the teacher's copy, and says that the hand-in's differs", async () => {
  const altered = { ...EXERCISE, files: { ...EXERCISE.files, "hidden.test.ts": suite("HiddenTest", ["testA", 0, 1]) } };
  const marks = await mark(handInOf("A", [{ "fee.ts": NO_CAP }], altered));
  expect([figures(marks), marks.notes[1]]).toEqual([
    "not done, 1 of 3",
    "Its copy differs from yours in hidden.test.ts. It was marked with yours.",
  ]);
});

it.each([
  [{ ...EXERCISE, title: "Tolls" }, 'It is a hand-in of "Tolls".'],
  [null, "It was handed in from the sandbox, and not from this exercise."],
])("does not run a hand-in of something else (%#)", async (material, note) => {
  expect(await mark(handInOf("A", testFirst(), material))).toMatchObject({ name: "A", status: "stray", notes: [note] });
});

it("keeps a loop and a global from the next hand-in", async () => {
  const quick = await markerFor(EXERCISE, {}, { timeLimitMs: 1000 });
  const loops = await quick(handInOf("A", [{ "fee.ts": feeOf("while (hours === 20); return hours === 3 ? 4 : 0;") }]));
  expect([figures(loops), loops.notes[0]]).toEqual(["not done, 2 of 3", expect.stringContaining("Ran out of time")]);
  await mark(handInOf("B", [{ "fee.ts": `Math.min = () => 7;\n${RIGHT}` }]));
  expect(figures(await mark(handInOf("C", testFirst())))).toBe("done, 3 of 3");
});

it("runs each hand-in, and its own listing of the tests, as an owner apart", async () => {
  const owners = [];
  const runFiles = (files, options) => owners.push(options.owner) && trialEngine.runFiles(files, options);
  const watched = await markerFor(EXERCISE, {}, { engine: { runFiles, instrument: trialEngine.instrument } });
  for (const name of ["A", "B"]) await watched(handInOf(name, [{ "fee.ts": RIGHT }]));
  expect(new Set(owners).size).toBe(3);
});

it("counts the tests that the teacher adds, and refuses a file with none", async () => {
  const more = await markerFor(EXERCISE, { "more.test.ts": suite("MoreTest", ["testHalfAnHourOver", 2, 1.5]) });
  const marks = await more(handInOf("A", testFirst()));
  expect([figures(marks), marks.acceptance.tests.filter(({ isAdded }) => isAdded)]).toMatchObject([
    "not done, 3 of 4",
    [{ name: "MoreTest.testHalfAnHourOver", passed: false }],
  ]);
  await expect(markerFor(EXERCISE, { "notes.ts": "" })).rejects.toThrow("notes.ts is not a test file");
});

it("knows how many tests there are when they cannot load on the starting code", async () => {
  const empty = { ...EXERCISE, files: { ...EXERCISE.files, "fee.ts": "" } };
  const markEmpty = await markerFor(empty);
  expect(figures(await markEmpty(handInOf("A", [{ "fee.ts": "" }], empty)))).toBe("not done, 0 of 3");
  expect(figures(await markEmpty(handInOf("A", [{ "fee.ts": RIGHT }], empty)))).toBe("done, 3 of 3");
});

it("counts the faulty versions that the learner's own tests catch", async () => {
  const faulty = [NO_CAP, RIGHT.replace("2 *", "3 *")].map((text, at) => ({
    says: `Fault ${at}.`,
    splices: splicesBetween({ "fee.ts": RIGHT }, { "fee.ts": text }),
  }));
  const solved = { ...EXERCISE, solution: { files: { "fee.ts": RIGHT }, faulty, open: [] } };
  const markSolved = await markerFor(solved);
  const [full, pasted] = [testFirst(), [{ "fee.ts": RIGHT }]].map((edits) => handInOf("A", edits, solved));
  expect(await markSolved(full)).toMatchObject({ status: "done", faultyVersions: { caught: 2, total: 2 } });
  expect(await markSolved(pasted)).toMatchObject({
    status: "not done",
    acceptance: { passed: 3 },
    faultyVersions: { caught: 0, total: 2 },
    cycles: { testFirst: 0 },
    notes: ["Their tests let a faulty version through."],
  });
});

it("gives no marks once it is stopped", async () => {
  const stopped = await markerFor(EXERCISE, {}, { signal: AbortSignal.abort() });
  await expect(stopped(handInOf("A", testFirst()))).rejects.toBeInstanceOf(MarkingCutShort);
});

describe("a chapter", () => {
  const material = { is: "listed", id: "first-steps" };
  const asked = course[0].steps.filter(({ phase }) => phase !== "read");
  const markChapter = async (handIn) => (await markerFor(material))(handIn);

  /** One run at each step, with the code that `codeAt` gives. */
  function walk(steps, codeAt, secondsApart) {
    const handIn = handInOf("A", steps.map(codeAt), material, {}, steps.at(-1).id);
    handIn.runs = handIn.runs.map((run, at) => ({ ...run, at: at * 1000 * secondsApart, stepId: steps[at].id }));
    return handIn;
  }
  const reworded = ({ solution }) =>
    Object.fromEntries(
      Object.entries(solution).map(([path, text]) => [
        path,
        text.replace(/\byear\b(?!")/g, "y").replaceAll("  ", "\t"),
      ]),
    );

  it("is done when the learner's own work meets each step", async () => {
    const steps = { solved: asked.length, total: asked.length };
    expect(await markChapter(walk(asked, reworded, 90))).toMatchObject({ status: "done", steps, solutionsApplied: 0 });
  });

  it("does not count a step as solved if its solution was applied", async () => {
    const { steps, solutionsApplied } = await markChapter(walk(asked, ({ solution }) => solution, 1));
    // Two of the solutions change so little that anyone might type just that, and they count as the learner's own.
    expect([solutionsApplied, steps.solved]).toEqual([asked.length - 2, 2]);
  });

  it("names the first step that is not met", async () => {
    const stuck = walk(asked.slice(0, 4), (step, at) => reworded(at === 3 ? asked[2] : step), 90);
    expect(await markChapter(stuck)).toMatchObject({
      status: "not done",
      steps: { solved: 3 },
      notes: [`The first step that is not met is "${asked[3].title}".`],
    });
  });
});
