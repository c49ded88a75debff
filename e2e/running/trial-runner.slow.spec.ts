import { readdirSync } from "node:fs";
import { LEAKS, timeless } from "../../src/languages/typescript/runner/leaks.fixture.ts";
import { expect, test, testFile } from "../support/playground.ts";

/** Prints when its worker began, which tells one worker from another. */
const RUNNER_ID = { "main.ts": "console.log(performance.timeOrigin);" };

/** Starts the built engine beside the page's own, since only the coach reaches its trials. */
async function openEngines({ app, page }) {
  await app.openSandbox();
  const script = readdirSync("dist/assets").find((name) => /^browser-engine-.*\.js$/.test(name));
  const engines = await page.evaluateHandle(async (address) => {
    const { startBrowserEngine } = await import(new URL(address, location.href).href);
    const { engine, forTrials } = startBrowserEngine(() => {});
    return { fresh: engine, reused: forTrials() };
  }, `assets/${script}`);
  const run = async (name, files, options) =>
    timeless(
      await engines.evaluate(
        (all, [name, files, options]) => all[name].runFiles(files, options),
        [name, files, options],
      ),
    );
  return { run, runnerId: async () => (await run("reused", RUNNER_ID)).output[0].text };
}

test("a trial leaves nothing to the next", async ({ app, page }) => {
  const { run, runnerId } = await openEngines({ app, page });
  for (const { name, leave, look, keepsRunner } of LEAKS) {
    const before = await runnerId();
    for (const files of [leave, look]) expect.soft(await run("reused", files), name).toEqual(await run("fresh", files));
    expect.soft((await runnerId()) === before, name).toBe(keepsRunner);
  }
});

test("trials that wait behind one that hangs get their own reports", async ({ app, page }) => {
  const { run, runnerId } = await openEngines({ app, page });
  const before = await runnerId();
  const reports = await Promise.all([
    run("reused", { "a.test.ts": testFile("testA() { for (;;); } testB() {}") }, { timeLimitMs: 2000 }),
    run("reused", { "a.test.ts": testFile("testA() {}") }),
    run("reused", { "a.test.ts": testFile("testA() { this.fail(); }") }),
  ]);
  expect(reports.map(({ summary }) => summary)).toEqual(["2 run, 1 failed", "1 run, 0 failed", "1 run, 1 failed"]);
  expect(await runnerId()).not.toBe(before);
});
