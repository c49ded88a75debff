// More scripted timelines, with other problems and other habits. They were written and model-labelled after the review
// had been tuned on the first ones, to see how it does on work that it was not made for.
import { inChapter } from "./chapters.fixture.ts";
import { caseFile, kataOf, scripted, specFile } from "./learner.fixture.ts";

const bowling = kataOf({
  "game.test.ts": caseFile('import { Game } from "./game";'),
  "game.ts": "export class Game {\n  // here\n}\n",
});

function bowl(me) {
  const test = (name, lines) => me.test(`test${name}() {\n    const game = new Game();\n    ${lines}\n  }`);
  me.label("test first", "two reds for two missing methods");
  test("Gutters", "for (let i = 0; i < 20; i++) game.roll(0);\n    this.assertEquals(0, game.score());");
  me.edit("// here", "// here\n  roll(pins: number) {}").edit("// here", "// here\n  score() {\n    return 0;\n  }");
  me.label("test first");
  test("Ones", "for (let i = 0; i < 20; i++) game.roll(1);\n    this.assertEquals(20, game.score());");
  me.edit("// here", "total = 0;").edit("number) {}", "number) {\n    this.total += pins;\n  }");
  me.edit("return 0", "return this.total");
  me.label("refactoring", "a helper for the tests");
  me.edit(
    "export class MyTest",
    "function rollMany(game: Game, count: number, pins: number) {\n  for (let n = 0; n < count; n++) game.roll(pins);\n}\nexport class MyTest",
  );
  me.edit("for (let i = 0; i < 20; i++) game.roll(0);", "rollMany(game, 20, 0);");
  me.edit("for (let i = 0; i < 20; i++) game.roll(1);", "rollMany(game, 20, 1);");
  const green = me.files;
  const spare = "rollMany(game, 3, 5);\n    rollMany(game, 17, 0);\n    this.assertEquals(20, game.score());";
  me.label("unfinished", "the design will not take it");
  test("Spare", spare);
  me.replace(green);
  me.label("refactoring", "the design changes first").paste({
    "game.ts": `export class Game {
  rolls: number[] = [];
  score() {
    let total = 0;
    for (let at = 0, frame = 0; frame < 10; frame++, at += 2) {
      total += this.rolls[at] + this.rolls[at + 1];
    }
    return total;
  }
  roll(pins: number) {
    this.rolls.push(pins);
  }
}
`,
  });
  me.label("test first");
  test("Spare", spare);
  me.edit("[at + 1];", "[at + 1];\n      if (this.rolls[at] + this.rolls[at + 1] === 10) total += this.rolls[at + 2];");
  me.label("refactoring", "a variable extracted");
  me.edit(
    "total += this.rolls[at] + this.rolls[at + 1];",
    "const pins = this.rolls[at] + this.rolls[at + 1];\n      total += pins;",
  );
  me.edit("if (this.rolls[at] + this.rolls[at + 1] ===", "if (pins ===");
  me.label("never failed");
  test("Twos", "rollMany(game, 20, 2);\n    this.assertEquals(40, game.score());");
  me.label("test after", "a guard, then its test");
  me.edit("this.rolls.push", 'if (pins > 10) throw new RangeError("Too many");\n    this.rolls.push');
  test("Eleven", "this.assertThrows(RangeError, () => game.roll(11));");
  me.label("code with no test", "the guard widened").edit("pins > 10", "pins > 10 || pins < 0");
}

const slugIt = (title, text, slug) => `test("${title}", () => {\n    assert.equal(slug("${text}"), "${slug}");\n  });`;
const slugFiles = {
  "slug.test.js": specFile('import assert from "node:assert";\nimport { slug } from "./slug.js";'),
  "slug.js": "export const slug = (text) => text;\n",
};

function slugs(me) {
  me.label("never failed", "the first test of given code")
    .run()
    .test(slugIt("keeps a word", "cat", "cat"));
  me.label("test first")
    .test(slugIt("lowers", "Cat", "cat"))
    .edit("=> text", "=> text.toLowerCase()");
  me.label("test first", "the test expects the wrong thing at first").test(slugIt("joins", "a b", "a_b"));
  me.edit("LowerCase()", 'LowerCase().replaceAll(" ", "-")').edit('"a_b"', '"a-b"');
  me.label("test after")
    .edit(".replaceAll", ".trim().replaceAll")
    .test(slugIt("trims", " a ", "a"));
  me.label(undefined, "a line to debug with, put in and taken out");
  me.edit("export const", 'console.log("here");\nexport const').edit('console.log("here");\n', "");
  me.label("test first", "skipped for a while")
    .test(slugIt("drops marks", "hi!", "hi"))
    .pause(40);
  me.edit(".trim()", '.replace(/[!?]/g, "").trim()');
  me.label("refactoring", "the function is renamed, in the code first");
  me.rename("const slug", "const toSlug", /^slug\.js/).rename(/slug(?=[( ])/g, "toSlug", /test/);
  me.label("code with no test", "another function");
  me.edit("export const", 'export function unslug(text) {\n  return text.split("-").join(" ");\n}\nexport const');
  me.label("unfinished", "ends in a syntax error").edit("export const", "export function title( {\nexport const");
}

const cartIt = (title, prices, sum) =>
  `it("${title}", async () => {\n    expect(await total([${prices}])).toEqual(${sum});\n  });`;
const cartFiles = {
  "cart.test.ts": specFile('import { total } from "./cart";', `  ${cartIt("is 0 when empty", "", 0)}\n`),
  "cart.ts":
    "export async function total(prices: number[]) {\n  let sum = 0;\n  for (const price of prices) sum += price;\n  return sum;\n}\n",
};

function cart(me) {
  me.label("never failed", "pins down code that was there")
    .run()
    .test(cartIt("adds", "3, 4", 7));
  me.label("refactoring", "a loop becomes reduce");
  me.edit(
    "let sum = 0;\n  for (const price of prices) sum += price;",
    "const sum = prices.reduce((a, b) => a + b, 0);",
  );
  me.label("test after", "both in one run").together(() => {
    me.test(cartIt("takes 10 off 100", "100", 90)).edit("return sum;", "return sum >= 100 ? sum - 10 : sum;");
  });
  me.label("refactoring", "a constant is named, and a test moves to a file of its own");
  me.edit("export async", "const DISCOUNT = 10;\nexport async").edit("sum - 10", "sum - DISCOUNT");
  const moved = cartIt("takes 10 off 100", "100", 90);
  me.paste({
    "cart.test.ts": me.files["cart.test.ts"].replace(moved, ""),
    "offers.test.ts": `import { total } from "./cart";\n${moved}\n`,
  });
  me.label("test first", "two tests, then the code").test(cartIt("skips refunds", "5, -2", 5));
  me.test(cartIt("skips a lone refund", "-2", 0)).edit("prices.reduce", "prices.filter((p) => p > 0).reduce");
  me.label("code with no test", "a boundary moved").edit("sum >= 100", "sum >= 50");
}

export const heldOutTimelines = [
  scripted("Bowling, typed live", { chapter: bowling, isLive: true }, bowl),
  scripted("Slugs in JavaScript", { files: slugFiles, isLive: true }, slugs),
  scripted("A cart that was handed down", { files: cartFiles }, cart),

  scripted("xUnit 18, from nothing", inChapter("xunit-18"), (me) => {
    me.label("test first").run().work("run-fail", "run-stub", "run-change");
    me.label("refactoring").work("run-pass", "self-refactor");
  }),

  scripted("Money 3, mostly applied", inChapter("money-3"), (me) => {
    me.label("solution applied").apply("same-test").goTo("same-fail").run().apply("same-pass");
    me.label("solution applied").apply("different-test").apply("different-pass");
    me.label("test first").work("other-fail", "other-pass");
  }),
];
