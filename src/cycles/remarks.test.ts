import { expect, it } from "vitest";
import { remarksOn } from "./remarks.ts";

const cycle = (kind, more) => ({ kind, first: 0, last: 0, size: { tests: 3, code: 2 }, ...more });
const minutes = (...times) => times.map((minute) => ({ at: minute * 60_000 }));
const said = (cycles, runs = minutes(0)) => remarksOn(cycles, runs).map(({ cycle, text }) => `${cycle}: ${text}`);

it("makes at most three, the weightiest first, each about its latest cycle", () => {
  const kinds = ["never failed", "test after", "code with no test", "test after", "solution applied"];
  expect(said(kinds.map((kind) => cycle(kind)))).toEqual([
    expect.stringMatching(/^4: The solution/),
    expect.stringMatching(/^2: In one cycle/),
    expect.stringMatching(/^3: In 2 cycles/),
  ]);
});

it("remarks on a long time without green, but not on a break", () => {
  const long = [cycle("test first", { last: 3 })];
  expect(said(long, minutes(0, 4, 8, 12))).toEqual([expect.stringContaining("12 minutes without green")]);
  expect(said(long, minutes(0, 1, 90, 91))).toEqual([]);
});

it("remarks on a big step, and on many tests with no refactoring", () => {
  const five = Array.from({ length: 5 }, () => cycle("test first"));
  expect(said([cycle("test first", { size: { code: 20 } })])).toEqual([expect.stringContaining("20 lines")]);
  expect(said(five)).toEqual([expect.stringContaining("5 cycles without a refactoring")]);
  expect(said([...five, cycle("refactoring")])).toEqual([]);
});

it("lets tests pass at once where no code is being written", () => {
  expect(said([cycle("never failed", { size: { code: 0 } })])).toEqual([]);
  expect(said([cycle("test first"), cycle("never failed")])).toHaveLength(1);
});
