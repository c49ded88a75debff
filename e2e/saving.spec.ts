import { readFileSync } from "node:fs";
import { expect, Playground, test } from "./playground.ts";

test("text typed just before a reload, a change of step or a close is kept", async ({ app, page, context }) => {
  await app.open("chapter/setup-errors/start");
  await app.typeAtTop("//one");
  await page.reload();
  await expect(app.code).toContainText("//one");
  await app.typeAtTop("//two");
  await app.button("Next").click();
  await app.typeAtTop("//three");
  await page.close();

  const later = new Playground(await context.newPage());
  await later.page.goto("#/");
  await later.page.getByRole("link", { name: "Continue" }).click();
  await expect(later.page).toHaveURL(/break$/);
  await later.goToLine(1);
  await expect(later.code).toContainText("//three//two//one");
});

test("typing adds nothing to the browser's history", async ({ app, page }) => {
  await page.goto("#/");
  await page.getByRole("link", { name: "Sandbox" }).click();
  await app.typeAtTop("// some typing\n");
  await page.goBack();
  await expect(page.getByRole("link", { name: "Start", exact: true })).toBeVisible();
  await page.goForward();
  await expect(app.code).toContainText("some typing");
});

test("two tabs that edit one step both keep their work", async ({ app, page, context }) => {
  const other = new Playground(await context.newPage());
  await app.open("chapter/setup-errors/start");
  await other.open("chapter/setup-errors/start");
  await app.typeAtTop("//left");
  await expect(page.locator('[data-saving="false"]')).toBeVisible();
  await other.typeAtTop("//right");
  await expect(other.page.getByText("Another tab changed this code")).toBeVisible();
  await other.button("Earlier versions").click();
  await other.button("Restore").click();
  await expect(other.code).toContainText("//left");
});

test("a draft stays reachable, with a notice, when its chapter changes", async ({ app, page }) => {
  await app.open("chapter/setup-errors/start");
  await app.typeAtTop("//mine");
  await app.button("Next").click();
  const revised = readFileSync("dist/course/setup-errors.json", "utf8").replace("broken on purpose", "broken again");
  await page.route("**/setup-errors.json", (route) =>
    route.fulfill({ body: revised.replaceAll('d":"break"', 'd":"new"') }),
  );
  await page.reload();
  await expect(page.getByText('This chapter has no step "break"')).toBeVisible();
  await app.button("Back").click();
  await expect(app.guide).toContainText("This chapter has changed since you worked here");
  await expect(app.code).toContainText("//mine");
  await app.button("Earlier versions").click();
  await expect(page.getByRole("dialog")).toContainText("At a step that the chapter no longer has");
});

test("with storage blocked, everything runs and the work can be downloaded", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperties(window, { indexedDB: { get }, localStorage: { get } });
  });
  await app.openSandbox();
  await expect(page.getByText("Not saved")).toBeVisible();
  const { buffer } = await app.download(() => app.button("Download").click());
  expect(buffer.toString("latin1")).toContain("stack.test.ts");
});
