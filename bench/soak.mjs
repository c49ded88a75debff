// Looks for leaks: 500 runs and 50 changes of chapter in one tab.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { heading } from "./figures.mjs";
import { goToEnd, heapOf, timeKey } from "./playground.mjs";
import { startBrowser } from "./session.mjs";

const [CHANGES, RUNS_EACH, CHAPTERS] = [50, 10, 10];

/** @type {string[]} */
const ids = JSON.parse(readFileSync("public/chapters/index.json", "utf8")).parts[1].chapters.slice(1, 1 + CHAPTERS);
const site = await serveBuiltSite();
const { browser, newPage } = await startBrowser();
const page = await newPage();
const session = await page.context().newCDPSession(page);

/** Monaco keeps no public count of its models, so they are counted on the heap. */
async function countModels() {
  const expression = "Object.prototype";
  const { result } = await session.send("Runtime.evaluate", { expression, objectGroup: "count" });
  const { objects } = await session.send("Runtime.queryObjects", {
    prototypeObjectId: result.objectId ?? "",
    objectGroup: "count",
  });
  const functionDeclaration = `function () { return this.filter((each) => Object.hasOwn(each, "_associatedResource")).length; }`;
  const counted = await session.send("Runtime.callFunctionOn", { objectId: objects.objectId, functionDeclaration });
  await session.send("Runtime.releaseObjectGroup", { objectGroup: "count" });
  return counted.result.value;
}

heading(`${CHANGES * RUNS_EACH} runs and ${CHANGES} changes of chapter, round ${CHAPTERS} chapters`);
const row = (/** @type {unknown[]} */ cells) => console.log(cells.map((cell) => String(cell).padStart(15)).join(""));
row(["runs", "workers", "frames", "editor models", "DOM nodes", "heap, MB"]);
for (let change = 1; change <= CHANGES; change++) {
  await page.goto(`${site.url}#/chapter/${ids[(change - 1) % CHAPTERS]}`);
  await page.locator('[data-light="idle"]').waitFor();
  if (change === 1) await page.getByRole("button", { name: "Tools" }).click();
  await goToEnd(page);
  await page.keyboard.type("//");
  for (let run = 0; run < RUNS_EACH; run++) {
    await page.keyboard.type("7");
    await timeKey(page, "Enter", "0 failed");
  }
  await page.locator(".coverage").waitFor();
  if (change % CHAPTERS !== 0) continue;
  await pause(2000);
  const heap = await heapOf(page);
  const { nodes } = await session.send("Memory.getDOMCounters");
  row([change * RUNS_EACH, page.workers().length, page.frames().length, await countModels(), nodes, heap.toFixed(1)]);
}
await browser.close();
site.close();
