// 300 learners on loopback, on the class server and on a bare relay. docs/performance.md gives the method.
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { createParser } from "eventsource-parser";
import Libsql from "libsql";
import { code, greenbarTests, kataFolder } from "./kata.mjs";

const [LEARNERS, RUN_EVERY_MS, CHECK_IN_EVERY_MS, RUNS_EACH] = [300, 5000, 3000, 12];
const COMMAND = resolve("lib/cli.js");

const steps = [{ id: "kata", title: "Kata", phase: "kata" }];
const folder = kataFolder(greenbarTests);
const files = { "roman.ts": code("1"), "roman.test.ts": greenbarTests };
const report = JSON.parse(
  String(execFileSync(process.execPath, [COMMAND, "run", "--reporter", "json"], { cwd: folder })),
);

/** @param {number | undefined} pid */
function memoryMbOf(pid) {
  if (process.platform !== "win32") return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024;
  // The last column is in kB, as in "12,345 K".
  const row = String(execFileSync("tasklist", ["/nh", "/fo", "csv", "/fi", `pid eq ${pid}`]));
  return Number(row.split('","').at(-1)?.replace(/\D/g, "")) / 1024;
}

/**
 * Puts a server under the load, and gives the delay of each run that reached the board, and the server's peak memory.
 * @param {string[]} args
 */
async function load(args) {
  const server = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  process.once("exit", () => server.kill());
  let printed = "";
  while (!printed.includes("Press Ctrl+C")) printed += await once(server.stdout, "data");
  const [, site, joinCode, teacher = ""] = /(http\S+)#\/join\/(\w+)[\s\S]*#\/board\/(\w+)/.exec(printed) ?? [];
  /** @type {(token: string, path: string, body?: object, method?: string) => Promise<Response>} */
  const api = (token, path, body, method = "POST") =>
    fetch(`${site}api/${path}`, { method, headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(body) });

  /**
   * Sends again what got no answer, as a page does.
   * @type {(token: string, path: string, body: object, tries?: number) => Promise<string>}
   */
  const send = (token, path, body, tries = 5) =>
    api(token, path, body)
      .then((answer) => answer.text())
      .catch((error) => (tries > 1 ? send(token, path, body, tries - 1) : Promise.reject(error)));

  /** @type {Map<string, number>} */
  const sentAt = new Map();
  /** @type {number[]} */
  const delays = [];
  const parser = createParser({
    onEvent({ data }) {
      const { row } = JSON.parse(data);
      const key = `${row?.name}-${row?.runCount}`;
      const start = sentAt.get(key);
      if (start !== undefined && sentAt.delete(key)) delays.push(performance.now() - start);
    },
  });
  await api(teacher, "board/assignment", { title: "Kata", steps, material: { is: "listed", id: "kata" } }, "PUT");
  const { body } = await api(teacher, "board/events", undefined, "GET");
  body
    ?.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => parser.feed(text) }))
    .catch(() => {});

  let peakMb = 0;
  const sampler = setInterval(() => {
    peakMb = Math.max(peakMb, memoryMbOf(server.pid));
  }, 1000);

  /** @param {number} number */
  async function learn(number) {
    const [name, token] = [`L${number}`, randomBytes(16).toString("hex")];
    const start = performance.now() + (number * RUN_EVERY_MS) / LEARNERS;
    await pause(start - performance.now());
    await send(token, "join", { code: joinCode, name });
    // A page has one check-in under way at a time.
    let isCheckingIn = false;
    const checkIns = setInterval(async () => {
      if (isCheckingIn) return;
      isCheckingIn = true;
      await send(token, "me/check-in", { assignmentId: 1, stepId: "kata" }, 1).catch(() => {});
      isCheckingIn = false;
    }, CHECK_IN_EVERY_MS);
    for (let count = 1; count <= RUNS_EACH; count++) {
      await pause(start + count * RUN_EVERY_MS - performance.now());
      const run = { key: `${name}-${count}`, at: 0, assignmentId: 1, stepId: "kata", files, report };
      sentAt.set(run.key, performance.now());
      await send(token, "me/runs", { sentAt: 0, runs: [run] });
      const { key, at, assignmentId, stepId } = run;
      const verdict = { key, runKey: key, at, assignmentId, stepId, isDone: count === RUNS_EACH, isApplied: false };
      await send(token, "me/verdicts", { sentAt: 0, verdicts: [verdict] });
    }
    clearInterval(checkIns);
  }
  await Promise.all(Array.from({ length: LEARNERS }, (_, number) => learn(number)));
  await pause(1000);
  clearInterval(sampler);
  server.kill();
  await once(server, "close");
  return { delays: delays.sort((a, b) => a - b), peakMb };
}

const sent = LEARNERS * RUNS_EACH;
console.log(`\n${LEARNERS} learners, each running every ${RUN_EVERY_MS / 1000} s: ${sent} runs\n`);
console.log(`${"".padEnd(20)}on the board   median      95%   longest   peak memory`);
for (const [name, args] of Object.entries({
  "greenbar class": [COMMAND, "class", "--port", "0", "--db", "class.db"],
  "A bare relay": [resolve("bench/relay.mjs")],
})) {
  const { delays, peakMb } = await load(args);
  const times = [0.5, 0.95, 1].map((share) => `${delays[Math.ceil(share * sent) - 1]?.toFixed(0)} ms`.padStart(9));
  console.log(
    `${name.padEnd(20)}${String(delays.length).padStart(12)}${times.join("")}${`${peakMb.toFixed(0)} MB`.padStart(15)}`,
  );
}
// The copy has no write-ahead log, so this also shows that the file is whole by itself.
copyFileSync(join(folder, "class.db"), join(folder, "copy.db"));
const [runs, verdicts, done] = /** @type {number[]} */ (
  new Libsql(join(folder, "copy.db"))
    .prepare("SELECT (SELECT count(*) FROM runs), count(*), sum(done) FROM verdicts")
    .raw()
    .get()
);
console.log(
  `\nThe database holds ${runs} of the ${sent} runs and ${verdicts} verdicts, and ${done} learners are done.`,
);
if (runs !== sent || verdicts !== sent || done !== LEARNERS) process.exitCode = 1;
// libsql still holds the file, and Windows deletes no file that is held.
if (process.platform !== "win32") rmSync(folder, { recursive: true });
