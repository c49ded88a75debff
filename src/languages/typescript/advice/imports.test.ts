import { describe, expect, it } from "vitest";
import * as library from "../../../index.ts";
import { engine, testFile } from "../engine.fixture.ts";
import { ASSERTIONS, LIBRARY_EXPORTS } from "./library-names.ts";

const DOLLAR = { "dollar.ts": "export class Dollar {}" };

/** The one problem of a test file that has this import on its second line. */
async function problemOf(line, files, name = "Dollar") {
  const report = await engine.runFiles({ "a.test.ts": testFile(`testA() { ${name}; }`, `\n${line}`), ...files });
  expect([report.light, report.problems.length, report.problems[0].location.line]).toEqual(["amber", 1, 2]);
  return report.problems[0].message;
}

describe("an export that is not there", () => {
  it.each([
    ['import Dollar from "./dollar";', DOLLAR, 'Put braces round the name: import { Dollar } from "./dollar";'],
    [
      'import Dollar, { Franc } from "./dollar"; Franc;',
      { "dollar.ts": "export class Dollar {} export class Franc {}" },
      'import { Dollar, Franc } from "./dollar";',
    ],
    ['import Dollar from "./all";', { ...DOLLAR, "all.ts": 'export * from "./dollar";' }, "Put braces round the name"],
    [
      'import { Dollar } from "./dollar";',
      { "dollar.ts": "export default class Dollar {}" },
      'take the braces away: import Dollar from "./dollar";',
    ],
    ['import { Dollar } from "./dollar";', { "dollar.ts": "export default () => 1;" }, "take the braces away"],
    [
      'import { Dollar } from "./dollar";',
      { "dollar.ts": "function Dollar() {}" },
      'before "function Dollar" in dollar.ts.',
    ],
    ['import { Dollar } from "./dollar";', { "dollar.ts": "const Dollar = 1;" }, 'Put "export" before "const Dollar"'],
    [
      'import { Dollar } from "./dollar";',
      { "dollar.ts": "abstract class Dollar {}" },
      'before "abstract class Dollar"',
    ],
    [
      'import Dollar from "./dollar";',
      { "dollar.ts": "class Dollar {}" },
      '"class Dollar" in dollar.ts, and put braces',
    ],
    ['import Dollar from "./dollar";', { "dollar.ts": "" }, "Export Dollar from dollar.ts, and put braces"],
    ['import { Dollar } from "./dollar";', { "dollar.ts": "export class dollar {}" }, "Did you mean dollar?"],
    ['import { Dollar } from "./dollar";', { "dollar.ts": "export class Dolalr {}" }, "Did you mean Dolalr?"],
    ['import { Dollar } from "./dollar";', { "dollar.ts": "class Dolar {}" }, 'It has "class Dolar"'],
    [
      'import { Dollar } from "./bank";',
      { ...DOLLAR, "bank.ts": "" },
      'dollar.ts does: import { Dollar } from "./dollar";',
    ],
    ['import { Dollar } from "greenbar";', DOLLAR, 'import { Dollar } from "./dollar";'],
  ])("%s of %j", async (line, files, cure) => {
    expect(await problemOf(line, files)).toContain(cure);
  });

  it.each([
    ['import TestSuite from "greenbar";', "TestSuite", 'braces round the name: import { TestSuite } from "greenbar";'],
    ['import { assertEqual } from "greenbar";', "assertEqual", "Did you mean assertEquals?"],
    ['import { describe } from "greenbar";', "describe", "need no import. Take describe out of this one."],
    ['import greenbar from "greenbar";', "greenbar", "Name what you need in braces"],
  ])("%s", async (line, name, cure) => {
    expect(await problemOf(line, {}, name)).toContain(cure);
  });

  it("guesses nothing about a name that is still to be written", async () => {
    const message = await problemOf('import { Franc } from "./dollar";', DOLLAR, "Franc");
    expect(message).toBe("dollar.ts does not export Franc.");
  });

  it("is advice on the fault where imports are looked up late", async () => {
    const report = await engine.runFiles({
      "a.test.js": 'import Dollar from "./dollar"; it("a", () => { new Dollar(); });',
      ...DOLLAR,
    });
    expect(report.tests[0].faults[0].advice).toContain("Put braces round the name");
  });
});

describe("a file that is not there", () => {
  it.each([
    ["./Dollar", 'Capital letters count. If you mean dollar.ts, write: from "./dollar"'],
    ["./dolar", 'If you mean dollar.ts, write: from "./dollar"'],
    ["../dollar", 'from "./dollar"'],
    ["./src/dollar.js", 'from "./dollar"'],
    ["./leapYear", 'from "./lib/leap-year"'],
    ["dollar", 'starts with "./". For dollar.ts, write: from "./dollar"'],
    ["dollar.ts", 'from "./dollar"'],
    ["/dollar", 'from "./dollar"'],
    [".dollar", 'from "./dollar"'],
    ["Greenbar", 'Write: from "greenbar"'],
    ["./greenbar", 'Write: from "greenbar"'],
  ])("%s", async (path, cure) => {
    expect(await problemOf(`import { Dollar } from "${path}";`, { ...DOLLAR, "lib/leap-year.ts": "" })).toContain(cure);
  });

  it("guesses nothing about a file that is still to be written", async () => {
    const message = await problemOf('import { Dollar } from "./a";', DOLLAR);
    expect(message).toBe("There is no file a.ts to import Dollar from.");
  });
});

it("knows the library's real names", () => {
  expect(LIBRARY_EXPORTS.toSorted()).toEqual(Object.keys(library).sort());
  expect(ASSERTIONS).toEqual(LIBRARY_EXPORTS.filter((name) => name in library.TestCase.prototype));
});
