import { expect, it } from "vitest";
import { fragmentOf } from "../../sharing/link.ts";
import { gate, openApp, settle, site } from "../app.fixture.ts";

const placeOf = ({ screens }) => {
  const { is, desk, title } = screens.shown.value;
  return desk ? [desk.is, desk.chapter?.id, desk.step?.id].filter(Boolean).join(" ") : (title ?? is);
};

const turn = (app, offset) => app.navigation.turnPage(app.screens.desk.value.lesson, offset);

it.each([
  ["#/", "home"],
  ["#/sandbox", "sandbox"],
  ["#/chapter/one/edit", "lesson one edit"],
  ["?present#/chapter/one/edit", "presented one edit"],
  ["#/chapter/absent", "There is no such chapter"],
  ["#/chapter/~gone", "This is not in this browser"],
  ["#/hand-in/1", "This is not in this browser"],
  ["#/nowhere", "There is no such page"],
])("%s shows %s", async (address, expected) => {
  expect(placeOf(await openApp(address))).toBe(expected);
});

it.each([
  ["#/chapter/two/end", "lesson two end"],
  ["#/sandbox", "sandbox"],
  ["#/", "home"],
])("a slow chapter does not overtake %s", async (later, expected) => {
  const slow = gate();
  site.set("course/one.json", () => slow);
  const app = await openApp("#/");
  await app.visit("#/chapter/one");
  expect(placeOf(app)).toBe("loading");
  await app.visit(later);
  slow.resolve();
  await settle();
  expect([placeOf(app), app.address.hash]).toEqual([expected, later]);
});

it("a chapter that could not be fetched opens on a retry", async () => {
  site.set("course/one.json", () => new Response("", { status: 500 }));
  const app = await openApp("#/chapter/one/edit");
  expect(app.screens.shown.value).toMatchObject({ detail: "The server answered 500.", remedy: "retry" });
  site.clear();
  await app.navigation.followAddress();
  expect(placeOf(app)).toBe("lesson one edit");
});

it("an old tab takes no chapter from a newer version, but keeps its sandbox", async () => {
  const app = await openApp("#/");
  site.set("/", () => new Response('<script src="index-2.js"></script><script id="downloads"></script>'));
  await app.visit("#/chapter/one");
  expect([placeOf(app), app.updates.hasUpdate.value]).toEqual(["There is a new version of Greenbar", true]);
  await app.visit("#/sandbox");
  expect(placeOf(app)).toBe("sandbox");
});

it("Next carries the learner's code and marks the step, and Back finds the code as it was", async () => {
  const app = await openApp("#/chapter/one");
  app.type("mine");
  turn(app, 1);
  expect(app.workspace.files.value).toEqual({ "a.ts": "mine" });
  app.type("more");
  turn(app, 1);
  expect(Object.fromEntries(app.progress.marks.value)).toEqual({
    "chapter/one/intro": "solved",
    "chapter/one/edit": "skipped",
    "chapter/one/end": "solved",
  });
  turn(app, -1);
  turn(app, -1);
  expect(app.workspace.files.value).toEqual({ "a.ts": "mine" });
});

it("a chapter opens where the learner left off, and an unknown step says so", async () => {
  const stored = new Map();
  turn(await openApp("#/chapter/one", { stored }), 1);
  const later = await openApp("#/chapter/one", { stored });
  expect(later.browser.visited).toEqual(["#/chapter/one/edit"]);
  await later.visit("#/chapter/one/lost");
  expect([placeOf(later), later.notice]).toEqual(["lesson one edit", expect.stringContaining('no step "lost"')]);
});

it("a step adds to the browser's history, while typing and a frame do not", async () => {
  const [page, frame] = [await openApp("#/chapter/one/intro"), await openApp("?embed#/chapter/two/intro")];
  for (const app of [page, frame]) {
    app.type("mine");
    turn(app, 1);
  }
  expect(page.browser.visited).toEqual(["#/chapter/one/intro", "#/chapter/one/edit"]);
  expect(frame.browser.visited).toEqual(["#/chapter/two/edit"]);
});

it("a presenter leaves no mark and no draft", async () => {
  const app = await openApp("?present#/chapter/one/intro");
  app.type("for the room");
  turn(app, 1);
  turn(app, 1);
  expect([app.progress.marks.value.size, await app.savedWork.read("drafts", "")]).toEqual([0, []]);
  expect(await app.savedWork.read("versions", "")).toMatchObject([{ files: { "a.ts": "for the room" } }]);
});

it("a link opens apart from the user's own sandbox, and again shows its own code", async () => {
  const link = fragmentOf({ kind: "work", code: { files: { "b.ts": "sent" } } });
  const app = await openApp("#/sandbox");
  app.type("mine");
  const follow = async (href) => {
    await app.navigation.goTo({ href });
    return app.workspace.files.value;
  };
  expect(await follow(link)).toEqual({ "b.ts": "sent" });
  app.type("changed");
  expect(await follow(link)).toEqual({ "b.ts": "sent" });
  app.notices.current.value.action.run();
  expect(app.workspace.files.value).toEqual({ "b.ts": "changed" });
  expect(await follow("#/sandbox")).toMatchObject({ "stack.test.ts": "mine" });
});
