import { fragmentOf } from "../../src/sharing/link.ts";
import { splicesBetween } from "../../src/workspace/splices.ts";
import { expect, test, testFile } from "../support/playground.ts";

/** Five hundred cycles, in each of which the test asks for the next number, and the code then gives it. */
function longHandIn() {
  let before = {};
  const runs = Array.from({ length: 1000 }, (_, index) => {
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

test("a review of 1,000 runs shows its progress, can be stopped, and can go on to the end", async ({ app, page }) => {
  test.setTimeout(600_000);
  await page.goto(fragmentOf(longHandIn()));
  await app.button("Review").click();
  const dialog = page.getByRole("dialog", { name: "Review" });
  const progress = dialog.getByRole("progressbar", { name: "Runs reviewed" });
  await expect.poll(() => progress.evaluate(({ value }) => value)).toBeGreaterThan(20);
  await expect(dialog).toContainText("of 1,000 runs");
  await dialog.getByRole("button", { name: "Stop" }).click();
  await expect(dialog).toContainText(/Stopped after \d+ of 1,000 runs/);
  const cycles = dialog.getByRole("list", { name: "Cycles", exact: true }).getByRole("listitem");
  await expect(cycles.first()).toContainText("Test first");
  expect(await cycles.count()).toBeLessThan(500);

  await dialog.getByRole("button", { name: "Go on" }).click();
  await expect(dialog).toContainText("500 cycles in 1,000 runs", { timeout: 540_000 });
  await expect(dialog.getByRole("list", { name: "Kinds of cycle" })).toHaveText("Test first 500");
  await cycles.last().getByRole("button").click();
  await expect(cycles.last()).toContainText("Runs 999 to 1000: red, green");
});
