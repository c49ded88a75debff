// The page's app and a real class server, with no browser and no socket between them.
import { IDBFactory } from "fake-indexeddb";
import { vi } from "vitest";
import { openClass } from "../../classroom/server/class.fixture.ts";
import { openApp, pass, site } from "../app.fixture.ts";
// It is slow to load, which would otherwise count against the first test.
import "../shell/workbench.tsx";

const STEPS = [
  { id: "intro", title: "Intro", phase: "read" },
  { id: "edit", title: "Edit", phase: "change" },
  { id: "end", title: "End", phase: "read" },
];

/** Puts a class's server at the site's address, or with none takes it down. */
export function serve(opened) {
  site.set("api/*", (path, init) =>
    opened ? opened.api.request(path.slice("api".length), init) : Promise.reject(new TypeError("Failed to fetch")),
  );
}

/** A class that has set a chapter, and is being served. Without `beside` it has a database of its own. */
export async function startClass(chapterId, beside = undefined) {
  const opened = beside ? beside.addClass("Second") : await openClass();
  await opened.assign(chapterId, STEPS);
  serve(opened);
  return { ...opened, code: opened.board().joinCode };
}

/** Opens the app in a browser that has nothing stored. */
export async function newComputer(address = "#/") {
  vi.stubGlobal("indexedDB", new IDBFactory());
  const app = await openApp(address);
  await app.features.load("workbench");
  return Object.assign(app, { member: await app.features.load("member") });
}

/** Joins, and goes to a step of what is set. */
export async function joinAt(app, { code }, name, stepId = "edit") {
  await app.member.join(code, name);
  await pass(1);
  await pass(1);
  await app.visit(`#/chapter/${app.member.enrolment.assignment.chapterId}/${stepId}`);
  await pass(1);
  return app;
}
