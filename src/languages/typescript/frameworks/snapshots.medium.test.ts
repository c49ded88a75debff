import { describe, expect, it } from "vitest";
import { TeachersTests } from "../../../marking/teachers-tests.ts";
import { allTests, wentWrong } from "../../../reports/run-report.ts";
import { readerOf } from "../../../workspace/files.ts";
import { engine, kitsAsked, printed, testFile, trialEngine } from "../engine.fixture.ts";
import { approved } from "./approve.ts";

const SNAP = "__snapshots__/a.test.js.snap";
const messages = ({ tests }) => allTests(tests).flatMap(({ faults }) => faults.map(({ message }) => message));

/** Runs, approves all, and requires red before and green after. */
async function approveAll(files) {
  const before = await engine.runFiles(files);
  const after = { ...files, ...approved(before.snapshots, readerOf(files)) };
  const again = await engine.runFiles(after);
  expect([before.light, again.light, again.snapshots, again.warnings]).toEqual(["red", "green", undefined, undefined]);
  return after;
}

it("fetches its library only for code that takes a snapshot", async () => {
  await engine.runFiles({ "a.test.js": 'it("a", () => expect(1).toBe(1));' });
  expect(kitsAsked).toEqual(["matchers"]);
});

it("shows a difference as the two texts, at the matcher's line", async () => {
  const report = await engine.runFiles({
    "a.test.js": `const bill = (cups) => \`Tea x\${cups}\\nTotal \${cups * 2}\\n\`;
      test("same", () => expect(bill(2)).toMatchSnapshot());
      test("different", () => expect(bill(3)).toMatchSnapshot());
      test("an object", () => expect([{ cups: 1 }]).toMatchSnapshot());
      test("inline", () => expect(1 + 1).toMatchInlineSnapshot(\`2\`));`,
    [SNAP]: [
      "// Jest Snapshot v1, https://goo.gl/fbAQLP",
      'exports[`an object 1`] = `\n[\n  {\n    "cups": 1,\n  },\n]\n`;',
      'exports[`different 1`] = `\n"Tea x3\nTotal 7\n"\n`;',
      'exports[`same 1`] = `\n"Tea x2\nTotal 4\n"\n`;',
    ]
      .join("\n\n")
      .replaceAll("\n", "\r\n"),
  });
  expect(report.summary).toBe("4 run, 1 failed");
  expect(report.tests[1].faults).toMatchObject([
    { kind: "failure", expected: '"Tea x3\nTotal 7\n"', actual: '"Tea x3\nTotal 6\n"', location: { line: 3 } },
  ]);
});

it("is red with no snapshot, even if that is caught or the test is marked to fail", async () => {
  const report = await engine.runFiles({
    "a.test.js": `it("a", () => { try { expect(1).toMatchSnapshot(); } catch {} });
      it.failing("b", () => { expect(1).toMatchSnapshot(); throw new Error(); });`,
  });
  expect(report.tests.map(wentWrong)).toEqual([true, true]);
});

it("reads a .snap file as data, and names a line that is none", async () => {
  const report = await engine.runFiles({
    "a.test.js": 'it("a", () => expect(1).toMatchSnapshot());',
    [SNAP]: 'exports[`a 1`] = `1`;\nconsole.log("ran");',
  });
  expect([printed(report), report.snapshots]).toEqual([[], undefined]);
  expect(messages(report)).toEqual([expect.stringContaining(`${SNAP} cannot be read: line 2`)]);
});

describe("approving", () => {
  it("writes Jest's form, in order, and keeps the heading and the other snapshots", async () => {
    const files = await approveAll({
      "a.test.js":
        'describe("x", () => { it("a", () => { expect("`$" + "{\\\\").toMatchSnapshot(); expect([]).toMatchSnapshot("h"); }); });',
      [SNAP]: "// Jest Snapshot v1, old\n\nexports[`x a 10`] = `0`;\n\nexports[`x a 1`] = `0`;\n",
    });
    expect(files[SNAP]).toBe(
      '// Jest Snapshot v1, old\n\nexports[`x a 1`] = `"\\`\\${\\\\"`;\n\nexports[`x a 10`] = `0`;\n\nexports[`x a: h 1`] = `[]`;\n',
    );
  });

  it("writes Vitest's form, and an older Jest's, where the project asks for them", async () => {
    const test = { "a.test.js": `describe("x", () => { it("a", () => expect(['"']).toMatchSnapshot()); });` };
    const under = async (devDependencies) =>
      (await approveAll({ ...test, "package.json": JSON.stringify({ devDependencies }) }))[SNAP];
    expect(await under({ vitest: "^4" })).toMatch(
      /^\/\/ Vitest Snapshot v1.*\n\nexports\[`x > a 1`\] = `\n\[\n {2}""",/,
    );
    const old = await under({ jest: "^27" });
    expect(old).toContain('Array [\n  "\\\\"",');
    expect((await engine.runFiles({ ...test, [SNAP]: old })).light).toBe("green");
  });

  it("rewrites inline snapshots in place, in TypeScript with Windows line ends", async () => {
    const source = (a, b, c, d) =>
      `it("a", async () => {
  const text: string = "é\\n\\n\`b\`";
  expect(text).toMatchInlineSnapshot(${a}); expect(2).toMatchInlineSnapshot(${b});
  expect({ id: 1 }).toMatchInlineSnapshot({ id: expect.any(Number) }${c});
  await expect(Promise.reject(new Error("no")))
    .rejects.toThrowErrorMatchingInlineSnapshot(${d});
});`.replaceAll("\n", "\r\n");
    const files = await approveAll({ "a.test.ts": source("", '"1"', "", "") });
    expect(files["a.test.ts"]).toBe(
      source('`\n    "é\n\n    \\`b\\`"\n  `', "`2`", ', `\n    {\n      "id": Any<Number>,\n    }\n  `', '`"no"`'),
    );
  });

  it("writes a file snapshot beside its test, by either kind of path", async () => {
    const files = await approveAll({
      "t/a.test.js": `it("a", async () => { await expect("x\\n").toMatchFileSnapshot("./out/a.html");
        await expect({}).toMatchFileSnapshot(__dirname + "/../b.txt"); });`,
    });
    expect(files).toMatchObject({ "t/out/a.html": "x\n", "b.txt": "{}" });
  });

  it("refuses one inline snapshot for different values", async () => {
    const files = { "a.test.js": 'it.each([1, 2])("%i", (n) => expect(n).toMatchInlineSnapshot());' };
    const { snapshots } = await engine.runFiles(files);
    expect(() => approved(snapshots, readerOf(files))).toThrow("a.test.js:1 is given different values");
  });
});

describe("assertMatchesSnapshot", () => {
  it("is red until approved, and again once the value changes", async () => {
    const test = (n) =>
      testFile(`testBill() { this.assertMatchesSnapshot({ cups: ${n} }); this.assertMatchesSnapshot("x", "text"); }`);
    const files = await approveAll({ "a.test.ts": test(1) });
    expect(files["__snapshots__/a.test.ts.snap"]).toContain('exports[`SampleTest.testBill: text 1`] = `"x"`;');
    const changed = await trialEngine.runFiles({ ...files, "a.test.ts": test(2) });
    expect(changed.tests[0].faults).toMatchObject([{ actual: '{\n  "cups": 2,\n}', location: { line: 3 } }]);
    expect((await trialEngine.runFiles(files)).light).toBe("green");
  });

  it.each([
    ["", "takes the actual value"],
    ["1, 2", "takes the actual value"],
    ["Promise.resolve(1)", "Is an await missing?"],
    ["[new (class Purse { #pence = 1; })()]", "cannot see the #private fields of Purse"],
  ])("refuses (%s)", async (args, message) => {
    const report = await engine.runFiles({ "a.test.ts": testFile(`testA() { this.assertMatchesSnapshot(${args}); }`) });
    expect([messages(report), report.snapshots]).toEqual([[expect.stringContaining(message)], undefined]);
  });
});

it("lets no snapshot of the learner's stand for a hidden test's", async () => {
  const hidden = { "a.test.js": 'import { total } from "./bill"; it("a", () => expect(total).toMatchSnapshot());' };
  const handedIn = { "bill.js": "export const total = 1;", [SNAP]: "exports[`a 1`] = `1`;" };
  const passes = async (teachers) => {
    const { tests } = await new TeachersTests({ ...hidden, ...teachers }, {}, {}).tryOn(handedIn, (files) =>
      engine.runFiles(files),
    );
    return tests.map(({ passed }) => passed);
  };
  expect(await passes({})).toEqual([false]);
  expect(await passes({ [SNAP]: "exports[`a 1`] = `2`;" })).toEqual([false]);
  expect(await passes({ [SNAP]: handedIn[SNAP] })).toEqual([true]);
});
