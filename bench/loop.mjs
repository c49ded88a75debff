// The speed of the red-green loop, beside Vitest's and beside the least that a run could take.
import { serveBuiltSite } from "../scripts/file-server.mjs";
import { heading, line, ratio, report } from "./figures.mjs";
import { timeFloor } from "./floor.mjs";
import { fillTimeline, openKata, timePastes, timePlayground } from "./playground.mjs";
import { startBrowser } from "./session.mjs";
import { timeVitest } from "./vitest-watch.mjs";

const [WARM_UP, SAMPLES, REST_MS, THINK_MS, TIMELINE_RUNS] = [10, 21, 1000, 200, 5000];
/** Short enough that what follows a run, such as coverage, may still be under way. */
const PASTE_REST_MS = 700;
const HALF_TYPED = "\nexport const half = { of: (n: number) => [n / 2] };";

/**
 * @param {string} name
 * @param {import("./playground.mjs").Timing[]} timings
 */
function reportBoth(name, timings) {
  const counted = timings.slice(-SAMPLES);
  const painted = report(
    name,
    counted.map((timing) => timing.painted),
  );
  return {
    painted,
    known: report(
      "  of which before the paint",
      counted.map((timing) => timing.known),
    ),
  };
}

const site = await serveBuiltSite();
const { browser, newPage } = await startBrowser();
heading(`To the painted verdict of a kata with 20 tests, in Chromium ${browser.version()}`);

const page = await newPage();
await openKata(page, site.url);
const atOnce = reportBoth("Run at once after the last key", await timePlayground(page, WARM_UP + SAMPLES, REST_MS, 0));
const afterPause = reportBoth(
  `Run ${THINK_MS} ms after the last key`,
  await timePlayground(page, SAMPLES, REST_MS, THINK_MS),
);

const live = page.getByRole("switch", { name: "Run as you type" });
await live.check();
const asTyped = reportBoth(
  "The last key, with Run as you type",
  await timePlayground(page, SAMPLES, REST_MS, undefined),
);
await page.keyboard.type(HALF_TYPED, { delay: 200 });
line(
  `Amber lights while typing a line of ${HALF_TYPED.length} characters`,
  String(await page.locator(".light.amber").count()),
);
await page.keyboard.type("\nexport const last = 1");
await live.uncheck();

const bytes = await fillTimeline(page, TIMELINE_RUNS);
await page.reload();
await page.getByText(/^5,\d+ runs/).waitFor();
const crowded = await timePlayground(page, WARM_UP + SAMPLES, REST_MS, THINK_MS);
reportBoth(`Run after a pause, with ${TIMELINE_RUNS} runs stored in ${(bytes / 1e6).toFixed(1)} MB`, crowded);
await page.close();

const pasting = await newPage();
await openKata(pasting, site.url);
await pasting.getByRole("textbox", { name: "Code editor" }).nth(1).waitFor({ state: "attached" });
const afterPaste = reportBoth(
  `Run at once after pasting a line, ${PASTE_REST_MS} ms after a run`,
  await timePastes(pasting, WARM_UP + SAMPLES, PASTE_REST_MS),
);
await pasting.close();
site.close();

const floor = reportBoth(
  "The floor, with a line of text painted",
  await timeFloor(await newPage(), WARM_UP + SAMPLES, REST_MS),
);
await browser.close();
const vitest = report("Vitest in watch mode, save to result", (await timeVitest(5 + SAMPLES, REST_MS)).slice(-SAMPLES));

console.log();
ratio("Vitest, against Run after a pause", vitest / afterPause.painted, "at least 10");
ratio("Vitest, against Run at once", vitest / atOnce.painted, "at least 10");
ratio("Vitest, against Run at once after pasting a line", vitest / afterPaste.painted, "at least 10");
ratio("Vitest, against Run as you type", vitest / asTyped.painted, "at least 2");
ratio("Run after a pause, against the floor with no paint", afterPause.painted / floor.known, "at most 1.5");
ratio("Run at once, against the floor with no paint", atOnce.painted / floor.known, "at most 1.5");
