import { expect, test, testFile } from "./playground.ts";

test("a learner's own test and code are checked, and progress tells how each step was passed", async ({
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

test("a kata keeps its acceptance tests out of sight, and has a to-do list and a guessing game", async ({
  app,
  page,
}) => {
  await app.open("chapter/kata-fizzbuzz");
  await expect(page.getByRole("tab")).toHaveText(["fizzbuzz.test.ts", "fizzbuzz.ts"]);
  await page.getByLabel("Add a to-do item").fill("<b>Sevens</b>");
  await page.keyboard.press("Enter");
  await page.getByRole("checkbox", { name: '1 gives "1"' }).check();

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
  await expect(app.guide).toContainText("Goal: your own tests and the acceptance tests");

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
    const goOn = () => document.querySelector(".guide .next").click();
    new MutationObserver((_, watcher) => goOn(watcher.disconnect())).observe(verdict, {
      attributeFilter: ["data-run"],
    });
  });
  await app.run();
  await expect(page).toHaveURL(/common-pass/);
  await page.getByRole("link", { name: "Greenbar" }).click();
  await expect(page.getByRole("link", { name: "First steps" })).toHaveText(/8 steps: 1 solved$/);
});
