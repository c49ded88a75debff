import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { IDBFactory } from "fake-indexeddb";
import { expect, it, vi } from "vitest";
import { SavedWork } from "../storage/saved-work.ts";
import { makeBackup, restoreBackup } from "./backup.ts";
import { fileTextOf, readFileText } from "./greenbar-file.ts";

const SAMPLE = readFileSync("e2e/frozen/backup-1.greenbar", "utf8");

function emptyBrowser() {
  vi.stubGlobal("indexedDB", new IDBFactory());
  return new SavedWork({ onStatus() {}, onClash() {} });
}

it("gives back every record, apart from the stamp of a draft's last save", async () => {
  const work = emptyBrowser();
  await restoreBackup(work, readFileText(SAMPLE));
  const unstamped = ({ stores }) => ({
    ...stores,
    drafts: stores.drafts.map(({ savedAt, writer, revision, basedOn, ...draft }) => draft),
  });
  expect(unstamped(readFileText(fileTextOf(await makeBackup(work, {}))))).toEqual(unstamped(JSON.parse(SAMPLE)));
});

it("takes nothing away when an older backup is restored", async () => {
  const backup = readFileText(SAMPLE);
  const [page] = backup.stores.runs;
  const longer = { ...page, runs: [...page.runs, { at: 1, light: "red", splices: [] }] };
  backup.stores.progress = [{ key: "chapter/a/b", how: "skipped", savedAt: 1 }];
  const work = emptyBrowser();
  work.saveDraft({ key: "sandbox/main", files: { "new.ts": "newer" } });
  work.put("progress", { key: "chapter/a/b", how: "solved", savedAt: 2 });
  work.put("runs", longer);
  await restoreBackup(work, backup);
  expect((await work.read("versions", "sandbox/")).map(({ files }) => files)).toContainEqual({ "new.ts": "newer" });
  expect((await work.read("progress", ""))[0].how).toBe("solved");
  expect(await work.read("runs", page.key)).toEqual([longer]);
});

it.each([
  ["format", (backup) => (backup.format = 3), "needs a newer Greenbar"],
  ["draft", (backup) => (backup.stores.drafts[0].files = 7), '"stores.drafts.0.files"'],
  ["result", (backup) => backup.stores.runs[0].runs[0].splices.push(["/", 0, 1, "!"]), '"stores.runs.0"'],
])("refuses the whole of a backup with a wrong %s", (_, spoil, reason) => {
  const backup = JSON.parse(SAMPLE);
  spoil(backup);
  expect(() => readFileText(JSON.stringify(backup))).toThrow(reason);
});
