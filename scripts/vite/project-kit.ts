import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundlePackage } from "../bundle-package.mjs";
import type { Made } from "./virtual-module.ts";

/** A downloaded project carries its own small copy of the package, and so runs on the version that made it. */
export async function makeProjectKit(): Promise<Made> {
  const { files, inputs } = await bundlePackage("src/cli/project-main.ts");
  const { name, version, license, type, bin, types, exports, dependencies } = JSON.parse(
    readFileSync("package.json", "utf8"),
  );
  const manifest = {
    name,
    version,
    license,
    type,
    bin,
    types,
    exports,
    dependencies: { esbuild: dependencies.esbuild },
  };
  return {
    value: { ...files, "package.json": JSON.stringify(manifest, null, 2), LICENSE: readFileSync("LICENSE", "utf8") },
    inputs: inputs.map((input) => resolve(input)),
  };
}
