import { expect, it } from "vitest";
import { applyChange, changeRefusal } from "./change.ts";

const insert = (path, at, text) => ({ path, start: at, end: at, text });

it("counts each edit in the old text, keeps the order of two at one place, and creates a file", () => {
  const edits = [insert("a.ts", 2, "!"), insert("a.ts", 0, "1"), insert("a.ts", 0, "2"), insert("b.ts", 0, "new")];
  expect(applyChange({ "a.ts": "ab" }, { edits })).toEqual({ "a.ts": "12ab!", "b.ts": "new" });
});

it.each([
  [{ "a.ts": "2", "fixed.ts": "1", "new.ts": "" }, undefined],
  [{ "a.ts": "1", "fixed.ts": "2" }, "That would change fixed.ts, which is read-only."],
  [{ "a.ts": "1" }, "That would change fixed.ts, which is read-only."],
  [{ "a.ts": "1", "fixed.ts": "1", "A.ts": "" }, "There is already a file named a.ts."],
  [{ "A.ts": "1", "fixed.ts": "1" }, undefined],
])("judges a change to %j", (after, reason) => {
  expect(changeRefusal({ "a.ts": "1", "fixed.ts": "1" }, after, (path) => path === "fixed.ts")).toBe(reason);
});
