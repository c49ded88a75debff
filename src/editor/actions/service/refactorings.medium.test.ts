import { describe, expect, it } from "vitest";
import { applyChange } from "../change.ts";
import { inTest, open, refactor, typeErrors } from "./service.fixture.ts";

describe("extracting and inlining", () => {
  const code = "export class A {\n  area(r: number) {\n    return «r * r» * 3;\n  }\n}\n";

  it.each([
    ["Extract method", "  private newMethod(r: number) {\n    return r * r;\n  }", "newMethod"],
    ["Extract function", "function newFunction(r: number) {\n  return r * r;\n}", "newFunction"],
    ["Extract constant", "    const newLocal = r * r;\n    return newLocal * 3;", "newLocal"],
  ])("%s leaves the cursor on the new name", async (title, wanted, name) => {
    const { files, fromCursor } = await refactor({ "a.ts": code }, title);
    expect(files["a.ts"]).toContain(wanted);
    expect(fromCursor.slice(0, name.length)).toBe(name);
    expect(await typeErrors(files)).toEqual([]);
  });

  it("takes whole lines, and writes no types in JavaScript", async () => {
    const { files } = await refactor({ "a.js": "function f(n) {\n«  const a = n + 1;\n  console.log(a);\n»}\n" });
    expect(files["a.js"]).toContain("function newFunction(n) {\n  const a = n + 1;");
  });

  it("inlines a variable", async () => {
    const { files } = await refactor(
      { "a.ts": "function f() {\n  const s‸um = 1 + 2;\n  return sum * 3;\n}" },
      "Inline variable",
    );
    expect(files["a.ts"]).toBe("function f() {\n  return (1 + 2) * 3;\n}");
  });

  it.each(["«const a» = 1;", "‸", "function f() { «if (1) return 1;» return 2; }"])(
    "offers nothing for %j",
    async (text) => {
      expect((await refactor({ "a.ts": text })).titles).not.toContain("Extract function");
    },
  );
});

describe("renaming", () => {
  async function rename(marked, name) {
    const { worker, files, at } = open(marked);
    const outcome = await worker.rename(at, name);
    return outcome.is === "refused" ? outcome.reason : applyChange(files, outcome.change);
  }

  it("goes from a use to the declaration and to every importer", async () => {
    const files = (name, key = "") => ({
      "größe.ts": `function ${name}() {}\nexport { ${name} };`,
      "b.ts": `import { ${name} as b } from "./größe";\nb();`,
      "ä.ts": `import { ${name} } from "./größe";\nconst o = { ${key}${name} };\n${name}();`,
    });
    const before = files("add");
    expect(await rename({ ...before, "ä.ts": before["ä.ts"].replace("add()", "add‸()") }, "sum")).toEqual(
      files("sum", "add: "),
    );
  });

  it.each([
    [
      "class A { constructor(public n‸: number) {} }\nconst { n } = new A(1);",
      "public m: number) {} }\nconst { m: n }",
    ],
    ["function f() { const n‸ = 1; return { n }; }", "const m = 1; return { n: m };"],
    ["const n = 1; const o: { n‸: number } = { n };", "const n = 1; const o: { m: number } = { m: n };"],
    ["class A { #n‸ = 1; get() { return this.#n; } }", "#m = 1; get() { return this.#m;"],
    ["function f(n‸: number) { return n; }\nfunction g(m: number) {}", "f(m: number) { return m; }"],
    ["class A { m = 1; f(n‸: number) { this.m = n; } }", "f(m: number) { this.m = m; }"],
    ["class A { m = 1; constructor(n‸: number) { this.m = n; } }", "constructor(m: number) { this.m = m; }"],
  ])("keeps the meaning of %j", async (text, wanted) => {
    expect((await rename({ "a.ts": text }, "m"))["a.ts"]).toContain(wanted);
  });

  it("keeps an export by assignment working", async () => {
    const exporter = "function add() {}\nmodule.exports.add = add;";
    const files = await rename({ "a.js": 'const { add } = require("./b");\nadd‸();', "b.js": exporter }, "sum");
    expect(files["a.js"]).toBe('const { sum } = require("./b");\nsum();');
    expect(files["b.js"]).toContain("module.exports.sum =");
  });

  it("follows require and module.exports", async () => {
    const files = (name) => ({
      "a.js": `const { ${name} } = require("./b");\n${name}();`,
      "b.js": `function ${name}() {}\nmodule.exports = { ${name} };`,
    });
    expect(await rename({ ...files("add"), "b.js": files("add")["b.js"].replace("add", "add‸") }, "sum")).toEqual(
      files("sum"),
    );
    expect(await rename({ ...files("add"), "a.js": files("add")["a.js"].replace("add()", "add‸()") }, "sum")).toEqual(
      files("sum"),
    );
  });

  it.each([
    ["const a‸ = 1;", "two words", "is not a name"],
    ["const a‸ = 1;", "class", "a word of the language"],
    ["const a‸ = 1, b = 2;", "b", "already something named b"],
    ["const a‸ = 1; function f(b: number) { return a; }", "b", "already something named b"],
    ["function f(a‸: number) { console.log(a); }", "console", "already something named console"],
    ["class A { a‸() {} b() {} }", "b", "already something named b"],
    [inTest("this.assertTrue‸(true);"), "b", "from a library"],
    ['import { TestCase‸ } from "greenbar";', "B", "from a library"],
    ["nope‸();", "b", "not declared"],
    ["1 +‸ 2;", "b", "Put the cursor on a name"],
  ])("refuses %j as %s", async (text, name, reason) => {
    expect(await rename({ "a.ts": text }, name)).toContain(reason);
  });
});

describe("moving a file", () => {
  async function move(marked, from, to) {
    const { worker, files } = open(marked);
    return applyChange(files, await worker.moveFile(from, to, Object.keys(files)));
  }

  it("mends the imports of it and in it, and keeps its place among the files", async () => {
    const user = (path) =>
      `import { a } from '${path}';\nexport * from "${path}.js";\nimport("${path}.ts");\nvi.mock("${path}");`;
    const files = await move(
      { "a.ts": 'import "./b";\nimport d from "./d.json";', "b.ts": `${user("./a")}\nlog("./a");`, "d.json": "1" },
      "a.ts",
      "lib/c.ts",
    );
    expect(Object.entries(files)).toEqual([
      ["lib/c.ts", 'import "../b";\nimport d from "../d.json";'],
      ["b.ts", `${user("./lib/c")}\nlog("./a");`],
      ["d.json", "1"],
    ]);
  });

  it.each([
    ['require("./d.json")', "d.json", "e.json", 'require("./e.json")'],
    ['import "./lib"', "lib/index.ts", "lib/main.ts", 'import "./lib/main"'],
    ['import "./b.js"', "b.js", "b.ts", 'import "./b.js"'],
    ['import "./b"', "b.js", "c.mjs", 'import "./c.mjs"'],
    ['import "./gone"', "b.ts", "c.ts", 'import "./gone"'],
  ])("takes %s from %s to %s", async (text, from, to, wanted) => {
    expect((await move({ "a.js": text, [from]: "" }, from, to))["a.js"]).toBe(wanted);
  });

  it("keeps a path from tsconfig.json", async () => {
    const config = '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }';
    const files = { "a.ts": 'import { b } from "@/b";', "src/b.ts": "export const b = 1;", "tsconfig.json": config };
    expect((await move(files, "src/b.ts", "src/c.ts"))["a.ts"]).toBe('import { b } from "@/c";');
  });
});
