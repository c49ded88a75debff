// Takes the docs' pictures from the built site. `npm run pictures -- step share` takes only those named.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser.mjs";
import { serveBuiltSite } from "../file-server.mjs";
import { SCENES } from "./scenes.mjs";
import { smallPng } from "./small-png.mjs";

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SCENES, name));
if (unknown) throw new Error(`There is no picture "${unknown}". The pictures are ${Object.keys(SCENES).join(", ")}.`);

const browser = await chromium.launch(launchOptions());
const site = await serveBuiltSite();
/** @type {(() => Promise<void>)[]} */
const cleanUps = [];

/** @param {string} address */
async function visit(address) {
  const page = await browser.newPage({
    baseURL: site.url,
    viewport: { width: 1280, height: 720 },
    colorScheme: "light",
    locale: "en-GB",
    reducedMotion: "reduce",
    serviceWorkers: "block",
  });
  cleanUps.push(() => page.close());
  page.setDefaultTimeout(60_000);
  await page.goto(address);
  return page;
}

async function startClass() {
  const folder = mkdtempSync(join(tmpdir(), "greenbar-"));
  const command = ["lib/cli.js", "class", "--port", "0", "--db", join(folder, "class.db")];
  const server = spawn(process.execPath, command, { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  cleanUps.push(async () => {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true, maxRetries: 3 });
  });
  let printed = "";
  for await (const text of server.stdout.setEncoding("utf8").iterator({ destroyOnReturn: false })) {
    printed += text;
    const [forLearners, board] = ["join", "board"].map((route) => printed.match(`(http\\S+#/${route}/\\w+)\\W`)?.[1]);
    if (forLearners && board) return { join: forLearners, board };
  }
  throw new Error(`The class did not start.\n${printed}`);
}

/** Waits until two shots in a row are alike, since marks such as coverage follow a verdict with no sign of their own.
 * @param {import("@playwright/test").Page | import("@playwright/test").Locator} subject */
async function shoot(subject) {
  const page = "page" in subject ? subject.page() : subject;
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement instanceof HTMLElement && document.activeElement.blur());
  const options = { style: "::backdrop { background: white !important }" };
  let shot = await subject.screenshot(options);
  for (let tries = 0; tries < 10; tries++) {
    const last = shot;
    await page.waitForTimeout(1000);
    shot = await subject.screenshot(options);
    if (shot.equals(last)) break;
  }
  return smallPng(page, shot);
}

try {
  for (const [name, scene] of Object.entries(SCENES)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const path = `docs/pictures/${name}.png`;
    try {
      writeFileSync(path, await shoot(await scene({ visit, startClass })));
    } finally {
      for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
    }
    console.log(path);
  }
} finally {
  await browser.close();
  site.close();
}
