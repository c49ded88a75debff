// Vitest's settings: from `vitest.config.*`, or the `test` of `vite.config.*`, and from its command line.

import { joinPath } from "../link/resolve.ts";
import type { Command } from "./commands.ts";
import { Given, millisecondsIn, type Project, scriptsNamed } from "./given.ts";
import { Computed, MORE } from "./plain-value.ts";
import type { TestSettings } from "./test-settings.ts";

const OWN_FILES = scriptsNamed("vitest.config");
const DEFAULT_INCLUDE = ["**/*.{test,spec}.?(c|m)[jt]s?(x)"];
const BEFORE_EACH = {
  clearMocks: "clearAllMocks",
  mockReset: "resetAllMocks",
  restoreMocks: "restoreAllMocks",
  unstubGlobals: "unstubAllGlobals",
};

export const hasVitestSettings = ({ root, read }: Project): boolean =>
  OWN_FILES.some((name) => read(joinPath(root, name)) !== undefined);

/** The settings for tests, with those of Vite's own that bear on them. */
function forTests({ test, resolve, define, root, [MORE]: more }: Record<string, unknown>): object {
  const all = { alias: Object(resolve).alias, define, root, [MORE]: test instanceof Computed ? test : more };
  const own = test instanceof Computed ? {} : Object(test);
  return Object.fromEntries(Object.entries({ ...all, ...own }).filter(([, value]) => value !== undefined));
}

export function vitestSettings(project: Project, command?: Command): TestSettings {
  const given = new Given(project);
  given.addFile([command?.flags.config ?? command?.flags.c, ...OWN_FILES, ...scriptsNamed("vite.config")], forTests);
  given.add(command?.flags);
  given.base = given.path(given.texts("root").at(-1) ?? "");
  const folder = given.texts("dir").at(-1);
  const globs = given.texts("include");
  const fits = given.matcher(globs.length > 0 ? globs : DEFAULT_INCLUDE, folder);
  const wanted = (command?.operands ?? [])
    .filter((word) => !/^(run|watch|dev)$/.test(word))
    .map((word) => given.path(word));

  given.refuse("globalSetup projects workspace includeSource runner env");
  given.refuse("define snapshotSerializers resolveSnapshotPath retry testNamePattern t", true);
  if (Object(given.value("expect")).requireAssertions) given.refuse("expect");
  for (const name of ["browser", "typecheck"]) if (Object(given.value(name)).enabled) given.refuse(name, true);
  const environment = String(given.value("environment") ?? "node");
  if (environment !== "node") given.refuse("environment", /^(jsdom|happy-dom)$/.test(environment));
  return {
    framework: "Vitest",
    takes: (path) => fits(path) && (wanted.length === 0 || wanted.some((part) => path.includes(part))),
    chosenIn: given.fileOf("include", "dir", "root") ?? (wanted.length > 0 ? given.manifestPath : undefined),
    ignores: given.matcher(
      given.texts("exclude").flatMap((glob) => [glob, `${glob}/**`]),
      folder,
    ),
    needsTests: true,
    setUp: {
      ...given.loadedFirst("setupFiles"),
      isShared: false,
      timeLimitMs: millisecondsIn(given.value("testTimeout")),
      beforeEach: Object.entries(BEFORE_EACH).flatMap(([name, call]) => (given.value(name) ? call : [])),
    },
    aliasesOf: aliasesIn(given),
    unsupported: given.unsupported,
  };
}

/** They are written as `{ "@": "./src" }`, or as a list of `{ find, replacement }`. */
function aliasesIn(given: Given): TestSettings["aliasesOf"] {
  const aliases = given
    .pairs("alias")
    .map(([find, to]) => (typeof to === "string" ? { find, replacement: to } : Object(to)));
  return (specifier) =>
    aliases.flatMap(({ find, replacement }) => {
      const fits = find instanceof RegExp ? find.test(specifier) : `${specifier}/`.startsWith(`${find}/`);
      return fits && typeof replacement === "string" ? given.path(specifier.replace(find, replacement)) : [];
    });
}
