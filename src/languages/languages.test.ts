import { expect, it } from "vitest";
import { fenceNameOf, holdsTests, isToolFile, programsAmong } from "./languages.ts";

it("takes only a script for a test file, though a note may quote one", () => {
  const text = 'import { TestCase } from "greenbar";';
  const files = { "a.ts": text, "README.md": text, "b.test.js": "", "c.ts": "" };
  expect(Object.keys(files).filter((path) => holdsTests(path, files))).toEqual(["a.ts", "b.test.js"]);
});

it("takes main.ts for the program, and not what a build made of it", () => {
  expect(programsAmong(["a.ts", "main.js", "main.ts", "main.md"])).toEqual(["main.ts"]);
});

it.each([
  ["jest.config.js", true],
  [".mocharc.cjs", true],
  ["karma.conf.js", true],
  ["config.js", false],
  ["app.config.test.ts", false],
])("whether %s is only for a tool is %s", (path, expected) => {
  expect(isToolFile(path)).toBe(expected);
});

it("names a fence by the file's ending", () => {
  expect(["a.test.ts", "a.mjs", "a.json", "a.md", "a.txt"].map(fenceNameOf)).toEqual([
    "ts",
    "js",
    "json",
    "md",
    "text",
  ]);
});
