// Answers that learners really give, right and wrong, at steps of the course where a green or red bar proves little.
import { describe, expect, it } from "vitest";
import { edited, reviewOf, stepAt } from "../coach.fixture.ts";
import { withComments, withLocalsRenamed, withTestsRenamed, withUnusedHelper } from "./rewrite.fixture.ts";

/** The verdict on the step's solution with these edits, or on its starting code if the place ends in " < start". */
function review(place, ...edits) {
  const [at, from] = place.split(" < ");
  const found = stepAt(at);
  return reviewOf(found, edited(found.step[from ?? "solution"], edits));
}

const DONE = /^(met|ahead)$/;
const [LEAP, LEAP_TESTS, TESTS] = ["leap-year.ts", "leap-year.test.ts", "money.test.ts"];
const body = (method) => new RegExp(`(?<=  ${method}\\(.*\\{\\n)[\\s\\S]*?(?=\\n  \\})`);
const whole = (method) => new RegExp(`  ${method}\\(\\) \\{[\\s\\S]*?\\n  \\}`);

describe("work that is not done is refused, with what is still to do", () => {
  const disguises = {
    "a comment": withComments,
    "a renamed parameter": withLocalsRenamed,
    "an unused helper": withUnusedHelper,
  };
  it.each([
    ["first-steps/tidy", /isMultipleOf/],
    ["money-2/readonly", /readonly/],
    ["money-8/unexport", /export/],
    ["money-14/bank-rate", /rate/],
    ["money-2/total-test", /times/],
    ["money-14/object-keys", /Map|rates/],
    ["suite-from-class/load-required", /constructor/],
  ])("%s", async (place, stillToDo) => {
    const at = stepAt(place);
    for (const [name, disguise] of Object.entries(disguises)) {
      const said = await reviewOf(at, disguise(at.step.start));
      expect(said, name).toMatch(/^Nothing that this step asks for has changed yet\. ./);
      expect(said, name).toMatch(stillToDo);
    }
  });
});

describe("code that passes its tests and is wrong is told an example", () => {
  const times = "this.amount *= multiplier;";
  it.each([
    [
      "money-1/use-multiplier",
      ["dollar.ts", times, ""],
      ["dollar.ts", "public amount: number) {}", "n: number) {}\n amount = 12;"],
    ],
    ["money-1/use-multiplier", ["dollar.ts", times, "this.amount = 4 * multiplier;"]],
    ["money-1/use-multiplier", ["dollar.ts", times, "this.amount = 3 * this.amount;"]],
    ["money-2/new-dollar", ["dollar.ts", "this.amount * multiplier", "12"]],
    ["money-14/string-keys", ["bank.ts", /`.*`/, "to"]],
    ["xunit-18/run-change", ["xunit.ts", "this[this.name]()", "this.testMethod()"]],
    ["suite-from-class/load-change", ["xunit.ts", "getOwnPropertyNames", "keys"]],
    [
      "suite-from-class/sample-change",
      ["xunit.ts", "new Set<string>()", "[] as string[]"],
      ["xunit.ts", "names.add", "names.push"],
    ],
  ])("%s %j", async (place, ...edits) => {
    const { chapter, step } = stepAt(place);
    const examples = chapter.coaching.steps.flatMap(({ checks }) => checks).filter((check) => check.is === "example");
    const said = await reviewOf({ chapter, step }, edited(step.solution, edits));
    expect(
      examples.filter(({ say }) => said.includes(say)),
      said,
    ).not.toEqual([]);
  });

  it.each(["year % 2 === 0", "year !== 2019 && year !== 2023"])("a leap year is %s", async (rule) => {
    expect(await review("first-steps/common-pass", [LEAP, "year % 4 === 0", rule])).toBe(
      "Your tests allow this, but it calls 2022 a leap year. Add that test.",
    );
  });
});

describe("a slip is not the red that a step wants", () => {
  const leapImport = [LEAP_TESTS, /import \{ isLeapYear.*/, ""];
  it.each([
    ["first-steps/leap-test", /Red, but for another reason.*import \{ isLeapYear \} from "\.\/leap-year"/, leapImport],
    ["first-steps/leap-fail", /Red, but for another reason.*import \{ isLeapYear \} from "\.\/leap-year"/, leapImport],
    ["money-8/factory-test", /another reason.*import \{ Money \}/, [TESTS, /import \{ Money.*/, ""]],
    [
      "setup-errors/catch-throw",
      /another reason.*import \{ BrokenSetUpWasRun \} from "\.\/was-run"/,
      ["main.ts", "BrokenSetUpWasRun, ", ""],
    ],
    ["money-8/factory-test", /called without "new"/, [TESTS, "= Money.dollar(4)", "= new Money.dollar(4)"]],
    [
      "money-8/factory-test",
      /testFrancsAreNotDollars fails even on/,
      [TESTS, "Money.franc(4).equals(Money.dollar", "Money.dollar(4).equals(Money.dollar"],
    ],
    [
      "xunit-22/catch-test",
      /No method is called "testFailedResults"/,
      ["main.ts", '"testFailedResult"', '"testFailedResults"'],
    ],
    ["xunit-19/share-fail < start", /should be an assertion in a test/, ["main.ts", /$/, "assertEquals(1, 2);"]],
    ["suite-from-class/load-pass", /never runs.*added by hand/, ["main.ts", /all.add.*suiteFromTestCaseTest.*/, ""]],
    ["money-2/keeps-test", /needs "new"/, [TESTS, /(KeepsThePrice[\s\S]*)new /, "$1"]],
    ["money-1/times-test", /swapped on line 8 .*read backwards/, [TESTS, "12, price.amount", "price.amount, 12"]],
    ["money-2/keeps-test", /swapped.*read backwards/, [TESTS, "4, price.amount", "price.amount, 4"]],
    ["money-1/times-test", /Write this\.assertEquals/, [TESTS, "this.assertEquals", "assertEquals"]],
    ["first-steps/common-test", /Did you mean isLeapYear\?/, [LEAP_TESTS, "isLeapYear(2023)", "isLeapyear(2023)"]],
    ["xunit-18/run-test", /build your own.*"\.\/xunit"/, ["was-run.ts", '"./xunit"', '"greenbar"']],
    ["xunit-18/run-test", /checks nothing yet/, ["main.ts", /assertEquals\(.*/g, ""]],
    [
      "xunit-18/self-refactor",
      /never runs, so nothing is checked/,
      ["main.ts", '("testRunning").run()', '("testRunning")'],
    ],
    ["xunit-18/self-refactor", /checks nothing/, ["main.ts", /assertEquals\(.*/g, ""]],
    [
      "xunit-18/run-pass < start",
      /only silences the type checker/,
      ["xunit.ts", "    this[", "// @ts-ignore\nthis?.["],
    ],
  ])("%s: %s", async (place, words, ...edits) => {
    expect(await review(place, ...edits)).toMatch(words);
  });
});

describe.each([
  ["first-steps/common-test", LEAP_TESTS, "testLeapYear", "testCommonYear"],
  ["money-2/total-test", TESTS, "testTimesKeepsThePrice", "testTimes"],
  ["money-2/readonly", TESTS, "testTimesKeepsThePrice", "testTimes"],
  ["setup-errors/catch-throw", "main.ts", "testTemplateMethod", "testSetUpError"],
])("at %s, an older test is named when it is", (place, file, older, newer) => {
  const newerBody = body(newer).exec(stepAt(place).step.solution[file])[0];
  it.each([
    ["deleted", [file, whole(older), ""]],
    ["emptied", [file, body(older), ""]],
    ["commented out", [file, whole(older), "/* $& */"]],
    [
      "left with an assertion of nothing",
      [file, body(older), file === "main.ts" ? "assertEquals(1, 1);" : "this.assertTrue(true);"],
    ],
    ["left before its assertion", [file, body(older), "if (Date.now()) return;\n$&"]],
    ["replaced by a copy of another", [file, body(older), newerBody]],
    ["shadowed", [file, `${newer}()`, `${older}()`]],
    ["no longer named as a test", [file, `${older}()`, `x${older}()`]],
  ])("%s", async (_, edit) => {
    expect(await review(place, edit)).toContain(older);
  });
});

it("an older test that is rewritten must still catch what it caught", async () => {
  const rewritten = (assertion) =>
    review("first-steps/common-test", [LEAP_TESTS, "assertTrue(isLeapYear(2024))", assertion]);
  expect(await rewritten("assertFalse(isLeapYear(2019))")).toMatch(/testLeapYear no longer checks what it did/);
  expect(await rewritten("assertEquals(true, isLeapYear(1996))")).toBe("met");
});

it("older tests under the learner's own names are not taken for tests that are ahead", async () => {
  const at = stepAt("setup-errors/report-pass");
  expect(await reviewOf(at, withTestsRenamed(at.step.start))).toMatch(/^(Nothing that|The bar should be green)/);
});

it("an older test in the learner's own words does not stand in for the new one", async () => {
  const at = stepAt("money-15/widen-test");
  const own = [TESTS, /\(4\)\.plus\(Money\.dollar\(3\)\)/, "(5).plus(Money.dollar(2))"];
  const half = edited(at.step.solution, [own, [TESTS, "francs: Expression", "francs"]]);
  expect(await reviewOf(at, half, edited(at.step.start, [own]))).toMatch(/Expression/);
});

describe("a beginner's mistake gets its cause and its cure", () => {
  it.each([
    [
      "money-6/equals-up",
      /no need of it\. Should that line change\?/,
      ["money.ts", "instanceof Money", "instanceof Dollar"],
    ],
    ["money-14/missing-test", /assertThrows needs a function/, [TESTS, "() =>", ""]],
    ["xunit-19/setup-call", /Write this\.setUp/, ["xunit.ts", "this.setUp()", "setUp()"]],
    ["money-4/compare-total", /^Expected and actual are swapped/, [TESTS, /(new Dollar\(12\)), (.*)\);/, "$2, $1);"]],
    ["money-1/stub", /braces/, [TESTS, "{ Dollar }", "Dollar"]],
    [
      "first-steps/common-test",
      /commonYear.*line 9.*call it testCommonYear/,
      [LEAP_TESTS, "testCommonYear", "commonYear"],
    ],
    [
      "first-steps/common-test",
      /TestCommonYear.*call it testCommonYear/,
      [LEAP_TESTS, "testCommonYear", "TestCommonYear"],
    ],
    ["first-steps/common-test", /LeapYearTest is not exported.*Put "export"/, [LEAP_TESTS, "export ", ""]],
    ["first-steps/common-test", /leap-year\.test\.ts:\d+: .*\}/, [LEAP_TESTS, /(2024\)\);)\n {2}\}/, "$1"]],
    ["first-steps/common-test", /leap-year\.test\.ts:9: .*function/, [LEAP_TESTS, "testCommon", "function testCommon"]],
    [
      "first-steps/common-test",
      /leap-year\.test\.ts:\d+: .*class/,
      [LEAP_TESTS, /\n\n( {2}testCommonYear[\s\S]*?\n {2}\})\n\}/, "\n}\n\n$1"],
    ],
    [
      "first-steps/leap-fail < start",
      /It belongs in leap-year\.ts/,
      [LEAP_TESTS, /import \{ isLeapYear.*/, "function isLeapYear(year: number) { return false; }"],
    ],
    [
      "first-steps/common-pass < start",
      /testCommonYear has been changed to fit the code\. The test was right/,
      [LEAP_TESTS, "assertFalse", "assertTrue"],
    ],
    [
      "first-steps/common-pass",
      /should be green, but it is red\. testLeapYear fails: Expected true but got false/,
      [LEAP, "=== 0", "=== 1"],
    ],
    ["money-1/empty-class", /should be red, but it is amber\..*Put "export"/, ["dollar.ts", "export ", ""]],
    ["xunit-18/alarm", /should be red, but it is green\..*Expected 5, got 4/, ["main.ts", "5, 2 + 2", "5, 2 + 3"]],
    [
      "setup-errors/catch-pass",
      /should be green, but it is red\. testTemplateMethod fails: Expected setUp testMethod tearDown , got testMethod/,
      ["was-run.ts", 'this.calls.push("setUp");', ""],
    ],
  ])("%s: %s", async (place, words, ...edits) => {
    expect(await review(place, ...edits)).toMatch(words);
  });
});

it("a refactoring that stops every test is blamed on the framework, and not on the tests", async () => {
  expect(await review("setup-errors/teardown-refactor", ["xunit.ts", "return true;", ""])).toBe(
    "A healthy test no longer passes. succeeds should return true when its function does not throw.",
  );
});

describe("a right answer is not refused", () => {
  it("1900 is a common year, and ahead of the chapter", async () => {
    const century = [LEAP_TESTS, "2023", "1900"];
    expect(await review("first-steps/common-test", century)).toBe("ahead");
    const calendar = [LEAP, "year % 4 === 0", "year % 400 === 0 || (year % 4 === 0 && year % 100 !== 0)"];
    expect(await review("first-steps/common-pass", century, calendar)).toMatch(DONE);
  });

  it.each(['name + ":" + result.summary()', 'name, ":", result.summary()'])("console.log(%s)", async (printing) => {
    const edit = ["main.ts", /`\$\{name\}: .*`/, printing];
    expect(await review("setup-errors/print", edit)).toBe("met");
    expect(await review("setup-errors/mend", edit)).toBe("met");
  });

  it("the half-way run of money-14/convert-pass is called that", async () => {
    const stub = ["bank.ts", "class Bank {", "$&\n  addRate(from: string, to: string, rate: number) {}"];
    expect(await review("money-14/convert-pass < start", stub)).toBe(
      "testConvert now gets as far as its assertion: Expected 3 USD but got 6 CHF. Next, make it pass.",
    );
  });

  it.each(["load-test", "load-fail", "load-required", "load-change", "load-overflow", "wart-test", "wart-fail"])(
    "a test of the learner's own that finds itself, at suite-from-class/%s",
    async (step) => {
      const own = "const mine = new TestResult();\nnew TestSuite(TestCaseTest).run(mine);\n";
      const edit = ["main.ts", body("testSuiteFromTestCase"), `${own}assertEquals("7 run, 0 failed", mine.summary());`];
      expect(await review(`suite-from-class/${step}`, edit)).toBe("met");
    },
  );

  it("a new test may ask its questions in another order, and stop at an error", async () => {
    const nullFirst = [TESTS, /(testOtherThings\(\) \{\n)(.*\n)(.*\n)/, "$1$3$2"];
    expect(await review("money-3/other-test", nullFirst)).toBe("met");
  });

  it("one of two mends is halfway", async () => {
    expect(await review("money-4/mend", ["dollar.ts", "amount * ", "amount + "])).toMatch(
      /^One part is done\. Now testTimes fails/,
    );
  });

  it("a stub written with its test is ahead", async () => {
    const stub = ["bank.ts", "class Bank {", "$&\n  addRate(from: string, to: string, rate: number) {}"];
    expect(await review("money-14/convert-test", stub)).toBe("ahead");
  });

  it("a test that already catches the step's sabotage is ahead", async () => {
    const test = `testTwoSources() { const b = new Bank(); b.addRate("CHF", "USD", 5); b.addRate("GBP", "USD", 0.5);
      this.assertEquals(5, b.rate("CHF", "USD")); }`;
    expect(await review("money-17/sabotage", [TESTS, /\}\n$/, `${test}}`])).toBe("ahead");
  });

  it("two tests merged into one have lost nothing", async () => {
    expect(await review("first-steps/tidy", [LEAP_TESTS, /\n {2}\}\n\n {2}testCommonYear\(\) \{/, ""])).toBe("met");
  });

  it("tests rewritten as a table have lost nothing", async () => {
    const table =
      "testYears() { for (const [y, leap] of [[2024, true], [2023, false]] as const) this.assertEquals(leap, isLeapYear(y)); }";
    expect(await review("first-steps/tidy", [LEAP_TESTS, /testLeapYear[\s\S]*\n {2}\}/, table])).toBe("met");
  });
});
