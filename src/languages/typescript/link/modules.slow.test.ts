import { describe, expect, it } from "vitest";
import { engine, printed, testFile } from "../engine.fixture.ts";

const outputOf = async (files) => {
  const report = await engine.runFiles(files);
  expect([report.problems, report.faults]).toEqual([[], []]);
  return printed(report);
};

describe("files behave as strict ES modules", () => {
  it("with every form of import and export", async () => {
    const files = {
      "main.ts": `import def, { a, b as c, ns, passed, first, type T } from "./lib"; import * as all from "./lib/index.js";
        import data from "./data.json" with { type: "json" }; import Anon from "./anon";
        const { late } = await import("./late");
        console.log(def(), { a }, c, ns.a, passed, first, Object.keys(all).sort().join(), data.n, Anon.name, late, typeof import.meta.url);`,
      "lib/index.ts": `import { a as inner } from "./parts"; export * from "./parts"; export * as ns from "./parts";
        export { a as b, T } from "./parts"; export { inner as passed }; export default function named() { return "d"; }`,
      "lib/parts.ts": "export const a = await Promise.resolve(1), [first] = [2]; export interface T {}",
      "anon.ts": "export default class {}",
      "late.ts": 'export const late = "late";',
      "data.json": '{ "n": 5 }',
    };
    expect(await outputOf(files)).toEqual(["d { a: 1 } 1 1 1 2 a,b,default,first,ns,passed 5 default late string"]);
  });

  it("with live bindings, shadowed names, and no `this` in a call", async () => {
    const files = {
      "main.ts": `import { count, bump } from "./c"; console.log(bump(), count, ((count) => count)(9), this);`,
      "c.ts": "export let count = 0; export function bump(this: unknown) { count++; return this; }",
    };
    expect(await outputOf(files)).toEqual(["undefined 1 9 undefined"]);
  });

  it("with a cycle that is only used later", async () => {
    const files = {
      "main.ts": 'import { even } from "./even"; console.log(even(4));',
      "even.ts":
        'import { odd } from "./odd"; export function even(n: number): boolean { return n === 0 || odd(n - 1); }',
      "odd.ts":
        'import { even } from "./even"; export const odd = (n: number) => n > 0 && even(n - 1); console.log(even(0));',
    };
    expect(await outputOf(files)).toEqual(["true", "true"]);
  });

  it("with class names as written", async () => {
    const files = {
      "main.ts": `import { Money as Other } from "./m"; class Money {} class Bank { static zero = new Bank(); }
        console.log(Money.name, Other.name, Bank.zero, (() => { class Bank {} return Bank.name; })());`,
      "m.ts": "export class Money {}",
    };
    expect(await outputOf(files)).toEqual(["Money Money Bank {} Bank"]);
  });

  it("with fields set before constructor parameters", async () => {
    const main = "class A { twice = this.n; constructor(public n: number) {} } console.log(new A(1).twice);";
    expect(await outputOf({ "main.ts": main })).toEqual(["undefined"]);
  });

  it.each([
    ["(Object.freeze({ a: 1 }) as any).a = 2;", "read only property"],
    ["const a = b; const b = 1;", "Cannot access 'b' before initialization"],
    ['import { n } from "./n"; (n as any)();', /^n is not a function$/],
  ])("so %s throws", async (main, message) => {
    const report = await engine.runFiles({ "main.ts": main, "n.ts": "export const n = 1;" });
    expect(report.faults[0].message).toMatch(message);
  });
});

describe("a mistake is amber, with its place", () => {
  const uses = { "a.test.ts": testFile("testA() { new Dollar(); }", '\nimport { Dollar } from "./money";') };
  const at = (file, line) => ({ file, line, column: expect.any(Number) });

  it.each([
    [
      "a syntax error",
      { "money.ts": "\n\nconst é = ;" },
      "syntax",
      'Unexpected ";"',
      { file: "money.ts", line: 3, column: 11 },
    ],
    [
      "a bad pattern",
      { "money.ts": "interface A {}\nconst p = /[b-a]/;" },
      "syntax",
      "Invalid regular expression",
      at("money.ts", 2),
    ],
    ["a missing file", {}, "import", "There is no file money.ts to import Dollar from.", at("a.test.ts", 2)],
    ["an empty file", { "money.ts": "" }, "import", "money.ts does not export Dollar.", at("a.test.ts", 2)],
    [
      "a missing export",
      { "money.ts": "class Dollar {}" },
      "import",
      'Put "export" before "class Dollar"',
      at("a.test.ts", 2),
    ],
    [
      "a package",
      { "money.ts": 'export * from "lodash";' },
      "import",
      '"lodash" cannot be imported',
      at("money.ts", 1),
    ],
    [
      "a name the library lacks",
      { "money.ts": 'import { Nope } from "greenbar"; export const Dollar = Nope;' },
      "import",
      '"greenbar" does not export Nope',
      at("money.ts", 1),
    ],
    [
      "a throw while loading",
      { "money.ts": 'export class Dollar {}\nthrow new Error("early");' },
      "load",
      "Error: early",
      at("money.ts", 2),
    ],
    [
      "an import cycle",
      {
        "money.ts":
          'import { Dollar } from "./dollar"; export { Dollar }; export class Money { static one = () => new Dollar(); }',
        "dollar.ts": 'import { Money } from "./money";\nexport class Dollar extends Money {}',
      },
      "load",
      "money.ts → dollar.ts → money.ts",
      at("dollar.ts", 2),
    ],
  ])("%s", async (_, files, kind, message, location) => {
    const report = await engine.runFiles({ ...uses, ...files });
    expect([report.light, report.problems]).toEqual([
      "amber",
      [{ kind, message: expect.stringContaining(message), location }],
    ]);
  });

  it("a throw below an interface has its own file and line, and none of the library's frames", async () => {
    const money =
      'interface A {\n  a: 1;\n}\nexport class Dollar {\n  constructor() {\n    throw new Error("no");\n  }\n}';
    const files = { "a.test.ts": uses["a.test.ts"].replace("./money", "./grö (ße)"), "grö (ße).ts": money };
    const [fault] = (await engine.runFiles(files)).tests[0].faults;
    expect(fault.stack).toBe("at new Dollar (grö (ße).ts:6:11)\nat SampleTest.testA (a.test.ts:4:11)");
  });
});

describe("CommonJS", () => {
  it("is not strict unless it says so, and has its own names", async () => {
    const files = {
      "main.js": `loose = 010; const name = "strict";
        console.log(loose, this === exports, require("./" + name), __filename.endsWith("main.js"), require("./n.json"));
        return;`,
      "strict.cjs": '"use strict"; const exports = (function () { return this; })(); module.exports = typeof exports;',
      "n.json": "[1]",
    };
    expect(await outputOf(files)).toEqual(["8 true undefined true [ 1 ]"]);
  });

  it("tells the program's main file from the others", async () => {
    const isMain = "console.log(require.main === module);";
    expect(await outputOf({ "main.js": `${isMain} require("./a");`, "a.js": isMain })).toEqual(["true", "false"]);
  });

  it("mixes with ES modules, and each file runs once", async () => {
    const files = {
      "main.ts": `import whole, { a } from "./a.cjs"; import { a as passed } from "./barrel"; import made from "./made.js";
        import both = require("./both"); console.log(whole.a, a, passed, made, both, require("./esm").n);`,
      "a.cjs": 'exports.early = 1; exports.a = require("./b") + require("./esm").n;',
      "b.js": 'module.exports = require("./a.cjs").early;',
      "barrel.ts": 'export * from "./a.cjs";',
      "esm.ts": 'export const n: number = 2; console.log("once");',
      "made.js": 'exports.__esModule = true; exports.default = "made";',
      "both.js": 'import { n } from "./esm"; module.exports = n * 2;',
    };
    expect(await outputOf(files)).toEqual(["once", "3 3 3 made 4 2"]);
  });

  it.each([
    ['require("./slow");', "slow.js awaits at its top level, so it cannot be required. Import it."],
    ['import { b } from "./a"; b();', "a.js does not export b."],
    ['try { require("./bad"); } catch {} require("./bad");', "bad"],
  ])("so %s is an error", async (main, message) => {
    const others = { "slow.js": "await 1;", "a.js": "exports.a = 1;", "bad.js": 'throw new Error("bad");' };
    const report = await engine.runFiles({ "main.js": main, ...others });
    expect(report.faults.map((fault) => fault.message)).toEqual([message]);
  });
});

it.each([
  ['import "./stuck"; import "./fine";', "stuck.ts"],
  ['import "./stuck"; import "./slow";', "stuck.ts"],
  ['for (;;) await import("./slow");', "a.test.ts"],
])("when %s never ends, the file to blame is %s", async (start, blamed) => {
  const files = {
    "a.test.ts": testFile("testA() {}", start),
    "stuck.ts": "await new Promise(() => {});",
    "fine.ts": "export {};",
    "slow.ts": "await new Promise((resolve) => setTimeout(resolve, 10));",
  };
  const { problems } = await engine.runFiles(files, { timeLimitMs: 1000 });
  expect(problems.map(({ message }) => message.split(" did not finish loading")[0])).toEqual([blamed]);
});

it("under describe and it, a spy is seen through a file that passes the export on", async () => {
  const files = {
    "a.test.ts": `import * as rates from "./rates"; import { rate } from "./all";
      it("spies", () => { vi.spyOn(rates, "rate").mockReturnValue(2); expect(rate()).toBe(2); });`,
    "all.ts": 'import { rate } from "./rates"; export { rate };',
    "rates.ts": "export const rate = () => 1;",
  };
  expect((await engine.runFiles(files)).light).toBe("green");
});
