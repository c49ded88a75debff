// A kit is a library that only some tests need, such as `expect`. A runner gets it as text, when a test asks for it.
import { buildSync } from "esbuild";

/** @type {import("../src/spec/kits.ts").KitName[]} */
export const KIT_NAMES = ["matchers", "assert", "clock", "node", "snapshots", "jasmine"];

/**
 * One of `src/spec/kits/` as a script that sets the variable `kit`. It is the same in the page and in the command.
 * @param {import("../src/spec/kits.ts").KitName} name
 * @returns {{ text: string, inputs: string[] }}
 */
export function bundleKit(name) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [name === "node" ? "src/languages/typescript/node-modules/kit/index.ts" : `src/spec/kits/${name}.ts`],
    bundle: true,
    format: "iife",
    globalName: "kit",
    platform: "browser",
    target: "es2022",
    minify: true,
    keepNames: true,
    metafile: true,
    write: false,
    // Jasmine's clock evaluates a timer that is given as text, which is as it should be.
    logOverride: { "direct-eval": "silent" },
    legalComments: "none",
    alias: { util: "./src/spec/kits/promisify.ts", "jest-util": "./src/spec/kits/jest-util.ts" },
    // The libraries look here for a terminal, and would put colours in their messages.
    banner: { js: 'var process={env:{NO_COLOR:"1"}},global=globalThis;' },
  });
  return {
    text: outputFiles[0]?.text ?? "",
    inputs: Object.keys(metafile.inputs).filter((path) => !path.includes(":")),
  };
}
