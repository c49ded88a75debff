import lz from "lz-string";
import { fragmentOf } from "../../src/sharing/link.ts";
import { expect, Playground, test, testFile } from "../support/playground.ts";

const linkTo = (files) => fragmentOf({ kind: "work", code: { files } });

test("a link opened over a draft shows its code, and both the draft and later edits survive @slow", async ({
  app,
  page,
  context,
}) => {
  await app.openSandbox({ "größe.ts": 'export const size = "₩ 가 🙂";\n' });
  const link = await app.share();
  expect(link).toMatch(/^[^#+()[\]]+#[\w/]+[A-Za-z0-9]$/);
  await app.replaceCode("// my draft\n");

  for (const cut of [1, 5, 40]) {
    await page.goto(link.slice(0, -cut));
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("This link is incomplete");
  }
  await page.goto(link.replace("/link/1/", "/link/3/"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("This link needs a newer Greenbar");

  await page.goto(link);
  await expect(app.tab("größe.ts")).toBeVisible();
  await expect(app.code).toContainText('"₩ 가 🙂"');
  await app.typeAtTop("//edited\n");
  await page.reload();
  await expect(app.code).toContainText("//edited");
  await app.open("sandbox");
  await expect(app.code).toContainText("my draft");

  const tab = new Playground(await context.newPage());
  await tab.page.goto(link);
  await expect(tab.code).toContainText('"₩ 가 🙂"');
  await expect(tab.code).not.toContainText("//edited");
  await tab.button("Restore my edits").click();
  await expect(tab.code).toContainText("//edited");
});

test("a link to a step carries its code, and leaves the reader's own work on that step alone @slow", async ({
  app,
  page,
}) => {
  await app.open("chapter/money-2");
  await app.button("Next").click();
  const [address, title] = [page.url(), await app.guide.getByRole("heading", { level: 2 }).textContent()];
  await app.typeAtTop("//sent");
  const link = await app.share();
  expect(await app.share("The whole chapter")).toMatch(/#\/chapter\/money-2$/);
  await app.typeAtTop("//mine");
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("shared code");
  await expect(app.guide.getByRole("heading", { level: 2 })).toHaveText(title);
  await app.goToLine(1);
  await expect(app.code).toContainText(/^\/\/sent/);
  await page.goto(address);
  await expect(page.getByRole("heading", { level: 1 })).not.toContainText("shared code");
  await app.goToLine(1);
  await expect(app.code).toContainText("//mine//sent");
});

test("Share is honest about the clipboard and the length, and its frame runs in another page @slow", async ({
  app,
  page,
  context,
  site,
}) => {
  await app.openSandbox();
  const dialog = page.getByRole("dialog");
  const field = page.getByRole("textbox", { name: "Link" });
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Share").click();
  const link = await field.inputValue();
  await expect(dialog).toContainText(`${link.length} characters. It fits`);
  await app.button("Copy").click();
  await expect(dialog).toContainText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("no"))));
  await app.button("Copy").click();
  await expect(dialog).toContainText("The browser refused the clipboard");
  await expect(dialog).not.toContainText("Copied");
  expect(await field.evaluate((input) => input.selectionEnd - input.selectionStart)).toBe(link.length);
  await dialog.getByText("Embed it in a page").click();
  const snippet = await page.getByLabel("Embed code").inputValue();
  await app.button("Close").click();

  const noise = Array.from({ length: 900 }, (_, n) => Math.imul(n + 1, 2654435761).toString(36)).join(" ");
  await app.openFiles({ "notes.txt": noise });
  await app.button("Share").click();
  await expect(dialog).toContainText("too long for some chat programs, so send the file instead");
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(0);
  const file = await app.download(() => app.button("Download as a file").click());
  await app.button("Close").click();
  await page.getByLabel("Open files").setInputFiles(file);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Shared code");
  await expect(app.tab("notes.txt")).toBeVisible();

  await page.getByRole("switch", { name: "Run as you type" }).check();
  const body = `<h1>Lecture</h1><div style="height: 2000px"></div>${snippet}`;
  await page.route("**/lecture.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}lecture.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("status")).toHaveAttribute("data-light", "green");
  await expect(frame.getByRole("link", { name: "Full page" })).toHaveJSProperty("href", link);
  await expect(frame.getByRole("region", { name: "Timeline" })).toHaveCount(0);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("a TypeScript Playground link opens, pasted or as the address", async ({ app, page }) => {
  const fragment = (text) => `#code/${lz.compressToEncodedURIComponent(`console.log("${text}", 6 * 7 as number);`)}`;
  await page.goto(fragment("address"));
  await expect(app.output).toContainText("address 42");
  await app.choose("Open a folder or a link");
  const pasted = `https://www.typescriptlang.org/play/?target=99${fragment("pasted")}`;
  await page.getByLabel("Or paste").fill(pasted.slice(0, -6));
  await app.button("Open").click();
  await expect(app.alert).toContainText("This link is incomplete");
  await page.getByLabel("Or paste").fill(pasted);
  await app.button("Open").click();
  await expect(app.output).toContainText("pasted 42");
});

test("markup in a shared chapter, a test's name or a file's name stays text", async ({ app, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const text = [
    `---\nformat: 1\nid: x\ntitle: ${markup}\nsummary: ${markup}\n---\n## ${markup}\n### ${markup}`,
    "```step\nid: a\nphase: read\n```",
    `<script>alert(1)</script>\n\n${markup} [click](javascript:alert(1)) ![far](https://example.invalid/a.png)`,
  ].join("\n\n");
  page.on("dialog", () => expect("a script").toBe("never run"));
  await page.goto(fragmentOf({ kind: "work", material: { is: "written", text, earlier: {} } }));
  await expect(app.guide).toContainText(`<script>alert(1)</script>`);
  await expect(app.guide).toContainText(`${markup} click far`);
  await expect(app.guide.locator("img, script, .prose a")).toHaveCount(0);
  await page.goto(linkTo({ [`${markup}.test.ts`]: testFile(`"test${markup}"() {}`) }));
  await expect(app.results).toContainText(`test${markup}`);
  await expect(app.tab(`${markup}.test.ts`)).toBeVisible();
  await page.goto("#/");
  await expect(page.getByRole("heading", { name: markup, exact: true })).toBeVisible();
  await expect(page.locator("main img")).toHaveCount(0);
});
