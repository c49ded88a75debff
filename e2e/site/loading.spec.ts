import { BUDGETS, serveOverSlowLine } from "../../scripts/cold-visit.mjs";
import { expect, test } from "../support/playground.ts";

test("a cold visit keeps to its budgets of bytes", async ({ browser }) => {
  const site = await serveOverSlowLine();
  const expectWithin = ({ bytes, files }, budget) =>
    expect(bytes, JSON.stringify(files, null, 2)).toBeLessThanOrEqual(budget);
  try {
    // The page waits only a moment for its text before it paints without it, which fetches a font.
    // Its timers are slowed, so that a busy machine gives the same count as a quiet one.
    const page = await browser.newPage();
    await page.addInitScript(() => {
      const { setTimeout } = window;
      window.setTimeout = (act, ms = 0, ...rest) => setTimeout(act, ms * 50, ...rest);
    });
    expectWithin(await site.visitText(page), BUDGETS.text);
    expectWithin(await site.visitVerdict(await browser.newPage()), BUDGETS.verdict);
  } finally {
    site.close();
  }
});

test("a chapter can be read before the editor and the compiler arrive", async ({ app, page, context }) => {
  let release = () => {};
  const released = new Promise((resolve) => (release = resolve));
  await context.route(/code-editor.*\.js|\.wasm/, (route) => released.then(() => route.continue()));
  await page.goto("#/chapter/setup-errors", { waitUntil: "commit" });
  await expect(app.guide).toContainText("This is a tiny test framework");
  await expect(page.getByRole("region", { name: "Code" })).toContainText("class TestCaseTest");
  await expect(page.getByRole("progressbar", { name: "Loading the editor" })).toHaveAttribute("value", "0");
  await expect(page.getByRole("progressbar", { name: "Loading the compiler" })).toHaveAttribute("value", "0");
  await app.run(async () => {
    await app.button("Run").click();
    release();
  });
  await app.expectLight("green");
  await expect(app.code).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("a compiler that cannot load says so, and can be retried", async ({ app, page, context }) => {
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.goto("#/sandbox");
  await app.expectLight("amber");
  await expect(app.results).toContainText(
    "The compiler could not be loaded (the server answered 503). Your code is not at fault.",
  );
  await context.unrouteAll();
  await app.button("Retry").click();
  await app.expectLight("green");
});

test("a compiler that dies says so, and can be retried @slow", async ({ app, page }) => {
  await app.openSandbox();
  const compiler = page.workers().find((worker) => worker.url().includes("compiler"));
  await compiler.evaluate(() => self.onunhandledrejection({ reason: "out of memory" }));
  await expect(app.results).toContainText("The compiler stopped working (out of memory). Your code is not at fault.");
  await app.typeAtTop("// changed\n");
  await app.run(() => app.button("Retry").click());
  await app.expectLight("green");
});
