import { serveBuiltSite } from "../../scripts/file-server.mjs";
import { course, readChapterFile } from "../../src/chapters/course.fixture.ts";
import { test as base, expect } from "../support/playground.ts";

/** Each test has a host of its own, whose files it can change and whose server it can stop. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = { edit: (_path, built) => built };
    Object.assign(host, await serveBuiltSite((path, built) => host.edit(path, built)));
    await use(host);
    host.close();
  },
  baseURL: ({ host }, use) => use(host.url),
});

/** The same site as a later build would give it: its script has another address, and a title has changed. */
function nextVersion(path, built) {
  if (path === "sw.js") return String(built).replace(/url:"(index\.html|course\/money-1\.json)",revision:"/g, "$&next");
  if (path === "index.html") return String(built).replace(/src="\.\/assets\/index-/, 'src="./assets/./index-');
  return path === "course/money-1.json" ? String(built).replace('"title":"', "$&Revised, ") : built;
}

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit a chapter can be finished with the server stopped, and a site's own opens too @slow", async ({
    app,
    page,
    host,
  }) => {
    host.edit = (path, built) => {
      if (path === "chapters/ours.md") return readChapterFile("first-steps.md").replace("title: ", "title: Ours, ");
      if (path !== "chapters/index.json") return built;
      return JSON.stringify({
        parts: [...JSON.parse(built).parts, { title: "Our school", chapters: ["ours", "lost"] }],
      });
    };
    await page.goto("#/");
    await expect(page.getByRole("link", { name: "lost.md" })).toContainText("The site has no such file.");
    await expect(page.getByText("Works offline")).toBeVisible({ timeout: 60_000 });
    host.close();
    await page.reload();

    await page.getByRole("link", { name: "Ours, " }).click();
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Ours, ");
    const { id, steps } = course.find((chapter) => chapter.id === "money-3");
    await app.open(`chapter/${id}`);
    for (const step of steps) {
      if (step.solution !== step.start) await app.button("Apply solution").click();
      await app.run();
      await expect(app.guide).toContainText(step.expectation ? "As expected" : "Done.");
      if (step !== steps.at(-1)) await app.button("Next").click();
    }
    await expect(app.guide).toContainText("That ends the chapter.");
    await page.goto((await app.share()).replace("#", "?present#"));
    await expect(app.button("Exit")).toBeVisible();
  });

  test("a kept site stays whole after a deploy, until the offer to update is taken", async ({ app, page, host }) => {
    await page.goto("#/");
    await expect(page.getByText("Works offline")).toBeVisible({ timeout: 60_000 });
    host.edit = nextVersion;
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    await expect(page.getByText("A new version of Greenbar is ready")).toBeVisible();
    await app.open("chapter/money-1");
    const heading = page.getByRole("heading", { level: 1 });
    await expect(heading).not.toContainText("Revised");
    await app.typeAtTop("//kept");
    await app.button("Update").click();
    await expect(heading).toContainText("Revised");
    await expect(app.code).toContainText("//kept");
  });
});

test("with no service worker, an open tab takes no chapter from a later version", async ({ app, page, host }) => {
  await page.goto("#/");
  await expect(page.getByRole("link", { name: "Start", exact: true })).toBeVisible();
  host.edit = nextVersion;
  await page.locator('a[href="#/chapter/money-1"]').click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("There is a new version of Greenbar");
  await app.button("Update").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Revised");
  await expect(page.getByText("Works offline")).toHaveCount(0);
});
