import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

/** A folder of `src/` imports only from the rows above its own. `index.ts` is the library's front door. */
const ROWS = [
  ["tree"],
  ["xunit"],
  ["reports", "spec"],
  ["index.ts"],
  ["engine"],
  ["chapters", "insight"],
  ["storage"],
  ["sharing"],
  ["editor", "classroom"],
  ["app", "cli"],
];

const folderOf = (path) => relative("src", path).split(sep)[0];
const rowOf = (path) => ROWS.findIndex((row) => row.includes(folderOf(path)));

it("imports run one way", () => {
  const sources = readdirSync("src", { recursive: true })
    .filter((path) => /\.tsx?$/.test(path) && !/\.(test|fixture|d)\.ts$/.test(path))
    .map((path) => join("src", path));
  const imports = sources.flatMap((from) =>
    [...readFileSync(from, "utf8").matchAll(/(?:from |import\()"(\.[^"]+\.tsx?)"/g)].map(([, to]) => ({
      from,
      to: join(dirname(from), to),
    })),
  );
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(sources.filter((path) => rowOf(path) < 0)).toEqual([]);
  expect(imports.filter(({ from, to }) => folderOf(from) !== folderOf(to) && rowOf(to) >= rowOf(from))).toEqual([]);
});
