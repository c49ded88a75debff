// Which files and classes run, and what is said of a test that cannot. The page and the command must agree on each.
import { describe, expect, it } from "vitest";
import { DiskSources } from "../../../cli/disk-sources.ts";
import { holdsTests } from "../../languages.ts";
import { folderWith } from "../disk.fixture.ts";
import { engine, engineIn, testFile } from "../engine.fixture.ts";

const PASSES = "{ this.assertEquals(1, 1); }";
const FAILS = "{ this.assertEquals(1, 2); }";
const GOOD = { "a.test.ts": testFile(`testGood() ${PASSES}`) };
const BASE = { "base.ts": 'import { TestCase } from "greenbar";\nexport abstract class Base extends TestCase {}' };

/** The light, the tests that ran and the problems, which are the same in the page and the command. */
async function outcomeOf(files) {
  const reports = [
    await engine.runFiles(files),
    await engineIn(process.cwd()).run(new DiskSources([folderWith(files)])),
  ];
  const [page, command] = reports.map(({ light, tests, problems }) => ({
    light,
    ran: tests.map(({ method }) => method).sort(),
    said: problems.map(({ message, location }) => `${location?.line}: ${message}`),
  }));
  expect(command).toEqual(page);
  return page;
}

describe("a test that another member replaces", () => {
  it.each(["a.test.ts", "a.test.js"])("is amber in %s, with both lines", async (path) => {
    expect(await outcomeOf({ [path]: testFile(`testSum() ${FAILS}\ntestSum() ${PASSES}`) })).toEqual({
      light: "amber",
      ran: ["testSum"],
      said: [
        "3: SampleTest.testSum on line 3 never ran, since another method of that name on line 4 takes its place. Rename one of them.",
      ],
    });
  });

  it.each([
    [`async testSum() ${FAILS}\n"testSum"() ${PASSES}`, "another method of that name on line 4"],
    [`testsum() ${FAILS}\ntestsum = () => ${PASSES};`, "a field of that name on line 4"],
    [`testSum() ${FAILS}\nget testSum() { return 1; } testB() ${PASSES}`, "a field of that name on line 4"],
  ])("is amber for %s", async (body, words) => {
    const { light, said } = await outcomeOf({ "a.test.ts": testFile(body) });
    expect([light, said]).toEqual(["amber", [expect.stringMatching(new RegExp(`^3: .*never ran, since ${words}`))]]);
  });

  it.each([
    `export default class extends TestCase { testSum() ${FAILS} testSum() ${PASSES} }`,
    `export const A = class extends TestCase { testSum() ${FAILS} testSum() ${PASSES} };`,
    `abstract class B extends TestCase { testSum() ${FAILS} testSum() ${PASSES} } export class A extends B {}`,
    `const Mixed = (P) => class extends P { testSum() ${FAILS} testSum() ${PASSES} }; export class A extends Mixed(TestCase) {}`,
    `class B extends TestCase { testSum() ${FAILS} testB() {} } export class A extends B { get testSum() { return 1; } }`,
  ])("is amber in %s", async (text) => {
    const { light, said } = await outcomeOf({ "a.test.ts": `import { TestCase } from "greenbar"; ${text}` });
    expect([light, said]).toEqual(["amber", [expect.stringContaining(".testSum ")]]);
  });

  it.each([
    testFile(`testSum(): void;\ntestSum(n?: number): void;\ntestSum() ${PASSES}`),
    testFile(`static testSum() {}\ntestSum() ${PASSES}`),
    testFile(`testSum() ${PASSES}`, "class Probe { testSum() {} testSum() {} }"),
    `import { TestCase } from "greenbar"; class B extends TestCase { testSum() ${FAILS} }
      export class A extends B { override testSum() ${PASSES} }`,
  ])("is not seen in %s", async (text) => {
    expect(await outcomeOf({ "a.test.ts": text })).toEqual({ light: "green", ran: ["testSum"], said: [] });
  });
});

describe("a class that descends from TestCase by way of another file", () => {
  const heir = (imports, parent = "Base") =>
    `${imports}\nexport class MoneyTest extends ${parent} { testBad() ${FAILS} }`;

  it.each([
    ["its parent's file", { "MoneyTest.ts": heir('import { Base } from "./base";') }],
    ["a namespace import", { "MoneyTest.ts": heir('import * as all from "./base";', "all.Base") }],
    [
      "a barrel and a grandparent",
      {
        "support/index.ts": 'export * from "./middle";',
        "support/middle.ts": 'import { Base as B } from "../base"; export class Middle<T> extends B {}',
        "money.ts": heir('import { Middle } from "./support";', "Middle<number>"),
      },
    ],
    [
      "a file that passes TestCase on, under an alias",
      {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@kit": ["./kit.ts"] } } }',
        "kit.ts": 'export { TestCase as default } from "greenbar";',
        "money.ts": heir('import Base from "@kit";'),
      },
    ],
    [
      "CommonJS",
      {
        "root.cjs": 'const { TestCase } = require("greenbar"); module.exports = class Root extends TestCase {};',
        "money.cjs": `const Root = require("./root.cjs"); exports.MoneyTest = class extends Root { testBad() ${FAILS} };`,
      },
    ],
    [
      "a file that a test imports for something else",
      {
        "a.test.ts": testFile("testGood() { this.assertEquals(1, one); }", 'import { one } from "./money";'),
        "money.ts": heir('import { Base } from "./base"; export const one = 1;'),
      },
    ],
    [
      "a test file that exports it again",
      { "all.test.ts": 'export { MoneyTest } from "./money";', "money.ts": heir('import { Base } from "./base";') },
    ],
  ])("runs once: %s", async (_, files) => {
    const outcome = await outcomeOf({ ...GOOD, ...BASE, ...files });
    expect(outcome).toEqual({ light: "red", ran: ["testBad", "testGood"], said: [] });
  });

  it("is amber if it is not exported", async () => {
    const files = { ...GOOD, ...BASE, "money.ts": heir('import { Base } from "./base";').replace("export ", "") };
    expect(await outcomeOf(files)).toMatchObject({ light: "amber", said: [expect.stringContaining("not exported")] });
  });

  it.each([
    ['import { MoneyTest } from "./money";', "MoneyTest"],
    ['import * as all from "./money";', "all.MoneyTest"],
    ['import { MoneyTest } from "./barrel";', "MoneyTest"],
    ['import Subject from "./money";', "Subject"],
  ])("does not run as the subject of a test that says %s", async (imports, subject) => {
    const files = {
      ...BASE,
      "a.test.ts": testFile(
        `async testGood() { this.assertTrue(!!(await new ${subject}("testBad").run())); }`,
        imports,
      ),
      "barrel.ts": 'export * from "./money";',
      "money.ts": `${heir('import { Base } from "./base";')} export default MoneyTest; export class Oops extends Error {}`,
    };
    expect(await outcomeOf(files)).toEqual({ light: "green", ran: ["testGood"], said: [] });
  });

  it("does not run as a subject that a helper makes", async () => {
    const files = {
      ...BASE,
      "a.test.ts": testFile("testGood() { this.assertTrue(!!subject()); }", 'import { subject } from "./money";'),
      "money.ts": `${heir('import { Base } from "./base";')} export const subject = () => new MoneyTest("testBad");`,
    };
    expect(await outcomeOf(files)).toEqual({ light: "green", ran: ["testGood"], said: [] });
  });

  it("is told from any other subclass, which is left alone", async () => {
    const files = {
      ...GOOD,
      ...BASE,
      "MoneyTest.ts": heir('import { Base } from "./base";'),
      "money.ts": "export class Money {}",
      "dollar.ts": 'import { Money } from "./money"; export class Dollar extends Money {} throw new Error("loaded");',
    };
    expect(Object.keys(files).filter((path) => holdsTests(path, files))).toEqual([
      "a.test.ts",
      "base.ts",
      "MoneyTest.ts",
    ]);
    expect((await outcomeOf(files)).said).toEqual([]);
  });
});

describe("a class that no export can reach", () => {
  const beside = (text) => ({ "a.test.ts": `${GOOD["a.test.ts"]}${text}` });
  const INNER = `class Inner extends TestCase { testBad() ${FAILS} }`;

  it.each([
    ["namespace", `export namespace Money { export ${INNER} }`],
    ["namespace", `namespace Shop.Money { ${INNER} }`],
    ["namespace", "export namespace Money { export class Inner extends SampleTest {} }"],
    ["function", `function declare() { ${INNER} }`],
    ["block", `if (true) { ${INNER} }`],
  ])("is amber in a %s: %s", async (place, text) => {
    const message = `5: Inner is inside a ${place}, so its tests did not run. Move it to the top level of its file, and export it.`;
    expect(await outcomeOf(beside(text))).toEqual({ light: "amber", ran: ["testGood"], said: [message] });
  });

  it.each([
    `namespace Subjects { export ${INNER} } new Subjects.Inner();`,
    `namespace Bases { export abstract ${INNER} }`,
    `export function subject() { ${INNER} return new Inner("testBad"); }`,
    "namespace Shapes { export class Square extends Object { testFit() {} } }",
  ])("is left alone in %s", async (text) => {
    expect(await outcomeOf(beside(text))).toEqual({ light: "green", ran: ["testGood"], said: [] });
  });

  it("runs once it is exported from the top level", async () => {
    const outcome = await outcomeOf(beside(`namespace N { export ${INNER} } export const Inner = N.Inner;`));
    expect(outcome).toEqual({ light: "red", ran: ["testBad", "testGood"], said: [] });
  });
});

it("the command takes a main.js beside a main.ts for its build", async () => {
  const files = { "main.js": 'console.log("1 run, 1 failed");', "main.ts": 'console.log("1 run, 0 failed");' };
  expect((await outcomeOf(files)).light).toBe("green");
});
