import { signal } from "@preact/signals";
import { expect, it } from "vitest";
import { Explorer } from "./explorer.ts";
import { fileRows, resultOfKey } from "./rows.ts";
import { MOST_MATCHES, search } from "./search.ts";

const paths = ["b.ts", "src/f10.ts", "src/f2.ts", "src/deep/x.ts", "a.ts", "src.ts"];
const drawn = (rows) => rows.map(({ level, label, position, siblings }) => `${level} ${label} ${position}/${siblings}`);

it("lists folders first, and leaves out what a closed one holds", () => {
  expect(drawn(fileRows(paths, new Set(["src/deep/"])))).toEqual([
    "1 src 1/4",
    "2 deep 1/3",
    "2 f2.ts 2/3",
    "2 f10.ts 3/3",
    "1 a.ts 2/4",
    "1 b.ts 3/4",
    "1 src.ts 4/4",
  ]);
});

it.each([
  ["ArrowRight", 0, "move src/deep/"],
  ["ArrowRight", 1, "choose src/deep/"],
  ["ArrowLeft", 0, "choose src/"],
  ["ArrowLeft", 3, "move src/"],
  ["ArrowUp", 0, "move src/"],
  ["End", 0, "move src.ts"],
  ["D", 4, "move src/deep/"],
  ["Enter", 2, "choose src/f2.ts"],
])("%s on row %i is %s", (key, at, expected) => {
  const { is, row } = resultOfKey(key, fileRows(paths, new Set(["src/deep/"])), at);
  expect(`${is} ${row.id}`).toBe(expected);
});

it("finds text as it stands, with its line and column", () => {
  const files = { "b.ts": "x\r\n  Sum(a.b) + sum(a.b)\nsum(aXb)", "a.ts": "" };
  expect(search(files, "sum(a.", false).found).toEqual([
    {
      file: "b.ts",
      matches: [
        { line: 2, column: 3, before: "", text: "Sum(a.", after: "b) + sum(a.b)" },
        { line: 2, column: 14, before: "Sum(a.b) + ", text: "sum(a.", after: "b)" },
      ],
    },
  ]);
  expect([search(files, "Sum", true).count, search(files, "", true).count]).toEqual([1, 0]);
});

it("says that a search was cut only when it was", () => {
  const cut = (times) => search({ "a.ts": "e".repeat(times) }, "e", false);
  expect([cut(MOST_MATCHES).isCut, cut(1e6).isCut, cut(1e6).count]).toEqual([false, true, MOST_MATCHES]);
});

it("opens unasked only where it is of use and has room, until it is closed", () => {
  const explorer = new Explorer(signal(true));
  expect(explorer.isOpen(paths, false)).toBe(false);
  explorer.paneWidth.value = 900;
  const states = () => [explorer.isOpen(paths, false), explorer.isOpen(paths, true), explorer.isOpen(["a.ts"], false)];
  expect(states()).toEqual([true, false, false]);
  explorer.setOpen(false);
  expect(states()).toEqual([false, false, false]);
  explorer.find();
  expect(states()).toEqual([true, true, true]);
});
