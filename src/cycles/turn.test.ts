import { expect, it } from "vitest";
import { turnAfter } from "./turn.ts";

const files = (tests, code) => ({ "a.test.ts": tests, "a.ts": code });
const run = (light, tests, code, kind) => ({
  light,
  open: () => ({ files: files(tests, code), report: { problems: kind ? [{ kind }] : [] } }),
});
const [red, green] = [run("red", "t", ""), run("green", "t", "c")];

it.each([
  ["no run yet", [], "test"],
  ["no tests", [run("none", "", "")], "test"],
  ["red", [red], "pass"],
  ["a missing import", [run("amber", "t", "", "import")], "pass"],
  ["green", [red, green], "refactor"],
  ["green, run again", [red, green, green], "refactor"],
  ["green, then a half-typed line", [red, green, run("amber", "t", "c(", "syntax")], "refactor"],
  ["green, then a test that does not fail yet", [red, green, run("green", "tt", "c")], "test"],
])("after %s", (_, runs, turn) => {
  expect(turnAfter(runs, files("", ""))).toBe(turn);
});

it("does not guess the light of a test that came with the kata", () => {
  expect(turnAfter([], files("this.assertTrue(a())", ""))).toBeUndefined();
});
