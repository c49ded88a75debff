import { course } from "../../src/chapters/course.fixture.ts";
import { expect, test, testFile } from "../support/playground.ts";

test("a learner's own test and code are checked, and progress tells how each step was passed @slow", async ({
  app,
  page,
}) => {
  await app.open("chapter/first-steps/common-test");
  await expect(app.guide.locator("ins").first()).toBeHidden();
  await app.button("Show a hint").click();
  await expect(app.guide.locator(".hints .prose")).toHaveCount(1);

  const testing = (check) => `import { TestCase } from "greenbar"; import { isLeapYear } from "./leap-year";
export class LeapYearTest extends TestCase { testLeapYear() { this.assert(isLeapYear(2024)); } testMine() { ${check} } }`;
  const attempt = async (text, verdict) => {
    await app.replaceCode(text);
    await app.run();
    await expect(app.guide).toContainText(verdict);
  };
  await attempt(testing("this.assert(false);"), "testMine fails even on the chapter's solution");
  await attempt(testing(""), "testMine checks nothing yet");
  await attempt(testing("this.assertFalse(isLeapYear(1999));"), "As expected: red.");

  await app.button("Compare my code with the solution").click();
  await expect(page.getByRole("dialog").locator("del").last()).toContainText("1999");
  await expect(page.getByRole("dialog")).toContainText("2023");
  await app.button("Close").click();
  await expect(app.code).toContainText("1999");

  await app.button("Next").click();
  const deciding = (rule) => `export const isLeapYear = (year: number) => ${rule};`;
  await attempt(deciding("year !== 1999"), "The chapter's own testCommonYear fails on your code");
  await attempt(deciding("!(year & 3)"), "As expected: green.");
  await app.button("Next").click();
  await app.button("Apply solution").click();
  await app.button("Next").click();
  await page.goto("#/chapter/first-steps/leap-pass");
  await app.button("Next").click();

  await page.getByRole("link", { name: "Greenbar" }).click();
  const card = page.getByRole("link", { name: "First steps" });
  await expect(card).toContainText("8 steps: 3 solved, 1 applied, 1 skipped");
  await app.button("Reset First steps").click();
  await expect(card).toHaveText(/8 steps$/);
  await app.button("Undo").click();
  await expect(card).toContainText("3 solved");
  await app.button("Reset all chapters").click();
  await expect(card).toHaveText(/8 steps$/);
  await page.reload();
  await app.open("chapter/first-steps/common-pass");
  await expect(app.code).toContainText("return true");
  await expect(app.lights).toHaveCount(0);
  await app.button("Earlier versions").click();
  await expect(page.getByRole("dialog")).toContainText("Before the chapter was reset");
});

test("a kata keeps its acceptance tests out of sight, and has a to-do list and a guessing game @slow", async ({
  app,
  page,
}) => {
  await app.open("chapter/kata-fizzbuzz");
  await expect(page.getByRole("tab")).toHaveText(["fizzbuzz.test.ts", "fizzbuzz.ts"]);
  await page.getByLabel("Add a to-do item").fill("<b>Sevens</b>");
  await page.keyboard.press("Enter");
  await page.getByRole("checkbox", { name: '1 gives "1"' }).check();

  await app.openTools();
  await page.getByRole("switch", { name: "Guess first" }).check();
  await app.run(() => app.button("Green").click());
  await expect(app.results).toContainText(/You guessed green.*0 of 1 right/);
  await app.tab("fizzbuzz.ts").click();
  await app.replaceCode("export const fizzBuzz = (turn: number) => String(turn);");
  await app.run(() => app.button("Green").click());
  await expect(app.results).toContainText(/You guessed right.*1 of 2 right/);

  await app.button("Try the acceptance tests").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(/Your code misses something.*8 run, \d failed/);
  await expect(dialog).not.toContainText("extends TestCase");
  await dialog.getByText("Show their code").click();
  await expect(dialog).toContainText("extends TestCase");
  await app.button("Close").click();
  await expect(app.guide).toContainText("Goal: the acceptance tests pass, and your own tests catch");

  await page.reload();
  await expect(page.getByRole("checkbox", { name: "<b>Sevens</b>" })).not.toBeChecked();
  await expect(page.getByRole("checkbox", { name: '1 gives "1"' })).toBeChecked();
  await expect(app.results).toContainText("1 of 2 right");
});

test("a step that is left while it is being checked is still marked as solved", async ({ app, page }) => {
  await app.open("chapter/first-steps/common-test");
  await app.replaceCode(
    testFile(
      "testLeapYear() { this.assertTrue(isLeapYear(2024)); }\ntestMine() { this.assertFalse(isLeapYear(1999)); }",
      'import { isLeapYear } from "./leap-year";',
    ),
  );
  await app.verdict.evaluate((verdict) => {
    const goOn = () =>
      [...document.querySelectorAll(".guide button")].find(({ textContent }) => textContent === "Next").click();
    new MutationObserver((_, watcher) => goOn(watcher.disconnect())).observe(verdict, {
      attributeFilter: ["data-run"],
    });
  });
  await app.run();
  await expect(page).toHaveURL(/common-pass/);
  await page.getByRole("link", { name: "Greenbar" }).click();
  await expect(page.getByRole("link", { name: "First steps" })).toHaveText(/8 steps: 1 solved$/);
});

/** Puts the text in a file of the open step, runs, and waits for the step's verdict. */
async function answer(app, path, text, state) {
  await app.tab(path).click();
  await app.replaceCode(text);
  await app.run();
  await expect(app.page.locator("[data-step]")).toHaveAttribute("data-step", state);
}

const solutionAt = (place, path) => {
  const [chapterId, stepId] = place.split("/");
  return course.find(({ id }) => id === chapterId).steps.find(({ id }) => id === stepId).solution[path];
};

test("wrong work is refused with its cause, and work done early is ahead", async ({ app, page }) => {
  const verdict = page.locator("[data-step]");
  const tests = solutionAt("first-steps/leap-test", "leap-year.test.ts");
  await app.open("chapter/first-steps/leap-test");
  await answer(app, "leap-year.test.ts", tests.replace(/import \{ isLeapYear.*/, ""), "unmet");
  await expect(verdict).toContainText('Add this at the top: import { isLeapYear } from "./leap-year";');
  await answer(app, "leap-year.test.ts", tests.replace("{ isLeapYear }", "isLeapYear"), "unmet");
  await expect(verdict).toContainText("braces");

  await app.goHome();
  await app.open("chapter/first-steps/common-pass");
  await answer(app, "leap-year.ts", "export const isLeapYear = (year: number) => year % 2 === 0;", "unmet");
  await app.expectLight("green");
  await expect(verdict).toContainText("Your tests allow this, but it calls 2022 a leap year. Add that test.");
  const own = "export const isLeapYear = (y: number) => y % 4 < 1;";
  await answer(app, "leap-year.ts", own, "met");

  await app.button("Next").click();
  await answer(app, "leap-year.ts", `// Tidy enough.\n${own}`, "unmet");
  await page.reload();
  await expect(app.code).toContainText("Tidy enough");
  await app.run();
  await expect(verdict).toContainText(/Nothing that this step asks for has changed yet.*does not call isMultipleOf/);

  await app.button("Back").click();
  const tidy = "const isMultipleOf = (n: number, d: number) => n % d < 1;\n";
  await answer(app, "leap-year.ts", tidy + own.replace("y % 4 < 1", "isMultipleOf(y, 4)"), "met");
  await app.button("Next").click();
  await app.run();
  await expect(verdict).toHaveAttribute("data-step", "ahead");
});

test("a right answer in the learner's own words is accepted, where the test overflows the stack too @slow", async ({
  app,
}) => {
  await app.open("chapter/suite-from-class/wart-fail");
  await answer(
    app,
    "main.ts",
    solutionAt("suite-from-class/wart-fail", "main.ts").replaceAll(/\ball\b/g, "everything"),
    "met",
  );

  await app.goHome();
  await app.open("chapter/setup-errors/print");
  const printing = solutionAt("setup-errors/print", "main.ts").replace(
    /`\$\{name\}: .*`/,
    'name, ":", result.summary()',
  );
  await answer(app, "main.ts", printing, "met");

  await app.goHome();
  await app.open("chapter/money-14/convert-pass");
  const stub = "class Bank {\n  addRate(from: string, to: string, rate: number) {}";
  await answer(app, "bank.ts", solutionAt("money-14/convert-test", "bank.ts").replace("class Bank {", stub), "halfway");
  await expect(app.guide).toContainText("Halfway there.");
});

test.describe("with no copy of the site", () => {
  test.use({ serviceWorkers: "block" });

  test("a coach that cannot tell says so, lets the learner go on, and still gives a late verdict @slow", async ({
    app,
    page,
  }) => {
    let release = () => {};
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/*.checks.json", (route) => held.then(() => route.continue()));
    await app.open("chapter/first-steps/common-pass");
    await app.replaceCode("export const isLeapYear = (y: number) => y % 4 < 1;");
    await app.run();
    const verdict = page.locator("[data-step]");
    await expect(verdict).toHaveAttribute("data-step", "unsure", { timeout: 15_000 });
    await expect(verdict).toContainText("You can go on");
    await expect(app.button("Next")).toBeEnabled();
    release();
    await expect(verdict).toHaveAttribute("data-step", "met");
  });
});
