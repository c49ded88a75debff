import { expect, it } from "vitest";
import { pathRefusal } from "./file-names.ts";

it.each([
  [" ", "needs a name"],
  ["Money.ts", "already a file named money.ts"],
  ["../a.ts", "not a file name"],
  ["/a.ts", "not a file name"],
  ["__proto__", "needs an ending"],
  ["money.ts/a.ts", "both a file and a folder"],
])("refuses the file name %j", (path, reason) => {
  expect(pathRefusal(path, ["money.ts"])).toContain(reason);
});

it.each(["a.mts", "a.cts", "__snapshots__/a.test.js.snap", "data/plays.csv", "LICENSE", ".mocharc.yml"])(
  "takes %s",
  (path) => {
    expect(pathRefusal(path, ["money.ts"])).toBeUndefined();
  },
);
