import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";
import { bundleKit } from "../../../scripts/bundle-kits.mjs";
import { createNodeEngine } from "./node/node-engine.ts";

const root = mkdtempSync(join(tmpdir(), "greenbar-"));
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
// As in the package, the library is a script apart from the runner.
buildSync({
  entryPoints: { runner: pathOf("node/runner-thread.ts"), index: pathOf("../../index.ts") },
  bundle: true,
  splitting: true,
  platform: "node",
  format: "esm",
  outdir: root,
  outExtension: { ".js": ".mjs" },
});
afterAll(() => rmSync(root, { recursive: true }));

const kits = {};

/** The names of the kits that runs have asked for. */
export const kitsAsked = [];

async function loadKit(name) {
  kitsAsked.push(name);
  kits[name] ??= bundleKit(name).text;
  return kits[name];
}

const runnerScript = pathToFileURL(join(root, "runner.mjs"));

/** The real engine, on worker threads, with the page's rule about packages. */
export const engine = createNodeEngine({ runnerScript, root, allowsPackages: false, loadKit });

/** The same with one runner for many jobs, as the coach's trials have. */
export const trialEngine = createNodeEngine({ runnerScript, root, allowsPackages: false, loadKit, reusesRunner: true });

/** The first with the command's rule, for a project in that folder. */
export const engineIn = (folder) => createNodeEngine({ runnerScript, root: folder, allowsPackages: true, loadKit });

/** A test file whose class body starts on line 3. */
export const testFile = (body, imports = "") =>
  `import { TestCase } from "greenbar"; ${imports}\nexport class SampleTest extends TestCase {\n${body}\n}\n`;

export const runTests = (body, options) => engine.runFiles({ "a.test.ts": testFile(body) }, options);

export const printed = (report) => report.output.map((line) => line.text);
