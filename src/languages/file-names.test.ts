import { expect, it } from "vitest";
import { pathRefusal } from "./file-names.ts";

it.each([
  [" ", "needs a name"],
  ["Money.ts", "already a file named money.ts"],
  ["../a.ts", "not a file name"],
  ["/a.ts", "not a file name"],
  ["a.exe", "must end in"],
])("refuses the file name %j", (path, reason) => {
  expect(pathRefusal(path, ["money.ts"])).toContain(reason);
});

it("names every ending that a workspace can hold", () => {
  expect(pathRefusal("a.mts")).toBe('"a.mts" must end in .ts, .js, .mjs, .cjs, .json, .md or .txt.');
});
