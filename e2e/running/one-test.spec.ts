import { expect, test } from "../support/playground.ts";

test("one test runs from the margin, the keyboard and its row, and counts for nothing", async ({ app, page }) => {
  const rows = app.results.locator(".test-row");
  const marks = page.locator(".mark-run");
  const stepState = page.locator("[data-step]");
  await app.open("chapter/first-steps/common-pass");
  await app.button("Apply solution").click();
  await expect(marks).toHaveCount(2);

  await app.run(() => marks.first().click());
  await app.expectLight("green", "only part ran: 1 of 2 tests");
  await expect(rows).toHaveText([/^testLeapYear/]);
  await expect(stepState).toHaveAttribute("data-step", "waiting");

  await app.tab("leap-year.test.ts").click();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(page.getByText("Put the cursor in a test")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+End");
  await app.run(() => page.keyboard.press("ControlOrMeta+Shift+Enter"));
  await expect(rows).toHaveText([/^testCommonYear/]);
  await expect(app.lights).toHaveCount(0);

  await app.run();
  await app.expectLight("green", "2 run, 0 failed");
  await expect(app.verdict).not.toContainText("part");
  await expect(stepState).toHaveAttribute("data-step", "met");
  await app.run(() => app.button("Only this test").last().press("Enter"));
  await expect(rows).toHaveText([/^testLeapYear/]);
  await expect(app.button("Only this test")).toBeFocused();
  await expect(app.lights).toHaveCount(1);
});
