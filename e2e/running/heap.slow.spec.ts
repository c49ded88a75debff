import { writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { launchOptions } from "../../scripts/browser.mjs";
import { expect, test, testFile } from "../support/playground.ts";

// Playwright takes the death of the runner's process for a crash of the page, so this drives Chromium itself.
test("code that fills the heap gets a message, and the other tests still run", async ({ site }, info) => {
  const { executablePath, args } = launchOptions();
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const browser = await puppeteer.launch({
    executablePath,
    // Puppeteer's defaults put sandboxed frames in the page's own process, which no user's Chromium does.
    ignoreDefaultArgs: true,
    args: [
      ...args,
      ...asRoot,
      "--headless",
      "--disable-gpu",
      "--no-first-run",
      "--disable-sync",
      "--js-flags=--max-old-space-size=512",
      `--user-data-dir=${info.outputPath("profile")}`,
    ],
  });
  try {
    const page = await browser.newPage();
    await page.goto(`${site}#/sandbox`);
    await page.waitForSelector('[data-light="green"]');
    const file = info.outputPath("a.test.ts");
    writeFileSync(
      file,
      testFile("testA() { const all = []; for (;;) all.push(new Array(1e5).fill(0.5)); }\ntestB() {}"),
    );
    await (await page.$("input[type=file]")).uploadFile(file);
    await page.waitForSelector('[data-light="red"]', { timeout: 60_000 });
    expect(await page.$eval(".results", (results) => results.textContent)).toMatch(
      /2 run, 1 failed.*testA.*Ran out of time.*testB/,
    );
  } finally {
    await browser.close();
  }
});
