import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/browser.mjs";
import { expect, test } from "../support/playground.ts";
import { tryMainPaths } from "./main-paths.ts";
import { Tab } from "./tab.ts";

const NOT_FOUND = "no Firefox was found: install it, or set FIREFOX_PATH";
const executablePath = findFirefox();

// The list of results shows a skipped test's title, and not its reason.
test(`the main paths work in Firefox${executablePath ? "" : ` (${NOT_FOUND})`}`, async ({ site }) => {
  test.skip(!executablePath && !process.env.GREENBAR_NEEDS_FIREFOX, NOT_FOUND);
  expect(executablePath, NOT_FOUND).toBeDefined();
  test.slow();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    timeout: 90_000,
    // The test is over before optimising the compiler could pay.
    extraPrefsFirefox: { "javascript.options.wasm_optimizingjit": false },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site);
    await tryMainPaths(new Tab(page), { newColumn: 9 });
    // Firefox passes on the runner's unawaited failure, although the runner has dealt with it.
    expect(errors.filter((message) => message !== "AssertionError: stray")).toEqual([]);
  } finally {
    await browser.close();
  }
});
