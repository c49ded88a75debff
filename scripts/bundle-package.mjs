// Bundles the library and a command: for `lib/`, and for the small copy of the package in a downloaded project.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleKit, KIT_NAMES } from "./bundle-kits.mjs";

/** @type {import("esbuild").BuildOptions & { metafile: true, write: false }} */
const COMMON = {
  outdir: "lib",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  metafile: true,
  write: false,
  logLevel: "warning",
  // Results and XML show the names of classes.
  keepNames: true,
};

/**
 * The library, a command and its runner, with the licences of what is bundled, by their paths in the package.
 * @param {string} command The source file of the command.
 * @returns {Promise<{ files: Record<string, string>, inputs: string[] }>}
 */
export async function bundlePackage(command) {
  const builds = await Promise.all([
    // These two share a chunk, so a package that imports "greenbar" gets the classes that the runner has.
    build({
      ...COMMON,
      entryPoints: { index: "src/index.ts", "runner-thread": "src/languages/typescript/node/runner-thread.ts" },
      chunkNames: "library-[hash]",
    }),
    build({ ...COMMON, entryPoints: { cli: command }, external: ["esbuild", "libsql"], minifyWhitespace: true }),
  ]);
  const kits = KIT_NAMES.map((name) => ({ name, ...bundleKit(name) }));
  const inputs = [
    ...builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
    ...kits.flatMap((kit) => kit.inputs),
  ];
  const scripts = builds.flatMap(({ outputFiles }) =>
    outputFiles.map(({ path, text }) => [`lib/${basename(path)}`, text]),
  );
  scripts.push(...kits.map(({ name, text }) => [`lib/kit-${name}.js`, text]));
  return { files: { ...Object.fromEntries(scripts), "lib/licences.md": licencesOf(inputs) }, inputs };
}

/** @param {string[]} inputs */
function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...packages].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|thirdparty)/i.test(file));
    return [`## ${name} ${version} (${license})`, ...texts.map((file) => readFileSync(join(folder, file), "utf8"))];
  });
  return `# Bundled packages\n\n${notices.flat().join("\n\n")}\n`;
}
