import { strToU8, Zip, ZipDeflate, zipSync } from "fflate";
import { expect, it } from "vitest";
import { readChapterFile } from "../chapters/course.fixture.ts";
import { fileTextOf } from "./greenbar-file.ts";
import { readPicked } from "./picked.ts";
import { projectOf } from "./project-files.ts";
import { zipFiles } from "./zip/zip.ts";

const MB = 1024 * 1024;
const pick = (files) =>
  readPicked(Object.entries(files).map(([path, content]) => ({ path, file: new Blob([content]) })));
const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])));
const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

const CLEAN = { "a.test.ts": "// €\n", "lib/größe.ts": '"₩ 가 🙂"\n' };
const UNTIDY = {
  "kata/a.test.ts": Buffer.from([0x2f, 0x2f, 0x20, 0x80, 0x0d, 0x0a]),
  ["kata/lib/größe.ts".normalize("NFD")]: utf16(CLEAN["lib/größe.ts"]),
  "kata/logo.png": Buffer.from([0x89, 0, 0]),
  "kata/.env": "KEY=1",
  "kata/.git/HEAD": "ref",
  "kata/node_modules/big/index.js": "x".repeat(6 * MB),
  "__MACOSX/kata/._a.test.ts": Buffer.from([0, 5, 22]),
};

it.each([
  ["a folder", () => UNTIDY],
  ["a zip", () => ({ "Kata.ZIP": zipOf({ "kata/": "", ...UNTIDY }) })],
  [
    "a zip from old Windows",
    () => ({
      "k.zip": zipOf(
        Object.fromEntries(Object.entries(UNTIDY).map(([path, content]) => [path.replaceAll("/", "\\"), content])),
      ),
    }),
  ],
])("finds the clean files in %s", async (_, picked) => {
  expect(await pick(picked())).toEqual({ is: "code", files: CLEAN, leftOut: ["logo.png"] });
});

it("reads a zip that was written as a stream, with its sizes after each file", async () => {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, text] of Object.entries(CLEAN)) {
    const file = new ZipDeflate(path);
    zip.add(file);
    file.push(strToU8(text), true);
  }
  zip.end();
  expect((await pick({ "k.zip": Buffer.concat(chunks) })).files).toEqual(CLEAN);
});

it("opens a downloaded project as the workspace that it was", async () => {
  const files = { ...CLEAN, "empty.ts": "" };
  const project = projectOf(files, { "lib/index.js": "" }, "kata");
  expect(await pick({ "kata.zip": zipFiles(project) })).toEqual({ is: "code", files, leftOut: [] });
});

it("keeps a package.json that gives names to files", async () => {
  const files = { "m.js": "", "package.json": '{ "imports": { "#m": "./m.js" } }' };
  expect((await pick({ "kata.zip": zipOf(files) })).files).toEqual(files);
});

const KATA = {
  "package.json": '{ "scripts": { "test": "mocha" } }',
  ".mocharc.yml": "require: setup.js",
  ".docs/instructions.md": "# Bill",
  "vitest.config.ts": 'import "vitest/config";',
  LICENSE: "MIT",
  "src/bill.mts": "",
  "test/__snapshots__/bill.js.snap": "",
  "test/bill.js": 'import { bill } from "../src/bill.mts"; it("bills", () => read("orders.csv"));',
  "test/orders.csv": "tea,2",
};
const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`kata/${path}`, text]));

it("keeps a kata's settings and fixtures, puts a test and its code first, and names the rest", async () => {
  const rest = {
    "yarn.lock": "",
    "dist/bill.js": "",
    "coverage/a/index.html": "",
    "test/blob": Buffer.from([1, 2, 3, 0, 9]),
  };
  const { files, leftOut } = await pick(inFolder({ ...KATA, ...rest, ".meta/proof.js": "" }));
  expect(files).toEqual(KATA);
  expect(Object.keys(files).slice(0, 2)).toEqual(["test/bill.js", "src/bill.mts"]);
  expect(leftOut).toEqual(["coverage/", "dist/", "test/blob", "yarn.lock"]);
});

it("opens a kata among many or large files that its code does not use", async () => {
  const pages = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`docs/${at}.html`, "<p>"]));
  const { files, leftOut } = await pick(inFolder({ ...KATA, ...pages, "log.txt": "x".repeat(2 * MB) }));
  const { LICENSE: _, ...used } = KATA;
  expect(files).toEqual(used);
  expect(leftOut).toEqual(["LICENSE", "docs/", "log.txt"]);
});

it("keeps build output that a test imports, and a project's only folder", async () => {
  const built = { "a.test.js": 'require("./dist/a");', "dist/a.js": "" };
  expect((await pick(inFolder(built))).files).toEqual(built);
  const lone = { "test/a.js": "", "test/b.js": "" };
  expect((await pick(inFolder(lone))).files).toEqual(lone);
  expect((await pick({ "a.zip": zipOf(lone) })).files).toEqual(lone);
});

it("keeps the user's own README and packages in a project", () => {
  const project = projectOf({ "README.md": "Mine", "package.json": '{"devDependencies":{"a":"1"}}' }, {}, "kata");
  expect(project["README.md"]).toBe("Mine");
  expect(JSON.parse(project["package.json"]).devDependencies).toEqual({ a: "1", greenbar: "file:.greenbar" });
});

const many = (count, text = "") => Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.ts`, text]));

it.each([
  ["200 files", many(200), many(201)],
  ["1 MB", many(1, "x".repeat(MB)), many(1, "x".repeat(MB + 1))],
  ["5 MB", many(5, "x".repeat(MB)), { ...many(5, "x".repeat(MB)), "more.ts": "x" }],
])("holds a zip or a folder to %s", async (limit, within, over) => {
  expect((await pick(within)).files).toEqual(within);
  await expect(pick(over)).rejects.toThrow(limit);
  expect((await pick({ "a.zip": zipOf(within) })).files).toEqual(within);
  await expect(pick({ "a.zip": zipOf(over) })).rejects.toThrow(limit);
});

it("refuses a zip that is cut short, understates a size, climbs out or holds no code", async () => {
  const zip = Buffer.from(zipOf({ "a.ts": "x".repeat(2 * MB) }));
  await expect(pick({ "a.zip": zip.subarray(0, -30) })).rejects.toThrow("damaged or incomplete");
  zip.writeUInt32LE(10, zip.lastIndexOf("PK\x01\x02") + 24);
  await expect(pick({ "a.zip": zip })).rejects.toThrow("damaged or incomplete");
  await expect(pick({ "a.zip": zipOf({ "../a.ts": "", "b.png": "" }) })).rejects.toThrow("holds no .ts");
});

it("knows a chapter by its front matter, in any encoding", async () => {
  const text = readChapterFile("first-steps.md");
  expect(await pick({ "a.md": utf16(text) })).toEqual({ is: "chapters", texts: { "a.md": text } });
  expect((await pick({ "notes.md": "# Notes\n" })).is).toBe("code");
});

it("reads a .greenbar file, and names the file and the cause if it cannot", async () => {
  const parcel = { kind: "work", code: { files: CLEAN } };
  const text = fileTextOf(parcel);
  expect(await pick({ "a.greenbar": utf16(text) })).toEqual({ is: "parcels", contents: [parcel] });
  await expect(pick({ "a.greenbar": text.slice(0, 40) })).rejects.toThrow("a.greenbar: This file is incomplete");
  await expect(pick({ "a.greenbar": '{"format":3}' })).rejects.toThrow("needs a newer Greenbar");
  await expect(pick({ "a.greenbar": "Hello" })).rejects.toThrow("not a Greenbar file");
});

it("takes a folder of chapters with its README, and names a chapter that comes among code", async () => {
  const chapter = `# Title\n\n${readChapterFile("first-steps.md")}`;
  const folder = { "week/a.md": chapter, "week/README.md": "# Week 1\n" };
  expect(await pick(folder)).toEqual({ is: "chapters", texts: { "a.md": chapter } });
  expect(await pick({ ...folder, "week/a.ts": "" })).toMatchObject({ is: "code", chapterPaths: ["a.md"] });
});
