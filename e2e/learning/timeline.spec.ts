import { expect, test, testFile } from "../support/playground.ts";

test("each run leaves a light that shows its change and result, and can be restored", async ({ app, page }) => {
  await app.openSandbox({ "a.test.ts": testFile("testA() {}") });
  await app.run();
  await app.replaceCode(testFile("testA() {}\ntestB() {}"));
  await app.run();
  await expect(app.timeline).toContainText("testB has never failed");
  await app.replaceCode(testFile("testA() {}\ntestB() { this.assertEquals(1, 2); }"));
  for (let count = 0; count < 8; count++) {
    await app.run();
    await expect(app.timeline).toContainText(count < 7 ? /^\d+ runs/ : "No green for 8 runs");
  }

  await page.reload();
  await expect(app.lights).toHaveCount(11);
  await app.button("Restore last green").click();
  await expect(app.code).toContainText("testB() {}");
  await app.button("Light 4: red").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("ins")).toHaveText("testB() { this.assertEquals(1, 2); }");
  await expect(dialog).toContainText(/2 run, 1 failed.*Expected 1 but got 2/);
  await page.getByLabel("Place on the timeline").fill("1");
  await app.button("Restore this code").click();
  await expect(app.code).toContainText("StackTest");
  await app.button("Undo").click();
  await expect(app.code).toContainText("testB() {}");
});

test("the baby-steps timer offers to revert, and never does it unasked @slow", async ({ app, page }) => {
  await app.openSandbox();
  await app.button("Settings").click();
  await page.getByLabel("Baby-steps timer").selectOption("2 minutes");
  await app.button("Close").click();
  await app.typeAtTop("// too big\n");
  await expect(page.getByRole("timer")).toHaveText(/^1:\d\d$/);
  await page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 120_000;
  });
  await expect(app.timeline).toContainText("Time is up");
  await expect(app.code).toContainText("too big");
  await app.button("Revert").click();
  await expect(app.code).not.toContainText("too big");
  await expect(page.getByRole("timer")).toHaveText("2:00");
});
