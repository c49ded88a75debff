import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, it, vi } from "vitest";
import { SavedWork } from "./saved-work.ts";

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("localStorage", {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
});

function openTab() {
  const heard = [];
  const work = new SavedWork({ onStatus: (status) => heard.push(status), onClash: () => heard.push("clash") });
  const type = (text) => {
    work.saveDraft({ key: "sandbox/main", files: { "a.ts": text } });
    return work.settled();
  };
  const texts = async (store) => (await work.read(store, "sandbox/")).map(({ files }) => files["a.ts"]);
  return { work, heard, type, texts };
}

it("gives a later visit the last text, and keeps no version of ordinary edits", async () => {
  const first = openTab();
  first.type("one");
  await first.type("two");
  const second = openTab();
  expect(await second.texts("drafts")).toEqual(["two"]);
  await second.type("three");
  expect([await second.texts("versions"), second.heard]).toEqual([[], ["saving", "saved"]]);
});

it("keeps both tabs' work when they edit one draft", async () => {
  const [left, right] = [openTab(), openTab()];
  await left.type("left");
  await right.type("right");
  expect([await left.texts("drafts"), await left.texts("versions")]).toEqual([["right"], ["left"]]);
  expect(right.heard).toContain("clash");
});

it("says that a save failed when storage is full, and keeps the text until there is room", async () => {
  const tab = openTab();
  await tab.type("fits");
  const put = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("full", "QuotaExceededError");
  });
  await tab.type("too much");
  put.mockRestore();
  expect([await tab.texts("drafts"), tab.heard.at(-1)]).toEqual([["too much"], "failed"]);
  await tab.type("room again");
  expect([await openTab().texts("drafts"), tab.heard.at(-1)]).toEqual([["room again"], "saved"]);
});

it("works from memory when storage is blocked, and hands over through the journal", async () => {
  const working = indexedDB;
  vi.stubGlobal("indexedDB", undefined);
  const blocked = openTab();
  await blocked.type("rescued");
  expect([await blocked.texts("drafts"), blocked.heard.at(-1)]).toEqual([["rescued"], "failed"]);
  blocked.work.writeJournal();

  vi.stubGlobal("indexedDB", working);
  expect([await openTab().texts("drafts"), localStorage.length]).toEqual([["rescued"], 0]);
});

it("tells when there is work to keep, from this visit or an earlier one", async () => {
  const onWork = vi.fn();
  const visit = () => new SavedWork({ onStatus() {}, onClash() {}, onWork });
  const first = visit();
  first.put("runs", { key: "sandbox/0" });
  await first.settled();
  await Promise.all([first.read("drafts", ""), first.read("runs", "")]);
  expect(onWork).not.toHaveBeenCalled();
  first.saveDraft({ key: "sandbox/main", files: {} });
  expect(onWork).toHaveBeenCalledTimes(1);
  await first.settled();
  await visit().read("drafts", "");
  expect(onWork).toHaveBeenCalledTimes(2);
});
