import { expect, it, vi } from "vitest";
import { openApp, settle } from "../app.fixture.ts";

const STEP = "#/chapter/one/edit";

function blockStorage() {
  const working = indexedDB;
  vi.stubGlobal("indexedDB", undefined);
  return () => vi.stubGlobal("indexedDB", working);
}

/** Whether the browser would ask before it closed the tab. */
const asksBeforeClosing = ({ browser }) =>
  !browser.events.dispatchEvent(new Event("beforeunload", { cancelable: true }));

it("the last of many quick edits is the one that a later visit finds", async () => {
  const app = await openApp(STEP);
  for (let count = 1; count <= 30; count++) app.type(`edit ${count}`);
  expect(app.saving.status.value).toBe("saving");
  await settle();
  expect(app.saving.status.value).toBe("saved");
  expect((await openApp(STEP)).workspace.files.value).toEqual({ "a.ts": "edit 30" });
});

it("two tabs that edit one step both keep their work", async () => {
  const [left, right] = [await openApp(STEP), await openApp(STEP)];
  left.type("left");
  await settle();
  right.type("right");
  await settle();
  expect([left.notice, right.notice]).toEqual([undefined, expect.stringContaining("Another tab changed this code")]);
  expect(await right.savedWork.read("drafts", "")).toMatchObject([{ files: { "a.ts": "right" } }]);
  expect(await right.savedWork.read("versions", "")).toMatchObject([{ files: { "a.ts": "left" } }]);
});

it("Not saved stands until a save has worked, and guards the tab meanwhile", async () => {
  const unblock = blockStorage();
  const app = await openApp(STEP);
  expect([app.saving.status.value, asksBeforeClosing(app)]).toEqual(["failed", false]);
  app.type("mine");
  expect(app.saving.status.value).toBe("failed");
  await settle();
  expect(asksBeforeClosing(app)).toBe(true);
  unblock();
  app.type("mine, and more");
  await settle();
  expect([app.saving.status.value, asksBeforeClosing(app)]).toEqual(["saved", false]);
});

it.each(["pagehide", "visibilitychange"])("an edit that is not yet written survives %s", async (type) => {
  const stored = new Map();
  vi.stubGlobal("localStorage", {
    get length() {
      return stored.size;
    },
    key: (index) => [...stored.keys()][index],
    getItem: (name) => stored.get(name),
    setItem: (name, text) => stored.set(name, text),
    removeItem: (name) => stored.delete(name),
  });
  const unblock = blockStorage();
  const app = await openApp(STEP);
  app.type("last words");
  app.browser.hidden = true;
  app.browser.events.dispatchEvent(new Event(type));
  await settle();
  unblock();
  expect((await openApp(STEP)).workspace.files.value).toEqual({ "a.ts": "last words" });
});

it("Undo keeps what was typed after the change that it undoes", async () => {
  const app = await openApp(STEP);
  app.type("mine");
  app.screens.desk.value.lesson.applySolution();
  app.type("typed later");
  app.notices.current.value.action.run();
  expect([app.workspace.files.value, app.notice]).toEqual([{ "a.ts": "mine" }, undefined]);
  const versions = await app.savedWork.read("versions", "");
  expect(versions.map(({ files }) => files["a.ts"]).sort()).toEqual(["mine", "typed later"]);
});

it.each([
  [true, STEP, 1, false],
  [false, STEP, 1, true],
  [false, `?embed${STEP}`, 0, false],
])("with the answer %s, %s asks %i times to keep the work", async (answer, address, times, mayBeCleared) => {
  const persist = vi.fn(async () => answer);
  const app = await openApp(address, { navigator: { storage: { persist } } });
  expect(persist).not.toHaveBeenCalled();
  app.type("one");
  app.type("two");
  await settle();
  expect([persist.mock.calls.length, app.saving.mayBeCleared.value]).toEqual([times, mayBeCleared]);
});

it("a preference is stored when it changes, and one of the wrong type is passed over", async () => {
  const stored = new Map([["time-limit", "soon"]]);
  const { preferences } = await openApp("#/", { stored });
  expect(preferences.timeLimitMs).toBe(5000);
  preferences.theme.value = "dark";
  expect([...stored.keys()]).toEqual(["time-limit", "theme"]);
  expect((await openApp("#/", { stored })).theme.current.value).toBe("dark");
});
