import { mergeTests } from "@playwright/test";
import axe from "axe-core";
import { course } from "../../src/chapters/course.fixture.ts";
import { test as inBrowser, testFile } from "../support/playground.ts";
import { expect, test as inTerminal, startClass } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];
const LAPTOP = { width: 1366, height: 768 };
const SMALL = { "200% zoom": { width: 683, height: 384 }, "a phone": { width: 390, height: 664 } };

/** The boxes that scroll sideways, and the controls that stick out. Strips of tabs and lights scroll by design. */
function findOverflow() {
  const isOurs = (element) => !element.closest(".editor, .file-tabs, .lights, .latest-lights");
  const scrolls = (box) =>
    box.scrollWidth > box.clientWidth && (!box.parentElement || getComputedStyle(box).overflowX === "auto");
  const sticksOut = (element) =>
    element.matches("a, button, input, select") && element.getBoundingClientRect().right > innerWidth;
  return [...document.querySelectorAll("*")]
    .filter((element) => isOurs(element) && (scrolls(element) || sticksOut(element)))
    .map((element) => element.cloneNode().outerHTML);
}

/** Monaco blinks by script, every 500 ms. Timers fire in order, so a busy machine cannot change the answer. */
async function cursorBlinks() {
  const cursor = document.querySelector('[data-active="true"] .cursors-layer .cursor');
  for (let looks = 0; looks < 12; looks++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    if (cursor.style.visibility === "hidden") return true;
  }
  return false;
}

/** Runs in the page. The only frame is the runner's, which is hidden and holds nothing to read. */
async function runAxe(runOnly) {
  const { violations, passes } = await window.axe.run({ runOnly, iframes: false, resultTypes: ["violations"] });
  return {
    faults: violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    sawText: passes.some(({ id }) => id === "color-contrast"),
  };
}

/** Checks what is on screen, in both themes and at both small sizes. A fault fails the test without ending it. */
async function audit(page, name) {
  async function scan(runOnly, theme) {
    const { faults, sawText } = await page.evaluate(runAxe, runOnly);
    expect.soft({ faults, sawText }, `${name}, ${theme}`).toEqual({ faults: [], sawText: true });
  }
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const root = page.locator("html");
  const first = await root.getAttribute("data-theme");
  const second = first === "dark" ? "light" : "dark";
  await scan(WCAG_AA, first);
  await page.emulateMedia({ colorScheme: second });
  await expect(root).toHaveAttribute("data-theme", second);
  await scan(COLOUR_RULES, second);

  for (const [size, viewport] of Object.entries(SMALL)) {
    await page.setViewportSize(viewport);
    expect.soft(await page.evaluate(findOverflow), `${name}, ${size}`).toEqual([]);
  }
  await page.setViewportSize(LAPTOP);
}

/** Audits the dialog that is opening, once it shows `text`, and closes it. */
async function auditDialog(page, name, text = "") {
  const dialog = page.getByRole("dialog", { name });
  await expect(dialog).toContainText(text);
  await audit(page, `the dialog ${name}`);
  await page.keyboard.press("Escape");
  await expect(dialog).toBeHidden();
}

const FILES = {
  "sign.ts": "export function sign(n: number) {\n  // Zero counts.\n  if (n < 0) return -1;\n  return 1;\n}\n",
  "sign.test.ts": testFile("testFive() { this.assertEquals(1, sign(5)); }", 'import { sign } from "./sign";'),
};

const FAULTS = testFile(
  `testText() { this.assertEquals("a".repeat(900), "a".repeat(899) + "b"); } // Long values scroll.
testList() { this.assertEquals([1, 2], [1, 3]); }
testLines() { for (let n = 0; n < 40; n++) console.error(n); throw new Error("line\\n".repeat(40)); }
testType() { const n: number = ""; }`,
);

test("no screen breaks a rule of WCAG 2.2 AA, or scrolls sideways when small @slow", async ({ app, page }) => {
  test.slow();
  const region = (name) => page.getByRole("region", { name });
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": FAULTS });
  await expect(app.verdict).toContainText("1 type error");
  await audit(page, "failures");
  await app.runFiles(FILES);
  await app.openTools();
  await app.button("Test my tests").click();
  await expect(region("Inserted defects")).toContainText("The tests noticed");
  await expect(region("Coverage")).toContainText("The tests reach");
  await app.tab("sign.ts").click();
  await app.button("Menu").click();
  await audit(page, "coverage, inserted defects and the menu");
  await page.keyboard.press("Escape");
  await app.button("Trace").click();
  await expect(region("Trace")).toContainText("sign(n: 5)");
  await app.button("Rename file").click();
  await audit(page, "a trace and a file's name");
  await app.button("Cancel").click();
  await app.button("Close the trace").click();

  for (const name of ["Settings", "Reports", "Earlier versions"]) {
    await app.button(name).click();
    await auditDialog(page, name, name === "Earlier versions" ? "Restore" : "");
  }
  await app.button("Light 2: red").click();
  await auditDialog(page, "Run 2 of 3");
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.getByText("Embed it in a page").click();
  await auditDialog(page, "Share");
  for (const name of ["Make an exercise", "Backup and restore"]) {
    await app.choose(name);
    await auditDialog(page, name);
  }
  await app.choose("Open a folder or a link");
  await auditDialog(page, "Open");
  await app.choose("Hand in");
  await page.getByLabel("Your name").fill("Learner");
  const handIn = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await auditDialog(page, "Hand in");
  await app.choose("Make a chapter");
  await page.getByLabel("Title").fill("Signs");
  await audit(page, "the dialog Make a chapter");
  await app.button("Write the chapter").click();
  await expect(region("Preview")).toContainText("not verified yet");
  await expect(app.code).toContainText("Signs");
  await audit(page, "the author page");

  await page.goto(handIn);
  await expect(app.button("Handed in: green")).toBeVisible();
  await audit(page, "a hand-in");

  await app.open("chapter/setup-errors/log-fail");
  await page.getByRole("switch", { name: "Guess first" }).check();
  await app.run(() => app.button("Red").click());
  await expect(app.guide).toContainText("As expected: red.");
  await audit(page, "a red step");
  await page.getByRole("button", { name: /^Step \d+ of/ }).click();
  await auditDialog(page, course.find(({ id }) => id === "setup-errors").title);
  await app.button("Compare solutions").click();
  await auditDialog(page, "Compare solutions");
  await app.button("Present").click();
  await app.run();
  await audit(page, "Present");
  await app.button("Exit").click();

  await app.open("chapter/kata-fizzbuzz");
  await app.button("Compare my code with the solution").click();
  await auditDialog(page, "Your code and the solution");
  await app.button("Try the acceptance tests").click();
  await auditDialog(page, "Acceptance tests", "Your code misses something");

  await page.goto("#/");
  await expect(page.getByRole("heading", { name: "Your shelf" })).toBeVisible();
  await audit(page, "home");
  await page.goto(link.slice(0, -5));
  await expect(page.getByRole("heading", { name: "This link is incomplete" })).toBeVisible();
  await audit(page, "trouble");
  await page.goto(link.replace("#", "?embed#"));
  await app.run();
  await app.expectLight("green");
  await expect(app.code).toBeVisible();
  await audit(page, "the embedded view");
});

test("nor does any screen of the classroom @slow", async ({ page, terminal }) => {
  const { site, code, token } = await startClass(terminal);
  const button = (name) => page.getByRole("button", { name, exact: true });
  await page.goto(`${site}#/join/${code}`);
  await button("Join").click();
  await expect(page.getByRole("alert")).toContainText("A name needs");
  await audit(page, "the join page");
  await page.getByLabel("Display name").fill("Learner");
  await button("Join").click();
  await expect(page.getByRole("heading", { name: "You are in the class" })).toBeVisible();

  await page.goto(`${site}#/board/${token}`);
  await button("Pick a chapter or exercise").click();
  await page.getByRole("dialog").getByRole("combobox").selectOption("first-steps");
  await audit(page, "the dialog that sets the work");
  await button("Set it").click();
  await expect(button("Pick another")).toBeVisible();
  await page.goto(`${site}#/chapter/first-steps/leap-fail`);
  await expect(page.getByText("Your teacher sees your runs here.")).toBeVisible();
  await button("Apply solution").click();
  await button("Run").click();
  await expect(page.getByRole("status")).toHaveAttribute("data-light", "red");
  await button("In class as Learner").click();
  await auditDialog(page, "Your class");
  await page.goto(`${site}#/board`);
  await expect(page.getByRole("link", { name: "Light 1: red" })).toBeVisible();
  await audit(page, "the board");
  await button("Learner").click();
  await button("Show their private code").click();
  await auditDialog(page, "Learner", "Replace it");
  await button("Delete the class").click();
  await auditDialog(page, "Delete the class?");
});

test("a chapter can be finished by keyboard alone, by ear, with less motion and on a small screen", async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  /** Moves the focus as a keyboard does, to an element that then shows it. */
  async function tabTo(target, key = "Tab") {
    const element = await target.elementHandle();
    for (let presses = 0; !(await element.evaluate((it) => it === document.activeElement)); presses++) {
      expect(presses, `presses of ${key} to reach ${target}`).toBeLessThan(40);
      await keyboard.press(key);
    }
  }
  async function use(target, key) {
    await tabTo(target, key);
    await expect(target).toHaveCSS("outline-style", "solid");
    await keyboard.press("Enter");
  }
  const { editor } = app;
  async function type(file, text) {
    await tabTo(page.getByRole("tablist", { name: "Files" }).getByRole("tab", { selected: true }));
    if ((await app.tab(file).getAttribute("aria-selected")) === "false") await keyboard.press("ArrowRight");
    await expect(app.tab(file)).toBeFocused();
    await tabTo(editor);
    await keyboard.press("ControlOrMeta+a");
    await keyboard.press("Delete");
    await keyboard.type(text);
    await keyboard.press("Escape");
    await keyboard.press("Shift+Tab");
    await expect(editor).not.toBeFocused();
  }
  const run = () => app.run(() => keyboard.press("ControlOrMeta+Enter"));

  await page.goto("#/");
  await use(page.getByRole("link", { name: "Start", exact: true }));
  const { steps } = course[0];
  for (const step of steps) {
    await expect(app.guide.getByRole("heading", { level: 2 })).toHaveText(step.title);
    const isTyped = step.id === "leap-pass";
    if (isTyped) await type("leap-year.ts", "export const isLeapYear = (year: number) => true;");
    else if (step.solution !== step.start) await use(app.button("Apply solution"), "Shift+Tab");
    if (step.phase !== "read") {
      await run();
      await expect(app.guide).toContainText(step.expectation ? "As expected" : "Done.");
    }
    if (step !== steps.at(-1)) await use(app.button("Next"), isTyped ? "Shift+Tab" : "Tab");
  }
  await expect(app.guide).toContainText("That ends the chapter.");

  await test.step("the verdict is announced, even when it is the same as the last", async () => {
    const region = await app.verdict.elementHandle();
    for (const _ of [1, 2]) {
      await run();
      const runs = await region.getAttribute("data-run");
      expect(await region.textContent()).toMatch(new RegExp(`^Run ${runs}: Green.*2 run, 0 failed$`));
      await expect(app.verdict).toMatchAriaSnapshot(`- status: /Run ${runs}. Green/`);
      await expect(app.verdict).toHaveAttribute("aria-busy", "false");
    }
  });

  for (const [size, viewport] of Object.entries(SMALL)) {
    await test.step(`each pane has room at ${size}`, async () => {
      await page.setViewportSize(viewport);
      await page.goto("#/chapter/first-steps/common-test");
      await run();
      const panes = { Step: ".guide-body", Code: ".editors", Results: ".results-pane" };
      for (const [pane, selector] of Object.entries(panes)) {
        await app.tab(pane).click();
        expect((await page.locator(selector).boundingBox()).height, pane).toBeGreaterThan(viewport.height * 0.45);
        for (const part of [app.verdict, app.button("Run")]) await expect(part).toBeInViewport({ ratio: 1 });
        expect(await page.evaluate(findOverflow), pane).toEqual([]);
      }
      await expect(app.lights.last()).toBeInViewport();
      await expect(app.button("Present")).toBeVisible({ visible: size !== "a phone" });
      await page.goto("#/chapter/first-steps/common-pass");
      await app.tab("Code").click();
      await expect(app.tab("leap-year.ts")).toBeInViewport({ ratio: 0.95 });
    });
  }

  await test.step("nothing moves when less motion is asked for", async () => {
    await page.setViewportSize(LAPTOP);
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await app.setTimeLimit(600);
    await type("leap-year.ts", "export const isLeapYear = 0; for (;;);");
    await keyboard.press("ControlOrMeta+Enter");
    await expect(app.verdict).toHaveAttribute("aria-busy", "true");
    const animations = () => expect.poll(() => page.evaluate(() => document.getAnimations().length));
    await animations().toBeGreaterThan(0);
    await tabTo(editor);
    expect(await page.evaluate(cursorBlinks)).toBe(true);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await animations().toBe(0);
    expect(await page.evaluate(cursorBlinks)).toBe(false);
    await app.expectLight("running");
    await keyboard.press("Escape");
    await use(app.button("Stop"));
    await app.expectLight("amber");
  });
});
