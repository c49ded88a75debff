// Decides which framework a test file was written for. That picks Jasmine's rules, the form of its snapshots, and the
// editor's types. It reads only text, so the editor can ask before anything is compiled.

import { onlyCode, specifiersOf } from "../../../spec/detect.ts";
import type { Framework, FrameworkName } from "../../../spec/names.ts";
import { snapshotFileOf } from "../../../spec/snapshots/snap-file.ts";
import type { Read } from "../../../workspace/sources.ts";
import { foldersAbove, joinPath } from "../link/resolve.ts";

interface Signs {
  /** What its tests import. */
  modules: string[];
  /** What a package.json lists. The first gives the version. */
  packages: string[];
  /** Its settings files, from the project's folder. */
  settings: string[];
  /** Code that only it can run. */
  code?: RegExp;
}

const ending = (stem: string, endings: string): string[] => endings.split(" ").map((each) => `${stem}.${each}`);

/** Where a project has several and nothing else tells, the earlier wins. */
const SIGNS: Record<FrameworkName, Signs> = {
  jest: {
    modules: ["@jest/globals", "jest"],
    packages: ["jest", "ts-jest", "babel-jest", "react-scripts"],
    settings: ending("jest.config", "js ts mjs cjs json"),
    code: /(?<![\w$.])jest\.\w+\(/,
  },
  vitest: {
    modules: ["vitest"],
    packages: ["vitest"],
    settings: ending("vitest.config", "ts js mts mjs"),
    code: /(?<![\w$.])vi\.\w+\(/,
  },
  jasmine: {
    modules: ["jasmine"],
    packages: ["jasmine", "jasmine-core", "jasmine-node", "jasmine-ts", "karma-jasmine", "jasmine-browser-runner"],
    settings: [
      ...ending("spec/support/jasmine", "json mjs js"),
      "jasmine.json",
      ...ending("spec/support/jasmine-browser", "json mjs"),
      "SpecRunner.html",
    ],
    code: /(?<![\w$.])(jasmine\.\w|(spyOn|spyOnProperty|expectAsync)\()|\)\s*\.withContext\(/,
  },
  mocha: {
    modules: ["mocha"],
    packages: ["mocha", "ts-mocha"],
    settings: [...ending(".mocharc", "js cjs json jsonc yml yaml"), "test/mocha.opts"],
  },
};

const NAMES = Object.keys(SIGNS) as FrameworkName[];

/** Jasmine has these matchers, and Jest has them only from a plugin, which a project would list. */
const JASMINE_MATCHER = /\)\s*(\.not)?\.(toBeTrue|toBeFalse|toHaveSize|toHaveBeenCalledOnceWith|toThrowMatching)\(/;

interface Project {
  names: FrameworkName[];
  versions: Record<string, unknown>;
  testScript: string;
  /** The text of its package.json and its settings files. */
  settings: string;
}

/**
 * `others` are the run's other test files, which tell where neither the file nor its project does. `takenBy` names the
 * framework whose settings take the file in, if those have been read.
 */
export function frameworkOf(path: string, read: Read, others: readonly string[] = [], takenBy = ""): Framework {
  const project = projectOf(path, read);
  const name =
    importedBy(path, read) ??
    (project ? chosenIn(project, path, read, takenBy) : (shownBy(path, read) ?? jasmineAmong([path, ...others], read)));
  const range = name && project?.versions[SIGNS[name].packages[0] as string];
  const major = /^[\^~=v]?(\d+)/.exec(String(range))?.[1];
  const settings = project?.settings ?? "";
  return {
    name,
    // A project that sets its own format may print as any version does.
    version: major === undefined || settings.includes("snapshotFormat") ? undefined : Number(major),
  };
}

function importedBy(path: string, read: Read): FrameworkName | undefined {
  const specifiers = specifiersOf(read(path) ?? "");
  return NAMES.find((name) => SIGNS[name].modules.some((module) => specifiers.includes(module)));
}

/** By the file's own code, or else by the heading of its snapshots. */
function shownBy(path: string, read: Read, names = NAMES): FrameworkName | undefined {
  const code = onlyCode(read(path) ?? "");
  const isOwn = /\b(function|const|let|var|import)\b[^\n=(]{0,200}\b(spyOn|jasmine)\b/.test(code);
  const heading = /^\/\/ (\w+) Snapshot/.exec(read(snapshotFileOf(path)) ?? "")?.[1]?.toLowerCase();
  const byCode = names.find((name) => SIGNS[name].code?.test(code) && !(name === "jasmine" && isOwn));
  return byCode ?? names.find((name) => name === heading);
}

/** Only Jasmine's rules would give other verdicts, so only its signs carry over from one file to the next. */
function jasmineAmong(paths: readonly string[], read: Read): FrameworkName | undefined {
  const isJasmine = (path: string): boolean => {
    const name = importedBy(path, read) ?? shownBy(path, read);
    const code = onlyCode(read(path) ?? "");
    return name ? name === "jasmine" : JASMINE_MATCHER.test(code) && !/\bexpect\.extend\b/.test(code);
  };
  return paths.some(isJasmine) ? "jasmine" : undefined;
}

/** A kata may bring the same tests for several frameworks, as in `test/jest/` and `test/vitest/`. */
function chosenIn(
  { names, testScript }: Project,
  path: string,
  read: Read,
  takenBy: string,
): FrameworkName | undefined {
  const namedIn = (text: string): FrameworkName | undefined => {
    const words = text.toLowerCase().split(/[^a-z]+/);
    return names.find((name) => words.includes(name));
  };
  return shownBy(path, read, names) ?? namedIn(path) ?? namedIn(takenBy) ?? namedIn(testScript) ?? names[0];
}

/** The nearest folder above the file that names a framework. */
function projectOf(path: string, read: Read): Project | undefined {
  for (const folder of foldersAbove(path)) {
    const textOf = (name: string): string | undefined => read(joinPath(folder, name));
    const manifest = textOf("package.json") ?? "";
    const { dependencies, devDependencies, scripts, jest, mocha } = parsed(manifest);
    const versions = { ...Object(dependencies), ...Object(devDependencies) };
    const testScript = String(Object(scripts).test ?? "");
    const ownSettings: Partial<Record<FrameworkName, unknown>> = { jest, mocha };
    const names = NAMES.filter(
      (name) =>
        SIGNS[name].packages.some((each) => each in versions) ||
        SIGNS[name].settings.some((each) => textOf(each) !== undefined) ||
        ownSettings[name] !== undefined ||
        new RegExp(`\\b${name}\\b`).test(testScript),
    );
    const settings = [manifest, ...names.flatMap((name) => SIGNS[name].settings.map(textOf))].join("\n");
    if (names.length > 0) return { names, versions, testScript, settings };
  }
  return undefined;
}

function parsed(manifest: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(manifest));
  } catch {
    return {};
  }
}
