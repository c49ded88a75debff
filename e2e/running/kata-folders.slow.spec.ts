import { join } from "node:path";
import { mergeTests } from "@playwright/test";
import axe from "axe-core";
import { KATA_FOLDERS } from "../../src/languages/typescript/settings/folders.fixture.ts";
import { test as inBrowser } from "../support/playground.ts";
import { expect, test as inTerminal } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

/** It follows the kata's own files, so once its error is the only one, those have been checked and have none. */
const MISTYPED = { "matcher-types": "z.ts", "ts-check-strict": "z.js", "fs-fixture": "z.ts" };

test("kata folders give the results of their own frameworks, and one opens with its brief", async ({
  app,
  other,
  page,
  terminal,
}) => {
  test.slow();
  const brief = page.getByRole("region", { name: "Brief" });
  await app.openSandbox();
  for (const [name, { files, light, summary, says }] of Object.entries(KATA_FOLDERS)) {
    await test.step(name, async () => {
      await expect(brief).toBeHidden();
      const mistyped = MISTYPED[name] ? { [MISTYPED[name]]: '// @ts-check\n"a".nope;' } : {};
      for (const [path, text] of Object.entries({ ...files, ...mistyped }))
        terminal.write({ [`${name}/${path}`]: text });
      await app.choose("Open a folder or a link");
      await page.getByLabel("Choose a folder").setInputFiles(join(terminal.folder, name));
      await expect(page.getByText("Opened your files")).toBeVisible();
      await app.button("Dismiss").click();
      await app.run();
      await app.expectLight(light, summary);
      if (says) await expect(app.results).toContainText(says);
      if (MISTYPED[name]) {
        await expect(app.results).toContainText("Property 'nope' does not exist");
        await expect(app.results).toContainText("1 type error");
      }
    });
  }

  await expect(brief.getByRole("heading", { name: "Instructions" })).toBeVisible();
  await expect(brief.locator("strong")).toHaveText("doubles");
  await expect(app.editorOf("twice.spec.js")).toBeAttached();
  await expect(app.editorOf("twice.js")).toBeAttached();
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run(".guide")).violations)).toEqual([]);

  await other.page.goto(await app.share());
  await expect(other.page.getByRole("region", { name: "Brief" })).toContainText("doubles a number");
  await page.reload();
  await expect(brief).toContainText("doubles a number");
  await app.button("Show the brief").click();
  await expect(brief).toBeHidden();
});
