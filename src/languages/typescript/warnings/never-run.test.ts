import { describe, expect, it } from "vitest";
import { engine, runTests, testFile } from "../engine.fixture.ts";

const ASSERTS = "{ this.assertTrue(true); }";
const said = (list) => list.map(({ message, location }) => `${location.line}: ${message}`);

const UNRUN = [
  [`adds() ${ASSERTS}`, 'adds never runs, since its name does not start with "test". Rename it testAdds.'],
  [`TestAdds() ${ASSERTS}`, 'start with "test" in small letters. Rename it testAdds.'],
  [`tsetAdds() ${ASSERTS}`, "Rename it testAdds."],
  [`addsTest() ${ASSERTS}`, "Rename it testAdds."],
  [`static testAdds() ${ASSERTS}`, 'testAdds never runs, since it is static. Take "static" away.'],
  [`adds = () => ${ASSERTS};`, "Write it as a method: testAdds() { ... }"],
  ["times() { this.assertEquals(2, { times: () => 2 }.times()); }", "Rename it testTimes."],
  [`adds() { this.check(1); } check(n) ${ASSERTS}`, "Rename it testAdds."],
  [`check(n) ${ASSERTS}`, "check never runs, since nothing calls it."],
  [`setup() ${ASSERTS}`, "must be spelt setUp"],
  ["teardown() { this.list = []; }", "must be spelt tearDown"],
  ["beforeEach() { this.list = []; }", "must be spelt setUp"],
  ['static testStatic() { throw new Error("never ran"); }', "it is static"],
  [`testlower = () => ${ASSERTS};`, "Write it as a method"],
];

describe("beside tests that run", () => {
  it.each(UNRUN)("%s is a warning, and the light stays green", async (member, words) => {
    const { light, problems, warnings } = await runTests(`testA() ${ASSERTS}\n${member}`);
    expect([light, problems]).toEqual(["green", []]);
    const location = { file: "a.test.ts", line: 4, column: expect.any(Number) };
    expect(warnings).toEqual([{ code: "never-run", message: expect.stringContaining(words), location }]);
  });

  it.each([`B { testB() ${ASSERTS} }`, "BTest { testB() { throw 1; } }"])(
    "class %s, with no extends, is a warning",
    async (text) => {
      const report = await engine.runFiles({
        "a.test.ts": `${testFile(`testA() ${ASSERTS}`)}export class ${text}`,
      });
      expect([report.light, said(report.warnings)]).toEqual([
        "green",
        [expect.stringMatching(/^5: B\w* does not extend/)],
      ]);
    },
  );

  it.each([
    `testA() { this.check(); } check() ${ASSERTS}`,
    `testA() { this.#check(); } #check() ${ASSERTS}`,
    `testA() { [1].forEach(this.check, this); } check() ${ASSERTS}`,
    `testA() { const { check } = this; check(); } check = () => ${ASSERTS};`,
    `testA() { this["che" + "ck"](); } check() ${ASSERTS}`,
    `testA() { for (const n of [1]) this[\`check\${n}\`](); } check1() ${ASSERTS}`,
    `testA() { return this.runExternalTest(this, "check"); } check() ${ASSERTS}`,
    `testA() { return this.runIndependentTest(this, ["ch", "eck"].join("")); } check() ${ASSERTS}`,
    `testA() {} setUp() ${ASSERTS} tearDown() ${ASSERTS}`,
    `testA() ${ASSERTS} unused() { return 1; }`,
  ])("there is none for %s", async (body) => {
    const { light, warnings } = await runTests(body);
    expect([light, warnings]).toEqual(["green", undefined]);
  });

  it("there is none for a helper that another file calls, for a mixin, or for a test that is filtered out", async () => {
    const files = {
      "base.ts": `import { TestCase } from "greenbar"; export class Base extends TestCase { check() ${ASSERTS} }`,
      "a.test.ts": `import { Base } from "./base"; 
        const Shared = (Parent) => class Sharing extends Parent { testB() ${ASSERTS} };
        export class A extends Shared(Base) { testA() { this.check(); } testC() ${ASSERTS} }`,
    };
    const { light, warnings } = await engine.runFiles(files, { filter: "testA" });
    expect([light, warnings]).toEqual(["green", undefined]);
  });
});

describe("where no test is found", () => {
  it.each(UNRUN)("%s is named in the problem", async (member, words) => {
    const { light, problems, warnings } = await runTests(member);
    expect([light, warnings, problems.map(({ kind }) => kind)]).toEqual(["none", undefined, ["empty"]]);
    expect(said(problems)[0]).toMatch(/^3: a\.test\.ts has no tests\. /);
    expect(problems[0].message).toContain(words);
  });

  it.each([
    ["a.test.ts", `\nexport class A { testA() ${ASSERTS} }`, 'Write "export class A extends TestCase"'],
    ["a.ts", `\nexport class A { testA() ${ASSERTS} }`, 'Write "export class A extends TestCase"'],
    ["a.ts", "\nexport class A extends Object { testA() {} }", "A does not extend TestCase"],
    ["a.ts", "\nexport class A extends TestCase { testA() {} }", 'import { TestCase } from "greenbar";'],
    ["a.test.ts", `${testFile("testA() {}").replace("export ", "")}new SampleTest();`, 'before "class SampleTest"'],
    ["a.test.ts", testFile("testA() {}").replace("export", "export abstract"), 'Take "abstract" away'],
    ["a.test.ts", "\nexport function testA() {}", "testA is a function"],
  ])("%s holding %j", async (path, text, words) => {
    const { light, problems } = await engine.runFiles({ [path]: text });
    expect([light, problems[0].location.line, problems.length]).toEqual(["none", 2, 1]);
    expect(problems[0].message).toContain(words);
  });
});
