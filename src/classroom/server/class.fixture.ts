// A class server on a file of its own, with no socket, and callers of its API.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { newToken } from "../protocol.ts";
import { classApi, openClassroom } from "./api.ts";
import { Database } from "./database.ts";

const folder = mkdtempSync(join(tmpdir(), "greenbar-"));
export const isWindows = process.platform === "win32";
// libsql holds a file until its statements are collected as garbage, and Windows deletes no file that is held.
afterAll(() => isWindows || rmSync(folder, { recursive: true }));
export const newFile = () => join(folder, `${newToken()}.db`);

const STEPS = [
  { id: "one", title: "One" },
  { id: "two", title: "Two" },
];

export async function openClass(file = newFile()) {
  const database = await Database.open(file);
  const classroom = openClassroom(database);
  const troubles = [];
  const api = classApi(classroom, (error) => troubles.push(error.message));
  const as = (token) => async (method, path, body) => {
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const response = await api.request(path, { method, body: text, headers: { authorization: `Bearer ${token}` } });
    const answer = await response.text();
    const { status, headers } = response;
    return { status, headers, text: answer, ...(answer.startsWith("{") && JSON.parse(answer)) };
  };
  const teacher = as(classroom.classStore.teacherToken);
  const assign = (id) =>
    teacher("PUT", "/board/assignment", { title: id, steps: STEPS, material: { is: "listed", id } });
  async function join(name) {
    const learner = as(newToken());
    const answer = await learner("POST", "/join", { code: classroom.classStore.joinCode, name });
    const send = (...runs) => learner("POST", "/me/runs", { sentAt: 1000, runs });
    return Object.assign(learner, { answer, send });
  }
  function board() {
    let seen = null;
    classroom.board.listen((event) => (seen = event.board))();
    return seen;
  }
  return { file, database, classroom, troubles, as, teacher, assign, join, board };
}

export async function classAtWork() {
  const opened = await openClass();
  await opened.assign("money-1");
  return opened;
}
