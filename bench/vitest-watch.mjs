// Vitest's time for the same kata, for `loop.mjs` to compare with.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { binOf } from "../scripts/tools.mjs";
import { code, kataFolder, vitestTests } from "./kata.mjs";

/**
 * Milliseconds from each save to the summary line, in Vitest's watch mode with its default settings.
 * @param {number} edits
 * @param {number} restMs
 * @returns {Promise<number[]>}
 */
export async function timeVitest(edits, restMs) {
  const folder = kataFolder(vitestTests);
  const env = { ...process.env, NO_COLOR: "1" };
  const vitest = spawn(process.execPath, [resolve(binOf("vitest")), "--watch"], { cwd: folder, env });
  async function summary() {
    const signal = AbortSignal.timeout(60_000);
    for (let seen = ""; !/Tests\s+20 passed/.test(seen); ) seen += await once(vitest.stdout, "data", { signal });
  }
  try {
    await summary();
    const times = [];
    for (let edit = 2; times.length < edits; edit++) {
      await pause(restMs);
      const start = performance.now();
      writeFileSync(join(folder, "roman.ts"), code(String(edit)));
      await summary();
      times.push(performance.now() - start);
    }
    return times;
  } finally {
    if (vitest.kill()) await once(vitest, "exit");
    rmSync(folder, { recursive: true, maxRetries: 3 });
  }
}
