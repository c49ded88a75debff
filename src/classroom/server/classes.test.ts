// Several classes in one database, and the wall between them.
import { copyFileSync } from "node:fs";
import Libsql from "libsql";
import { expect, it } from "vitest";
import { newToken } from "../protocol.ts";
import { runOf } from "../run.fixture.ts";
import { classAtWork, newFile, openClass } from "./class.fixture.ts";
import { hashOf } from "./class-store.ts";

/** Two classes at the same chapter. All that is the first's has "secret" in it, and the id 1. */
async function twoClasses() {
  const theirs = await classAtWork();
  await theirs.assign("secret-chapter");
  await theirs.assign("money-1");
  const owner = await theirs.join("Secret name");
  await owner.send(runOf("secret", "secret words"));
  const ours = theirs.addClass("Ours");
  await ours.assign("money-1");
  const learner = await ours.join("Ours");
  await learner.send(runOf("own", undefined, { assignmentId: 3 }));
  return { theirs, owner, ours, learner };
}

it("gives a teacher or a learner nothing of another class, by any route", async () => {
  const { theirs, owner, ours, learner } = await twoClasses();
  const { teacher } = ours;
  const { privateCode } = owner.answer;
  const [code, theirCode] = [ours.board().joinCode, theirs.board().joinCode];
  const look = async () => [
    { ...theirs.board(), now: 0 },
    (await owner("POST", "/me/check-in", {})).text,
    (await theirs.teacher("GET", "/board/export.csv")).text,
  ];
  const before = await look();
  const events = [];
  theirs.classroom.board.listen((event) => events.push(event));

  const verdict = { key: "v", runKey: "secret", at: 0, assignmentId: 1, stepId: "one", isDone: true, isApplied: false };
  // Each is a route, who calls it, the status, and the id and body that aim at the other class.
  const tries = [
    ["GET /hello", learner, 200],
    ["POST /join", learner, 403, "", { code: theirCode, name: "Again" }],
    ["POST /join", owner, 403, "", { code, name: "Again" }],
    ["POST /resume", ours.as(newToken()), 403, "", { code, privateCode }],
    ["POST /resume", learner, 403, "", { code: theirCode, privateCode }],
    ["POST /me/check-in", learner, 200, "", { assignmentId: 1, stepId: "two" }],
    ["GET /me/material/:id", learner, 404, 2],
    ["GET /me/work/:id", learner, 404, 1],
    ["GET /me/work/:id", learner, 200, 3],
    ["POST /me/runs", learner, 400, "", { sentAt: 0, runs: [runOf("stray")] }],
    ["POST /me/verdicts", learner, 400, "", { sentAt: 0, verdicts: [verdict] }],
    ["POST /me/verdicts", learner, 200, "", { sentAt: 0, verdicts: [{ ...verdict, assignmentId: 3 }] }],
    ["GET /board/learners.csv", teacher, 200],
    ["GET /board/events", ours.firstEvent, 200],
    ["GET /board/runs/:id", teacher, 404, 1],
    ["GET /board/runs/:id", teacher, 200, 2],
    ["GET /board/export.csv", teacher, 200],
    ["GET /board/export.xml", teacher, 200],
    ["PUT /board/learners/:id/name", teacher, 404, 1, { name: "Renamed" }],
    ["GET /board/learners/:id/private-code", teacher, 404, 1],
    ["POST /board/learners/:id/private-code", teacher, 404, 1],
    ["POST /board/invitation", teacher, 200, "", { stepId: "two" }],
    ["PUT /board/assignment", teacher, 200, "", { title: "New", steps: [], material: { is: "listed", id: "other" } }],
    ["DELETE /board/learners/:id", teacher, 404, 1],
    ["DELETE /board/class", teacher, 200],
  ];
  expect(new Set(tries.map(([route]) => route))).toEqual(new Set(ours.routes));
  for (const [route, caller, status, id, body] of tries) {
    const [method, path] = route.replace(":id", id).split(" ");
    if (path.startsWith("/board")) {
      const strangers = [owner, ours.as(""), ours.as(newToken())].map((as) => as(method, path, body));
      expect([route, ...(await Promise.all(strangers)).map(({ status }) => status)]).toEqual([route, 403, 401, 403]);
    }
    if (path.startsWith("/me"))
      expect([route, (await theirs.teacher(method, path, body)).status]).toEqual([route, 401]);
    const answer = await caller(method, path, body);
    expect([route, answer.status]).toEqual([route, status]);
    expect(answer.text).not.toMatch(new RegExp(`secret|${theirCode}|${privateCode}`, "i"));
  }
  expect([await look(), events.length]).toEqual([before, 1]);
});

it("counts names and places in each class apart", async () => {
  const { ours, theirs } = await twoClasses();
  expect((await ours.join("Secret name")).answer).toMatchObject({ name: "Secret name", className: "Ours" });
  expect([theirs.classroom.classStore.size, ours.classroom.classStore.size]).toEqual([1, 2]);
});

it("tells a learner who was removed from one whom it has never known", async () => {
  const { ours, theirs, owner, learner } = await twoClasses();
  await theirs.teacher("DELETE", "/board/learners/1");
  await ours.teacher("DELETE", "/board/class");
  const answers = await Promise.all([owner, learner, ours.as(newToken())].map((as) => as("POST", "/me/check-in", {})));
  expect(answers.map(({ status, wasRemoved }) => [status, wasRemoved])).toEqual([
    [401, true],
    [401, true],
    [401, false],
  ]);
});

it("opens a released database as the first class, with its tokens and its join code", async () => {
  const file = newFile();
  copyFileSync("e2e/frozen/class-1.db", file);
  // The sample holds only hashes, so one learner is given a token that is known. Another gets a name much like theirs.
  const token = newToken();
  const released = new Libsql(file);
  released.exec(`UPDATE learners SET token_hash = '${hashOf(token)}' WHERE id = 1;
                 UPDATE learners SET name = 'Léarner A' WHERE id = 2`);
  const contents = () => ["runs", "tests"].map((table) => released.prepare(`SELECT * FROM ${table}`).all());
  const before = contents();

  const { as, board, addClass, database } = await openClass(file);
  addClass("Second");
  expect([contents(), database.all("PRAGMA foreign_key_check")]).toEqual([before, []]);
  expect(await as("yfa9evc4ghzydcrgtfj699xnyq")("GET", "/board/runs/1")).toMatchObject({ name: "Learner A" });
  expect(await as(token)("POST", "/me/check-in", {})).toMatchObject({
    name: "Learner A",
    privateCode: expect.stringMatching(/^\w{4}-\w{4}$/),
    assignment: { id: 1, title: "First steps" },
  });
  // The key "1" came before the migration, and is still known.
  await as(token)("POST", "/me/runs", { sentAt: 0, runs: [runOf("1"), runOf("new")] });
  await as(newToken())("POST", "/join", { code: "acnru3pb", name: "Late" });
  expect(board().rows.map(({ name, runCount }) => [name, runCount])).toEqual([
    ["Learner A", 3],
    ["Léarner A (2)", 1],
    ["kata", 1],
    ["Late", 0],
  ]);
});

it("opens a frozen database of format 2 whole", async () => {
  const file = newFile();
  copyFileSync("e2e/frozen/class-2.db", file);
  const { as, board, addClass, classes } = await openClass(file);
  const evening = addClass("Evening");
  const rowsOf = ({ rows }) =>
    rows.map(({ name, runCount, standing }) => [name, runCount, standing?.isDone, standing?.acceptance.passed]);
  expect([classes.all.length, board().className, rowsOf(board()), rowsOf(evening.board())]).toEqual([
    2,
    "Morning",
    [
      ["Learner A", 1, true, 3],
      ["Learner B", 1, false, 1],
    ],
    [["Learner A", 0, undefined, undefined]],
  ]);
  expect((await as("cmrq6tm937aee7kqemnygtqua3")("GET", "/board/runs/1")).name).toBe("Learner A");
  // The first learner's two computers, and then a learner who was removed.
  const answers = ["a", "d", "e"].map((letter) => as(letter.repeat(26))("POST", "/me/check-in", {}));
  expect(await Promise.all(answers)).toMatchObject([
    { name: "Learner A" },
    { name: "Learner A" },
    { wasRemoved: true },
  ]);
  expect((await as(newToken())("POST", "/resume", { code: "ftw84fpw", privateCode: "MAY2-243A" })).name).toBe(
    "Learner A",
  );
});
