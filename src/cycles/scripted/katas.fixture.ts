// Timelines of katas and of the sandbox. They are scripted, and were model-labelled before the review first ran.
import { caseFile, kataOf, scripted, specFile } from "./learner.fixture.ts";

const fizzTest = (name, word, turn) => `test${name}() {\n    this.assertEquals("${word}", fizzBuzz(${turn}));\n  }`;
const fizzCode = (body) => `export function fizzBuzz(turn: number): string {\n  ${body}\n}\n`;
const fizzTests = (...tests) =>
  caseFile('import { fizzBuzz } from "./fizzbuzz";', tests.map((each) => `  ${fizzTest(...each)}\n`).join(""));

export const fizzBuzz = kataOf(
  { "fizzbuzz.test.ts": fizzTests(["One", "1", 1]), "fizzbuzz.ts": fizzCode('return "";') },
  {
    "fizzbuzz.test.ts": fizzTests(["One", "1", 1], ["Three", "Fizz", 3], ["Five", "Buzz", 5], ["Both", "FizzBuzz", 15]),
    "fizzbuzz.ts": fizzCode(`const fizz = turn % 3 === 0 ? "Fizz" : "";
  const buzz = turn % 5 === 0 ? "Buzz" : "";
  return fizz + buzz || String(turn);`),
  },
);

function byTheBook(me) {
  me.label("test first", "the given test").run().edit('return "";', 'return "1";');
  me.label("test first")
    .test(fizzTest("Two", "2", 2))
    .edit('"1";', "String(turn);");
  me.label("test first").test(fizzTest("Three", "Fizz", 3));
  me.edit("return String", 'if (turn === 3) return "Fizz";\n  return String');
  me.label("test first", "another assertion in an old test");
  me.edit("fizzBuzz(3));", 'fizzBuzz(3));\n    this.assertEquals("Fizz", fizzBuzz(6));').edit("=== 3", "% 3 === 0");
  me.label("never failed").test(fizzTest("Nine", "Fizz", 9));
  me.label("test first", "a wrong try at the code").test(fizzTest("Five", "Buzz", 5));
  me.edit("return String", 'if (turn % 5 === 0) return "buzz";\n  return String').edit('"buzz"', '"Buzz"');
  me.label(undefined, "comments and re-runs").edit("export function", "// The counting game\nexport function").run();
  me.label("test first", "after a long pause")
    .pause(900)
    .test(fizzTest("Fifteen", "FizzBuzz", 15));
  me.edit("if (turn % 3", 'if (turn % 15 === 0) return "FizzBuzz";\n  if (turn % 3');
  me.label("refactoring", "a helper, unused at first");
  me.edit("// The counting", "const divides = (by: number, n: number) => n % by === 0;\n// The counting");
  for (const by of [15, 3, 5]) me.edit(`turn % ${by} === 0`, `divides(${by}, turn)`);
  me.label("code with no test");
  me.edit("if (divides(15", 'if (turn < 1) throw new RangeError("Too low");\n  if (divides(15');
  me.label("unfinished").test(fizzTest("Seven", "Whizz", 7));
}

const sumIt = (title, text, sum) => `it("${title}", () => {\n    expect(add("${text}")).toBe(${sum});\n  });`;
const addCode = (body) => `export function add(text: string): number {\n  ${body}\n}\n`;

function calculator(me) {
  me.label("test first", "the first red is a missing file")
    .run()
    .test(sumIt("is 0 for nothing", "", 0));
  me.edit("// imports", 'import { add } from "./add";').paste({ "add.ts": "" });
  me.paste({ "add.ts": addCode("return 0;") });
  me.label("test first", "a typo in the test").test(sumIt("reads one", "4", 4).replace("add(", "ad("));
  me.edit("(ad(", "(add(").edit("return 0;", "return Number(text);");
  me.label("test first").test(sumIt("adds two", "1,2", 3));
  me.edit("Number(text);", 'text.split(",").map(Number).reduce((a, b) => a + b, 0);');
  me.label("never failed").test(sumIt("adds many", "1,2,3,4", 10));
  me.label("refactoring", "tests renamed").edit("adds two", "adds a pair").edit("reads one", "reads a lone number");
  me.label("test after", "a regular expression first").edit('split(",")', "split(/[,;]/)");
  me.test(sumIt("takes semicolons", "5;6", 11));
  me.label("refactoring", "breaks and is mended");
  me.edit("return text.split(/[,;]/).map(Number)", "const numbers = text.split(/[,;]/).map(Number);\n  return nums");
  me.edit("return nums", "return numbers");
  const green = me.files;
  me.label("unfinished", "back to the last green").test(sumIt("takes a header", "//x|1x2", 3));
  me.edit("const numbers", "const mark = text[2];\n  const numbers").replace(green);
  me.label("test first").test('it("refuses negatives", () => {\n    expect(() => add("-1")).toThrow();\n  });');
  me.edit("return numbers", 'if (numbers.some((n) => n < 0)) throw new Error("negative");\n  return numbers');
  me.label("code with no test", "reached, but not needed").edit(".reduce(", ".filter((n) => n <= 1000).reduce(");
}

const romanTest = (n, text) => `test${n}() {\n    this.assertEquals("${text}", roman(${n}));\n  }`;
const romanStart = {
  "roman.test.ts": caseFile('import { roman } from "./roman";'),
  "roman.ts": 'export function roman(n: number): string {\n  return "";\n}\n',
};

function codeFirst(me) {
  me.label("test after", "code before there is any test").run().edit('return "";', 'return "I".repeat(n);');
  me.test(romanTest(2, "II"));
  me.label("test after").edit('return "I"', 'if (n >= 5) return "V" + roman(n - 5);\n  return "I"');
  me.test(romanTest(6, "VI"));
  me.label("test after", "a typo makes the late test red");
  me.edit("if (n >= 5)", 'if (n >= 10) return "X" + roman(n - 10);\n  if (n >= 5)');
  me.test(romanTest(20, "XX").replace("assertEquals", "assertEqual")).edit("assertEqual(", "assertEquals(");
  me.label("test after", "both between two runs").together(() => {
    me.edit('return "I".', 'if (n === 4) return "IV";\n  return "I".').test(romanTest(4, "IV"));
  });
  me.label("code with no test").edit("if (n >= 5)", 'if (n === 9) return "IX";\n  if (n >= 5)');
  me.label("test first").test(romanTest(50, "L"));
  me.edit("if (n >= 10)", 'if (n >= 50) return "L" + roman(n - 50);\n  if (n >= 10)');
  me.label("test after", "for code of two cycles ago").test(romanTest(9, "IX"));
  me.label("never failed", "a test fixed to fit the code").test(romanTest(3, "IIII")).edit('"IIII"', '"III"');
  me.label("refactoring", "to a table").paste({
    "roman.ts": `const SIGNS: [number, string][] = [[50, "L"], [10, "X"], [9, "IX"], [5, "V"], [4, "IV"], [1, "I"]];
export function roman(n: number): string {
  let text = "";
  for (const [value, sign] of SIGNS) {
    while (n >= value) {
      text += sign;
      n -= value;
    }
  }
  return text;
}
`,
  });
  me.label("code with no test", "more rows in the table").edit('[50, "L"]', '[1000, "M"], [100, "C"], [50, "L"]');
}

const stackFiles = {
  "stack.test.ts": caseFile(
    'import { Stack } from "./stack";',
    "  testStartsEmpty() {\n    const stack = new Stack();\n    this.assertTrue(stack.isEmpty());\n  }\n",
  ),
  "stack.ts": `export class Stack {
  items: number[] = [];
  isEmpty() {
    return this.items.length === 0;
  }
  // more
}
`,
};
const stackTest = (name, lines) => `test${name}() {\n    const stack = new Stack();\n    ${lines}\n  }`;

function stack(me) {
  const method = (text) => me.edit("// more", `${text}\n  // more`);
  me.label("test first").run().test(stackTest("Push", "stack.push(7);\n    this.assertFalse(stack.isEmpty());"));
  method("push(item: number) {\n    this.items.push(item);\n  }");
  me.label("test first", "a stub, so that the test compiles");
  method("pop() {\n    return 0;\n  }").test(
    stackTest("Pop", "stack.push(8);\n    this.assertEquals(8, stack.pop());"),
  );
  me.edit("return 0;", "return this.items.pop();");
  me.label("refactoring", "a method renamed on both sides").rename("isEmpty", "empty");
  me.label("code with no test");
  method("peek() {\n    return this.items.at(-1);\n  }");
  me.label("test first").test(stackTest("PopEmpty", "this.assertThrows(RangeError, () => stack.pop());"));
  me.edit("return this.items.pop", 'if (this.empty()) throw new RangeError("Empty");\n    return this.items.pop');
  me.label("refactoring", "a shared fixture").together(() => {
    me.rename("    const stack = new Stack();\n", "").rename(/\bstack\.(?=[a-z])/g, "this.stack.");
    me.edit("extends TestCase {", "extends TestCase {\n  stack = new Stack();");
  });
  me.label("test after", "passes at once, and the code is broken to see it fail");
  me.test(
    "testOrder() {\n    this.stack.push(1);\n    this.stack.push(2);\n    this.assertEquals(2, this.stack.pop());\n  }",
  );
  me.edit("items.pop()", "items.shift()").edit("items.shift()", "items.pop()");
  me.label("refactoring", "a file moved");
  me.paste({ "stack.ts": undefined, "lib/stack.ts": me.files["stack.ts"] }).edit('"./stack"', '"./lib/stack"');
  me.label("test after", "the code changes, and an old test is made to follow");
  me.edit('throw new RangeError("Empty")', "return -1");
  me.edit("assertThrows(RangeError, () => this.stack.pop())", "assertEquals(-1, this.stack.pop())");
}

const leapIt = (year, isLeap) => `it("${year}", () => {\n    expect(isLeap(${year})).toBe(${isLeap});\n  });`;

function oneFile(me) {
  me.label("test first").run().test(leapIt(2023, false));
  me.edit("// code", "// code\nfunction isLeap(year: number) {\n  return false;\n}");
  me.label("test first").test(leapIt(2024, true)).edit("return false", "return year % 4 === 0");
  me.label("test after").edit("% 4 === 0", "% 4 === 0 && year % 100 !== 0").test(leapIt(1900, false));
  me.label("refactoring", "tests to a table").paste({
    "leap.test.ts": `${me.files["leap.test.ts"].split("describe")[0]}describe("it", () => {
  it.each([
    [2023, false],
    [2024, true],
    [1900, false],
  ])("%i is %s", (year, leap) => {
    expect(isLeap(year)).toBe(leap);
  });
});
`,
  });
  me.label("test first", "a new row").edit("[1900, false],", "[1900, false],\n    [2000, true],");
  me.edit("!== 0", "!== 0 || year % 400 === 0");
  me.label("never failed", "a new row").edit("[2000, true],", "[2000, true],\n    [1996, true],");
}

export const kataTimelines = [
  scripted("FizzBuzz, pressing Run", { chapter: fizzBuzz }, byTheBook),
  scripted("FizzBuzz, as you type", { chapter: fizzBuzz, isLive: true }, byTheBook),
  scripted("A calculator, pressing Run", { files: { "add.test.ts": specFile("// imports") } }, calculator),
  scripted("A calculator, as you type", { files: { "add.test.ts": specFile("// imports") }, isLive: true }, calculator),
  scripted("Roman numerals, code first", { chapter: kataOf(romanStart), isLive: true }, codeFirst),
  scripted("A stack in the sandbox", { files: stackFiles, isLive: true }, stack),
  scripted("Leap years in one file", { files: { "leap.test.ts": specFile("// code") } }, oneFile),

  scripted("FizzBuzz, pasted from elsewhere", { chapter: fizzBuzz }, (me) => {
    me.label("code with no test", "a whole solution for one test").run();
    me.paste({
      "fizzbuzz.ts": fizzCode(`if (turn < 1) throw new RangeError("No");
  if (turn % 15 === 0) return "FizzBuzz";
  if (turn % 3 === 0) return "Fizz";
  if (turn % 5 === 0) return "Buzz";
  return turn.toString();`),
    });
    me.label("test after").test(fizzTest("Three", "Fizz", 3));
    me.label("test after").test(fizzTest("Five", "Buzz", 5));
    me.label("never failed", "an empty test").test("testNothing() {}");
  }),

  scripted("FizzBuzz, giving up twice", { chapter: fizzBuzz }, (me) => {
    me.label("test first").run().edit('return "";', 'return "1";');
    me.label("refactoring", "the constant gives way").edit('"1";', '"" + turn;');
    me.label("unfinished", "Reset")
      .test(fizzTest("Three", "Fizz", 3))
      .edit('"" + turn', 'turn % 3 ? "Fizz" : turn');
    me.replace(me.step.start);
    me.label("solution applied").apply("kata");
    me.label("never failed").test(fizzTest("Thirty", "FizzBuzz", 30));
    me.label("refactoring", "a test deleted").edit(fizzTest("Both", "FizzBuzz", 15), "");
  }),

  scripted("FizzBuzz, with the solution's code pasted", { chapter: fizzBuzz }, (me) => {
    me.label("solution applied").paste({ "fizzbuzz.ts": `// Mine\n${me.step.solution["fizzbuzz.ts"]}` });
    me.label("test after").test(fizzTest("Three", "Fizz", 3));
  }),
];
