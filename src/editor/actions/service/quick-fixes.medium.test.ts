import { describe, expect, it } from "vitest";
import { unwrittenCode } from "../../../languages/typescript/runner/unwritten-code.ts";
import { applyChange } from "../change.ts";
import { fix, inTest, open, typeErrors } from "./service.fixture.ts";

const THROW = 'throw new Error("Not implemented");';
const DOLLAR = "export class Dollar {\n  constructor(amount: number) {}\n}\n";
const IMPORT = 'import { Dollar } from "./dollar";';
const withDollar = (body, dollar = DOLLAR) => ({ "a.test.ts": inTest(body, IMPORT), "dollar.ts": dollar });

/** Takes a fix, which must leave no type error. */
async function mend(files, chosen) {
  const result = await fix(files, chosen);
  expect(result.files, result.titles.join("; ")).toBeDefined();
  expect(await typeErrors(result.files)).toEqual([]);
  return result;
}

describe("a name that exists elsewhere", () => {
  it("is imported by the first offer, and is not created again", async () => {
    const { titles, files } = await mend({
      "a.test.ts": inTest("const dollar = new Dol‸lar(5);"),
      "dollar.ts": DOLLAR,
    });
    expect(titles).toEqual(['Import Dollar from "./dollar"']);
    expect(files["a.test.ts"]).toBe(inTest("const dollar = new Dollar(5);", IMPORT));
  });

  it.each([
    ["class A extends TestCase‸ {}", 'import { TestCase } from "greenbar";\n\nclass A extends TestCase {}'],
    ["import { TestCase } from 'greenbar'\n‸assertEquals(1, 1)", "import { TestCase, assertEquals } from 'greenbar'\n"],
    ["import { TestCase } from 'greenbar' // ours\nadd‸()", "// ours\nimport { add } from './lib/add'\nadd()"],
    ['import {} from "./lib/add.js";\nadd‸();', 'import { add } from "./lib/add.js";'],
    ['import {\n  sub,\n} from "./lib/add";\nadd‸();', "import {\n  sub,\n  add,\n} from"],
    ['import { sub } from "./lib/add.ts";\nnew Cache‸(1);', 'import Cache from "./cache.ts";'],
    ["const o = { add‸ };", 'import { add } from "./lib/add";'],
    ["new Größe‸();", 'import { Größe } from "./größe";'],
  ])("is imported in the file's own style: %j", async (text, wanted) => {
    const { files } = await mend({
      "a.ts": text,
      "lib/add.ts": "export function add() {}\nexport function sub() {}",
      "cache.ts": "export default class Cache { constructor(size: number) {} }",
      "größe.ts": "export class Größe {}",
    });
    expect(files["a.ts"]).toContain(wanted);
  });

  it("is imported from a folder above, and as a type where that must be said", async () => {
    const { files } = await mend({
      "test/a.ts": "let s: Sha‸pe;",
      "src/shape.ts": "export interface Shape {}",
      "tsconfig.json": '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
    });
    expect(files["test/a.ts"]).toContain('import { type Shape } from "../src/shape";');
  });

  it("is exported too if its file keeps it to itself", async () => {
    const { titles, files } = await mend({
      "a.test.ts": inTest("add‸(1);"),
      "add.ts": "/** Adds. */\nconst add = (n: number) => n;",
    });
    expect(titles).toEqual(["Import add from add.ts, and export it there"]);
    expect(files["add.ts"]).toBe("/** Adds. */\nexport const add = (n: number) => n;");
  });

  it("is not imported from the library's private parts", async () => {
    expect((await fix({ "a.ts": "assertPrivately‸();" })).titles.join()).not.toContain("Import");
  });

  it.each([
    ["class A { total = 1; get() { return tot‸al; } }", "return this.total;"],
    ["class A { total = 1; get() { return [1].map(() => ({ tot‸al })); } }", "{ total: this.total }"],
    ["class A { static ONE = 1; get() { return ONE‸; } }", "return A.ONE;"],
    [inTest("assertTrue‸(true);"), "this.assertTrue(true);"],
  ])("is reached through its class: %j", async (text, wanted) => {
    expect((await mend({ "a.ts": text })).files["a.ts"]).toContain(wanted);
  });
});

describe("a name that exists nowhere", () => {
  it("gets a file with its class and constructor, and an import", async () => {
    const { titles, files } = await mend({ "money.test.ts": inTest("const dollar = new Dollar(5);‸") });
    expect(titles).toEqual([
      "Create dollar.ts with class Dollar",
      "Create money.ts with class Dollar",
      "Create class Dollar in this file",
    ]);
    expect(files["dollar.ts"]).toBe("export class Dollar {\n  constructor(value: number) {}\n}\n");
    expect(files["money.test.ts"]).toContain(IMPORT);
  });

  it("gets a function in the file that the test is named for, with its body selected", async () => {
    const { titles, files, selected } = await mend({ "leap.test.ts": inTest("this.assertTrue(isLeap‸Year(2024));") });
    expect(titles.slice(0, 2)).toEqual([
      "Create leap.ts with function isLeapYear",
      "Create is-leap-year.ts with function isLeapYear",
    ]);
    expect(files["leap.ts"]).toBe(`export function isLeapYear(value: number): boolean {\n  ${THROW}\n}\n`);
    expect(selected).toBe(THROW);
  });

  it("gets a stub whose error does not pass for the one that a test expects", async () => {
    const { selected } = await fix({ "a.test.ts": inTest("this.assertThrows(() => pay‸(-1));") });
    expect(unwrittenCode(new Function(selected.replace("throw", "return"))(), undefined, () => false)).toBeDefined();
  });

  it.each([
    ["this.assertEquals(3, f‸(1, 2));", "function f(value1: number, value2: number): number"],
    [
      'const year = 1; const r = f‸(year, "a", true); this.assertEquals("I", r);',
      "f(year: number, text: string, flag: boolean): string",
    ],
    ["expect(f‸([1], [], null)).toBe(false);", "f(items1: number[], items2: unknown[], value: unknown): boolean"],
    ["f‸({ Size: 1 }, () => 2);", "f(options: { Size: number }, callback: () => number) {"],
    ["const all = [1]; f‸(...all);", "f(...all: number[]) {"],
    ["const n: string[] = f‸(new Map<string, number>());", "f(map: Map<string, number>): string[]"],
    ["(async () => this.assertEquals(1, await f‸()))();", "async function f(): Promise<number>"],
    ["class Local {} f‸(new Local());", "f(local: unknown)"],
    ["const o = { default: 1 }; f‸(o.default);", "f(value: number)"],
    ["this.assertEquals(new Dollar(1), f‸(new Dollar(2)));", `${IMPORT}\n\nexport function f(dollar: Dollar): Dollar`],
  ])("gets its signature from %j", async (body, wanted) => {
    const { files, selected } = await mend(withDollar(body));
    expect(files["a.ts"]).toContain(wanted);
    expect(selected).toBe(THROW);
  });

  it.each([
    [
      "Money‸.dollar(5).toString();",
      "money.ts",
      `export class Money {\n  static dollar(value: number): Money {\n    ${THROW}\n  }\n}\n`,
    ],
    ["new Stack‸<number>(1);", "stack.ts", "export class Stack<T> {\n  constructor(value: T) {}\n}\n"],
    ["new XMLBankAccount‸();", "xml-bank-account.ts", "export class XMLBankAccount {}\n"],
    ['let b: Bank‸ = new Bank("a");', "bank.ts", "export class Bank {\n  constructor(text: string) {}\n}\n"],
    ["class A implements Shape‸ {}", "shape.ts", "export interface Shape {}\n"],
    ["new Cache‸(2);", "cache.ts", "export class Cache {\n  constructor(value: number) {}\n}\n"],
  ])("gets a type from %j", async (body, path, wanted) => {
    expect((await mend({ "a.test.ts": inTest(body) })).files[path]).toBe(wanted);
  });

  it("goes at the end of a file that is there, or in this one", async () => {
    const files = { "a.test.ts": inTest("sub‸();"), "a.ts": "export const one = 1;\n\n\n" };
    expect((await mend(files)).files["a.ts"]).toBe(`export const one = 1;\n\nexport function sub() {\n  ${THROW}\n}\n`);
    expect((await mend({ "a.ts": "half‸();\n" })).files["a.ts"]).toBe(`half();\n\nfunction half() {\n  ${THROW}\n}\n`);
    const local = await mend({ "a.ts": "let a; // a\n\n// b\nnew B‸();" }, "Create class B in this file");
    expect(local.files["a.ts"]).toBe("let a; // a\n\nclass B {}\n\n// b\nnew B();");
  });

  it("is fixed while its line is half typed", async () => {
    expect((await fix({ "a.test.ts": inTest("this.assertEquals(3, add(1, 2)‸") })).files["a.ts"]).toContain(
      "add(value1",
    );
  });

  it.each([
    "const a = 1;‸",
    "// new Dollar‸(5)",
    '"add‸(1)";',
    "[1] as const‸;",
    "setTimeout‸(() => {});",
    'const n‸: number = "";',
    "[].nope‸();",
    "nope‸;",
  ])("has no offer for %j", async (text) => expect((await fix({ "a.ts": text })).titles).toEqual([]));
});

describe("an import", () => {
  const test = (imports) => inTest("this.assertEquals(3, add(1, 2));", imports);

  it.each([
    test('import { add } from "./a‸dd";'),
    test('import { add } from "./add";').replace("add(", "add‸("),
    test('import { add } from "./add.js";‸'),
  ])("of a missing file creates it", async (text) => {
    const { titles, files } = await mend({ "a.test.ts": text });
    expect(titles).toEqual(["Create add.ts with function add"]);
    expect(files["add.ts"]).toBe(`export function add(value1: number, value2: number): number {\n  ${THROW}\n}\n`);
  });

  it("creates all of its names, used or not", async () => {
    const { files } = await mend({
      "a.ts": 'import Bank, { Sum, add as plus, MAX } from "./lib/b‸";\nplus(new Sum());',
    });
    expect(files["lib/b.ts"]).toMatch(/default class Bank.*export class Sum.*function add\(sum: Sum\).*const MAX/s);
  });

  it.each([
    ["{ add‸ }", "", "Create function add in add.ts"],
    ["{ add‸ }", "function add(a: number, b: number) {}", "Export add from add.ts"],
    ["add‸", "function add(a: number, b: number) {}", "Export add from add.ts"],
    ["add‸", "export function add(a: number, b: number) {}", "Change to import { add }"],
    ["{ add‸ }", "export default function add(a: number, b: number) {}", "Change to import add"],
  ])("of %s from a file with %j is mended", async (names, text, title) => {
    expect((await mend({ "a.test.ts": test(`import ${names} from "./add";`), "add.ts": text })).titles).toEqual([
      title,
    ]);
  });

  it("with a wrong path is led to the file that has its names", async () => {
    const { titles } = await mend({ "a.ts": 'import { Dollar } from "./Dollar‸";', "dollar.ts": DOLLAR });
    expect(titles).toEqual(['Import from "./dollar"']);
  });

  it.each(["../out", "lodash", "./data.json"])("of %s creates nothing", async (specifier) => {
    expect((await fix({ "a.ts": `import { a } from "${specifier}‸";` })).titles).toEqual([]);
  });

  it("of a whole module gets a function there", async () => {
    const { titles } = await mend({ "a.ts": 'import * as m from "./m";\nm.add‸(1);', "m.ts": "" });
    expect(titles).toEqual(["Create function add in m.ts"]);
  });
});

describe("a member", () => {
  it.each([
    [
      "new Dollar(5).times‸(2);",
      `  constructor(amount: number) {}\n\n  times(value: number) {\n    ${THROW}\n  }\n}\n`,
    ],
    ["this.assertEquals(new Dollar(10), new Dollar(5).times‸(2));", "times(value: number): Dollar {"],
    ["const five = Dollar.of‸(5);", "static of(value: number): Dollar {"],
    ["this.assertEquals(10, new Dollar(5).amount);‸", "Dollar {\n  amount!: number;\n\n  constructor"],
    ["const a = new Dollar(5).amount‸;", "  amount: unknown;\n"],
    ["this.assertEquals(0, Dollar.count‸);", "  static count: number;\n"],
  ])("is created in its class's file from %j", async (body, wanted) => {
    expect((await mend(withDollar(body))).files["dollar.ts"]).toContain(wanted);
  });

  it.each([
    ["class A {}\nnew A().go‸();", `class A {\n  go() {\n    ${THROW}\n  }\n}\n`],
    ["class A {\n  a = 1; // one\n}\nnew A(2‸);", "  a = 1; // one\n\n  constructor(value: number) {}\n}"],
    ["class A {\n  constructor(n: number) {\n    this.n‸ = n;\n  }\n}", "class A {\n  n: number;\n\n  constructor"],
    ["class A {\n  a() { this.#b‸(); }\n  // later\n}", "// later\n\n  #b() {"],
    ["class S<T> {}\nnew S<string>().push‸('a');", "push(text: T) {"],
    ["interface E {}\ndeclare const e: E;\ne.reduce‸('a');", "interface E {\n  reduce(text: string): void;\n}"],
  ])("is put in its place in %j", async (text, wanted) => {
    expect((await mend({ "a.ts": text })).files["a.ts"]).toContain(wanted);
  });

  it("that is misspelt is corrected first, and is never added to the library", async () => {
    expect((await mend({ "a.ts": inTest("this.assertEqual‸(1, 1);") })).titles[0]).toBe(
      "Change spelling to 'assertEquals'",
    );
    expect((await fix({ "a.ts": inTest("new TestCase().fly‸();") })).titles).toEqual([]);
  });

  it("that an interface asks for is written by TypeScript, with the import that it needs", async () => {
    const { files } = await mend({
      "a.ts": 'import type { E } from "./e";\nclass Sum‸ implements E {}',
      "e.ts": `${IMPORT}\nexport interface E { reduce(): Dollar }`,
      "dollar.ts": DOLLAR,
    });
    expect(files["a.ts"]).toMatch(/^ {2}reduce\(\): Dollar \{\n {4}throw/m);
  });
});

describe("in JavaScript", () => {
  it("stubs have no types", async () => {
    const made = await mend({ "a.test.js": inTest("this.assertEquals(1, new Dollar‸(5).times(2).amount);") });
    expect(made.files["dollar.js"]).toBe("export class Dollar {\n  constructor(value) {}\n}\n");
    expect(made.files["a.test.js"]).toContain('import { Dollar } from "./dollar.js";');
    const method = await mend({ ...made.files, "a.test.js": made.files["a.test.js"].replace("times", "times‸") });
    expect(method.files["dollar.js"]).toContain("  times(value) {");
  });

  it("a file that uses require goes on with it", async () => {
    const made = await fix({ "a.test.js": 'const { add } = require("./add‸");\nadd(1);\nsub(2);' });
    expect(made.files["add.js"]).toBe(`function add(value) {\n  ${THROW}\n}\n\nmodule.exports.add = add;\n`);
    const { files } = await fix({
      "a.test.js": 'const { add } = require("./add");\nsub‸(2);',
      "add.js": "function add() {}\nfunction sub() {}\nmodule.exports = { add };\n",
    });
    expect(files["a.test.js"]).toContain("const { add, sub } = require");
    expect(files["add.js"]).toContain("module.exports.sub = sub;");
  });
});

describe("completion", () => {
  const complete = async (text) => {
    const { worker, files, at } = open({ "a.ts": text, "dollar.ts": DOLLAR });
    return (await worker.importables(at)).map((each) => applyChange(files, each)["a.ts"].split("\n")[0]);
  };

  it("imports from a file and from the library", async () => {
    expect(await complete("new «do»")).toEqual([IMPORT]);
    expect(await complete("«asse»")).toEqual(['import { assertEquals } from "greenbar";']);
  });

  it.each([`${IMPORT}\nnew «Do»`, "const «Do»", "a.«Do»", "// «Do»", '"«Do»"'])(
    "offers no import in %j",
    async (text) => {
      expect(await complete(text)).toEqual([]);
    },
  );
});
