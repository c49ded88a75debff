// Code does what it would after tsc, and what the compiler does to it on the way does not show.
import { describe, expect, it } from "vitest";
import { engine, printed, runTests, testFile } from "../engine.fixture.ts";

const config = (compilerOptions) => ({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
const said = (list = []) => list.map(({ message, location }) => `${location.line}: ${message}`);

async function outputOf(files) {
  const report = await engine.runFiles(files);
  expect([report.problems, report.faults]).toEqual([[], []]);
  return printed(report);
}

async function expectGreen(files) {
  const { light, problems, tests } = await engine.runFiles(files);
  expect([problems, tests.flatMap(({ faults }) => faults), light]).toEqual([[], [], "green"]);
}

describe("a type can be passed on", () => {
  const shape = "export interface Shape { sides: number }\nexport const one = 1;";

  it("by an import and then an export", () =>
    expectGreen({
      "a.test.ts": testFile("testOne() { this.assertEquals(1, one); }", 'import { one } from "./index";'),
      "index.ts": 'import { Shape, one } from "./shape";\nexport { Shape, one };',
      "shape.ts": shape,
    }));

  it.each([
    ['export { T } from "./t";', { "t.ts": "export type T = 1;" }],
    ['import { T as U } from "./t"; export { U as V };', { "t.ts": "interface I {} export { I as T };" }],
    ['import T from "./t"; export { T };', { "t.ts": "export default interface T {}" }],
    ['export { T } from "./t";', { "t.ts": "export namespace T { export type U = 1; }" }],
    ['export { T } from "./t";', { "t.ts": "export declare const T: number;" }],
    ['export { T } from "./t";', { "t.ts": "class T {} export type { T };" }],
    ['export { Shape } from "./t";', { "t.ts": 'export * from "./shape";', "shape.ts": shape }],
    ['export { Shape } from "./t";', { "t.ts": 'export type * from "./shape";', "shape.ts": shape }],
    ['export { Shape } from "./t";', { "t.ts": 'export { Shape } from "./shape";', "shape.ts": shape }],
    ['import { T } from "./t.js"; export { T };', { "t.d.ts": "export interface T {} export const n: number;" }],
    ['export { T } from "./t.js";', { "t.js": "export {};", "t.d.ts": "export interface T {}" }],
    ['export { T } from "./t.js";', { "t.js": "/** @typedef {{ n: number }} T */ export {};" }],
    ['import { Test } from "greenbar"; export { Test };', {}],
  ])("by %s of %j, and leaves no export", async (index, others) => {
    const main = 'import * as all from "./index"; console.log(Object.keys(all));';
    expect(await outputOf({ "main.ts": main, "index.ts": index, ...others })).toEqual(["[]"]);
  });

  it("as the default, and under describe and it", async () => {
    const index = 'import { Shape, one } from "./shape"; export { one }; export default Shape;';
    const files = { "index.ts": index, "shape.ts": shape };
    expect(await outputOf({ ...files, "main.ts": 'import { one } from "./index"; console.log(one);' })).toEqual(["1"]);
    await expectGreen({ ...files, "a.test.ts": 'import { one } from "./index"; it("a", () => expect(one).toBe(1));' });
  });

  it.each([
    ["index.ts", 'export { two } from "./shape";', "shape.ts does not export two."],
    ["index.ts", 'import { two } from "./shape"; export { two };', "shape.ts does not export two."],
    ["index.ts", 'import { Shape } from "./shape"; export { Shape }; new Shape();', "shape.ts does not export Shape."],
    ["index.js", 'export { Shape } from "./shape";', "shape.ts does not export Shape."],
  ])("but in %s, %s is amber", async (path, text, message) => {
    const files = { "main.ts": 'import "./index";', [path]: text, "shape.ts": `${shape}\nconst two = 2;` };
    const { light, problems } = await engine.runFiles(files);
    expect([light, said(problems)]).toEqual(["amber", [expect.stringContaining(message)]]);
  });
});

it("describe and it still bind late: a missing re-export or a clash of stars fails no other test", () =>
  expectGreen({
    "a.test.js": 'import { one, rate } from "./all.js"; it("a", () => expect([one, rate]).toEqual([1, 1]));',
    "all.js": 'export { one, two } from "./a.js"; export * from "./a.js"; export * from "./b.js";',
    "a.js": "export const one = 1, rate = 1;",
    "b.js": "export const rate = 2;",
  }));

describe("tsconfig.json", () => {
  it("turns on the older decorators", () =>
    expectGreen({
      ...config({ experimentalDecorators: true, target: "es2022" }),
      "a.test.ts": testFile(
        "testTwice() { this.assertEquals(4, new Sum().two()); }",
        `function twice(_t: object, _k: string, d: PropertyDescriptor) { const f = d.value; d.value = function () { return 2 * f.call(this); }; }
        class Sum { @twice two() { return 2; } }`,
      ),
    }));

  it("counts for the files below it, by way of the files that it extends", async () => {
    const counts = "const d = (...all: unknown[]) => console.log(all.length);";
    const files = {
      "main.ts": `import "./old/a"; ${counts} class A { @d m() {} }`,
      "old/a.ts": `${counts} class A { m(@d n: number) {} }`,
      "old/tsconfig.json": '{ "extends": "@company/config" }',
      "node_modules/@company/config/tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    };
    expect(await outputOf(files)).toEqual(["3", "2"]);
  });

  // The source is the same each time, so this also shows that the engine does not reuse what other settings made.
  it.each([
    [{}, "undefined [ 'n', 'copy', 'bare' ]"],
    [{ target: "ES2020" }, "1 [ 'n', 'copy' ]"],
    [{ target: "esnext" }, "undefined [ 'n', 'copy', 'bare' ]"],
    [{ target: "es5", useDefineForClassFields: true }, "undefined [ 'n', 'copy', 'bare' ]"],
    [{ target: "es2022", useDefineForClassFields: false }, "1 [ 'n', 'copy' ]"],
  ])("with %j sets fields as tsc does", async (options, line) => {
    const main = `class A { copy = this.n; bare?: number; constructor(public n: number) {} }
      console.log(new A(1).copy, Object.keys(new A(1)));`;
    expect(await outputOf({ "main.ts": main, ...config(options) })).toEqual([line]);
  });

  it("leaves the fields of JavaScript alone", async () => {
    const main = "class A { bare; } console.log(new A());";
    expect(await outputOf({ "main.js": main, ...config({ target: "es5" }) })).toEqual(["A { bare: undefined }"]);
  });

  it.each([
    [{}, []],
    [{ verbatimModuleSyntax: true }, ["loaded"]],
    [{ preserveValueImports: true }, ["loaded"]],
    [{ importsNotUsedAsValues: "preserve" }, ["loaded"]],
  ])("with %j, an unused import prints %j", async (options, lines) => {
    const files = { "main.ts": 'import { n } from "./a";', "a.ts": 'export const n = 1; console.log("loaded");' };
    expect(await outputOf({ ...files, ...config(options) })).toEqual(lines);
  });

  it("with verbatimModuleSyntax, says why a type cannot be imported plainly", async () => {
    const files = { "main.ts": 'import { T } from "./t"; let t: T;', "t.ts": "export type T = 1;" };
    const { problems } = await engine.runFiles({ ...files, ...config({ verbatimModuleSyntax: true }) });
    expect(said(problems)).toEqual([expect.stringMatching(/t\.ts has T only as a type.*"import type"/)]);
  });
});

describe("an old build beside its source", () => {
  const money = { "money.js": "export const rate = 1;", "money.ts": "export const rate = 2;" };

  it("is not what TypeScript imports", () =>
    expectGreen({
      ...money,
      "a.test.ts": testFile("testRate() { this.assertEquals(2, rate); }", 'import { rate } from "./money.js";'),
    }));

  it("is not the program, nor what an alias or a worked-out path means", async () => {
    const files = {
      "main.js": 'console.log("stale");',
      "main.ts": `import { rate } from "@/money.js"; const name = "money";
        console.log(rate, (await import("./" + name + ".js")).rate);`,
      ...money,
      ...config({ paths: { "@/*": ["./*"] } }),
    };
    expect(await outputOf(files)).toEqual(["2 2"]);
  });

  it("is what JavaScript imports, as under Node", async () => {
    const main = 'import { rate } from "./money.js"; console.log(rate);';
    expect(await outputOf({ ...money, "main.js": main })).toEqual(["1"]);
  });
});

describe("a function's source", () => {
  it.each([
    "function outer() { const inner = () => 1; return inner(); }",
    "function outer() { function inner() { return 1; } class K { static n = inner(); m = () => {}; } return K.n; }",
    'function outer() { const outer = () => {}; class SampleTest {} return +(outer.name + SampleTest.name === "outerSampleTest"); }',
    "function outer(f = () => 1) { let g; g ??= function () { return f(); }; return { h: () => g() }.h(); }",
  ])("runs on its own: %s", async (outer) => {
    const { tests } = await runTests(
      `testSource() { ${outer} this.assertEquals(1, new Function("return " + outer)()()); }`,
    );
    expect(tests.map(({ faults }) => faults)).toEqual([[]]);
  });

  it("holds nothing that was not written", async () => {
    const outer = "function outer() {\n  const a = () => 1;\n  function b() {\n  }\n  class C {\n  }\n}";
    expect((await outputOf({ "main.ts": `${outer}\nconsole.log(String(outer));` })).join("\n")).toBe(outer);
  });
});

describe("a decorator does not hide #private fields", () => {
  const logged = "const logged = (method: any, _context: unknown) => method;";
  const compare = (coin, extra = {}) =>
    engine.runFiles({
      "a.test.ts": testFile("testCoins() { this.assertEquals(new Coin(5), new Coin(6)); }", `${logged} ${coin}`),
      ...extra,
    });

  it.each([
    "class Coin { #cents: number; constructor(cents: number) { this.#cents = cents; } @logged cents() { return this.#cents; } }",
    "@logged class Coin { #cents = 0; constructor(cents: number) { this.#cents = cents; } }",
    "class Coin { @logged accessor cents = 0; constructor(cents: number) { this.cents = cents; } }",
  ])("in %s", async (coin) => {
    const { light, tests } = await compare(coin);
    expect([light, tests[0].faults[0].message]).toEqual(["red", expect.stringContaining("#private fields")]);
  });

  it("and does not take a private method for one", async () => {
    expect((await compare("class Coin { #half() {} @logged m() { this.#half(); } }")).light).toBe("green");
  });
});

describe.each([
  ["a decorated method", { member: "@d helper() {}" }],
  ["a decorated class", { head: "@d @all.of<1>('(')" }],
  [
    "the older decorators",
    { head: "@d", member: "helper(@d n: number) {}", options: { experimentalDecorators: true } },
  ],
  ["using", { top: "using held = null;" }],
  ["await using", { top: "await using held = null;" }],
  ["fields that are assigned", { options: { target: "es2020" } }],
])("beside %s", (_, { top = "", head = "", member = "", options = {} }) => {
  /** The class is on line 3, and `body` on line 4. */
  const run = (word, body) =>
    engine.runFiles({
      ...config(options),
      "a.test.ts": `import { TestCase } from "greenbar"; const d = (..._: any[]): any => {}, all = { of: <T>(_: any) => d };
        export class Good extends TestCase { testGood() { this.assertTrue(true); } } ${top}
        ${word} ${head} class Other extends TestCase { static self = () => Other; ${member} testA() { this.#check(); }
        ${body}
        #check() { this.assertTrue(true); } }`,
    });

  it("a sound class is green, with its tests in their places", async () => {
    for (const word of ["export", "export default"]) {
      const { light, warnings, tests } = await run(word, "");
      const places = tests.map(({ className, location }) => `${className} ${location?.line}`);
      expect([light, warnings, places]).toEqual(["green", undefined, ["Good 2", "Other 3"]]);
    }
  });

  it.each([
    ["", "", "3: Other is not exported"],
    ["export", "testB = () => this.fail();", "4: Other.testB is a field"],
    ["export", "testA() {}", "3: Other.testA on line 3 never ran"],
  ])("%s class { %s } is amber", async (word, body, words) => {
    const { light, problems } = await run(word, body);
    expect([light, said(problems)]).toEqual(["amber", [expect.stringContaining(words)]]);
  });

  it("a method that never runs is warned of", async () => {
    const { warnings } = await run("export", "adds() { this.assertTrue(true); }");
    expect(said(warnings)).toEqual([expect.stringContaining("4: adds never runs")]);
  });
});
