import { expect, it } from "vitest";
import { engine } from "./engine.fixture.ts";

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
