// What a first visit costs: the built site, with gzip, down a line of 10 Mbit/s to a fresh profile.
// `bench/load.mjs` prints the figures, and `e2e/site/loading.spec.ts` holds them to their budgets.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { TYPES } from "./file-server.mjs";

/** The most bytes that may be sent before a chapter's text shows, and before the sandbox's first verdict. */
export const BUDGETS = { text: 60_000, verdict: 5_000_000 };

export const BYTES_PER_MS = 10e6 / 8 / 1000;
const PACKET_BYTES = 8192;

/**
 * @typedef {import("@playwright/test").Page} Page
 * @typedef {object} Visit
 * @property {number} ms From the start of the navigation.
 * @property {number} bytes All that had been sent by then.
 * @property {Record<string, number>} files Those bytes by path, with 0 for a file that had only been asked for.
 */

/**
 * Runs in the page, before its own scripts. `shown` then gives the page's time and the clock's when the selector matches.
 * @param {string} selector
 */
function watchFor(selector) {
  if (window !== top) return;
  const shown = new Promise((resolve) => {
    const look = () => document.querySelector(selector) && resolve([performance.now(), Date.now()]);
    new MutationObserver(look).observe(document, { childList: true, subtree: true, attributeFilter: ["data-light"] });
  });
  Object.assign(window, { shown });
}

/**
 * Serves `dist/` for one visit at a time. Each visit needs a page with a fresh profile and no service worker.
 * @returns {Promise<{ visitText(page: Page): Promise<Visit>, visitVerdict(page: Page): Promise<Visit>, close(): void }>}
 */
export async function serveOverSlowLine() {
  // All are compressed beforehand, so that none waits for that during a visit.
  const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) => extname(path) !== "");
  const packed = new Map(paths.map((path) => [path.replaceAll("\\", "/"), gzipSync(readFileSync(join("dist", path)))]));

  /** The line carries one packet at a time, whoever it is for. */
  let lineFreeAt = 0;
  /** @type {{ at: number, path: string, bytes: number }[]} */
  let packets = [];

  const server = createServer(async ({ url = "" }, response) => {
    const path = url.slice(1) || "index.html";
    const body = packed.get(path);
    // A packet that is still on its way when the next visit starts belongs to this one.
    const sent = packets;
    sent.push({ at: Date.now(), path, bytes: 0 });
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[extname(path)] ?? "",
      "content-encoding": "gzip",
      "cache-control": path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
    });
    for (let at = 0; body && at < body.length && !response.destroyed; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      // A timer that fires a little late must not slow the line.
      lineFreeAt = Math.max(lineFreeAt, performance.now() - 20) + packet.length / BYTES_PER_MS;
      await pause(lineFreeAt - performance.now());
      sent.push({ at: Date.now(), path, bytes: packet.length });
      response.write(packet);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());

  /**
   * Opens the route, waits for the selector, and closes the page.
   * @param {Page} page
   * @param {string} route
   * @param {string} selector
   * @returns {Promise<Visit>}
   */
  async function visit(page, route, selector) {
    packets = [];
    await page.addInitScript(watchFor, selector);
    await page.goto(`http://127.0.0.1:${port}/${route}`, { waitUntil: "commit" });
    const [ms, shownAt] = /** @type {[number, number]} */ (await page.evaluate("shown"));
    await page.close();
    /** @type {Record<string, number>} */
    const files = {};
    for (const { at, path, bytes } of packets) if (at <= shownAt) files[path] = (files[path] ?? 0) + bytes;
    return { ms, bytes: Object.values(files).reduce((sum, bytes) => sum + bytes, 0), files };
  }

  const [largestChapter] = [...packed]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([path]) => /^course\/([^.]+)\.json$/.exec(path)?.[1] ?? []);
  return {
    visitText: (page) => visit(page, `#/chapter/${largestChapter}`, ".guide .prose p"),
    visitVerdict: (page) => visit(page, "#/sandbox", '[data-light="green"]'),
    close: () => server.close().closeAllConnections(),
  };
}
