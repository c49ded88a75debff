import { resolve } from "node:path";
import { build } from "esbuild";
import type { Made } from "./virtual-module.ts";

/** The sandboxed runner as one script. Class names are kept, since results show them. */
export async function makeRunnerScript(): Promise<Made> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/languages/typescript/browser/runner-worker.ts"],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    keepNames: true,
    // V8 then compiles every function while the runner is waiting, and not during the run.
    banner: { js: "//# allFunctionsCalledOnLoad" },
    metafile: true,
    write: false,
  });
  return { value: outputFiles[0]?.text, inputs: Object.keys(metafile.inputs).map((input) => resolve(input)) };
}
