// Jasmine's settings for which files to load: from `spec/support/jasmine.*`, and from its command line.

import { joinPath } from "../link/resolve.ts";
import type { Command } from "./commands.ts";
import { Given, type Project } from "./given.ts";
import type { TestSettings } from "./test-settings.ts";

const FILES = ["spec/support/jasmine.mjs", "spec/support/jasmine.json", "spec/support/jasmine.js", "jasmine.json"];

export const hasJasmineSettings = ({ root, read }: Project): boolean =>
  FILES.some((name) => read(joinPath(root, name)) !== undefined);

export function jasmineSettings(project: Project, command?: Command): TestSettings {
  const given = new Given(project);
  // Some settings may stand at the top, or under `env`.
  given.addFile([command?.flags.config, ...FILES], (whole) => ({ ...whole, ...Object(whole.env) }));
  given.add(command?.flags);
  const folder = given.texts("spec_dir").at(-1);
  const operands = command?.operands.filter((word) => !word.includes("=")) ?? [];
  const globs = given.texts("spec_files");
  const helpers = [given.matcher(given.texts("helpers"), folder), given.matcher(given.texts("helper"))];
  const { files, packages } = given.loadedFirst("requires", "require");
  given.refuse("filter", true);
  return {
    framework: "Jasmine",
    takes: operands.length > 0 ? given.matcher(operands) : given.matcher(globs, folder),
    chosenIn: operands.length > 0 ? given.manifestPath : given.fileOf("spec_files"),
    ignores: given.matcher(
      globs.flatMap((glob) => (glob.startsWith("!") ? glob.slice(1) : [])),
      folder,
    ),
    needsTests: false,
    setUp: {
      files: [...files, ...project.list().filter((path) => helpers.some((isHelper) => isHelper(path)))],
      packages,
      isShared: true,
      failsIdleTests: Boolean(given.value("failSpecWithNoExpectations")),
    },
    unsupported: given.unsupported,
  };
}
