// What each picture in the docs shows. A scene finds things by role and name, so it outlives a change of looks.
import { sampleClass } from "./sample-class.mjs";

/** @import { Locator, Page } from "@playwright/test" */

/**
 * @typedef {object} Studio
 * @property {(address: string) => Promise<Page>} visit Opens a route or a link in a fresh profile.
 * @property {() => Promise<{ join: string, board: string }>} startClass Starts a class, and gives its two addresses.
 */

/** @type {(within: Page | Locator, name: string) => Locator} */
const button = (within, name) => within.getByRole("button", { name, exact: true });

/** @type {(page: Page, name: string) => Locator} */
const region = (page, name) => page.getByRole("region", { name, exact: true });

/** @type {(page: Page) => Locator} */
const editor = (page) => page.locator('.editor-slot[data-active="true"]').getByRole("textbox", { name: "Code editor" });

/** @type {(page: Page, item: string) => Promise<void>} */
async function choose(page, item) {
  await button(page, "Menu").click();
  await button(page, item).click();
}

/** Waits for the editor, and leaves runs to the Run button, so that each picture has the same lights every time.
 * @type {(page: Page) => Promise<Page>} */
async function ready(page) {
  await editor(page).waitFor({ state: "attached" });
  await page.getByRole("switch", { name: "Run as you type" }).uncheck();
  return page;
}

/** @type {(page: Page) => Promise<void>} */
async function run(page) {
  const verdict = page.getByRole("status");
  const runs = Number(await verdict.getAttribute("data-run"));
  await button(page, "Run").click();
  await verdict.and(page.locator(`[data-run="${runs + 1}"]`)).waitFor();
}

/** @type {(page: Page) => Promise<void>} */
async function next(page) {
  const heading = region(page, "Step").getByRole("heading", { level: 2 });
  const title = await heading.innerText();
  await button(page, "Next").click();
  await heading.filter({ hasNotText: title }).waitFor();
}

/** Goes through so many steps with the chapter's own answers, and stays on the last.
 * @type {(page: Page, count: number) => Promise<Page>} */
async function solve(page, count) {
  for (let done = 0; done < count; done++) {
    if (done > 0) await next(page);
    if (await button(page, "Apply solution").isVisible()) await button(page, "Apply solution").click();
    await run(page);
    await page.getByText(/As expected|Done\./).waitFor();
  }
  if (await button(page, "Dismiss").isVisible()) await button(page, "Dismiss").click();
  return page;
}

/** @type {(page: Page, file: string, code: string) => Promise<void>} */
async function write(page, file, code) {
  await page.getByRole("tab", { name: file }).click();
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

const FIRST_TEST = "#/chapter/first-steps/leap-test";

/**
 * Each scene makes `docs/pictures/<its name>.png`, from the page or the part of it that it returns.
 * @type {Record<string, (studio: Studio) => Promise<Page | Locator>>}
 */
export const SCENES = {
  async step({ visit }) {
    const page = await solve(await ready(await visit(FIRST_TEST)), 2);
    await page.getByRole("tab", { name: "leap-year.test.ts" }).click();
    return page;
  },

  async coach({ visit }) {
    const page = await ready(await visit("#/chapter/first-steps/leap-fail"));
    await write(page, "leap-year.ts", "function isLeapYear(year: number) { return false; }");
    await run(page);
    await page.getByText("Not what this step expects").waitFor();
    return region(page, "Step");
  },

  async share({ visit }) {
    const page = await ready(await visit("#/chapter/first-steps/leap-pass"));
    await button(page, "Share").click();
    await page.getByRole("textbox", { name: "Link", exact: true }).waitFor();
    return page.getByRole("dialog");
  },

  async "hand-in"({ visit }) {
    const learner = await solve(await ready(await visit(FIRST_TEST)), 5);
    await choose(learner, "Hand in");
    await learner.getByLabel("Your name").fill("Learner 1");
    const page = await visit(await learner.getByRole("textbox", { name: "Link", exact: true }).inputValue());
    await button(page, "Handed in: green").waitFor();
    await button(page, "Light 4: red").click();
    await page.getByRole("status").getByText("1 failed").waitFor();
    await editor(page).waitFor({ state: "attached" });
    return page;
  },

  async marks({ visit }) {
    const page = await visit("#/marks");
    await page.getByLabel("Add hand-ins").setInputFiles(await sampleClass());
    await page.getByText("3 of 5 done").waitFor();
    return page;
  },

  async present({ visit }) {
    const page = await ready(await visit("#/chapter/first-steps/leap-pass"));
    await button(page, "Present").click();
    await page.getByText("then apply the change").waitFor();
    await button(page, "Next").click();
    await page.getByText("then run it").waitFor();
    await button(page, "Next").click();
    await page.getByRole("status").getByText("0 failed").waitFor();
    return page;
  },

  async board({ visit, startClass }) {
    const { join, board } = await startClass();
    const page = await visit(board);
    await button(page, "Pick a chapter or exercise").click();
    await page.getByRole("dialog").getByRole("combobox").selectOption("first-steps");
    await button(page, "Set it").click();
    await button(page, "Dismiss").click();
    for (const [at, steps] of [5, 2, 2].entries()) {
      const name = `Learner ${at + 1}`;
      const learner = await visit(join);
      await learner.getByLabel("Display name").fill(name);
      await button(learner, "Join").click();
      await next(await ready(learner));
      await solve(learner, steps);
      await page
        .getByRole("row", { name })
        .getByRole("link", { name: `Light ${steps}` })
        .waitFor();
    }
    await page.setViewportSize({ width: 1280, height: 300 });
    return page;
  },

  async exercise({ visit }) {
    const page = await ready(await visit("#/chapter/first-steps/leap-pass"));
    await choose(page, "Make an exercise");
    await page.getByLabel("Title").fill("Leap years");
    await page.getByLabel("Brief").fill("Make the test pass, by changing only `leap-year.ts`.");
    await page.getByRole("combobox", { name: "leap-year.test.ts" }).selectOption({ label: "Read-only" });
    return page.getByRole("dialog");
  },

  async author({ visit }) {
    const page = await solve(await ready(await visit(FIRST_TEST)), 3);
    await choose(page, "Make a chapter");
    await page.getByLabel("Title").fill("Leap years");
    await button(page, "Write the chapter").click();
    await button(page, "Verify").click();
    await page.getByText("Verified:").waitFor();
    return page;
  },
};
