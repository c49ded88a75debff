import { transform } from "esbuild";
import { describe, expect, it } from "vitest";
import { compileFile } from "../compile/compile-file.ts";
import { explainSyntax } from "./syntax.ts";

const compile = (path, source) => compileFile(transform, path, source);

const SOUND = `import { TestCase } from "greenbar";

export class SumTest extends TestCase {
  testOne() {
    const list = [1, 2];
    if (list.length > 0) {
      this.assertEquals("a", f(list[0]));
    }
  }

  testTwo() {
    this.assertMatches(/["{(]/, \`a\`); // it's (
  }
}
`;

/** The sound file with some of its lines replaced. */
const edited = (lines) =>
  SOUND.split("\n")
    .map((text, index) => lines[index + 1] ?? text)
    .join("\n");

async function explained(source) {
  const [raw] = (await compile("a.ts", source)).problems;
  return { raw, ...(await explainSyntax(raw, source, compile)) };
}

describe("plain words come first, at the likely line", () => {
  it.each([
    [{ 9: "" }, 4, 'the "{" of testOne on line 4 is never closed. Add a "}" after line 8.'],
    [{ 8: "" }, 6, 'the "{" of the "if" on line 6 is never closed. Add a "}" after line 7.'],
    [{ 13: "" }, 11, 'the "{" of testTwo on line 11'],
    [{ 14: "" }, 3, 'the "{" of class SumTest on line 3 is never closed. Add a "}" after line 13.'],
    [{ 13: "", 14: "" }, 11, 'the "{" of testTwo'],
    [{ 12: "", 13: "" }, 11, 'the "{" of testTwo'],
    [{ 1: 'import { TestCase from "greenbar";' }, 1, 'A "}" is missing'],
    [{ 4: "  testOne()" }, 4, 'A "{" is missing at the end of this line'],
    [{ 3: "export class SumTest extends TestCase" }, 3, 'A "{" is missing'],
    [{ 6: "    if (list.length > 0)" }, 6, 'A "{" is missing'],
    [{ 4: "  testOne() {{" }, 4, 'one "{" too many'],
    [{ 10: "  constructor() }" }, 10, 'has no "{"'],
    [{ 4: "  testOne(() {" }, 4, 'one "(" too many'],
    [{ 6: "    for (const [a, b of list) {" }, 6, 'A "]" is missing'],
    [{ 10: "  }" }, 10, 'one "}" too many'],
    [{ 8: "    }}" }, 8, 'one "}" too many'],
    [{ 15: "}" }, 15, 'one "}" too many'],
    [{ 10: "}" }, 10, "ends the class SumTest too early"],
    [{ 7: '      this.assertEquals("a", f(list[0]);' }, 7, 'A ")" is missing'],
    [{ 7: '      this.assertEquals("a", f(list[0])' }, 7, 'A ")" is missing'],
    [{ 6: "    if (list.length > 0 {" }, 6, 'A ")" is missing'],
    [{ 4: "  testOne( {" }, 4, 'A ")" is missing'],
    [{ 4: "  testOne) {" }, 4, 'has no "("'],
    [{ 7: '      this.assertEquals("a", f(list[0])));' }, 7, 'has no "("'],
    [{ 5: "    const list = [1, 2;" }, 5, 'A "]" is missing'],
    [{ 5: "    const list = [1, 2);" }, 5, 'Write "]" instead'],
    [{ 7: '      this.assertEquals("a, f(list[0]));' }, 7, "A quote is missing"],
    [{ 7: '      this.assertEquals(a", f(list[0]));' }, 7, "A quote is missing"],
    [{ 7: "      this.assertEquals('it's', f(list[0]));" }, 7, "A quote is missing"],
    [{ 1: 'import { TestCase } from "greenbar;' }, 1, "A quote is missing"],
    [{ 1: 'import { TestCase } from greenbar";' }, 1, "A quote is missing"],
    [{ 5: "    const list = `a;" }, 5, "A quote is missing"],
    [{ 5: "    const list = “a”;" }, 5, "curly quote"],
    [{ 10: "  /* the second" }, 10, "never ends"],
    [{ 7: '      this.assertEquals("a" f(list[0]));' }, 7, "most likely a comma"],
    [{ 4: "  function testOne() {" }, 4, 'without "function". Take that word away: testOne(...) { ... }'],
    [{ 4: "  function testOne() {", 11: "  function testTwo() {" }, 4, 'without "function"'],
    [{ 4: "  function testOne() {", 14: "" }, 3, 'the "{" of class SumTest'],
    [{ 10: "  const five = 5;" }, 10, "make five a field"],
    [{ 10: "  let five: number;" }, 10, '"let" cannot stand'],
    [{ 10: '  import { A } from "./a";' }, 10, "top of the file"],
    [{ 5: '    import { A } from "./a";' }, 5, "top of the file"],
    [{ 10: "  this.assertTrue(true);" }, 10, "Move it into a method"],
    [{ 10: "  return 1;" }, 10, "Move it into a method"],
    [{ 10: "  class B {}" }, 10, "inside another class"],
    [{ 11: "  export testTwo() {" }, 11, '"export" cannot be used'],
    [{ 11: "  public void testTwo() {" }, 11, 'Take "void" away'],
    [{ 5: "    int list = 1;" }, 5, "const list ="],
    [{ 11: "  testTwo {" }, 11, "testTwo() {"],
    [{ 11: "  testTwo() => {" }, 11, 'no "=>"'],
    [{ 11: "  test two things() {" }, 11, "no spaces"],
    [{ 9: "  }," }, 9, "no commas"],
    [{ 3: "export class SumTest extend TestCase {" }, 3, '"extends"'],
    [{ 3: "export class SumTest(TestCase) {" }, 3, "export class SumTest extends TestCase {"],
    [{ 1: "import { TestCase } from greenbar;" }, 1, 'import { TestCase } from "greenbar";'],
    [{ 1: 'import TestCase, fail from "greenbar";' }, 1, "Put braces round the names"],
    [{ 15: "testThree() {\n  this.fail();\n}" }, 15, 'outside its class: SumTest ends at the "}" on line 14'],
    [{ 15: "async testThree(): Promise<void> {\n  await 1;\n}" }, 15, "outside its class"],
    [{ 2: "helper(n: number) { return n; }" }, 2, "in no class"],
    [{ 5: "    testThree() {\n    }" }, 5, "testThree is inside the method testOne"],
  ])("%j", async (lines, line, words) => {
    const { raw, message, location } = await explained(edited(lines));
    const [plain, compilers] = message.split("\n");
    expect(plain).toContain(words);
    expect(location.line).toBe(line);
    expect(compilers).toContain(raw.message);
  });

  it.each([
    ["tabs", (source) => source.replaceAll("  ", "\t")],
    ["Windows line ends", (source) => source.replaceAll("\n", "\r\n")],
  ])("with %s", async (_, change) => {
    expect((await explained(change(edited({ 8: "" })))).location.line).toBe(6);
  });

  it("does not blame a function for the unclosed class above it", async () => {
    const { message } = await explained(edited({ 14: "", 15: "function f() {\n  return 1;\n}" }));
    expect(message).toContain('the "{" of class SumTest');
  });
});

describe("no false confidence", () => {
  it.each([
    [{ 5: "    const list = ;" }],
    [{ 5: "    let = ;" }],
    [{ 5: "    const list = (1 +;" }],
    [{ 5: "    1 2;" }],
  ])("%j keeps the compiler's words", async (lines) => {
    const { raw, ...problem } = await explained(edited(lines));
    expect(problem).toEqual(raw);
  });

  it("names no line for a brace where nothing is indented", async () => {
    const { message } = await explained(edited({ 13: "" }).replace(/^ +/gm, ""));
    expect(message).toContain("somewhere below this line");
  });

  it("still sees a method that starts inside another where nothing is indented", async () => {
    const { message } = await explained(edited({ 9: "" }).replace(/^ +/gm, ""));
    expect(message).toContain("testTwo starts before testOne has ended");
  });
});
