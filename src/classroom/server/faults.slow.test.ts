// The database when another program has it open, and what is left on the disk.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import Libsql from "libsql";
import { it } from "vitest";
import { newToken } from "../protocol.ts";
import { runOf } from "../run.fixture.ts";
import { classAtWork } from "./class.fixture.ts";

/**
 * Starts another program. Closing any handle on a file drops all of a process's locks on it, so whatever holds a lock,
 * or reads the bytes, has to be apart from the server.
 */
const startNode = (script, ...args) =>
  spawn(process.execPath, ["-e", script, ...args], { stdio: ["pipe", "pipe", "inherit"] });

/** Has another program begin a transaction, and gives a way to end it. */
async function hold(file, sql) {
  const other = startNode(
    `const db = new (require("libsql"))(process.argv[1]); db.exec(process.argv[2]); console.log("held");
     process.stdin.resume().on("end", () => db.exec("COMMIT"));`,
    file,
    sql,
  );
  await once(other.stdout, "data");
  return () => once(other.stdin.end() && other, "close");
}
const lock = (file) => hold(file, "BEGIN IMMEDIATE");
const read = (file) => hold(file, "BEGIN; SELECT count(*) FROM learners");

/** What matches the pattern in the file or in its write-ahead log. */
async function onDisk(file, pattern) {
  const other = startNode(
    `const bytes = ["", "-wal"].map((end) => fs.readFileSync(process.argv[1] + end, "latin1")).join("");
     console.log(JSON.stringify(bytes.match(new RegExp(process.argv[2], "g")) ?? []));`,
    file,
    pattern.source,
  );
  return JSON.parse(Buffer.concat(await other.stdout.toArray()));
}

const column = (file, sql) => new Libsql(file).prepare(sql).raw().all().flat();

it.concurrent("refuses each write that meets a lock, and stores all that it acknowledges afterwards", async ({
  expect,
}) => {
  const { file, join, teacher } = await classAtWork();
  const learner = await join("Early");
  const release = await lock(file);
  const refused = await Promise.all([
    join("Locked out").then(({ answer }) => answer),
    learner("POST", "/me/check-in", { assignmentId: 1, stepId: "two" }),
    teacher("POST", "/board/invitation", { stepId: "two" }),
    learner.send(runOf("during")),
  ]);
  await release();
  expect(refused.map(({ status }) => status)).toEqual([503, 503, 503, 503]);
  expect((await learner.send(runOf("after"))).status).toBe(200);
  expect((await join("Late")).answer.status).toBe(200);
  expect(column(file, "SELECT name FROM learners")).toEqual(["Early", "Late"]);
  expect(column(file, "SELECT key FROM runs")).toEqual(["after"]);
  expect(refused[0].error).toContain("Another program");
}, 60_000);

it.concurrent("answers others while writes wait for a lock, and then makes them in order", async ({ expect }) => {
  const { file, join, teacher } = await classAtWork();
  const [writer, other] = [await join("A"), await join("B")];
  const release = await lock(file);
  const answered = [];
  const uploads = ["1", "2", "3"].map((key) => writer.send(runOf(key)).then(({ status }) => answered.push(status)));
  await pause(50);
  const meanwhile = [await other("POST", "/me/check-in", {}), await teacher("GET", "/board/export.csv")];
  expect([meanwhile.map(({ status }) => status), answered]).toEqual([[200, 200], []]);
  await release();
  await Promise.all(uploads);
  expect([answered, column(file, "SELECT key FROM runs ORDER BY id")]).toEqual([
    [200, 200, 200],
    ["1", "2", "3"],
  ]);
}, 60_000);

it.concurrent.for(["learners/1", "class"])(
  "does not say that %s is erased while a reader keeps it on the disk",
  { timeout: 60_000 },
  async (path, { expect }) => {
    const { file, join, teacher, database, board } = await classAtWork();
    await (await join("Firstname")).send(runOf("1", "firstwords"));
    const release = await read(file);
    const answer = await teacher("DELETE", `/board/${path}`);
    await release();
    expect([answer.status, answer.error, board().rows]).toEqual([
      503,
      expect.stringContaining("still on the disk"),
      [],
    ]);
    database.tidy();
    expect(await onDisk(file, /Firstname|firstwords/)).toEqual([]);
  },
);

it.concurrent("waits for a reader that soon leaves, and then erases", async ({ expect }) => {
  const { file, join, teacher } = await classAtWork();
  await join("Firstname");
  const release = await read(file);
  const removal = teacher("DELETE", "/board/learners/1");
  await pause(50);
  await release();
  expect([(await removal).status, await onDisk(file, /Firstname/)]).toEqual([200, []]);
}, 60_000);

it("leaves no copy of a name that SQLite had moved between its pages", async ({ expect }) => {
  const { file, teacher, database, classroom } = await classAtWork();
  const { classStore } = classroom;
  const learners = database.transaction(() =>
    Array.from({ length: 500 }, (_, n) => classStore.join(`Name-${n}-end`, newToken())),
  );
  // Rows grow and shrink as learners move on, until one has left a copy behind.
  let copied = null;
  for (let round = 1; !copied && round < 40; round++) {
    database.transaction(() => {
      for (const { id } of learners)
        classStore.moveTo(learners[(id * 7) % 500], "s".repeat((id * round * 37) % (5 * round)));
    });
    database.settle();
    const names = await onDisk(file, /Name-\d+-end/);
    copied = learners.find(({ name }) => names.indexOf(name) !== names.lastIndexOf(name));
  }
  expect((await teacher("DELETE", `/board/learners/${copied.id}`)).status).toBe(200);
  expect((await onDisk(file, /Name-\d+-end/)).sort()).toEqual(
    learners.flatMap(({ name }) => (name === copied.name ? [] : name)).sort(),
  );
}, 60_000);

it("undoes only the write that fails, and acknowledges none that a full disk took with it", async ({ expect }) => {
  const { file, database, classroom } = await classAtWork();
  const join = (name, then) => database.write(() => [classroom.classStore.join(name, newToken()), then?.()]);
  const acknowledged = async (...writes) =>
    (await Promise.allSettled(writes)).map(({ status }) => status === "fulfilled");
  const names = () => column(file, "SELECT name FROM learners");
  const breakRule = () => database.run("INSERT INTO tests VALUES (9, '', '', '')");
  expect([await acknowledged(join("A"), join("B", breakRule), join("C")), names()]).toEqual([
    [true, false, true],
    ["A", "C"],
  ]);

  database.exec(`PRAGMA max_page_count = ${database.number("PRAGMA page_count")}`);
  const fill = () => classroom.runStore.add(1, [runOf("large", undefined, { files: { "a.ts": "x".repeat(99_999) } })]);
  const stored = await acknowledged(join("D"), join("E", fill), join("F"));
  expect([stored[1], names()]).toEqual([false, ["A", "C", ...["D", "E", "F"].filter((_, at) => stored[at])]]);
  expect([await acknowledged(join("G")), names().at(-1)]).toEqual([[true], "G"]);
});
