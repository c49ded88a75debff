import { readFileSync } from "node:fs";
import { expect, Playground, test } from "../support/playground.ts";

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

test("a draft stays reachable, with a notice, when its chapter changes @slow", async ({ app, page }) => {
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

/** Gives the browser's answer to each request for persistent storage, and counts the requests. */
async function answerPersist(page, answer) {
  await page.addInitScript((granted) => {
    window.requests = 0;
    StorageManager.prototype.persist = async () => {
      window.requests++;
      return granted;
    };
  }, answer);
  return () => page.evaluate("requests");
}

const noteOn = (page) => page.getByRole("button", { name: "Keep a copy" });

test("persistent storage is asked for once there is work, and a grant leaves nothing to say", async ({ app, page }) => {
  const requests = await answerPersist(page, true);
  await app.openSandbox();
  await expect(app.lights).toHaveCount(1);
  expect(await requests()).toBe(0);
  await app.typeAtTop("// mine");
  await app.choose("Backup and restore");
  await expect(page.getByRole("dialog")).toContainText("has agreed to keep your work");
  await app.button("Close").click();
  await expect(noteOn(page)).toHaveCount(0);
  expect(await requests()).toBe(1);
});

test("a refusal is told after a chapter's first step, and leads to the backup @slow", async ({ app, page }) => {
  const requests = await answerPersist(page, false);
  await app.open("chapter/setup-errors/start");
  await app.typeAtTop("// mine");
  await expect.poll(requests).toBe(1);
  await app.run();
  await expect(noteOn(page)).toHaveCount(0);
  await app.button("Next").click();
  await expect(noteOn(page)).toHaveAccessibleName(/This browser may clear your work/);
  await expect(app.alert).toHaveCount(0);

  await page.goto("#/");
  await page.reload();
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(noteOn(page)).toHaveAccessibleName(/Work may be cleared/);
  await expect(app.button("Settings")).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 320, height: 640 });
  await expect(app.button("Settings")).toBeInViewport({ ratio: 1 });
  await noteOn(page).click();
  await expect(page.getByRole("dialog")).toContainText("may clear your work");
  await expect(app.button("Ask the browser to keep it")).toHaveCount(0);
  const { buffer } = await app.download(() => app.button("Download a backup").click());
  expect(String(buffer)).toContain("// mine");
});

test.describe(() => {
  test.use({ userAgent: "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0" });

  test("a browser that would prompt is asked only from a button @slow", async ({ app, page }) => {
    const requests = await answerPersist(page, true);
    await app.openSandbox({ "main.ts": "// mine" });
    await noteOn(page).click();
    await expect(page.getByRole("dialog")).toContainText("may clear your work");
    expect(await requests()).toBe(0);
    await app.button("Ask the browser to keep it").click();
    await expect(page.getByRole("dialog")).toContainText("has agreed to keep your work");
    await app.button("Close").click();
    await expect(noteOn(page)).toHaveCount(0);
  });
});

test("an address that is no secure context cannot ask, and says that work may be cleared @slow", async ({
  page,
  site,
}) => {
  await page.goto(`${site.replace("127.0.0.1", "classroom.test")}#/sandbox`);
  expect(await page.evaluate("navigator.storage")).toBeUndefined();
  await new Playground(page).typeAtTop("// mine");
  await expect(noteOn(page)).toBeVisible();
});
