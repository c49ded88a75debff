// Jest's settings: from `jest.config.*`, or the `jest` of package.json, and from its command line.

import { folderOf, isRelative, joinPath } from "../link/resolve.ts";
import type { Command } from "./commands.ts";
import { Given, millisecondsIn, type Project, scriptsNamed } from "./given.ts";
import { Computed } from "./plain-value.ts";
import type { TestSettings } from "./test-settings.ts";

const FILES = [...scriptsNamed("jest.config"), "jest.config.json"];
const DEFAULT_MATCH = ["**/__tests__/**/*.?([mc])[jt]s?(x)", "**/?(*.)+(spec|test).?([mc])[jt]s?(x)"];
const BEFORE_EACH = { clearMocks: "clearAllMocks", resetMocks: "resetAllMocks", restoreMocks: "restoreAllMocks" };

/** Jest holds its regular expressions against whole paths. The project stands here for them. */
const ROOT = "/project";

export const hasJestSettings = ({ root, manifest, read }: Project): boolean =>
  "jest" in manifest || FILES.some((name) => read(joinPath(root, name)) !== undefined);

export function jestSettings(project: Project, command?: Command): TestSettings {
  const given = new Given(project);
  const named = command?.flags.config ?? command?.flags.c;
  const file = given.addFile([named, project.manifest.jest, ...FILES], (whole) => whole.jest ?? whole);
  if (file === undefined) given.add(project.manifest.jest);
  else given.base = folderOf(file);
  given.add(command?.flags);
  given.base = given.path(given.texts("rootDir").at(-1) ?? "");

  const wholePath = (path: string): string => `${ROOT}/${given.base === "" ? path : path.slice(given.base.length + 1)}`;
  function finder(name: string, sources = given.texts(name)): (path: string) => boolean {
    const patterns = given.patterns(
      name,
      sources.map((source) => source.replace("<rootDir>", ROOT).replace("/./", "/")),
    );
    return (path) => patterns.some((pattern) => pattern.test(wholePath(path)));
  }
  const roots = given.texts("roots");
  const isInRoots = given.matcher((roots.length > 0 ? roots : ["."]).map((root) => `${root}/**`));
  const globs = given.texts("testMatch");
  const fits =
    given.texts("testRegex").length > 0 ? finder("testRegex") : given.matcher(globs.length > 0 ? globs : DEFAULT_MATCH);
  // The shell turns an operand such as `./*` into all that is there.
  const operands = [...(command?.operands ?? []), ...given.texts("testPathPattern", "testPathPatterns")];
  const wanted = operands.some((each) => each.includes("*")) ? [] : operands.map((each) => each.replace(/^\.\//, ""));
  const isWanted = finder("test", wanted.length > 0 ? wanted : [""]);
  const ignorers = ["testPathIgnorePatterns", "modulePathIgnorePatterns"].map((name) => finder(name));

  refuseTheRest(given);
  const timers = Object(given.value("fakeTimers"));
  const globals = given.pairs("globals").filter(([name]) => name !== "ts-jest");
  return {
    framework: "Jest",
    takes: (path) => isInRoots(path) && fits(path) && isWanted(path),
    chosenIn:
      given.fileOf("testMatch", "testRegex", "roots", "rootDir") ??
      (wanted.length > 0 ? given.manifestPath : undefined),
    ignores: (path) => ignorers.some((ignores) => ignores(path)),
    needsTests: true,
    setUp: {
      ...given.loadedFirst("setupFiles", "setupFilesAfterEnv", "setupTestFrameworkScriptFile"),
      isShared: false,
      timeLimitMs: millisecondsIn(given.value("testTimeout")),
      beforeEach: Object.entries(BEFORE_EACH).flatMap(([name, call]) => (given.value(name) ? call : [])),
      hasFakeTimers: timers.enableGlobally === true || /^(fake|modern|legacy)$/.test(String(given.value("timers"))),
      globals: Object.fromEntries(globals),
    },
    aliasesOf: aliasesIn(given),
    unsupported: given.unsupported,
  };
}

function refuseTheRest(given: Given): void {
  const isOnly = (name: string, usual: RegExp): boolean =>
    [given.value(name) || []].flat().every((each) => typeof each === "string" && usual.test(each));
  given.refuse("automock globalSetup globalTeardown resetModules resolver runner");
  given.refuse("coverageThreshold snapshotSerializers snapshotResolver testNamePattern t", true);
  if (!isOnly("projects", /^(<rootDir>|\.)\/?$/)) given.refuse("projects");
  if (!isOnly("preset", /^ts-jest\b/)) given.refuse("preset");
  if (!isOnly("testRunner", /circus|jasmine2/)) given.refuse("testRunner");
  // Code that needs the DOM fails by itself. An environment of the project's own may check anything.
  for (const name of ["testEnvironment", "env"])
    if (!isOnly(name, /^(jest-environment-)?node$/)) given.refuse(name, isOnly(name, /jsdom|happy-dom/));
}

function aliasesIn(given: Given): TestSettings["aliasesOf"] {
  const mappings = given
    .pairs("moduleNameMapper")
    .flatMap(([source, targets]) =>
      given.patterns("moduleNameMapper", [source]).map((pattern) => ({ pattern, targets: [targets].flat() })),
    );
  const folders = given.texts("modulePaths", "moduleDirectories").filter((folder) => folder !== "node_modules");
  return (specifier, importer) => {
    const mapping = mappings.find(({ pattern }) => pattern.test(specifier));
    if (!mapping) return isRelative(specifier) ? [] : folders.map((folder) => given.path(`${folder}/${specifier}`));
    const groups = mapping.pattern.exec(specifier) ?? [];
    return mapping.targets.flatMap((target) => {
      if (target instanceof Computed) return [];
      const path = String(target).replace(/\$(\d)/g, (_, at: string) => groups[Number(at)] ?? "");
      return isRelative(path) ? joinPath(folderOf(importer), path) : given.path(path);
    });
  };
}
