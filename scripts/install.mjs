// Installs the packages unless they already match the lock file. It needs nothing but Node.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isInRange } from "./node-version.mjs";

const { engines } = JSON.parse(readFileSync("package.json", "utf8"));
if (!isInRange(process.versions.node, engines.node)) {
  console.error(`Greenbar needs Node ${engines.node}, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** @type {Record<string, { version?: string, optional?: boolean }>} */
const locked = JSON.parse(readFileSync("package-lock.json", "utf8")).packages;

const isInstalled = Object.entries(locked).every(([folder, { version, optional }]) => {
  if (folder === "" || optional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
});

if (!isInstalled) {
  console.log("Installing packages...");
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
}
