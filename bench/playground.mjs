// Drives the page and times its runs, for the benchmarks that use a browser.
import { setTimeout as pause } from "node:timers/promises";
import { build } from "esbuild";
import { code, greenbarTests } from "./kata.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ known: number, painted: number }} Timing */

/**
 * Opens the kata in the sandbox, with nothing running unasked.
 * @param {Page} page
 * @param {string} site
 */
export async function openKata(page, site) {
  await page.goto(`${site}#/sandbox`);
  await page.locator('[data-light="green"]').waitFor();
  await page.getByRole("switch", { name: "Run as you type" }).uncheck();
  // With Tools open, coverage follows each run, which is the harder case.
  await page.getByRole("button", { name: "Tools" }).click();
  await openFiles(page, { "roman.ts": code("1"), "roman.test.ts": greenbarTests });
}

/**
 * @param {Page} page
 * @param {Record<string, string>} texts
 */
export async function openFiles(page, texts) {
  const files = Object.entries(texts);
  const dismiss = page.getByRole("button", { name: "Dismiss" });
  if (await dismiss.isVisible()) await dismiss.click();
  await page
    .getByLabel("Open files")
    .setInputFiles(files.map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })));
  await page.getByText("Opened your files").waitFor();
}

/** Runs in the page: milliseconds from the next key to its verdict in the DOM, and to the end of the frame that paints it. */
function timeNextRun() {
  const verdict = /** @type {HTMLElement} */ (document.querySelector("[data-run]"));
  let start = 0;
  addEventListener("keydown", (event) => (start = event.timeStamp), { capture: true, once: true });
  /** @type {Promise<Timing>} */
  const time = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      const known = performance.now() - start;
      requestAnimationFrame(() => setTimeout(() => resolve({ known, painted: performance.now() - start })));
    });
    observer.observe(verdict, { attributeFilter: ["data-run"] });
  });
  return { time };
}

/**
 * Presses a key, and times the run that it leads to. It throws unless the verdict holds `summary`.
 * @param {Page} page
 * @param {string} key
 * @param {string} summary
 * @returns {Promise<Timing>}
 */
export async function timeKey(page, key, summary) {
  const isRun = key === "Enter";
  if (isRun) await page.keyboard.down("ControlOrMeta");
  const timer = await page.evaluateHandle(timeNextRun);
  await page.keyboard.press(key);
  const timing = await timer.evaluate(({ time }) => time);
  await timer.dispose();
  if (isRun) await page.keyboard.up("ControlOrMeta");
  const verdict = await page.locator("[data-run]").innerText();
  if (!verdict.includes(summary)) throw new Error(`The run should give "${summary}": ${verdict}`);
  if (verdict.includes("edited since")) throw new Error("The run missed the last edit.");
  return timing;
}

/** @param {Page} page */
export async function goToEnd(page) {
  await page.locator('.editor-slot[data-active="true"]').getByRole("textbox", { name: "Code editor" }).focus();
  await page.keyboard.press("ControlOrMeta+End");
}

/**
 * For each edit: types a digit, waits, presses Ctrl+Enter, and times the run.
 * @param {Page} page
 * @param {number} edits
 * @param {number} restMs from one verdict to the next run
 * @param {number | undefined} thinkMs the part of that which follows the edit. Without it, the digit itself starts the run.
 * @returns {Promise<Timing[]>}
 */
export async function timePlayground(page, edits, restMs, thinkMs) {
  await goToEnd(page);
  const times = [];
  while (times.length < edits) {
    await pause(restMs - (thinkMs ?? 0));
    if (thinkMs !== undefined) await page.keyboard.type("7").then(() => pause(thinkMs));
    times.push(await timeKey(page, thinkMs === undefined ? "7" : "Enter", "20 run, 0 failed"));
  }
  return times;
}

let linesPasted = 0;

/**
 * For each edit: waits, pastes a new line at the end of the open file, presses Ctrl+Enter at once, and times the run.
 * @param {Page} page
 * @param {number} edits
 * @param {number} restMs from one verdict to the next paste
 * @returns {Promise<Timing[]>}
 */
export async function timePastes(page, edits, restMs) {
  await goToEnd(page);
  const times = [];
  while (times.length < edits) {
    await pause(restMs);
    const n = ++linesPasted;
    await page.evaluate((line) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", line);
      document.activeElement?.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, `\nexport const times${n} = (n: number) => n * ${n};`);
    times.push(await timeKey(page, "Enter", "20 run, 0 failed"));
  }
  await page.getByText(`times${linesPasted}`).waitFor();
  return times;
}

/**
 * The megabytes on the page's own heap, once its garbage is collected.
 * @param {Page} page
 * @returns {Promise<number>}
 */
export async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize / 1e6;
}

/**
 * Stores this many runs of the kata, each after an edit, and red and green by turns. Gives their size as JSON.
 * @param {Page} page
 * @param {number} runs
 * @returns {Promise<number>}
 */
export async function fillTimeline(page, runs) {
  const contents = `import { RunHistory } from "./src/storage/run-history.ts";
    import { SavedWork } from "./src/storage/saved-work.ts";
    export async function fill(code, tests, runs) {
      const [work, pages] = [new SavedWork({ onStatus() {}, onClash() {} }), new Map()];
      const history = new RunHistory("sandbox/", (page) => pages.set(page.key, page));
      const { report } = (history.load(await work.read("runs", "sandbox/")), history.runs.at(-1).open());
      const fault = { kind: "failure", phase: "test", name: "", message: "Expected 'IV' but got 'IIII'", stack: "" };
      const red = { ...report, light: "red", tests: report.tests.with(9, { ...report.tests[9], faults: [fault] }) };
      for (let n = 0; n < runs; n++) history.add({ "roman.ts": code + n, "roman.test.ts": tests }, n % 2 ? report : red);
      for (const page of pages.values()) work.put("runs", page);
      await work.settled();
      return JSON.stringify([...pages.values()]).length;
    }`;
  const options = { bundle: true, write: false, globalName: "filler" };
  const { outputFiles = [] } = await build({ ...options, stdin: { contents, resolveDir: "." } });
  return page.evaluate(`${outputFiles[0]?.text}; filler.fill(...${JSON.stringify([code(""), greenbarTests, runs])})`);
}
