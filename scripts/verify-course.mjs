// `greenbar verify` on every built-in chapter. One process keeps only one core busy, so the chapters are dealt out to several.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";

const FOLDER = "public/chapters";

const paths = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".md"))
  .map((name) => `${FOLDER}/${name}`);
const count = Math.min(4, availableParallelism());
const endings = Array.from({ length: count }, (_, turn) => {
  const hand = paths.filter((_, at) => at % count === turn);
  return once(spawn(process.execPath, ["lib/cli.js", "verify", ...hand], { stdio: "inherit" }), "exit");
});
const hasFailed = (await Promise.all(endings)).some(([code]) => code !== 0);
process.exitCode = hasFailed ? 1 : 0;
