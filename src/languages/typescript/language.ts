// What TypeScript can tell about files without compiling them. `toolchain.ts` has the part that compiles and runs.

import type { Language } from "../../engine/language.ts";
import { typescriptBasics } from "./basics.ts";
import { namedPaths } from "./link/package-json.ts";
import { mainFilesOf, seemingImportsOf, seemsToHoldTests } from "./link/test-files.ts";
import { testLinesIn } from "./link/test-lines.ts";

const TOOL_FILE = /(^|\/)(package-lock\.json|[^/]+\.config\.[cm]?[jt]s)$/;
const MANIFEST = /(^|\/)package\.json$/;

/** A package.json is of use only if it gives names to the project's files, which an import may then use. */
function isToolFile(path: string, text?: string): boolean {
  if (MANIFEST.test(path)) return text !== undefined && Object.keys(namedPaths(text)).length === 0;
  return TOOL_FILE.test(path);
}

export const typescript: Language = {
  ...typescriptBasics,
  scriptEndings: [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"],
  fenceNames: { ".ts": "ts", ".js": "js", ".mjs": "js", ".json": "json" },
  holdsTests: seemsToHoldTests,
  testLinesIn,
  importsOf: seemingImportsOf,
  programsAmong: mainFilesOf,
  isToolFile,
};
