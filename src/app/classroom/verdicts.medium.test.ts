// What the board is told after a learner's runs.
import { expect, it } from "vitest";
// The page loads these two on demand, which takes longer than a test waits.
import "../../chapters/coach/coach.ts";
import "../catalogue/markdown-reader.ts";
import { runOf } from "../../classroom/run.fixture.ts";
import { pass, reportOf } from "../app.fixture.ts";
import { joinAt, newComputer, serve, startClass } from "./classroom.fixture.ts";
import { CHECK_IN_MS } from "./member.ts";

const standingIn = ({ board }) => board().rows[0].standing;

async function atExercise() {
  const opened = await startClass("one");
  const files = { "a.ts": "start", "hidden.test.ts": "hidden" };
  const material = { is: "exercise", title: "Kata", brief: "", files, readOnly: [], hidden: ["hidden.test.ts"] };
  await opened.teacher("PUT", "/board/assignment", { title: "Kata", steps: [{ id: "exercise", title: "" }], material });
  const app = await joinAt(await newComputer(), opened, "Ann", "exercise");
  /** Makes a green run, and gives a way to end the run of the acceptance tests that follows it. */
  async function runGreen(text) {
    app.type(text);
    await app.run("green");
    await pass(50);
    const hidden = app.engine.started.at(-1);
    expect(hidden.files).toMatchObject({ "a.ts": text, "hidden.test.ts": "hidden" });
    return async (...faults) => {
      const tests = faults.map((message) => runOf("", message).report.tests[0]);
      hidden.end(reportOf(faults.some(Boolean) ? "red" : "green", { tests }));
      await pass(0);
      await pass(50);
    };
  }
  return { opened, app, runGreen };
}

it("runs the hidden tests unasked, and says nothing until they have ended", async () => {
  const { opened, app, runGreen } = await atExercise();
  const endFirst = await runGreen("partly");
  expect([opened.board().rows[0].runCount, standingIn(opened)]).toEqual([1, undefined]);
  await endFirst(undefined, "no", "no");
  expect(standingIn(opened)).toMatchObject({ isDone: false, acceptance: { passed: 1, total: 3 } });
  await (await runGreen("right"))(undefined, undefined, undefined);
  expect(standingIn(opened)).toMatchObject({ isDone: true, solved: 1, acceptance: { passed: 3, total: 3 } });
  expect(app.stepJudge.judgement.value.is).toBe("met");
});

it("does not give a newer run the result of an older one's hidden tests", async () => {
  const { opened, runGreen } = await atExercise();
  const endOlder = await runGreen("right");
  const endNewer = await runGreen("wrong");
  await endOlder(undefined);
  expect(standingIn(opened)).toBeUndefined();
  await endNewer("no");
  expect(standingIn(opened)).toMatchObject({ isDone: false, wasDone: false });
});

it("keeps a verdict while the server is down, and counts only runs as waiting", async () => {
  const { opened, app, runGreen } = await atExercise();
  serve(undefined);
  await (await runGreen("right"))(undefined);
  expect(app.member.waiting.value).toBe(1);
  serve(opened);
  await pass(CHECK_IN_MS);
  expect([standingIn(opened).isDone, await app.savedWork.read("outbox", "")]).toEqual([true, []]);
  expect((await opened.teacher("GET", "/board/export.csv")).text).toMatch(/"yes",1,1,"no"\r\n$/);
});

it.each([
  ["typed", (app) => app.type("edited\n"), true, { solved: 1, applied: 0 }],
  ["applied", (app) => app.screens.desk.value.lesson.applySolution(), true, { solved: 0, applied: 1 }],
  ["applied and not run", (app) => app.screens.desk.value.lesson.applySolution(), false, { solved: 0, applied: 1 }],
  ["left as it was", () => {}, true, { solved: 0, applied: 0, isDone: false }],
])("reports a chapter's step whose solution was %s", async (_how, edit, isRun, standing) => {
  const opened = await startClass("one");
  const app = await joinAt(await newComputer(), opened, "Ann");
  edit(app);
  if (isRun) await app.run("green");
  app.navigation.turnPage(app.screens.desk.value.lesson, 1);
  await pass(CHECK_IN_MS);
  expect(standingIn(opened)).toMatchObject({ isDone: true, steps: 1, ...standing });
});

it("does not give a learner the marks that someone else left on the computer", async () => {
  const opened = await startClass("one");
  const app = await newComputer();
  app.progress.mark("chapter/one/edit", "solved");
  await joinAt(app, opened, "Ann");
  app.screens.desk.value.lesson.applySolution();
  await app.run("green");
  await pass(CHECK_IN_MS);
  expect(standingIn(opened)).toMatchObject({ solved: 0, applied: 1 });
});
