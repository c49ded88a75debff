import { describe, expect, it } from "vitest";
import { Engine } from "../../engine/engine.ts";
import { engine, printed, runTests, testFile } from "./engine.fixture.ts";
import { createToolchain } from "./toolchain.ts";

const outcomes = (report) => report.tests.map((test) => `${test.method} ${test.faults[0]?.kind ?? "pass"}`);
const quickly = { timeLimitMs: 1500 };

describe("a run of tests", () => {
  it("reports each test with its place, its output and its diff", async () => {
    const report = await runTests(
      `testA() { console.log("hi"); return 1; }\ntestB() {\n this.assertEquals([1], [2]); }`,
    );
    expect(report).toMatchObject({ mode: "tests", light: "red", summary: "2 run, 1 failed", problems: [] });
    expect(report.tests[0]).toMatchObject({ output: ["hi"], returned: "1", location: { file: "a.test.ts", line: 3 } });
    expect(report.tests[1].faults).toMatchObject([
      { expected: "[\n  1\n]", actual: "[\n  2\n]", location: { line: 5 } },
    ]);
  });

  it("gives an ordinary diff for a BigInt, a function and a symbol", async () => {
    const report = await runTests(`testA() { this.assertEquals([1n, function f() {}], [Symbol("s")]); }`);
    expect(report.tests[0].faults).toMatchObject([
      { kind: "failure", expected: "[\n  1n,\n  [Function: f]\n]", actual: "[\n  Symbol(s)\n]" },
    ]);
  });

  it("runs a workspace of 200 files, and refuses one more by naming the limit", async () => {
    const files = Object.fromEntries(Array.from({ length: 199 }, (_, at) => [`${at}.ts`, ""]));
    files["a.test.ts"] = testFile("testA() {}");
    expect((await engine.runFiles(files)).light).toBe("green");
    expect(await engine.runFiles({ ...files, "more.ts": "" })).toMatchObject({
      light: "amber",
      problems: [{ message: expect.stringContaining("200 files") }],
    });
  });

  it("streams its progress", async () => {
    const seen = new Set();
    await runTests("testA() {} testB() {}", { onProgress: (progress) => seen.add(progress().activity) });
    expect([...seen]).toEqual(expect.arrayContaining(["Loading a.test.ts", "SampleTest.testA", "SampleTest.testB"]));
  });

  it("runs an exported suite once, and no abstract class", async () => {
    const report = await engine.runFiles({
      "a.ts": `import { TestCase, TestSuite } from "greenbar";
        export abstract class Contract extends TestCase { abstract n: number; testN() { this.assertEquals(1, this.n); } }
        export class One extends Contract { n = 1; }
        export const all = new TestSuite(One);`,
    });
    expect(report).toMatchObject({ light: "green", summary: "1 run, 0 failed" });
    expect(report.tests[0]).toMatchObject({
      groups: ["a.ts", "TestSuite"],
      definedIn: "Contract",
      location: { line: 2 },
    });
  });

  it("lets no global, prototype or interval reach the next run", async () => {
    await runTests("testA() { globalThis.left = 1; Array.prototype.left = 1; setInterval(() => console.log(1), 1); }");
    const next = await runTests("testA() { this.assertEquals([undefined, undefined], [globalThis.left, [].left]); }");
    expect([next.light, next.output]).toEqual(["green", []]);
  });
});

describe("never frozen", () => {
  it.each(["for (;;) {}", "for (;;) await 0;", "await new Promise(() => {});"])(
    "times out %s and goes on",
    async (hang) => {
      const files = {
        "a.test.ts": testFile(
          `testA() {}\nasync testB() { console.log("in"); ${hang} }\ntestC() {}`,
          'console.log("load");',
        ),
      };
      const report = await engine.runFiles(files, quickly);
      expect(outcomes(report)).toEqual(["testA pass", "testB error", "testC pass"]);
      expect(report.tests[1].faults[0]).toMatchObject({
        message: expect.stringContaining("after 1.5 s"),
        location: { line: 4 },
      });
      expect(printed(report)).toEqual(["load", "in"]);
    },
  );

  it("names a file that loops as it loads, and runs the others", async () => {
    const files = {
      "a.test.ts": testFile("testA() {}", 'import "./loop";'),
      "loop.ts": "for (;;) {}",
      "b.test.ts": testFile("testB() {}"),
    };
    const report = await engine.runFiles(files, quickly);
    expect([report.light, outcomes(report)]).toEqual(["amber", ["testB pass"]]);
    expect(report.problems[0].message).toContain("loop.ts did not finish loading");
  });

  it("stops when asked", async () => {
    const stop = new AbortController();
    const onProgress = (progress) => progress().activity.endsWith("testB") && stop.abort();
    const report = await runTests("testA() {} testB() { for (;;) {} }", { signal: stop.signal, onProgress });
    expect([report.light, outcomes(report), report.problems[0].kind]).toEqual(["amber", ["testA pass"], "stopped"]);
  });

  it.each([
    [10_000, 1, false],
    [10_001, 1, true],
    [1024, 1024, false],
    [1025, 1024, true],
  ])("given %i lines of %i characters, cuts the output: %s", async (lines, length, isCut) => {
    const report = await runTests(`testA() { for (let i = 0; i < ${lines}; i++) console.log("x".repeat(${length})); }`);
    expect(report.output.filter((line) => line.stream === "out")).toHaveLength(isCut ? lines - 1 : lines);
    expect(report.output.at(-1).text.includes("output was cut")).toBe(isCut);
  });

  it("measures output in bytes, and not in characters", async () => {
    const isCut = async (more) => {
      const report = await runTests(`testA() { console.log("é".repeat(512 * 1024) + "${more}"); }`);
      return report.output.at(-1).text.includes("output was cut");
    };
    expect([await isCut(""), await isCut("x")]).toEqual([false, true]);
  });
});

describe("never falsely green", () => {
  it.each([
    "Promise.resolve().then(() => this.fail());",
    "setTimeout(() => this.fail(), 30);",
    "setTimeout(() => Promise.reject(0), 30);",
  ])("is red after an unawaited %s in the last test", async (stray) => {
    const report = await runTests(`testA() { ${stray} }`);
    const faults = [...report.faults, ...report.tests[0].faults];
    expect([report.light, faults.map((fault) => fault.phase)]).toEqual(["red", ["unawaited"]]);
  });

  it.each([
    ["no test file", { "a.ts": "export {};" }, "none", "There are no tests"],
    ["no test method", { "a.test.ts": testFile("checkIt() {}") }, "none", "a.test.ts has no tests"],
    [
      "a class that is not exported",
      { "a.test.ts": testFile("testA() {}").replace("export ", "") },
      "none",
      "SampleTest is not exported",
    ],
    [
      "one of two not exported",
      { "a.test.ts": `${testFile("testA() {}")}class B extends TestCase { testB() {} }` },
      "amber",
      "B is not exported",
    ],
    [
      "a test written as a field",
      { "a.test.ts": testFile("testA() {} testB = () => this.fail(); testData = [1];") },
      "amber",
      "testB is a field",
    ],
  ])("gives the cause for %s", async (_, files, light, cause) => {
    const report = await engine.runFiles(files);
    expect([report.light, report.problems.map((problem) => problem.message)]).toEqual([
      light,
      [expect.stringContaining(cause)],
    ]);
  });

  it("lets a test use an unexported TestCase as its subject", async () => {
    const file = testFile(
      `async testA() { await new Subject("testIt").run(); }`,
      "class Subject extends TestCase { testIt() { this.fail(); } }",
    );
    expect((await engine.runFiles({ "a.test.ts": file })).light).toBe("green");
  });

  it("blames itself when the compiler dies, and compiles again next time", async () => {
    let calls = 0;
    const broken = new Engine(createToolchain({ compile: async () => Promise.reject(new Error(`Boom ${++calls}.`)) }));
    await broken.runFiles({ "a.ts": "" });
    const report = await broken.runFiles({ "a.ts": "" });
    expect([report.light, report.problems]).toEqual([
      "amber",
      [{ kind: "tool", message: "Boom 2. Your code is not at fault." }],
    ]);
  });
});

describe("a program", () => {
  const run = (main) => engine.runFiles({ "main.ts": main }, quickly);

  it.each([
    ['console.log("3 run, 0 failed")', "green", "3 run, 0 failed"],
    ['console.log("testA: 1 run, 1 failed\\ntestB: 1 run, 0 failed")', "red", "2 run, 1 failed"],
    ['console.log("1 run, 1 failed\\n1 run, 0 failed")', "red", "1 run, 1 failed"],
    ['setTimeout(() => console.log("1 run, 1 failed"), 50)', "red", "1 run, 1 failed"],
    ['for (let i = 0; i < 20000; i++) console.log(i); console.log("9 run, 2 failed")', "red", "9 run, 2 failed"],
    ["await 1;", "green", "The program ran to its end"],
    ["throw new Error()", "red", "The program ended in an error"],
    ["for (;;) {}", "red", "The program ended in an error"],
    ['import { A } from "./a"; A;', "amber", "The program could not run"],
  ])("%s is %s", async (main, light, summary) => {
    expect(await run(main)).toMatchObject({ mode: "program", light, summary });
  });

  it("shows each value truly, as it was at the call", async () => {
    const report = await run(`const o: any = { n: 1 }; o.self = o;
      console.log(new Map([[1, 2n]]), [undefined], o); o.n = 2; console.error(new Error("oh"));`);
    expect(printed(report)).toEqual([
      "Map(1) { 1 => 2n } [ undefined ] <ref *1> { n: 1, self: [Circular *1] }",
      "Error: oh",
      "    at main.ts:2:79",
    ]);
  });

  it("keeps every line that is logged with almost no stack left", async () => {
    const report = await engine.runFiles({
      "main.ts": `let logged = 0;
        function dive() { try { dive(); } catch {} if (logged < 500) { console.log({ n: logged }); logged++; } }
        dive();`,
    });
    expect([report.light, printed(report)]).toEqual(["green", Array.from({ length: 500 }, (_, n) => `{ n: ${n} }`)]);
  });
});
