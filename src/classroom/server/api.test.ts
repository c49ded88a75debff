import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import Libsql from "libsql";
import { expect, it } from "vitest";
import { commonFailures } from "../failures.ts";
import { CLASS_LIMITS, newToken } from "../protocol.ts";
import { runOf } from "../run.fixture.ts";
import { classAtWork, isWindows, newFile, openClass } from "./class.fixture.ts";
import { Database } from "./database.ts";
import { MIGRATIONS } from "./migrations.ts";
import { RateLimit } from "./rate-limit.ts";

it("hands a learner an exercise with its solution and its versions", async () => {
  const { teacher, join } = await openClass();
  const { material } = JSON.parse(readFileSync("e2e/frozen/exercise-2.greenbar", "utf8"));
  await teacher("PUT", "/board/assignment", { title: "Of age", steps: [], material });
  const learner = await join("A");
  expect(JSON.parse((await learner("GET", "/me/material/1")).text)).toEqual(material);
});

it("stores a run once, however often it comes, and apart from another learner's of the same key", async () => {
  const { join, board } = await classAtWork();
  const [first, second] = [await join("A"), await join("B")];
  const [red, green] = [runOf("k1", "wrong"), runOf("k2")];
  await first.send(red);
  expect((await first.send(red, green)).stored).toEqual(["k1", "k2"]);
  await second.send(runOf("k1"));
  expect(board().rows.map(({ lights }) => lights.map(([, light]) => light))).toEqual([["red", "green"], ["green"]]);
});

it("times a red stretch from its first run, by the server's clock, and finds the commonest failure", async () => {
  const { join, board } = await classAtWork();
  const [a, b, c, d] = [await join("A"), await join("B"), await join("C"), await join("D")];
  const before = Date.now();
  await a.send(
    runOf("1", "old", { at: 0 }),
    runOf("2"),
    runOf("3", "first", { at: 400 }),
    runOf("4", "rare", { at: 900 }),
  );
  const after = Date.now();
  await b.send(runOf("1", "common"));
  await c.send(runOf("1", "common"));
  await d.send(runOf("1", "common", { stepId: "two" }), runOf("2", undefined, { stepId: "two" }));
  const { rows } = board();
  expect(rows[0].redSince).toBeGreaterThanOrEqual(before - 600);
  expect(rows[0].redSince).toBeLessThanOrEqual(after - 600);
  expect([rows[3].redSince, rows[3].stepId]).toEqual([undefined, "two"]);
  expect(commonFailures(rows, "one").map(({ message, rows }) => [message, rows.map(({ name }) => name)])).toEqual([
    ["common", ["B", "C"]],
    ["rare", ["A"]],
  ]);
});

it("opens the board to the teacher's token alone, and gives a learner no way to another's work", async () => {
  const { join, as, board, classroom } = await classAtWork();
  const [owner, other] = [await join("Owner"), await join("owner")];
  await owner.send(runOf("1", "private words"));
  const routes = [
    "GET events",
    "GET runs/1",
    "GET export.csv",
    "GET export.xml",
    "PUT assignment",
    "POST invitation",
    "DELETE learners/1",
    "DELETE class",
  ];
  for (const [method, path] of routes.map((route) => route.split(" "))) {
    const statuses = [other, as(""), as(newToken())].map(
      async (caller) => (await caller(method, `/board/${path}`)).status,
    );
    expect(await Promise.all(statuses)).toEqual([403, 401, 403]);
  }
  expect((await as(classroom.classStore.teacherToken)("POST", "/me/runs", { sentAt: 0, runs: [] })).status).toBe(401);
  await other.send({ ...runOf("2"), learnerId: 1, learner_id: 1 });
  expect(board().rows.map(({ name, runCount }) => [name, runCount])).toEqual([
    ["Owner", 1],
    ["owner (2)", 1],
  ]);
  expect((await other("POST", "/me/check-in", {})).text).not.toMatch(/Owner|private words/);
  expect((await as(newToken())("POST", "/join", { code: "guess", name: "C" })).status).toBe(403);
});

it("refuses a bad body with its cause, and stores none of it", async () => {
  const { join, board, troubles } = await classAtWork();
  const learner = await join("A");
  const good = runOf("good");
  const deep = `{"sentAt":0,"runs":[${JSON.stringify(good).replace('"subtests":[]', `"subtests":${'[{"subtests":'.repeat(20000)}[]${"}]".repeat(20000)}`)}]}`;
  for (const [request, status, cause] of [
    [() => learner("POST", "/me/runs", "{"), 400, "not JSON"],
    [() => learner("POST", "/me/runs", deep), 400, ""],
    [() => learner.send(good, { ...good, report: { ...good.report, light: "blue" } }), 400, "runs.1.report.light"],
    [() => learner.send({ ...good, files: { "../a.ts": "" } }), 400, "is not a file name"],
    [() => learner.send({ ...good, assignmentId: 9 }), 400, "no assignment of this class"],
    [() => learner.send(...Array(51).fill(good)), 400, "more than 50 runs"],
    [() => learner("POST", "/me/runs", " ".repeat(CLASS_LIMITS.bodyBytes + 1)), 413, "limit of 8 MB"],
    [() => learner("POST", "/me/check-in", " ".repeat(3000)), 413, "limit of 2 kB"],
    [async () => (await join("x".repeat(41))).answer, 400, "longer than 40 characters"],
    [async () => (await join("\u202E\n")).answer, 400, "is empty"],
    [() => learner("GET", "/nothing"), 404, "no such address"],
  ]) {
    expect(await request()).toMatchObject({ status, error: expect.stringContaining(cause) });
  }
  expect([board().rows.map(({ runCount }) => runCount), troubles]).toEqual([[0], []]);
});

it("slows one learner who sends too much, and no one else", async () => {
  const { join } = await classAtWork();
  const [flood, calm] = [await join("A"), await join("B")];
  const answers = await Promise.all(Array.from({ length: 300 }, () => flood("POST", "/me/check-in", {})));
  const refused = answers.findLast(({ status }) => status !== 200);
  expect([refused.status, refused.headers.get("retry-after"), refused.headers.get("greenbar-class")]).toEqual([
    429,
    "1",
    "1",
  ]);
  expect((await calm.send(runOf("1"))).status).toBe(200);

  const limit = new RateLimit(10, 2);
  expect(
    [
      [10, 0],
      [1, 0],
      [1, 500],
      [4, 500],
      [10, 60_000],
      [1, 60_000],
    ].map(([amount, now]) => limit.take("a", amount, now)),
  ).toEqual([0, 1, 0, 2, 0, 1]);
});

it("holds a class to 500 learners", async () => {
  const { join, database } = await classAtWork();
  const sql = "INSERT INTO learners (class_id, name, joined_at) VALUES (1, ?, 0)";
  database.transaction(() => Array.from({ length: CLASS_LIMITS.learners - 1 }, (_, n) => database.run(sql, `L${n}`)));
  expect([(await join("Last")).answer.status, (await join("Late")).answer.error]).toEqual([
    200,
    "The class is full: it holds 500 learners.",
  ]);
});

it("exports text that stays text", async () => {
  const { join, teacher } = await classAtWork();
  await (await join('=HYPERLINK("x")')).send(runOf("1", '<a>, "b"\n\0]]>'));
  await (await join("@home")).send(runOf("1", undefined, { stepId: "-1" }));
  await join("Idle");
  const csv = (await teacher("GET", "/board/export.csv")).text.replace(/"\d{4}-[^"]+"/g, "TIME");
  expect(csv.split("\r\n")).toEqual([
    "learner,time,assignment,step,light,summary,failures,done,acceptance_passed,acceptance_total,solution_applied",
    `"'=HYPERLINK(""x"")",TIME,"money-1","one","red","1 run, 1 failed","ATest.testA: <a>, ""b""\n\\x00]]>","not known","","","not known"`,
    `"'@home",TIME,"money-1","'-1","green","1 run, 0 failed","","not known","","","not known"`,
    "",
  ]);
  const xml = (await teacher("GET", "/board/export.xml")).text;
  expect(
    [...xml.matchAll(/<testsuite .*package="([^"]*)".* failures="(\d)" errors="0" skipped="(\d)"/g)].map(
      ([, ...found]) => found,
    ),
  ).toEqual([
    ["=HYPERLINK(&quot;x&quot;)", "1", "0"],
    ["=HYPERLINK(&quot;x&quot;)", "0", "1"],
    ["@home", "0", "0"],
    ["@home", "0", "1"],
    ["Idle", "0", "1"],
  ]);
  expect(xml).not.toMatch(/<a>|\0/);
});

it("keeps each assignment's runs, and an invitation only to its own steps", async () => {
  const { join, teacher, assign, board } = await classAtWork();
  const learner = await join("A");
  await learner.send(runOf("1"));
  expect((await teacher("POST", "/board/invitation", { stepId: "nine" })).status).toBe(400);
  await teacher("POST", "/board/invitation", { stepId: "two" });
  expect((await learner("POST", "/me/check-in", {})).invitation).toEqual({ number: 1, stepId: "two" });
  await assign("money-2");
  await learner.send(runOf("late"));
  expect([(await learner("POST", "/me/check-in", {})).invitation, board().rows[0].runCount]).toEqual([undefined, 0]);
  await assign("money-1");
  expect(board().rows[0].runCount).toBe(2);
});

it("shows a learner who has gone quiet as away", async () => {
  const { join, classes, board } = await classAtWork();
  await join("A");
  expect(board().rows[0].isAway).toBe(false);
  classes.poll(Date.now() + 20_000);
  expect(board().rows[0].isAway).toBe(true);
});

it("leaves nothing of a removed learner or a deleted class in the file", async () => {
  const { join, teacher, board, file } = await classAtWork();
  const stored = () => readFileSync(file, "latin1") + readFileSync(`${file}-wal`, "latin1");
  const [first, second] = [await join("Firstname"), await join("Secondname")];
  await first.send(runOf("1", "firstwords"));
  await second.send(runOf("1", "secondwords"));
  await teacher("DELETE", "/board/learners/1");
  expect(stored().match(/Firstname|firstwords|secondwords/)[0]).toBe("secondwords");
  expect(stored()).not.toMatch(/Firstname|firstwords/);
  expect((await first.send(runOf("2"))).status).toBe(401);
  const { joinCode } = board();
  await teacher("DELETE", "/board/class");
  expect(stored()).not.toMatch(/Secondname|secondwords/);
  expect(board()).toMatchObject({ rows: [], assignment: undefined, joinCode: expect.not.stringMatching(joinCode) });
});

it("has just the routes that its manual lists", async () => {
  const served = (await openClass()).routes.map((route) => route.replace(" ", " /api"));
  expect(new Set(readFileSync("docs/class-api.md", "utf8").match(/(?<=^\| `)[A-Z]+ \/api[^`]+/gm))).toEqual(
    new Set(served),
  );
});

it("lets only its owner read the file", async ({ skip }) => {
  skip(isWindows, "Windows has no mode bits");
  const { teacher, file } = await classAtWork();
  await teacher("DELETE", "/board/class");
  expect(statSync(file).mode & 0o077).toBe(0);
});

it("applies each migration once and whole, and refuses a file that it cannot use", async () => {
  const file = newFile();
  (await Database.open(file)).close();
  await expect(Database.open(file, [...MIGRATIONS, "CREATE TABLE later (a); no such thing"])).rejects.toThrow("syntax");
  const next = [...MIGRATIONS, "CREATE TABLE later (a)"];
  for (const _ of [1, 2]) (await Database.open(file, next)).close();
  await expect(Database.open(file)).rejects.toThrow(`format ${next.length}, which needs a newer Greenbar`);

  const [text, foreign] = [newFile(), newFile()];
  writeFileSync(text, "These are my notes, and no database at all.");
  await expect(Database.open(text)).rejects.toThrow("not an SQLite file");
  expect(readFileSync(text, "utf8")).toBe("These are my notes, and no database at all.");
  new Libsql(foreign).exec("CREATE TABLE mine (a)");
  await expect(Database.open(foreign)).rejects.toThrow("another program's database");
});

it("opens a frozen database of format 1 whole, and answers the manual's queries", async () => {
  const file = newFile();
  copyFileSync("e2e/frozen/class-1.db", file);
  const { board, teacher, database } = await openClass(file);
  expect(board().rows.map(({ name, lights }) => [name, ...lights.map(([, light]) => light)])).toEqual([
    ["Learner A", "red", "green"],
    ["Learner B", "red"],
    ["kata", "green"],
  ]);
  expect(await teacher("GET", "/board/runs/1")).toMatchObject({ name: "Learner A", material: { id: "first-steps" } });
  const queries = [...readFileSync("docs/classroom.md", "utf8").matchAll(/```sql\n([^`]+)```/g)];
  expect(queries.map(([, sql]) => database.all(sql))).toEqual([
    [{ step: "leap-fail", name: "ATest.testA", learners: 2 }],
    [
      { name: "Learner B", runs: 1, green: 0 },
      { name: "kata", runs: 1, green: 1 },
      { name: "Learner A", runs: 2, green: 1 },
    ],
  ]);
});
