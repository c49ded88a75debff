// A class server on a file of its own, with no socket, and callers of its API.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { newToken } from "../protocol.ts";
import { classApi } from "./api.ts";
import { Classes } from "./classes.ts";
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

/** Gives the first class of a server. Its `addClass` gives another. */
export async function openClass(file = newFile()) {
  const database = await Database.open(file);
  const classes = new Classes(database);
  const troubles = [];
  const api = classApi(classes, (error) => troubles.push(error.message));
  const routes = api.routes.filter(({ method }) => method !== "ALL").map(({ method, path }) => `${method} ${path}`);
  const as = (token) => async (method, path, body) => {
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const response = await api.request(path, { method, body: text, headers: { authorization: `Bearer ${token}` } });
    const answer = await response.text();
    const { status, headers } = response;
    return { status, headers, text: answer, ...(answer.startsWith("{") && JSON.parse(answer)) };
  };
  const addClass = (name) => callersOf(database.transaction(() => classes.named(name)));

  function callersOf(classroom) {
    const { teacherToken } = classroom.classStore;
    const teacher = as(teacherToken);
    const assign = (id, steps = STEPS) =>
      teacher("PUT", "/board/assignment", { title: id, steps, material: { is: "listed", id } });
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
    async function firstEvent() {
      const { status, body } = await api.request("/board/events", {
        headers: { authorization: `Bearer ${teacherToken}` },
      });
      const reader = body.getReader();
      const { value } = await reader.read();
      await reader.cancel();
      return { status, text: new TextDecoder().decode(value) };
    }
    return {
      file,
      database,
      classes,
      api,
      routes,
      troubles,
      as,
      addClass,
      classroom,
      teacher,
      assign,
      join,
      board,
      firstEvent,
    };
  }
  return callersOf(database.transaction(() => classes.prepare([])));
}

export async function classAtWork() {
  const opened = await openClass();
  await opened.assign("money-1");
  return opened;
}
