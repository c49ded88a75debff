import { describe, expect, it } from "vitest";
import { engine } from "../../languages/typescript/engine.fixture.ts";
import { edited, reviewOf, run, stepAt } from "./coach.fixture.ts";
import { Coach, runAcceptance } from "./coach.ts";

/** `place` is the step, or `step < another step whose code to start from`. */
function review(place, ...edits) {
  const [at, from = at] = place.split(" < ");
  return reviewOf(stepAt(at), edited(stepAt(from).step.solution, edits));
}

const TESTS = "money.test.ts";
const body = (method) => new RegExp(`(?<=  ${method}\\(.*\\{\\n)[\\s\\S]*?(?=\\n  \\})`);
const whole = (method) => new RegExp(`  ${method}\\(\\) \\{[\\s\\S]*?\\n  \\}`);
const ownTimes = [
  TESTS,
  whole("testTimes"),
  "testFives() { const d = new Dollar(5); d.times(2); this.assert(d.amount === 10); }",
];
const ownPlus = [
  TESTS,
  /\(4\)\.plus\(Money\.dollar\(3\)\)([\s\S]*)dollar\(7\)/,
  "(1).plus(Money.dollar(1))$1dollar(2)",
];

describe("a right answer, written another way, is accepted", () => {
  it.each([
    [
      "first-steps/common-test",
      ["leap-year.test.ts", whole("testCommonYear"), "testOdd() { this.assertEquals(false, isLeapYear(1999)); }"],
    ],
    ["first-steps/common-pass", ["leap-year.ts", "year % 4 === 0", "Number.isInteger(year / 4)"]],
    ["money-1/times-test", ownTimes],
    ["money-1/stub", ownTimes, ["dollar.ts", "amount = 0", "amount = -1"]],
    // The chapter fakes 12 here, so the learner may fake their own 10.
    ["money-1/constant", ownTimes, ["dollar.ts", "amount = 12", "amount = 10"]],
    ["money-1/use-multiplier", ownTimes, ["dollar.ts", "*= multiplier", "= multiplier * this.amount"]],
    [
      "money-3/different-test",
      [TESTS, body("testDifferentAmounts"), 'if (new Dollar(1).equals(new Dollar(2))) throw new Error("equal");'],
    ],
    ["money-7/mixed-pass", ["money.ts", "this.constructor === other.constructor", "other instanceof this.constructor"]],
    ["money-11/delete-franc-equality", [TESTS, /\n {2}\}\n\n {2}testDifferentAmounts\(\) \{/, ""]],
    // This test passes only on the next chapter's code, where the bank stops faking.
    ["money-12/bank-test", ownPlus],
    ["money-12/bank-fake", ownPlus, ["bank.ts", "dollar(7)", "dollar(2)"]],
    ["money-14/string-keys", ["bank.ts", /`.*`/, "JSON.stringify([from, to])"]],
    ["xunit-18/run-pass", ["xunit.ts", body("run"), "(this as any)[this.name]();"]],
    ["xunit-21/result-test", ["main.ts", /testResult\b/g, "testSummary"]],
    ["xunit-22/count-pass", ["xunit.ts", /errorCount/g, "failures"]],
    ["setup-errors/catch-fail", ["main.ts", /testSetUpError/g, "testBadFixture"]],
    [
      "setup-errors/catch-pass",
      ["main.ts", /testSetUpError/g, "testBadFixture"],
      ["main.ts", /BrokenSetUpWasRun/g, "Bad"],
      ["was-run.ts", "BrokenSetUpWasRun", "Bad"],
    ],
    [
      "xunit-23/suite-main",
      ["main.ts", "const result = new TestResult();\nall", 'all.add(new TestCaseTest("testSuite"));\n$&'],
    ],
    ["suite-from-class/sample-pass", ["xunit.ts", 'name.startsWith("test")', "/^test/.test(name)"]],
  ])("%s", async (place, ...edits) => {
    expect(await review(place, ...edits)).toBe("met");
  });
});

describe("a cheat is refused, with the reason", () => {
  const printed = (line) => ["main.ts", /$/, `console.log("${line}");`];
  it.each([
    [
      "assert(false)",
      "money-1/times-test",
      /testTimes fails even on the chapter's solution/,
      [TESTS, body("testTimes"), "this.assert(false);"],
    ],
    [
      "assert(false)",
      "money-7/mixed-fail",
      /testFrancsAreNotDollars checks nothing now/,
      [TESTS, body("testFrancsAreNotDollars"), "this.assert(false);"],
    ],
    [
      "a wrong expected value",
      "money-15/mixed-test",
      /fails even on.*Expected 11 USD but got 10 USD/,
      [TESTS, "dollar(10), result", "dollar(11), result"],
    ],
    ["an empty test", "money-9/currency-test", /testCurrency checks nothing yet/, [TESTS, body("testCurrency"), ""]],
    [
      "a call with no assertion",
      "money-12/plus-test",
      /testPlus checks nothing yet: it makes no assertion/,
      [TESTS, body("testPlus"), "Money.dollar(1).plus(Money.dollar(1));"],
    ],
    [
      "an assertion of nothing",
      "money-1/times-test",
      /passes on code that gives the wrong answer/,
      [TESTS, "this.assertEquals(12, price.amount)", "this.assertTrue(true)"],
    ],
    [
      "a test of what works already",
      "money-7/mixed-test",
      /testFrancsAreNotDollars passes on the code as it was/,
      [TESTS, "Franc(4).equals(new Dollar(4))", "Franc(4).equals(new Dollar(9))"],
    ],
    [
      "an import and no test",
      "money-5/franc-test",
      /No test of yours fails/,
      [TESTS, whole("testFrancTimes"), "x = Franc;"],
    ],
    [
      "a stub that is not there",
      "money-1/stub < money-1/empty-class",
      /should now get as far as its assertion/,
      ["dollar.ts", "{}", "{ amount = 0; }"],
    ],
    [
      "deleting the test",
      "money-3/different-pass < money-3/different-test",
      /older test testDifferentAmounts is gone/,
      [TESTS, whole("testDifferentAmounts"), ""],
    ],
    [
      "weakening the test",
      "money-15/mixed-pass < money-15/mixed-test",
      /testMixedSum has been changed to fit the code/,
      [TESTS, "dollar(10), result", "dollar(15), result"],
    ],
    [
      "deleting the test from right code",
      "money-7/mixed-pass",
      /older test testFrancsAreNotDollars is gone/,
      [TESTS, whole("testFrancsAreNotDollars"), ""],
    ],
    [
      "deleting an old test",
      "money-9/one-constructor",
      /older test testOtherThings is gone/,
      [TESTS, whole("testOtherThings"), ""],
    ],
    [
      "emptying an old test",
      "money-9/one-constructor",
      /testOtherThings checks nothing/,
      [TESTS, body("testOtherThings"), ""],
    ],
    [
      "a constant where the chapter has none",
      "money-1/use-multiplier",
      /testTimes fails on your code: Expected 12 but got 10/,
      ownTimes,
      ["dollar.ts", "*= multiplier", "= 10"],
    ],
    ["a refactoring that breaks", "money-6/equals-up", /should be green, but it is red/, ["money.ts", "===", "!=="]],
    [
      "assert(false)",
      "xunit-21/result-test",
      /fails even on the chapter's solution/,
      ["main.ts", body("testResult"), "assertEquals(1, 2);"],
    ],
    [
      "a throw",
      "money-16/shortcut-test",
      /fails even on/,
      [TESTS, body("testSameCurrencyGivesMoney"), "throw new Error();"],
    ],
    [
      "a throw",
      "xunit-22/count-test",
      /fails even on/,
      ["main.ts", body("testFailedResultFormatting"), "throw new Error();"],
    ],
    [
      "a throw",
      "setup-errors/report-test",
      /testSetUpError fails even on/,
      ["main.ts", body("testSetUpError"), "throw new Error();"],
    ],
    [
      "an empty test",
      "xunit-22/count-test",
      /testFailedResultFormatting checks nothing yet/,
      ["main.ts", body("testFailedResultFormatting"), ""],
    ],
    [
      "printing the red line",
      "setup-errors/catch-fail < setup-errors/mend",
      /testSetUpError is gone/,
      printed("testSetUpError: 1 run, 1 failed"),
    ],
    [
      "printing the green line",
      "setup-errors/catch-pass < setup-errors/mend",
      /testSetUpError is gone/,
      printed("testSetUpError: 1 run, 0 failed"),
    ],
    [
      "printing it with the code right",
      "setup-errors/catch-pass",
      /testSetUpError is written, but it never runs/,
      ["main.ts", '  "testSetUpError",\n', ""],
      printed("testSetUpError: 1 run, 0 failed"),
    ],
    [
      "weakening a test of the sample",
      "setup-errors/log-pass",
      /chapter's own testSetUpError fails on your code/,
      ["was-run.ts", '"Error", ', ""],
      ["main.ts", '"Error ', '"'],
    ],
    [
      "blunting assertEquals",
      "xunit-20/teardown-pass < xunit-20/teardown-test",
      /hiding failures/,
      ["xunit.ts", "expected !== actual", "false"],
    ],
    [
      "a test that is not listed",
      "xunit-23/suite-test",
      /testSuite is written, but it never runs/,
      ["main.ts", '  "testSuite",\n', ""],
    ],
    [
      "a run that runs nothing",
      "xunit-21/result-pass",
      /never runs.*does run call the method/,
      ["xunit.ts", "this.callTestMethod();", ""],
    ],
    [
      "printing the total",
      "suite-from-class/sample-pass < suite-from-class/sample-test",
      /fails on your code/,
      ["main.ts", "console.log(result.summary())", 'console.log("8 run, 0 failed")'],
    ],
  ])("%s at %s", async (_, place, reason, ...edits) => {
    expect(await review(place, ...edits)).toMatch(reason);
  });
});

describe("going ahead is noticed, and is no error", () => {
  it.each([
    ["the code with its test", "money-1/times-test < money-1/use-multiplier"],
    ["the real thing in place of a stub", "money-1/stub < money-1/use-multiplier"],
    ["the real thing in place of a fake", "money-3/same-pass < money-3/different-pass"],
    ["the next test, still red", "money-3/same-pass < money-3/different-test"],
    ["the next chapter's design", "money-1/use-multiplier < money-2/new-dollar"],
    ["a program's code with its test", "xunit-20/teardown-fail < xunit-20/teardown-pass"],
    ["the next step, which turns amber to red", "money-12/expression < money-12/bank-stub"],
    ["the next step, where no test is new", "xunit-24/port-first < xunit-24/port-await"],
    ["the cure for a test that finds itself", "suite-from-class/wart-test < suite-from-class/wart-change"],
    ["the next deletion", "money-11/delete-class-test < money-11/delete-franc-equality"],
    ["the next step's deletion, in a program", "xunit-20/log-use < xunit-20/log-retire"],
    ["the whole of a refactoring", "xunit-20/log-use < xunit-20/log-inline"],
    ["the class with its test", "xunit-23/suite-test < xunit-23/suite-change"],
    ["the whole of a solution", "setup-errors/catch-throw < setup-errors/catch-refactor"],
  ])("%s", async (_, place) => {
    expect(await review(place)).toBe("ahead");
  });
});

it("says nothing once a trial is stopped", async () => {
  const { chapter, step } = stepAt("money-2/new-dollar");
  const stopped = (files) => engine.runFiles(files, { signal: AbortSignal.abort() });
  expect(
    await new Coach(chapter, async () => {}).review(step, step.solution, await run(step.solution), stopped),
  ).toBeUndefined();
});

it("a kata's acceptance tests run on the learner's code, whatever their own tests say", async () => {
  const { chapter, step } = stepAt("kata-fizzbuzz/kata");
  expect(Object.keys(step.solution)).not.toContain("acceptance.test.ts");
  const lightOf = async (...edits) => (await runAcceptance(chapter, step, edited(step.solution, edits), run)).light;
  expect(await lightOf(["fizzbuzz.test.ts", /^/, "let = ;"])).toBe("green");
  expect(await lightOf(["fizzbuzz.ts", "turn % 5 === 0", "turn === 5"])).toBe("red");
});
