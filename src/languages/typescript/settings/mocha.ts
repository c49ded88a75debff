// Mocha's settings: from the `mocha` of package.json, `.mocharc.*` or the older `test/mocha.opts`, and its command line.

import { joinPath } from "../link/resolve.ts";
import { type Command, commandOf, wordsIn } from "./commands.ts";
import { Given, millisecondsIn, type Project } from "./given.ts";
import type { TestSettings } from "./test-settings.ts";

const FILES = ["cjs", "js", "mjs", "yaml", "yml", "jsonc", "json"].map((ending) => `.mocharc.${ending}`);
const OPTIONS_FILE = "test/mocha.opts";

export const hasMochaSettings = ({ root, manifest, read }: Project): boolean =>
  "mocha" in manifest || [...FILES, OPTIONS_FILE].some((name) => read(joinPath(root, name)) !== undefined);

export function mochaSettings(project: Project, command?: Command): TestSettings {
  const given = new Given(project);
  const add = ({ flags, operands }: Command, file?: string): void => {
    given.add(flags, file);
    if (operands.length > 0) given.add({ spec: operands }, file);
  };
  given.add(project.manifest.mocha);
  if (given.addFile([command?.flags.config, ...FILES]) === undefined) {
    const file = given.path(String(command?.flags.opts ?? OPTIONS_FILE));
    add(commandOf("mocha", wordsIn((project.read(file) ?? "").replace(/^#.*/gm, ""))), file);
  }
  if (command) add(command);

  const listed = given.texts("extension").flatMap((list) => list.split(","));
  const compiled = given.texts("compilers").map((pair) => pair.split(":")[0]);
  const endings = [...(listed.length > 0 ? listed : ["js", "cjs", "mjs"]), ...compiled].map((each) =>
    each?.replace(/^\./, ""),
  );
  const inFolder = `${given.value("recursive") ? "**/" : ""}*.@(${endings.join("|")})`;
  const specs = given.texts("spec");
  // Each may be a file, a file without its ending, a folder or a glob.
  const globs = (specs.length > 0 ? specs : ["test"]).flatMap((spec) =>
    spec.includes("*") ? spec : [spec, `${spec}.@(${endings.join("|")})`, `${spec}/${inFolder}`],
  );

  const style = given.texts("ui", "u").at(-1) ?? "bdd";
  if (!/^[bt]dd$/.test(style)) given.refuse("ui u");
  given.refuse("checkLeaks forbidOnly forbidPending asyncOnly delay");
  given.refuse("grep g fgrep f retries", true);
  return {
    framework: "Mocha",
    takes: given.matcher(globs),
    chosenIn: specs.length > 0 ? given.fileOf("spec") : undefined,
    ignores: given.matcher(given.texts("ignore", "exclude")),
    needsTests: false,
    setUp: {
      ...given.loadedFirst("require", "r", "import", "file"),
      isShared: !given.value("parallel"),
      timeLimitMs: millisecondsIn(given.value("timeout") ?? given.value("t")),
      hasTddWords: style === "tdd",
    },
    unsupported: given.unsupported,
  };
}
