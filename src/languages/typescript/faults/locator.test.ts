import { expect, it } from "vitest";
import { engine, printed } from "../engine.fixture.ts";
import { asInsertion } from "./insertions.ts";
import { SourceMapLocator } from "./locator.ts";

const XUNIT = `export function assertEquals(a, b) { assert(a.valueOf() === b); }
export function assert(holds) { if (!holds) throw new Error("no"); }
export class TestCase { assertTrue(holds) { assert(holds); } }
export function run() { throw new Error("own"); }`;

it.each([
  ["an assertion's call", "assertEquals(1, 2);", "main.ts:2"],
  ["the call of an assertion that is a method", "new TestCase().assertTrue(false);", "main.ts:2"],
  ["a defect inside the assertion itself", "assertEquals(null, 2);", "xunit.ts:1"],
  ["a throw that is no assertion's", "run();", "xunit.ts:4"],
  ["the throw of an assertion that has no caller", "setTimeout(assert);", "xunit.ts:2"],
])("a program's fault is at %s", async (_, statement, place) => {
  const main = `import { assert, assertEquals, run, TestCase } from "./xunit";\n${statement}`;
  const [{ location }] = (await engine.runFiles({ "main.ts": main, "xunit.ts": XUNIT })).faults;
  expect(`${location.file}:${location.line}`).toBe(place);
});

it("a printed error shows none of Greenbar's frames, even the one that its fields follow", async () => {
  const report = await engine.runFiles({ "main.ts": 'console.log(Object.assign(new Error("no"), { code: 7 }));' });
  expect(printed(report)).toEqual(["Error: no", "    at main.ts:1:27", "{", "  code: 7", "}"]);
});

it("code that an error quotes is as the user wrote it", () => {
  const message = `(0,__imports.a) is not a function. (In '(0,__imports.a)(() => ${asInsertion("[")}b()${asInsertion("][0]")})')`;
  expect(new SourceMapLocator(new Map()).fault({ message, stack: "" }).message).toBe(
    "a is not a function. (In 'a(() => b())')",
  );
});
