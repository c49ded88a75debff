// Where the time of one run goes, from Chromium's own trace.
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { heading, report } from "./figures.mjs";
import { openKata, timePlayground } from "./playground.mjs";
import { startBrowser } from "./session.mjs";

/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number, args: { name?: string, data?: { type?: string } } }} TraceEvent */

const [WARM_UP, SAMPLES, REST_MS, THINK_MS] = [10, 21, 1000, 200];

const site = await serveBuiltSite();
const { browser, newPage } = await startBrowser();
const page = await newPage();
await openKata(page, site.url);
await timePlayground(page, WARM_UP, REST_MS, THINK_MS);

const samples = [];
while (samples.length < SAMPLES) {
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  const [{ painted = 0 } = {}] = await timePlayground(page, 1, REST_MS, THINK_MS);
  samples.push(split(JSON.parse(String(await browser.stopTracing())).traceEvents, painted));
}
await browser.close();
site.close();

heading("The parts of a run after a pause, as processor time, while tracing");
for (const name of Object.keys(samples[0] ?? {})) {
  report(
    name,
    samples.map((sample) => sample[name] ?? 0),
  );
}

/**
 * Sums the tasks that began between the last key and the paint, by thread.
 * @param {TraceEvent[]} events
 * @param {number} paintedMs
 * @returns {Record<string, number>}
 */
function split(events, paintedMs) {
  const keys = events.filter(({ name, args }) => name === "EventDispatch" && args.data?.type === "keydown");
  const key = keys.reduce((last, each) => (each.ts > last.ts ? each : last));
  const during = events.filter(({ ts, dur = 0 }) => ts + dur >= key.ts && ts < key.ts + paintedMs * 1000);
  const workers = new Set(events.filter(({ args }) => args.name === "DedicatedWorker thread").map(({ tid }) => tid));
  const frames = during.filter(({ name, tid }) => name === "PrePaint" && tid === key.tid);
  const tasks = during.filter(({ name }) => name === "RunTask");
  const onPage = tasks.filter(({ tid }) => tid === key.tid);
  /** @param {TraceEvent} task */
  const paints = ({ ts, dur = 0 }) => frames.some((frame) => frame.ts >= ts && frame.ts < ts + dur);
  /** @param {TraceEvent[]} some */
  const sum = (some) => some.reduce((total, { tdur = 0 }) => total + tdur, 0) / 1000;
  return {
    "The runner: loading the files, and 20 tests": sum(tasks.filter(({ tid }) => workers.has(tid))),
    "The page: the key, the runner's messages and the panel": sum(onPage.filter((task) => !paints(task))),
    "The page: style, layout and paint": sum(onPage.filter(paints)),
    "From the key to the paint, by the clock": paintedMs,
  };
}
