import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { Parser } from "tap-parser";
import { describe, expect, it } from "vitest";
import { validateXML } from "xmllint-wasm";
import { TestCase, XmlNodeWriter } from "../index.ts";
import { engine, runTests, testFile } from "../languages/typescript/engine.fixture.ts";
import { REPORTERS } from "./reporters.ts";
import { countStatuses } from "./run-report.ts";
import { readXmlReport } from "./xml-report.ts";

const write = (form, report, options) => REPORTERS[form].write(report, options);

const mixed = await runTests(`testPass() { console.log("hello"); return 7; }
testFail() { this.catchAndReport(() => this.assertEquals(1, 2)); this.fail("again"); }
testError() { null.x; }
async testSub() { await this.runIndependentTest(this, "helper"); await this.runIndependentTest(this, "helper"); }
helper() {}`);

const notGreen = {
  "a syntax error": await engine.runFiles({ "a.test.ts": "let = ;", "b.test.ts": testFile("testA() {}") }),
  "no tests": await engine.runFiles({ "a.ts": "" }),
  "a failure after the tests": await runTests("testA() { setTimeout(() => this.fail(), 30); }"),
  "a program's total": await engine.runFiles({ "main.ts": 'console.log("testA: 1 run, 0 failed\\n8 run, 1 failed")' }),
  "a program's crash": await engine.runFiles({ "main.ts": "throw 0" }),
};

const AWKWARD = [
  "\x1b[31m",
  "\0",
  "]]>",
  '<&"',
  "\ud800",
  "\n",
  "\r",
  "\u2028",
  "\x85",
  "# SKIP",
  "# TODO",
  " #",
  "\\",
];
const text = fc.string({
  unit: fc.constantFrom(...AWKWARD, "\nok 9", "\n  ...", "Bail out!", " {", "# time=1s", "<script>", " ", "a", "é🙂"),
  maxLength: 4,
});
const fault = fc.record({
  kind: fc.constantFrom("failure", "error"),
  phase: fc.constantFrom("test", "setUp"),
  name: text,
  message: text,
  stack: text,
  expected: text,
  actual: text,
});
const testWith = (subtests) =>
  fc.record({
    groups: fc.array(text, { maxLength: 2 }),
    className: text,
    method: text,
    definedIn: text,
    skipped: fc.boolean(),
    faults: fc.array(fault, { maxLength: 2 }),
    durationMs: fc.nat(9999),
    output: fc.array(text, { maxLength: 1 }),
    subtests,
  });
const awkward = fc
  .sample(fc.array(testWith(fc.array(testWith(fc.constant([])), { maxLength: 2 })), { minLength: 1, maxLength: 5 }), {
    seed: 1,
    numRuns: 150,
  })
  .map((tests) => {
    const { failure, error } = countStatuses(tests);
    const output = tests.flatMap((test) => test.output).map((line) => ({ stream: "out", text: line }));
    const light = failure + error > 0 ? "red" : "green";
    return { mode: "tests", light, summary: "1 run, 0 failed", tests, faults: [], problems: [], output };
  });

function readTap(report) {
  const events = Parser.parse(write("tap", report), { strict: true });
  expect(events.filter(([kind]) => kind === "extra" || kind === "child")).toEqual([]);
  return events.find(([kind]) => kind === "complete")[1];
}

function tagsOf(xml) {
  const tags = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => tags.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return tags;
}

it("text has a diff and the source line, and ends in the summary", async () => {
  const source = testFile('testA() { console.log("hi"); this.assert(1); }\n  testB() { this.assertEquals(1, 2); }');
  expect(
    write("text", await engine.runFiles({ "a.test.ts": source }), { read: () => source }),
  ).toBe(`a.test.ts > SampleTest
  ✓ testA
  ✗ testB

Output
  hi

Failure: a.test.ts > SampleTest > testB
  Expected 1 but got 2
  - expected + actual
  - 1
  + 2
  4 |   testB() { this.assertEquals(1, 2); }
    |                  ^
  at SampleTest.testB (a.test.ts:4:18)

2 run, 1 failed
`);
});

it("no report holds a raw control character, and HTML holds no markup of the user's", () => {
  for (const report of awkward) {
    for (const form of ["text", "junit", "tap", "html"])
      expect(write(form, report)).not.toMatch(/[^\P{Cc}\n\t]|\p{Cs}/u);
    expect(write("html", report)).not.toContain("<script");
  }
  expect(write("html", mixed)).toMatch(/<h1 class="red">Red: 6 run, 2 failed<\/h1>[\s\S]*Expected 1 but got 2/);
});

it("JSON has a format, the counts and each status", () => {
  expect(JSON.parse(write("json", mixed))).toMatchObject({
    format: 1,
    light: "red",
    counts: { pass: 4, failure: 1, error: 1, skipped: 0 },
    tests: [{ status: "error" }, { status: "failure" }, { returned: "7" }, { subtests: [{ status: "pass" }, {}] }],
  });
});

it("tap-parser reads the result's own counts, whatever the names and messages hold", () => {
  for (const report of [mixed, ...awkward]) {
    const { pass, failure, error, skipped } = countStatuses(report.tests);
    const expected = { count: pass + failure + error + skipped, fail: failure + error, skip: skipped, todo: 0 };
    expect(readTap(report)).toMatchObject({ ...expected, ok: failure + error === 0, bailout: false });
  }
  expect(readTap(mixed).failures[1].diag).toMatchObject({ expected: "1", actual: "2", also: [{ message: "again" }] });
});

it.each(Object.entries(notGreen))("%s fails in TAP and in JUnit", (_, report) => {
  expect(readTap(report)).toMatchObject({ ok: false, fail: 1 });
  expect(tagsOf(write("junit", report)).filter(({ tag }) => tag === "failure" || tag === "error")).toHaveLength(1);
});

describe("JUnit XML", () => {
  it("has the result's counts, and no name twice in a class", () => {
    for (const report of [mixed, ...awkward]) {
      const tags = tagsOf(write("junit", report));
      const sum = (key) => tags.reduce((total, tag) => total + Number(tag[key] ?? 0), 0);
      const { pass, failure, error, skipped } = countStatuses(report.tests);
      const all = pass + failure + error + skipped;
      expect(["tests", "failures", "errors", "skipped"].map(sum)).toEqual([all, failure, error, skipped]);
      const names = tags
        .filter(({ tag }) => tag === "testcase")
        .map((tag) => JSON.stringify([tag.classname, tag.name]));
      expect(new Set(names).size).toBe(all);
    }
  });

  it("puts every fault of a test in its element's text", () => {
    expect(write("junit", mixed)).toMatch(
      /<failure [^>]*>Failure: Expected 1 but got 2[^<]*Failure: again[^<]*<\/failure>/,
    );
  });

  it.for(["jenkins-xunit-junit-10.xsd", "windyroad-ant-JUnit.xsd"])("is valid against %s", async (name, { skip }) => {
    const path = `../shared/schemas/${name}`;
    skip(!existsSync(path), `${path} is absent`);
    const xml = [mixed, ...Object.values(notGreen), ...awkward].map((report, index) => ({
      fileName: `${index}.xml`,
      contents: write("junit", report),
    }));
    const { valid, errors } = await validateXML({ xml, schema: readFileSync(path, "utf8") });
    expect({ valid, errors }).toEqual({ valid: true, errors: [] });
  });
});

describe("node-tree XML", () => {
  it.each(Object.entries({ mixed, ...notGreen }))("opens again as the same report: %s", (_, report) => {
    expect(readXmlReport(write("xml", report))).toEqual(report);
  });

  it("opens a result that the library wrote", async () => {
    class OwnTest extends TestCase {
      testA() {
        return [1];
      }
      testB() {
        this.fail();
      }
    }
    expect(readXmlReport(new XmlNodeWriter().generateXml(await new OwnTest().run()))).toMatchObject({
      light: "red",
      summary: "2 run, 1 failed",
      tests: [{ className: "OwnTest", method: "testA", returned: "[ 1 ]" }, { faults: [{ kind: "failure" }] }],
    });
  });

  it("is not green because the file says so, and names a value that is wrong", () => {
    const xml = write("xml", mixed);
    expect(readXmlReport(xml.replace("[red]", "[green]")).light).toBe("red");
    expect(() => readXmlReport(xml.replace("[error]", "[fine]"))).toThrow("tests.0.faults.0.kind is missing or wrong");
  });
});
