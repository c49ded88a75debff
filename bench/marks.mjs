// Marks 30 hand-ins and then 300, in the page and with the command. docs/performance.md gives the method.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { heading, line, ratio } from "./figures.mjs";
import { startBrowser } from "./session.mjs";
import { importSource } from "./sources.mjs";

/**
 * @typedef {object} Fixture
 * @property {object} EXERCISE
 * @property {(name: string, edits: object[]) => object} handInOf
 * @property {(mark: number) => object[]} testFirst
 */
const { EXERCISE, handInOf, testFirst } = /** @type {Fixture} */ (
  await importSource("src/marking/hand-ins.fixture.ts")
);
const { fileTextOf } = /** @type {{ fileTextOf(parcel: object): string }} */ (
  await importSource("src/sharing/greenbar-file.ts")
);

const folder = mkdtempSync(join(tmpdir(), "greenbar-marks-"));
const exercise = join(folder, "exercise.greenbar");
writeFileSync(exercise, fileTextOf({ kind: "work", material: EXERCISE }));
const site = await serveBuiltSite();
const { browser, newPage } = await startBrowser();

/**
 * No two learners' tests are the same, so that no result can be used twice.
 * @param {number} count
 */
function writeClass(count) {
  const place = join(folder, String(count));
  mkdirSync(place);
  for (let at = 1; at <= count; at++)
    writeFileSync(join(place, `${at}.greenbar`), fileTextOf(handInOf(`Learner ${at}`, testFirst(at))));
  return readdirSync(place).map((name) => join(place, name));
}

/** @type {Record<string, (files: string[], summary: string) => Promise<number>>} */
const WAYS = {
  async "In the page"(files, summary) {
    const page = await newPage();
    // The sandbox's first run has the compiler loaded before the clock starts.
    await page.goto(`${site.url}#/sandbox`);
    await page.locator('[role="status"][data-light="green"]').waitFor();
    await page.goto(`${site.url}#/marks`);
    const start = performance.now();
    await page.getByLabel("Add hand-ins").setInputFiles([exercise, ...files]);
    await page.getByText(summary).waitFor({ timeout: 0 });
    const time = performance.now() - start;
    await page.close();
    return time;
  },
  async "greenbar mark"(files, summary) {
    const start = performance.now();
    const out = execFileSync(process.execPath, ["lib/cli.js", "mark", exercise, ...files], { encoding: "utf8" });
    if (!out.includes(summary)) throw new Error(`The command did not say "${summary}".`);
    return performance.now() - start;
  },
};

try {
  heading("Marking a class");
  const classes = [30, 300].map(writeClass);
  for (const [way, mark] of Object.entries(WAYS)) {
    const times = [];
    for (const files of classes) {
      const time = await mark(files, `${files.length} of ${files.length} done`);
      line(`${way}, ${files.length} hand-ins`, `${(time / 1000).toFixed(1)} s`);
      times.push(time);
    }
    const [few = 0, many = 0] = times;
    ratio(`${way}, ten times the class`, many / few, "at most 12");
  }
} finally {
  await browser.close();
  site.close();
  rmSync(folder, { recursive: true });
}
