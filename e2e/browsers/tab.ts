// The page in Firefox or WebKit. Playwright drives only its own builds of those, and the tests use the system's.
import { fragmentOf } from "../../src/sharing/link.ts";
import { expect } from "../support/playground.ts";

export const VERDICT = '[role="status"]';
export const RESULTS = '[aria-label="Results"]';
export const OUTPUT = '[aria-label="Output"]';
export const GUIDE = '[aria-label="Step"]';
export const CODE = '.editor-slot[data-active="true"] .monaco-editor .view-lines';

/** `page` is Puppeteer's, or anything with its `goto`, `reload`, `evaluate`, `click` and `keyboard`. */
export class Tab {
  constructor(page) {
    this.page = page;
  }

  /** Asserts on an element's text, or on one of its attributes, and waits until that holds. */
  expect(selector, attribute) {
    return expect.poll(() => this.read(selector, attribute), { message: selector, intervals: [50] });
  }

  read(selector, attribute) {
    const read = (selector, attribute) => {
      const element = document.querySelector(selector);
      if (attribute) return element?.getAttribute(attribute) ?? "";
      // Monaco keeps its rows in the order that it drew them.
      const isCode = element?.matches(".view-lines");
      const parts = isCode ? [...element.children].sort((a, b) => a.offsetTop - b.offsetTop) : [element];
      return parts.map((part) => part?.textContent.replaceAll("\u00a0", " ") ?? "").join("");
    };
    return this.page.evaluate(read, selector, attribute);
  }

  async press(name) {
    const click = (name) => {
      const button = [...document.querySelectorAll("button:enabled")].find((each) =>
        (each.ariaLabel ?? each.textContent).startsWith(name),
      );
      button?.click();
      return button !== undefined;
    };
    await expect.poll(() => this.page.evaluate(click, name), { message: name, intervals: [50] }).toBe(true);
  }

  async run() {
    const runs = Number(await this.read(VERDICT, "data-run"));
    await this.press("Run");
    await this.expect(VERDICT, "data-run").toBe(String(runs + 1));
  }

  async setTimeLimit(seconds) {
    await this.press("Settings");
    await this.expect("dialog").toContain("Time limit");
    await this.page.evaluate((value) => {
      const input = Object.assign(document.querySelector('dialog input[type="number"]'), { value });
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }, seconds);
    await this.press("Close");
  }

  /** Changes the address without loading the page again. */
  go(fragment) {
    return this.page.evaluate((hash) => void location.assign(hash), fragment);
  }

  /** Code that comes by link runs unasked. */
  open(files) {
    return this.go(fragmentOf({ kind: "work", code: { files } }));
  }

  async expectRun(files, light, summary) {
    await this.open(files);
    await this.expect(VERDICT).toContain(summary);
    await this.expect(VERDICT, "data-light").toBe(light);
  }
}
