import { fragmentOf } from "../../src/sharing/link.ts";
import { splicesBetween } from "../../src/workspace/splices.ts";
import { expect, test, testFile } from "../support/playground.ts";

/** Cycles of two runs, in each of which the test asks for the next number, and the code then gives it. */
function longHandIn(length) {
  let before = {};
  const runs = Array.from({ length }, (_, index) => {
    const wanted = Math.floor(index / 2) + 1;
    const files = {
      "a.test.ts": testFile(`testA() { this.assertEquals(${wanted}, answer()); }`, 'import { answer } from "./a";'),
      "a.ts": `export const answer = () => ${wanted - 1 + (index % 2)};\n`,
    };
    const splices = splicesBetween(before, files);
    before = files;
    return { at: 1_700_000_000_000 + index * 20_000 + Math.floor(index / 7) * 3_600_000, splices };
  });
  return { kind: "hand-in", name: "A learner", at: runs.at(-1).at, code: { files: before }, runs };
}

/** Starts the review of so many runs, and stops it once it has shown some progress. */
async function startAndStop({ app, page }, length) {
  const total = length.toLocaleString("en");
  await page.goto(fragmentOf(longHandIn(length)));
  await app.button("Review").click();
  const dialog = page.getByRole("dialog", { name: "Review" });
  const progress = dialog.getByRole("progressbar", { name: "Runs reviewed" });
  await expect.poll(() => progress.evaluate(({ value }) => value)).toBeGreaterThan(20);
  await expect(dialog).toContainText(`of ${total} runs`);
  await dialog.getByRole("button", { name: "Stop" }).click();
  await expect(dialog).toContainText(new RegExp(`Stopped after \\d+ of ${total} runs`));
  const cycles = dialog.getByRole("list", { name: "Cycles", exact: true }).getByRole("listitem");
  await expect(cycles.first()).toContainText("Test first");
  expect(await cycles.count()).toBeLessThan(length / 2);
  return { dialog, cycles };
}

test("a review of 1,000 runs shows its progress, and can be stopped", async ({ app, page }) => {
  await startAndStop({ app, page }, 1000);
});

test("a review that was stopped can go on to the end", async ({ app, page }) => {
  const { dialog, cycles } = await startAndStop({ app, page }, 200);
  await dialog.getByRole("button", { name: "Go on" }).click();
  await expect(dialog).toContainText("100 cycles in 200 runs", { timeout: 100_000 });
  await expect(dialog.getByRole("list", { name: "Kinds of cycle" })).toHaveText("Test first 100");
  await cycles.last().getByRole("button").click();
  await expect(cycles.last()).toContainText("Runs 199 to 200: red, green");
});
