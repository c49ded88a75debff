import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { fileTextOf } from "./greenbar-file.ts";
import { areHandIns, readHandInFiles } from "./hand-in-files.ts";
import { fragmentOf } from "./link.ts";

const handIn = (name) => ({ kind: "hand-in", name, at: 1, code: { files: { "a.ts": "" } }, runs: [] });
const fileOf = (name) => fileTextOf(handIn(name));
const zipOf = (files, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === "string" ? strToU8(data) : data]),
    ),
    { level },
  );
const picked = (files) => Object.entries(files).map(([path, data]) => ({ path, file: new Blob([data]) }));
const read = async (files) =>
  (await readHandInFiles(picked(files))).map(
    ({ file, is, handIn, reason }) => `${file}: ${handIn?.name ?? `${is}. ${reason}`}`,
  );

it("finds each hand-in in a learning platform's zip, and says what else is there", async () => {
  const zip = zipOf({
    "L1_assignsubmission_file/": "",
    "L1_assignsubmission_file/work.greenbar": fileOf("One"),
    "L2_onlinetext/onlinetext.html": `<p><a href="https://example.org/${fragmentOf(handIn("Two"))}">mine</a></p>`,
    "L3/work.zip": zipOf({ "work.GREENBAR": Buffer.from(`\uFEFF${fileOf("Three")}`, "utf16le") }),
    "L4/work.greenbar.txt": fileOf("Four"),
    "L5/work.greenbar": fileOf("Five").slice(0, 40),
    "L6/essay.pdf": "%PDF",
    "L7/project.zip": zipOf({ "a.ts": "", "b.ts": "" }),
    "L8/work.greenbar": fileTextOf({ kind: "work", code: handIn("").code }),
    "L10/empty.greenbar": "",
    "__MACOSX/L1/._work.greenbar": "\0",
    "L1_assignsubmission_file/Thumbs.db": "",
  });
  expect(await areHandIns(picked({ "all.zip": zip }))).toBe(true);
  expect(await read({ "all.zip": zip })).toEqual([
    "all.zip/L1_assignsubmission_file/work.greenbar: One",
    "all.zip/L2_onlinetext/onlinetext.html: Two",
    "all.zip/L3/work.zip/work.GREENBAR: Three",
    "all.zip/L4/work.greenbar.txt: Four",
    expect.stringMatching(/L5.*damaged. This file is incomplete/),
    "all.zip/L6/essay.pdf: stray. This is not a Greenbar file.",
    "all.zip/L7/project.zip: stray. This is not a Greenbar file.",
    expect.stringMatching(/L8.*stray. This was made with Share/),
    expect.stringMatching(/L10.*damaged. This is not a Greenbar file/),
  ]);
});

it("goes on past a damaged zip, and past a damaged file inside one", async () => {
  const zip = Buffer.from(zipOf({ "a.greenbar": fileOf("One"), "b.greenbar": fileOf("Two") }, 0));
  zip.write("Own", zip.indexOf("One"));
  expect(await read({ "cut.zip": zip.subarray(0, 50), "whole.zip": zip })).toEqual([
    "cut.zip: damaged. The zip is damaged or incomplete.",
    expect.stringMatching(/^whole.zip\/a.greenbar: damaged. Damaged: a.greenbar/),
    "whole.zip/b.greenbar: Two",
  ]);
});

it("unpacks no file that is over the limit, and takes no more files than the limit", async () => {
  const zip = Buffer.from(zipOf({ "a.greenbar": fileOf("One") }));
  zip.writeUInt32LE(2 ** 31, zip.lastIndexOf("PK\x01\x02") + 24);
  expect(await read({ "a.zip": zip })).toEqual(["a.zip/a.greenbar: damaged. It is over the limit of 50 MB."]);
  const many = Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`${at}.pdf`, ""]));
  await expect(read(many)).rejects.toThrow("limit of 2000 files");
});

it("does not take a project for hand-ins", async () => {
  const project = { "a.ts": "", "a.test.ts": "", "old.greenbar": "", ".greenbar/lib/index.js": "" };
  for (const files of [project, { "p.zip": zipOf(project) }, { "cut.zip": "PK" }])
    expect(await areHandIns(picked(files))).toBe(false);
});
