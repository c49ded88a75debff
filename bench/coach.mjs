// The time from the bar to the coach's verdict, at every step. Each answer is the solution with its tests and locals
// renamed, so that the coach must really review it. docs/performance.md gives the method.
import { setTimeout as pause } from "node:timers/promises";
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { heading, line, ratio, report } from "./figures.mjs";
import { startBrowser } from "./session.mjs";
import { importSource } from "./sources.mjs";

/** @typedef {{ place: string, hasEdit: boolean, files: Record<string, string> }} OwnAnswer */

/** A learner reads a step before they answer it, and stops typing a moment before they run. */
const [READING_MS, THINKING_MS] = [600, 200];

/** Runs in the page: milliseconds from the next key to the bar, and from there to the step's verdict. */
function timeNextVerdict() {
  const bar = /** @type {HTMLElement} */ (document.querySelector("[data-run]"));
  const before = bar.dataset.run;
  let [start, barAt] = [0, 0];
  addEventListener("keydown", (event) => (start = event.timeStamp), { capture: true, once: true });
  /** @type {Promise<{ runMs: number, verdictMs: number, verdict: string }>} */
  const time = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (bar.dataset.run === before) return;
      barAt ||= performance.now();
      const verdict = document.querySelector("[data-step]")?.getAttribute("data-step") ?? "waiting";
      if (verdict === "waiting" || verdict === "checking") return;
      observer.disconnect();
      resolve({ runMs: barAt - start, verdictMs: performance.now() - barAt, verdict });
    });
    observer.observe(document.body, { subtree: true, attributeFilter: ["data-run", "data-step"] });
  });
  return { time };
}

/**
 * Goes to the step with its own starting code, and pastes the answer over each file.
 * @param {import("@playwright/test").Page} page
 * @param {OwnAnswer} answer
 */
async function answerStep(page, { place, hasEdit, files }) {
  await page.goto(`${site.url}#/`);
  await page.getByRole("link", { name: "Open the marks" }).waitFor();
  await page.goto(`${site.url}#/chapter/${place}`);
  await page.locator(".monaco-editor .view-lines").first().waitFor();
  // Pasting cannot add or delete a file, so the solution does that first.
  if (hasEdit) await page.getByRole("button", { name: "Apply solution" }).click();
  await pause(READING_MS);
  const editor = page.locator('.editor-slot[data-active="true"]').getByRole("textbox", { name: "Code editor" });
  for (const [path, text] of Object.entries(files)) {
    await page.getByRole("tab", { name: path, exact: true }).click();
    await editor.focus();
    await page.keyboard.press("ControlOrMeta+a");
    await editor.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }
  await pause(THINKING_MS);
  await page.keyboard.down("ControlOrMeta");
  const timer = await page.evaluateHandle(timeNextVerdict);
  await page.keyboard.press("Enter");
  await page.keyboard.up("ControlOrMeta");
  return { place, ...(await timer.evaluate(({ time }) => time)) };
}

const { ownAnswers } = /** @type {{ ownAnswers(): Promise<OwnAnswer[]> }} */ (
  await importSource("src/chapters/coach/sweeps/own-answers.fixture.ts")
);
const [warmUp, ...answers] = await ownAnswers();
const site = await serveBuiltSite();
const { browser, newPage } = await startBrowser();
const page = await newPage();
if (warmUp) await answerStep(page, warmUp);
const timings = [];
for (const answer of answers) timings.push(await answerStep(page, answer));
await browser.close();
site.close();

const refused = timings.filter(({ verdict }) => verdict !== "met" && verdict !== "ahead");
if (refused.length > 0) throw new Error(`These right answers were not accepted: ${JSON.stringify(refused)}`);

heading(`The coach, on an own answer to each of ${timings.length} steps`);
report(
  "A plain run, from the key to the bar",
  timings.map(({ runMs }) => runMs),
);
report(
  "From the bar to the step's verdict",
  timings.map(({ verdictMs }) => verdictMs),
);
const ratios = timings.map(({ runMs, verdictMs }) => verdictMs / runMs).sort((a, b) => a - b);
ratio("The verdict, against the same step's run", ratios[ratios.length >> 1] ?? 0, "at most 10");
for (const [key, words] of /** @type {const} */ ([
  ["verdictMs", "The slowest verdict"],
  ["runMs", "The slowest run"],
])) {
  const [slowest] = timings.toSorted((a, b) => b[key] - a[key]);
  line(`${words}: ${slowest?.place}`, `${slowest?.[key].toFixed(0)} ms`, "target: at most 2,000");
}
