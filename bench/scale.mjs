// How time and memory grow with ten times the tests, and with ten times the files.
import { setTimeout as pause } from "node:timers/promises";
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { heading, line, ratio, report } from "./figures.mjs";
import { code } from "./kata.mjs";
import { goToEnd, heapOf, openFiles, openKata, timeKey } from "./playground.mjs";
import { startBrowser } from "./session.mjs";

const SAMPLES = 3;

/**
 * So many tests, shared among so many files. `mark` makes every file new to the compiler.
 * @param {number} files
 * @param {number} tests
 * @param {number} mark
 */
function workspaceOf(files, tests, mark) {
  const methods = Array.from(
    { length: tests / files },
    (_, n) => `  test${n}() { this.assertEquals("X", toRoman(10)); }`,
  );
  const text = (/** @type {number} */ file) =>
    `import { TestCase } from "greenbar";\nimport { toRoman } from "./roman";\nexport class T${file}x${mark} extends TestCase {\n${methods.join("\n")}\n}\n`;
  return {
    ...Object.fromEntries(Array.from({ length: files }, (_, file) => [`t${file}.test.ts`, text(file)])),
    "roman.ts": code("1"),
  };
}

/** Runs in the page: the time from the next event of this kind to the end of the frame after it. */
function timeNext(/** @type {string} */ type) {
  const time = new Promise((resolve) => {
    const hear = (/** @type {Event} */ { timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
    addEventListener(type, hear, { capture: true, once: true });
  });
  return { time };
}

const site = await serveBuiltSite();
const { browser, newPage } = await startBrowser();

/**
 * @param {string} name
 * @param {number} files
 * @param {number} tests
 */
async function measure(name, files, tests) {
  const page = await newPage();
  await openKata(page, site.url);
  await pause(4000);
  const before = await heapOf(page);
  const times = [];
  for (let mark = 0; mark < SAMPLES; mark++) {
    await openFiles(page, workspaceOf(files, tests, mark));
    times.push((await timeKey(page, "Enter", `${tests} run, 0 failed`)).painted);
    await page.locator(".coverage").waitFor({ timeout: 120_000 });
  }
  const time = report(`${name}: compile and run`, times);
  const heap = (await heapOf(page)) - before;
  line("  the page's heap grows by", `${heap.toFixed(1)} MB`);

  await goToEnd(page);
  await page.locator(".results-body").hover();
  for (const [what, type, act] of /** @type {const} */ ([
    ["a key", "keydown", () => page.keyboard.press("7")],
    ["a scroll of the results", "wheel", () => page.mouse.wheel(0, 100)],
  ])) {
    const delays = [];
    while (delays.length < 11) {
      const timer = await page.evaluateHandle(timeNext, type);
      await act();
      delays.push(await timer.evaluate(({ time }) => time));
      await pause(60);
    }
    report(`  ${what}, to the next paint`, delays);
  }
  await page.close();
  return { time, heap };
}

heading("Ten times as much");
for (const [what, small, large] of /** @type {const} */ ([
  ["tests", ["1,000 tests in a file", 1, 1000], ["10,000 tests in a file", 1, 10_000]],
  ["files", ["10 files of 10 tests", 10, 100], ["100 files of 10 tests", 100, 1000]],
])) {
  const [few, many] = [await measure(small[0], small[1], small[2]), await measure(large[0], large[1], large[2])];
  ratio(`Ten times the ${what}: time`, many.time / few.time, "at most 12");
  ratio(`Ten times the ${what}: memory`, many.heap / few.heap, "at most 12");
  console.log();
}
await browser.close();
site.close();
