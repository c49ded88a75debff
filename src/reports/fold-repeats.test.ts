import { expect, it } from "vitest";
import { foldRepeats } from "./fold-repeats.ts";

const repeat = (times, ...texts) => Array.from({ length: times }, () => texts).flat();
const numbers = (length) => Array.from({ length }, (_, n) => String(n));
const folded = (texts) =>
  foldRepeats(texts.map((text) => ({ stream: "out", text }))).map(({ text, times }) =>
    times > 1 ? `${text} ×${times}` : text,
  );

it("folds ten equal lines, and leaves nine", () => {
  expect(folded([...repeat(10, "a"), ...repeat(9, "b")])).toEqual(["a ×10", ...repeat(9, "b")]);
});

it("folds a block, and keeps what stands before, between and after", () => {
  const texts = ["start", ...repeat(2500, "a", "b", "a", "a"), "a", "overflow", ...repeat(10, "c", "d"), "end"];
  expect(folded(texts)).toEqual([
    "start",
    "a",
    "b",
    "a",
    "a",
    "The 4 lines above repeat ×2500",
    "a",
    "overflow",
    "c",
    "d",
    "The 2 lines above repeat ×10",
    "end",
  ]);
});

it("leaves a short block that comes nine times, and a long one that comes twice", () => {
  for (const texts of [repeat(9, "a", "b"), repeat(2, ...numbers(60))]) expect(folded(texts)).toEqual(texts);
});

it("folds a long block that comes three times", () => {
  expect(folded(repeat(3, ...numbers(60)))).toEqual([...numbers(60), "The 60 lines above repeat ×3"]);
});

it("folds a block that has folds in it", () => {
  const block = ["Error", ...repeat(20, "a"), ...repeat(12, "b", "c")];
  expect(folded(repeat(30, ...block))).toEqual([
    "Error",
    "a ×20",
    "b",
    "c",
    "The 2 lines above repeat ×12",
    "The 5 lines above repeat ×30",
  ]);
});

it("tells the streams apart", () => {
  const lines = repeat(10, { stream: "out", text: "a" }, { stream: "err", text: "a" });
  expect(foldRepeats(lines).map(({ stream }) => stream)).toEqual(["out", "err", "note"]);
});
