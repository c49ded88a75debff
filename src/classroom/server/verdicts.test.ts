// Who is done, on the board and in the exports.
import { expect, it } from "vitest";
import { runOf } from "../run.fixture.ts";
import { openClass } from "./class.fixture.ts";

const KATA = [{ id: "one", title: "One", phase: "kata" }];
const passing = (passed, total = 3) => ({ light: passed === total ? "green" : "red", passed, total });
const verdictOf = (key, more) => ({
  key,
  at: 0,
  assignmentId: 1,
  stepId: "one",
  isDone: false,
  isApplied: false,
  ...more,
});
const tell = (learner, ...verdicts) => learner("POST", "/me/verdicts", { sentAt: 0, verdicts });

async function classWith(steps) {
  const opened = await openClass();
  await opened.assign("kata", steps);
  const csv = async (name) =>
    (await opened.teacher("GET", `/board/${name}.csv`)).text
      .replace(/"\d{4}-[^"]+"/g, "TIME")
      .replaceAll('"', "")
      .split("\r\n");
  /** By learner, the tests that did not pass. */
  async function junit() {
    const { text } = await opened.teacher("GET", "/board/export.xml");
    const found = text.matchAll(
      /<testcase name="([^"]*)" classname="(.*?) &gt;[^>]*>\s*<(failure|skipped)(?:[^>]* message="([^"]*)")?/g,
    );
    return [...found].map(([, test, name, status, message]) => `${name}: ${test}: ${message ?? status}`);
  }
  return { ...opened, csv, junit };
}

it("tells a learner who fails two of three acceptance tests from one who solved it, though both are green", async () => {
  const { join, board, csv, junit } = await classWith(KATA);
  const verdicts = {
    Solved: { isDone: true, acceptance: passing(3) },
    Partly: { acceptance: passing(1) },
    Applied: { isDone: true, isApplied: true, acceptance: passing(3) },
    Old: undefined,
  };
  for (const [name, verdict] of Object.entries(verdicts)) {
    const learner = await join(name);
    await learner.send(runOf("run"));
    if (verdict) await tell(learner, verdictOf("v", { runKey: "run", ...verdict }));
  }
  await join("=Idle");
  expect(board().rows.map(({ standing }) => standing)).toMatchObject([
    { isDone: true, solved: 1, applied: 0, acceptance: passing(3) },
    { isDone: false, solved: 0, applied: 0, acceptance: passing(1) },
    { isDone: true, solved: 0, applied: 1 },
    undefined,
    undefined,
  ]);
  expect(await csv("export")).toEqual([
    "learner,time,assignment,step,light,summary,failures,done,acceptance_passed,acceptance_total,solution_applied",
    "Solved,TIME,kata,one,green,1 run, 0 failed,,yes,3,3,no",
    "Partly,TIME,kata,one,green,1 run, 0 failed,,no,1,3,no",
    "Applied,TIME,kata,one,green,1 run, 0 failed,,yes,3,3,yes",
    "Old,TIME,kata,one,green,1 run, 0 failed,,not known,,,not known",
    "",
  ]);
  expect((await csv("learners")).map((line) => line.replace(",as the browser reported", ""))).toEqual([
    "learner,assignment,done,acceptance_passed,acceptance_total,steps_solved,steps_applied,steps,step,runs,light,source",
    "Solved,kata,yes,3,3,1,0,1,one,1,green",
    "Partly,kata,no,1,3,0,0,1,one,1,green",
    "Applied,kata,yes,3,3,0,1,1,one,1,green",
    "Old,kata,not known,,,,,1,one,1,green",
    "'=Idle,kata,no,,,0,0,1,,0,",
    "",
  ]);
  expect(await junit()).toEqual([
    "Partly: Done: Not done.",
    "Partly: Acceptance tests: 1 of 3 passed.",
    "Applied: No solution applied: The solution was applied at 1 step.",
    "Old: Done (not known): skipped",
  ]);
});

it("goes by a kata's latest verdict, stores each once, and is not misled by one that waited at another computer", async () => {
  const { join, board, database } = await classWith(KATA);
  const learner = await join("A");
  const done = verdictOf("home/1", { isDone: true, acceptance: passing(3) });
  await tell(learner, done);
  await learner("POST", "/me/verdicts", {
    sentAt: 3_600_000,
    verdicts: [verdictOf("lab/1", { acceptance: passing(0) })],
  });
  expect(board().rows[0].standing).toMatchObject({ isDone: true, acceptance: passing(3) });
  await tell(learner, verdictOf("home/2", { acceptance: passing(2) }));
  expect((await tell(learner, done)).stored).toEqual(["home/1"]);
  expect(board().rows[0].standing).toMatchObject({ isDone: false, wasDone: true, solved: 0, acceptance: passing(2) });
  expect(database.number("SELECT count(*) FROM verdicts")).toBe(3);
});

it("counts a chapter's steps by their best marks, and none that is only read", async () => {
  const steps = ["read", "test", "change", "refactor"].map((phase) => ({ id: phase, title: phase, phase }));
  const { join, board, junit } = await classWith(steps);
  const learner = await join("A");
  const verdicts = [
    ["read", true, false],
    ["test", true, false],
    ["test", false, true],
    ["change", true, true],
    ["refactor", false, false],
    ["no such step", true, false],
  ].map(([stepId, isDone, isApplied], at) => verdictOf(`${at}`, { stepId, isDone, isApplied }));
  await tell(learner, ...verdicts);
  expect(board().rows[0].standing).toEqual({ isDone: false, wasDone: false, solved: 1, applied: 1, steps: 3 });
  expect(await junit()).toContain("A: Done: Not done: 1 of 3 steps solved, and 1 applied.");
  await tell(learner, verdictOf("last", { stepId: "refactor", isDone: true }));
  expect(board().rows[0].standing).toMatchObject({ isDone: true, solved: 2, applied: 1 });
  expect((await learner("GET", "/me/work/1")).steps).toEqual(
    expect.arrayContaining([
      { id: "read", mark: "solved" },
      { id: "change", mark: "applied" },
    ]),
  );
});

it("refuses a verdict that makes no sense, and erases verdicts with their class", async () => {
  const { join, teacher, database } = await classWith(KATA);
  const learner = await join("A");
  for (const [wrong, cause] of [
    [{ acceptance: passing(4) }, "more passed than ran"],
    [{ isDone: "yes" }, "isDone"],
    [{ assignmentId: 9 }, "no assignment"],
  ])
    expect((await tell(learner, verdictOf("good"), verdictOf("bad", wrong))).error).toContain(cause);
  expect(database.number("SELECT count(*) FROM verdicts")).toBe(0);
  await tell(learner, verdictOf("good"));
  expect((await teacher("DELETE", "/board/class")).status).toBe(200);
  expect(database.number("SELECT count(*) FROM verdicts")).toBe(0);
});
