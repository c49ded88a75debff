import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/**
 * Loads a module of the source, which Node cannot read as it is.
 * @param {string} path
 * @returns {Promise<unknown>}
 */
export async function importSource(path) {
  const folder = mkdtempSync(join(tmpdir(), "greenbar-bench-"));
  const outfile = join(folder, "module.mjs");
  const alias = { esbuild: import.meta.resolve("esbuild") };
  try {
    await build({
      entryPoints: [path],
      outfile,
      bundle: true,
      platform: "node",
      format: "esm",
      mainFields: ["module", "main"],
      alias,
      external: ["file:*"],
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
