// Tells, by their names, the files of a project that are not the user's own work: settings, tools and build output.

import { isNamedAsTest } from "./test-files.ts";

const TOOLS =
  "ava|babel|commitlint|cypress|esbuild|eslint|jest|karma|lint-staged|nyc|playwright|postcss|prettier|protractor|rollup|stryker|tailwind|tsup|vite|vitest|wallaby|webpack";
const TOOL_SCRIPT = new RegExp(
  `(^|/)(((${TOOLS})(\\.\\w+)?\\.(config|conf|workspace)|\\.[a-z]+rc|gulpfile|gruntfile|wallaby|support/jasmine)\\.[cm]?[jt]s|test-runner\\.mjs)$`,
  "i",
);
const SETTINGS = /(^|\/)((package|[jt]sconfig[^/]*|jest\.config|jasmine)\.json|\.mocharc\.\w+|mocha\.opts)$/;
const BUILD_FOLDER = /(^|\/)(dist|build|out|coverage)\//;
const BUILT_FILE = /\.(min\.js|[cm]?js\.map|d\.[cm]?ts\.map|tsbuildinfo)$/;

/** Whether it is a script that sets up or starts another tool. It runs only if the user's code imports it. */
export function isToolFile(path: string): boolean {
  return TOOL_SCRIPT.test(path);
}

/** Whether it is data that may say how the project's files are compiled, linked or tested. */
export function isSettingsFile(path: string): boolean {
  return SETTINGS.test(path);
}

const stemOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "");

/** Whether a build or a coverage tool made the file. `paths` are all the files of the folder. */
export function isBuildOutput(path: string, paths: readonly string[]): boolean {
  if (BUILT_FILE.test(path)) return true;
  const folder = BUILD_FOLDER.exec(path);
  if (!folder || /(?<!\.d)\.[cm]?tsx?$/.test(path)) return false;
  if (folder.index > 0 && !paths.includes(`${path.slice(0, folder.index)}/package.json`)) return false;
  // A test is a copy only if its source is there too.
  return !isNamedAsTest(path) || paths.some((other) => !BUILD_FOLDER.test(other) && stemOf(other) === stemOf(path));
}
