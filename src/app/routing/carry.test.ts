import { IDBFactory } from "fake-indexeddb";
import { expect, it, vi } from "vitest";
import { carryFragmentOf } from "../../sharing/carried-work.ts";
import { fragmentOf } from "../../sharing/link.ts";
import { RunHistory } from "../../storage/run-history.ts";
import { openApp, pass, reportOf, settle } from "../app.fixture.ts";
import { gatherWork, withDraftOf } from "./carry.ts";

const EXERCISE = { is: "exercise", title: "T", brief: "", files: { "a.ts": "start" }, readOnly: [], hidden: [] };

/** Works in a frame, whose storage is its own, and gives its Full page link. */
async function workInFrame(hash) {
  const outside = indexedDB;
  vi.stubGlobal("indexedDB", new IDBFactory());
  const frame = await openApp(`?embed${hash}`);
  const desk = frame.screens.desk.value;
  const history = new RunHistory(desk.scope, (page) => frame.savedWork.put("runs", page));
  history.add(desk.workspace.files.value, reportOf("red"), undefined);
  frame.type("first");
  const gathered = await gatherWork(frame, desk);
  frame.type("from the frame");
  await settle();
  vi.stubGlobal("indexedDB", outside);
  return { link: carryFragmentOf(withDraftOf(desk, gathered)), hash: frame.address.hash };
}

it.each([
  "#/sandbox",
  "#/chapter/one/edit",
  fragmentOf({ kind: "work", material: EXERCISE }),
  fragmentOf({ kind: "work", code: { files: { "b.ts": "sent" } } }),
  fragmentOf({
    kind: "work",
    material: { is: "listed", id: "one" },
    code: { files: { "a.ts": "sent" }, stepId: "edit" },
  }),
])("Full page opens the frame's place, with its code and its runs (%#)", async (given) => {
  const { link, hash } = await workInFrame(given);
  const page = await openApp(link);
  expect([page.address.hash, Object.values(page.workspace.files.value)[0]]).toEqual([hash, "from the frame"]);
  expect(await page.savedWork.read("runs", page.screens.desk.value.scope)).toMatchObject([
    { runs: [{ light: "red" }] },
  ]);
});

it("keeps both the frame's code and the page's own, with the newer on screen", async () => {
  const page = await openApp("#/chapter/one/edit");
  page.type("older");
  await pass(1000);
  const { link } = await workInFrame("#/chapter/one/edit");
  const textsOf = async () =>
    [page.workspace.files.value, ...(await page.savedWork.read("versions", "")).map(({ files }) => files)].map(
      (files) => files["a.ts"],
    );
  await page.navigation.goTo({ href: link });
  expect(await textsOf()).toEqual(["from the frame", "older"]);
  await pass(1000);
  page.type("newer");
  await page.navigation.goTo({ href: link });
  const [shown, ...kept] = await textsOf();
  expect([shown, kept.sort(), page.notice]).toEqual([
    "newer",
    ["from the frame", "older"],
    expect.stringContaining("newer code here"),
  ]);
});

it("refuses a link that was cut", async () => {
  const { link } = await workInFrame("#/sandbox");
  expect((await openApp(link.slice(0, -5))).screens.shown.value.title).toBe("This link is incomplete");
});
