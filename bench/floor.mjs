// The floor: the least time that a run could take in a browser, for `loop.mjs` to compare with.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { code } from "./kata.mjs";

const PAGE = `<!doctype html><p></p><script src="esbuild.js"></script><script>
const worker = new Worker(URL.createObjectURL(new Blob(["onmessage = () => postMessage(0)"])));
const ready = esbuild.initialize({ wasmURL: "esbuild.wasm" });
async function once(source) {
  await ready;
  const start = performance.now();
  worker.postMessage(await esbuild.transform(source, { loader: "ts", sourcemap: "external" }));
  await new Promise((resolve) => (worker.onmessage = resolve));
  const known = performance.now() - start;
  document.querySelector("p").textContent = known;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return { known, painted: performance.now() - start };
}
</script>`;

/**
 * The least that a run could take: a bare compile of the edited file, and one message to a waiting worker.
 * @param {import("@playwright/test").Page} page
 * @param {number} edits
 * @param {number} restMs
 * @returns {Promise<import("./playground.mjs").Timing[]>}
 */
export async function timeFloor(page, edits, restMs) {
  const files = new Map([
    ["floor.html", Buffer.from(PAGE)],
    ["esbuild.js", readFileSync("node_modules/esbuild-wasm/lib/browser.js")],
    ["esbuild.wasm", readFileSync("node_modules/esbuild-wasm/esbuild.wasm")],
  ]);
  const site = await serveBuiltSite((path) => files.get(path));
  await page.goto(`${site.url}floor.html`);
  const times = [];
  while (times.length < edits) {
    await pause(restMs);
    times.push(await page.evaluate(`once(${JSON.stringify(code(String(times.length)))})`));
  }
  site.close();
  return times;
}
