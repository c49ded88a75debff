// Format 2 of links, files and backups: an exercise that carries a solution.
import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { SavedWork } from "../storage/saved-work.ts";
import { makeBackup, restoreBackup } from "./backup.ts";
import { fileTextOf, readFileText } from "./greenbar-file.ts";
import { fragmentOf, readLink } from "./link.ts";

const sample = (name) => readFileSync(`e2e/frozen/${name}`, "utf8");
const read = (link) => readLink(link.replace("#/link/", ""));
const { material } = JSON.parse(sample("exercise-2.greenbar"));

it("opens each frozen sample with the solution and its versions whole", () => {
  const links = JSON.parse(sample("links-2.json"));
  expect(material.solution.faulty).toHaveLength(1);
  expect(readFileText(sample("exercise-2.greenbar")).material).toEqual(material);
  expect(read(links.exercise).material).toEqual(material);
  expect(read(links["hand-in"]).material).toEqual(material);
});

it("keeps the solution on the shelf, from one backup to the next", async () => {
  const work = new SavedWork({ onStatus() {}, onClash() {} });
  await restoreBackup(work, readFileText(sample("backup-2.greenbar")));
  const again = JSON.parse(fileTextOf(await makeBackup(work, {})));
  expect(again.format).toBe(2);
  expect(again.stores.shelf.map((item) => item.material)).toEqual([material]);
});

it("writes format 2 only for what holds a solution", () => {
  const formatsOf = (parcel) => [fragmentOf(parcel).split("/")[2], JSON.parse(fileTextOf(parcel)).format];
  expect(formatsOf({ kind: "work", material })).toEqual(["2", 2]);
  expect(formatsOf({ kind: "work", material: { ...material, solution: undefined } })).toEqual(["1", 1]);
  expect(JSON.parse(fileTextOf(readFileText(sample("backup-1.greenbar")))).format).toBe(1);
});

it("refuses a solution that is not as Greenbar writes it", () => {
  const withSolution = (change) =>
    fileTextOf({ kind: "work", material: { ...material, solution: { ...material.solution, ...change } } });
  expect(() => readFileText(withSolution({ faulty: [{ says: 7, splices: [] }] }))).toThrow("solution.faulty.0.says");
  expect(() => readFileText(withSolution({ files: { "../a.ts": "" } }))).toThrow("is not a file name");
  expect(() => readFileText(withSolution({ open: Array(41).fill({ says: "", splices: [] }) }))).toThrow("damaged");
});
