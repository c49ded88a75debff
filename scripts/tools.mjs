// Runs the installed tools through Node itself, which needs no shell and so works on Windows too.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The script behind an installed package's command.
 * @param {string} name
 * @returns {string}
 */
export function binOf(name) {
  const folder = join("node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, typeof bin === "string" ? bin : Object.values(bin)[0]);
}

/**
 * Runs an installed package's command without a shell, and throws if it fails.
 * @param {string} name
 * @param {string[]} args
 */
export function runTool(name, args) {
  execFileSync(process.execPath, [binOf(name), ...args], { stdio: "inherit" });
}
