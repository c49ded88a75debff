// What TypeScript can tell about files without compiling them. `toolchain.ts` has the part that compiles and runs.

import type { Language } from "../../engine/language.ts";
import { typescriptBasics } from "./basics.ts";
import { mainFilesOf, seemingImportsOf, seemsToHoldTests } from "./link/test-files.ts";
import { testLinesIn } from "./link/test-lines.ts";
import { isBuildOutput, isSettingsFile, isToolFile } from "./link/tool-files.ts";

export const typescript: Language = {
  ...typescriptBasics,
  scriptEndings: [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"],
  fenceNames: { ".ts": "ts", ".mts": "ts", ".cts": "ts", ".js": "js", ".mjs": "js", ".json": "json" },
  holdsTests: seemsToHoldTests,
  testLinesIn,
  importsOf: seemingImportsOf,
  programsAmong: mainFilesOf,
  testedFilesOf: async (files, program) => (await import("./settings/tested-code.ts")).testedFilesOf(files, program),
  isToolFile,
  isSettingsFile,
  isBuildOutput,
};
