// A cold visit over a line of 10 Mbit/s, from a host that compresses.
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { TYPES } from "../scripts/file-server.mjs";
import { heading, line, ratio, report } from "./figures.mjs";
import { startBrowser } from "./session.mjs";

const [BYTES_PER_MS, PACKET_BYTES, VISITS] = [10e6 / 8 / 1000, 8192, 5];

const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) =>
  statSync(join("dist", path)).isFile(),
);
const packed = new Map(paths.map((path) => [path.replaceAll("\\", "/"), gzipSync(readFileSync(join("dist", path)))]));

/** The line carries one packet at a time, whoever it is for. */
const wire = { freeAt: 0, sent: /** @type {{ at: number, path: string, bytes: number }[]} */ ([]) };

const server = createServer(async ({ url = "" }, response) => {
  const path = url.slice(1) || "index.html";
  const body = packed.get(path);
  // A file counts as asked for before its first packet has gone.
  wire.sent.push({ at: Date.now(), path, bytes: 0 });
  const cache = path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache";
  response.writeHead(body ? 200 : 404, {
    "content-type": TYPES[extname(path)] ?? "",
    "content-encoding": "gzip",
    "cache-control": cache,
  });
  for (let at = 0; body && at < body.length && !response.destroyed; at += PACKET_BYTES) {
    const packet = body.subarray(at, at + PACKET_BYTES);
    // A timer that fires a little late must not slow the line.
    wire.freeAt = Math.max(wire.freeAt, performance.now() - 20) + packet.length / BYTES_PER_MS;
    await pause(wire.freeAt - performance.now());
    wire.sent.push({ at: Date.now(), path, bytes: packet.length });
    response.write(packet);
  }
  response.end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
const site = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
const { browser, newPage } = await startBrowser();

/**
 * Opens the route in a fresh profile, and gives the time and the bytes until the selector is there.
 * @param {string} route
 * @param {string} selector
 */
async function visit(route, selector) {
  const page = await newPage();
  wire.sent = [];
  await page.addInitScript((wanted) => {
    if (window !== top) return;
    const shown = new Promise((resolve) => {
      const look = () => document.querySelector(wanted) && resolve([performance.now(), Date.now()]);
      new MutationObserver(look).observe(document, { childList: true, subtree: true, attributeFilter: ["data-light"] });
    });
    Object.assign(window, { shown });
  }, selector);
  await page.goto(site + route, { waitUntil: "commit" });
  const [ms, shownAt] = /** @type {[number, number]} */ (await page.evaluate("shown"));
  await page.close();
  const sent = wire.sent.filter(({ at }) => at <= shownAt);
  return { ms, bytes: sent.reduce((sum, { bytes }) => sum + bytes, 0), asked: sent.map(({ path }) => path) };
}

heading("A cold visit at 10 Mbit/s, with gzip");
const [largest = ""] = [...packed.keys()]
  .filter((path) => path.startsWith("course/"))
  .sort((a, b) => (packed.get(b)?.length ?? 0) - (packed.get(a)?.length ?? 0));
const first = await visit(`#/chapter/${largest.slice("course/".length, -".json".length)}`, ".guide .prose p");
line("Loaded before the largest chapter's text shows", `${(first.bytes / 1000).toFixed(1)} kB`, "target: at most 60");
line("  which shows after", `${first.ms.toFixed(0)} ms`);

const visits = [];
while (visits.length < VISITS) visits.push(await visit("#/sandbox", '[data-light="green"]'));
const bytes = Math.max(...visits.map((each) => each.bytes));
line("Loaded before the first verdict", `${(bytes / 1e6).toFixed(2)} MB`, "target: at most 5");
line(
  "Visits that asked for the type checker before it",
  `${visits.filter(({ asked }) => asked.some((path) => path.includes("ts.worker"))).length} of ${VISITS}`,
);
const verdict = report(
  "The first verdict",
  visits.map(({ ms }) => ms),
);
line("Those bytes alone", `${(bytes / BYTES_PER_MS).toFixed(0)} ms`);
ratio("The first verdict, against those bytes", verdict / (bytes / BYTES_PER_MS), "at most 1.4");
await browser.close();
server.close().closeAllConnections();
