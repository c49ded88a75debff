import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serveBuiltSite } from "../../scripts/file-server.mjs";

export { expect };

/** A test file whose class body starts on line 3. */
export const testFile = (body, imports = "") =>
  `import { TestCase } from "greenbar"; ${imports}\nexport class SampleTest extends TestCase {\n${body}\n}\n`;

/** The page, in a user's words. */
export class Playground {
  constructor(page) {
    this.page = page;
    this.verdict = page.getByRole("status");
    this.results = page.getByRole("region", { name: "Results" });
    this.output = page.getByRole("region", { name: "Output" });
    this.guide = page.getByRole("region", { name: "Step" });
    this.timeline = page.getByRole("region", { name: "Timeline" });
    this.lights = this.timeline.getByRole("listitem");
    /** Of the two editors, these are the one with the open file. */
    this.slot = page.locator('.editor-slot[data-active="true"]');
    this.editor = this.slot.getByRole("textbox", { name: "Code editor" });
    this.code = this.slot.locator(".monaco-editor .view-lines").first();
    this.alert = page.locator("#app").getByRole("alert");
    this.underlines = page.locator(".squiggly-error");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  tab(name) {
    return this.page.getByRole("tab", { name, exact: true });
  }

  /** The editor that holds a file, whether or not that is the open one. */
  editorOf(file) {
    return this.page.getByRole("textbox", { name: `Code editor, ${file}.` });
  }

  /** The lines that are in view in that editor. */
  codeOf(file) {
    return this.page
      .locator(".editor-slot", { has: this.editorOf(file) })
      .locator(".view-lines")
      .first();
  }

  async open(route) {
    await this.page.goto(`#/${route}`);
    await expect(this.code).toBeVisible();
  }

  /** It waits, since the page would skip the home page if another address came straight after. */
  async goHome() {
    await this.page.goto("#/");
    await expect(this.page.getByRole("link", { name: "Open the marks" })).toBeVisible();
  }

  /** The sandbox, after its first run, with nothing running unasked from then on. */
  async openSandbox(files) {
    await this.open("sandbox");
    await this.expectLight("green");
    await this.page.getByRole("switch", { name: "Run as you type" }).uncheck();
    if (files) await this.openFiles(files);
  }

  async pickFiles(files) {
    const picked = Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    }));
    await this.page.getByLabel("Open files").setInputFiles(picked);
  }

  async openFiles(files) {
    if (await this.button("Dismiss").isVisible()) await this.button("Dismiss").click();
    await this.pickFiles(files);
    await expect(this.page.getByText("Opened your files")).toBeVisible();
  }

  async run(start = () => this.button("Run").click()) {
    const runs = Number(await this.verdict.getAttribute("data-run"));
    await start();
    await expect(this.verdict).toHaveAttribute("data-run", String(runs + 1));
  }

  async runFiles(files) {
    await this.openFiles(files);
    await this.run();
  }

  async expectLight(light, summary = "") {
    await expect(this.verdict).toHaveAttribute("data-light", light);
    await expect(this.verdict).toContainText(summary);
  }

  async setTimeLimit(seconds) {
    await this.button("Settings").click();
    await this.page.getByLabel("Time limit").fill(String(seconds));
    await this.button("Close").click();
  }

  /** Puts the cursor at the end of a line, by keyboard. */
  async goToLine(line) {
    await this.editor.focus();
    await this.page.keyboard.press("Control+g");
    await this.page.keyboard.type(`${line}\n`);
    // Go to Line keeps the Enter key until a timer tells it that the focus has left.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await this.page.keyboard.press("End");
  }

  /** Pastes over the whole of the open file. */
  async replaceCode(text) {
    const { editor } = this;
    const before = await this.code.textContent();
    await editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await editor.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
    await expect(this.code).not.toHaveText(before);
  }

  /** Unfolds Tools, which then stays open. Coverage is measured only while it is. */
  async openTools() {
    await this.page.getByRole("button", { name: "Tools", expanded: false }).click();
  }

  async choose(item) {
    await this.button("Menu").click();
    await this.page.locator("#menu").getByRole("button", { name: item, exact: true }).click();
  }

  /** Reads the link from the open dialog, and closes that. */
  async takeLink() {
    const link = await this.page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    await this.button("Close").click();
    return link;
  }

  async share(choice) {
    await this.button("Share").click();
    if (choice) await this.page.getByRole("radio", { name: choice }).check();
    return this.takeLink();
  }

  /** Gives the file that `start` downloads, in the form that a file input takes. */
  async download(start) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return { name: download.suggestedFilename(), mimeType: "text/plain", buffer: readFileSync(await download.path()) };
  }

  /** Opens a saved result in the Reports dialog, which must be open. */
  async openResult(xml, name = "result.xml") {
    const file = { name, mimeType: "text/xml", buffer: Buffer.from(xml) };
    await this.page.getByLabel("Open a saved result").setInputFiles(file);
  }

  async drop(files) {
    await this.page.locator("body").evaluate((body, dropped) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(dropped)) dataTransfer.items.add(new File([text], name));
      body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
  }

  async typeAtTop(text) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+Home");
    await this.page.keyboard.type(text);
  }
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveBuiltSite();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),

  /** Every test also checks that its pages throw nothing and ask nothing of any other place. */
  watched: async ({ baseURL }, use) => {
    const trouble = [];
    await use((page) => {
      const isOwn = (url) => url.startsWith(baseURL) || /^(blob|data):/.test(url);
      page.context().on("request", (request) => isOwn(request.url()) || trouble.push(request.url()));
      page.on("pageerror", (error) => trouble.push(error.stack));
      return new Playground(page);
    });
    expect(trouble).toEqual([]);
  },

  app: ({ page, watched }, use) => use(watched(page)),

  /** Someone else, with a fresh profile. */
  other: async ({ browser, watched }, use) => {
    const context = await browser.newContext();
    await use(watched(await context.newPage()));
    await context.close();
  },
});
