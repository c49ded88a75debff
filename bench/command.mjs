// The whole process of one run of the kata, beside Vitest's.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { binOf } from "../scripts/tools.mjs";
import { heading, ratio, report } from "./figures.mjs";
import { greenbarTests, kataFolder, vitestTests } from "./kata.mjs";

const SAMPLES = 11;

/**
 * A run that is not green exits with a code, and so throws. The first fills the caches, and is not counted.
 * @param {string} command
 * @param {string} tests
 */
function time(command, tests) {
  const cwd = kataFolder(tests);
  const times = Array.from({ length: SAMPLES + 1 }, () => {
    const start = performance.now();
    execFileSync(process.execPath, [resolve(command), "run"], { cwd });
    return performance.now() - start;
  });
  rmSync(cwd, { recursive: true });
  return times.slice(1);
}

heading("One run of the kata from a terminal, as a whole process");
const own = report("greenbar run", time("lib/cli.js", greenbarTests));
report("greenbar run, on the tests written for Vitest", time("lib/cli.js", vitestTests));
ratio("Vitest, against Greenbar", report("vitest run", time(binOf("vitest"), vitestTests)) / own, "at least 2");
