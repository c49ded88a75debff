import { transform } from "esbuild";
import { describe, expect, it } from "vitest";
import { sourcesOf } from "../../../engine/engine.ts";
import { bareReport } from "../../../reports/run-report.ts";
import { compileFile } from "../compile/compile-file.ts";
import { engine, testFile } from "../engine.fixture.ts";
import { ModuleGraph } from "../link/module-graph.ts";
import { advise } from "./advise.ts";

const CODE = {
  "money.ts": `export class Money {
    constructor(private amount: number) {}
    static dollar(amount: number) { return new Money(amount); }
    times(by: number) { return new Money(amount * by); }
    twice() { return times(2); }
    zero() { return dollar(0); }
  }
  export const sum = () => 0;`,
  "lib/leap-year.ts": "export function isLeapYear() {}\nfunction hidden() {}\nexport default class Year {}",
};
const filesWith = (body) => ({ ...CODE, "a.test.ts": testFile(body, 'import { Money, sum } from "./money";') });
const faultOf = async (body) => (await engine.runFiles(filesWith(body))).tests[0].faults[0];

describe("advice on an error", () => {
  it.each([
    ["isLeapYear();", 'Add this line at the top of a.test.ts: import { isLeapYear } from "./lib/leap-year";'],
    ["new Year();", 'import Year from "./lib/leap-year";'],
    ["hidden();", 'Put "export" before "function hidden" there'],
    ["new TestSuite();", 'import { TestSuite } from "greenbar";'],
    ["isLeapyear();", "Did you mean isLeapYear? It needs this line"],
    ["new Mony(1);", "Did you mean Money?"],
    ["const result = 1; reslut;", "Did you mean result?"],
    ["this.assertTrue(True);", "Did you mean true?"],
    ["five = 5;", 'Write "const five ="'],
    ["const franc = new Franc();", "Nothing in a.test.ts declares or imports Franc."],
    ["{ const inner = 1; } inner;", "exists only inside its own braces"],
    ["assertEquals(1, 1);", "write this.assertEquals(...)"],
    ["assertEqual(1, 1);", "Did you mean this.assertEquals?"],
    ["new Money(1).times(2);", "amount is a field of Money, so write this.amount."],
    ["new Money(1).twice();", "times is a method of Money, so write this.times."],
    ["new Money(1).zero();", "write Money.dollar."],
    ["Money(1);", 'needs "new": write new Money(...)'],
    ["new Money.dollar(4);", 'without "new": write Money.dollar(...)'],
    ["new Money.franc(4);", 'without "new": write Money.franc(...)'],
    ["new sum();", 'without "new": write sum(...)'],
    ["Money.times(2);", 'Put "static" before it'],
    ["Money.dollar(1).tims(2);", "Did you mean times?"],
    ["this.assertEqual(1, 1);", "Did you mean this.assertEquals?"],
    ["this.assertStrictEqual(1, 1);", "Did you mean this.assertEquals?"],
    ["this.asserttrue(true);", "Did you mean this.assertTrue?"],
    ["this.assertNull(null);", "TestCase has no assertNull. It has assert, "],
    ["Money.dollar(1).dollar(2);", "dollar is static, so call it on the class: Money.dollar(...)"],
    ["Money.dollar(1).amount();", 'amount is a field of Money, and no method. Leave out the "()"'],
    ["this.sum();", 'Write it without "this."'],
    ["[1].forEach(function (n) { this.assertEquals(1, n); });", "Write an arrow function"],
  ])("%s", async (statement, advice) => {
    expect((await faultOf(`testA() { ${statement} }`)).advice).toContain(advice);
  });

  it.each([
    ["setUp() { const five = 5; }\ntestA() { five; }", "The five on line 3 exists only inside setUp"],
    ["five = 5;\ntestA() { five; }", "write this.five"],
    ["setup() { this.list = []; }\ntestA() { this.list.push(1); }", "it must be named setUp"],
  ])("%j", async (body, advice) => {
    expect((await faultOf(body)).advice).toContain(advice);
  });

  it.each([
    "Money.dollar(1).plus(2);",
    "Money.franc(1);",
    // `call` is one letter from this file's own `calls`, and is a method of every function.
    "class A { calls() {} } const absent = {}; absent.call();",
    "null.times(2);",
    "early; let early;",
    'throw new TypeError("Money");',
    'throw new ReferenceError("isLeapYear");',
    "this.assertEquals(1, 2);",
  ])("has none for %s", async (statement) => {
    expect(await faultOf(`testA() { ${statement} }`)).not.toHaveProperty("advice");
  });

  it("leaves the message as it was thrown", async () => {
    expect((await faultOf("testA() { isLeapYear(); }")).message).toBe("isLeapYear is not defined");
  });

  it("is in the message of a file that could not load", async () => {
    const { problems } = await engine.runFiles({ "a.test.ts": "export class A extends TestCase { testA() {} }" });
    expect(problems[0].message).toMatch(/TestCase is not defined\n.*import \{ TestCase \} from "greenbar";/);
  });

  it("names an assertion that is outside every class", async () => {
    const { problems } = await engine.runFiles({ "a.test.ts": `${testFile("testA() {}")}this.assertTrue(true);` });
    expect(problems[0].message).toContain("This line is outside every class");
  });

  it("names a type-only import", async () => {
    const file = testFile("testA() { new Money(1); }", 'import type { Money } from "./money";');
    const { tests } = await engine.runFiles({ ...CODE, "a.test.ts": file });
    expect(tests[0].faults[0].advice).toContain('Take the word "type" out');
  });

  it("sends a program to its own xUnit, and never to the library", async () => {
    const adviceOn = async (main) =>
      (await engine.runFiles({ "main.ts": main, "xunit.ts": "export class TestCase {}" })).faults[0].advice;
    expect(await adviceOn("class A extends TestCase {}")).toContain('import { TestCase } from "./xunit";');
    expect(await adviceOn("new TestResult();")).not.toContain("greenbar");
  });
});

describe("in the words of Firefox and Safari", () => {
  it.each([
    ["isLeapYear();", "ReferenceError", "Can't find variable: isLeapYear", "is not imported"],
    ["five = 5;", "ReferenceError", "assignment to undeclared variable five", "const five"],
    ["Money(1);", "TypeError", "class constructors must be invoked with 'new'", "new Money"],
    ["Money(1);", "TypeError", "Cannot call a class constructor without |new|", "new Money"],
    [
      "new Money.dollar(4);",
      "TypeError",
      "function is not a constructor (evaluating 'new Money.dollar(4)')",
      "without",
    ],
    [
      "this.assertEqual(1);",
      "TypeError",
      "this.assertEqual is not a function. (In 'this.assertEqual(1)')",
      "assertEquals",
    ],
  ])("%s %s: %s", async (statement, name, message, advice) => {
    const sources = sourcesOf(filesWith(`testA() { ${statement} }`));
    const compile = (path, text) => compileFile(transform, path, text);
    const graph = await ModuleGraph.build(sources, compile, false);
    const fault = { kind: "error", name, message, stack: "", location: { file: "a.test.ts", line: 3, column: 1 } };
    const report = { mode: "tests", problems: [], faults: [], tests: [bareReport({}, [fault])] };
    const { tests } = await advise(report, { graph, sources, compile, causes: new Map() });
    expect(tests[0].faults[0].advice).toContain(advice);
  });
});
