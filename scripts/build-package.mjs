// Builds lib/: the library and the command, with their declarations.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { builtInTypes } from "./built-in-types.mjs";
import { bundlePackage } from "./bundle-package.mjs";
import { specTypes } from "./spec-types.mjs";
import { runTool } from "./tools.mjs";

rmSync("lib", { recursive: true, force: true });
runTool("typescript", ["--project", "tsconfig.library.json", "--outDir", "lib/types"]);
const { files } = await bundlePackage("src/cli/main.ts");
for (const [path, text] of Object.entries(files)) writeFileSync(path, text);
writeFileSync("lib/spec-types.json", JSON.stringify(specTypes().value));
writeFileSync("lib/built-in-types.json", JSON.stringify(builtInTypes().value));
chmodSync("lib/cli.js", 0o755);
