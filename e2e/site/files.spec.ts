import { join, resolve } from "node:path";
import { mergeTests } from "@playwright/test";
import { unzipSync } from "fflate";
import { binOf } from "../../scripts/tools.mjs";
import { test as inBrowser, testFile } from "../support/playground.ts";
import { expect, test as inTerminal } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

test("a folder opens, downloads as a Node project that passes, and opens again from its zip", async ({
  app,
  page,
  terminal,
}) => {
  terminal.write({
    "kata/test/point.test.ts": testFile(
      "testStrict() { this.assertThrows(TypeError, () => { (Object.freeze(new Point(1)) as Point).x = 2; }); }",
      'import { Point } from "../src/point";',
    ),
    "kata/src/point.ts": "export class Point {\r\n  constructor(public x: number) {}\r\n}\r\n",
    "kata/logo.png": "\0",
    "kata/node_modules/a/index.js": "",
  });
  const tabs = page.getByRole("tab", { name: "." });
  await page.goto("#/");
  await app.choose("Open a folder or a link");
  await page.getByLabel("Choose a folder").setInputFiles(join(terminal.folder, "kata"));
  await expect(page.getByText("Left out, as not text, made by a tool, or past the limits: logo.png")).toBeVisible();
  await expect(tabs).toHaveText(["test/point.test.ts", "src/point.ts"]);
  await app.expectLight("green", "1 run, 0 failed");

  const zip = await app.download(() => app.choose("Download as a Node project"));
  terminal.write(unzipSync(zip.buffer));
  const project = { cwd: "sandbox" };
  await terminal.exec("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"], project);
  expect(await terminal.exec("npm", ["test"], project)).toMatch(/\n1 run, 0 failed\n$/);
  await terminal.exec(process.execPath, [resolve(binOf("typescript"))], project);

  await app.button("Reset").click();
  await app.pickFiles({ "cut.zip": zip.buffer.subarray(0, -100) });
  await expect(app.alert).toContainText("Nothing was opened. The zip is damaged or incomplete");
  await page.getByLabel("Open files").setInputFiles(zip);
  await expect(tabs).toHaveText(["test/point.test.ts", "src/point.ts"]);
});

const chapter = (id, more = "") =>
  `---\nformat: 1\nid: ${id}\ntitle: All about ${id}\n${more}---\n\n\`\`\`ts ${id}.ts\n// ${id}\n\`\`\`\n\n## One\n\n### Read ${id}\n\n\`\`\`step\nid: read\nphase: read\n\`\`\`\n`;

test("a chapter opens by drop or by picker, and its link carries the chapter before it @slow", async ({
  app,
  page,
  other,
}) => {
  await page.goto("#/");
  await app.drop({ "one.md": chapter("one").replace("phase: read", "phase: red") });
  await expect(app.alert).toContainText('one.md, line 17: "phase" must be one of');
  await app.drop({ "one.md": chapter("one", "from: first-steps\n") });
  await expect(app.guide).toContainText("Read one");
  await page.goto("#/");
  await app.pickFiles({
    "two.md": Buffer.from(`\uFEFF${chapter("two", "from: one\n").replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  await expect(app.guide).toContainText("Read two");
  await page.goto("#/chapter/one");
  await expect(app.guide).toContainText("Read one");
  await page.goto("#/chapter/two");

  await other.page.goto(await app.share("The whole chapter"));
  await expect(other.page.getByRole("tab", { name: /^(one|two)\.ts$/ })).toHaveCount(2);
  await other.page.goto("#/");
  await other.button("Remove All about two").click();
  await expect(other.page.getByRole("heading", { name: "Your shelf" })).toHaveCount(0);
  await other.button("Undo").click();
  await expect(other.page.getByRole("link", { name: "All about two" })).toBeVisible();
});

test("a backup brings all saved work to another browser, and keeps what was there", async ({ app, page, other }) => {
  await app.openSandbox({ "main.ts": "// from the backup\n" });
  await app.setTimeLimit(9);
  await app.drop({ "one.md": chapter("one") });
  await expect(app.guide).toContainText("Read one");
  await app.choose("Backup and restore");
  const backup = await app.download(() => app.button("Download a backup").click());
  await page.close();

  await other.openSandbox({ "main.ts": "// was here\n" });
  await other.choose("Backup and restore");
  await other.page.getByLabel("Restore a backup").setInputFiles(backup);
  await expect(other.page.getByText("Restored the backup")).toBeVisible();
  await other.page.reload();
  await expect(other.page.getByRole("link", { name: "All about one" })).toContainText("1 solved");
  await other.open("sandbox");
  await expect(other.code).toContainText("from the backup");
  await expect(other.lights).toHaveCount(2);
  await other.button("Settings").click();
  await expect(other.page.getByLabel("Time limit")).toHaveValue("9");
  await other.button("Close").click();
  await other.button("Earlier versions").click();
  await other.page
    .getByRole("listitem")
    .filter({ hasText: "Before a backup" })
    .getByText("Restore", { exact: true })
    .click();
  await expect(other.code).toContainText("was here");
});
