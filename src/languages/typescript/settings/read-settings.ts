// Finds which frameworks a project's tests are for, and reads the settings of each. This needs parsers for code, YAML and
// globs, so `survey.ts` loads it only for a folder that has settings.

import { joinPath } from "../link/resolve.ts";
import { type Command, commandsIn } from "./commands.ts";
import { Given, type Project } from "./given.ts";
import { hasJasmineSettings, jasmineSettings } from "./jasmine.ts";
import { hasJestSettings, jestSettings } from "./jest.ts";
import { hasMochaSettings, mochaSettings } from "./mocha.ts";
import type { TestSettings } from "./test-settings.ts";
import { hasVitestSettings, vitestSettings } from "./vitest.ts";

const FRAMEWORKS = [
  { program: "jest", hasSettings: hasJestSettings, read: jestSettings },
  { program: "vitest", hasSettings: hasVitestSettings, read: vitestSettings },
  { program: "mocha", hasSettings: hasMochaSettings, read: mochaSettings },
  { program: "jasmine", hasSettings: hasJasmineSettings, read: jasmineSettings },
];

const NODE_TEST_FILES = ["**/test/**/*.?([cm])[jt]s", "**/@(test|test-*|*[._-]test).?([cm])[jt]s"];

/**
 * What `npm test` runs has the last word. A project with no such script may have several frameworks side by side, each
 * known by a script such as `test:mocha` or by its settings. Failing those, it is known by what it installs.
 */
export function readSettings(place: Omit<Project, "manifest">): TestSettings[] {
  const project = { ...place, manifest: manifestIn(place.read(joinPath(place.root, "package.json"))) };
  const scripts = Object(project.manifest.scripts);
  const settingsOf = (names: string[]): TestSettings[] =>
    names.flatMap((name) => commandsIn(scripts, name)).flatMap((command) => settingsFor(project, command) ?? []);
  const ofTest = settingsOf(["test"]);
  if (ofTest.length > 0) return ofTest;

  const others = Object.keys(scripts).filter((name) => /^test[:-](?!.*(watch|cov|debug|e2e))/.test(name));
  const commands = others.flatMap((name) => commandsIn(scripts, name));
  const known = FRAMEWORKS.flatMap(({ program, hasSettings, read }) => {
    const own = commands.filter((command) => command.program === program);
    return own.length > 0 ? own.map((command) => read(project, command)) : hasSettings(project) ? read(project) : [];
  });
  if (known.length > 0) return known;
  const packages = { ...Object(project.manifest.dependencies), ...Object(project.manifest.devDependencies) };
  const installed = FRAMEWORKS.filter(({ program }) => program in packages);
  return installed.length === 1 ? installed.map(({ read }) => read(project)) : [];
}

function manifestIn(text = "{}"): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

function settingsFor(project: Project, command: Command): TestSettings | undefined {
  const { program, flags, operands } = command;
  const framework = FRAMEWORKS.find((each) => each.program === program);
  if (framework) return framework.read(project, command);
  if (program === "greenbar" || (program === "node" && !flags.test)) return undefined;
  const given = new Given(project);
  const plain = { ignores: () => false, needsTests: false, unsupported: given.unsupported };
  if (program === "node") {
    given.add(flags);
    const globs = operands.length > 0 ? operands.flatMap((each) => [each, `${each}/**`]) : NODE_TEST_FILES;
    const setUp = { ...given.loadedFirst("require", "r", "import"), isShared: false };
    const chosenIn = operands.length > 0 ? given.manifestPath : undefined;
    return { ...plain, framework: "node --test", takes: given.matcher(globs), chosenIn, setUp };
  }
  given.add({ test: program });
  given.refuse("test");
  return { ...plain, framework: program, takes: () => false, setUp: { files: [], packages: [], isShared: false } };
}
