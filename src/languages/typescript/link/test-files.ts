// What is a test file, unless a kata's settings, which `settings/survey.ts` follows, say otherwise. It is a script that
//
// - is named `*.test.*` or `*.spec.*`, or
// - takes TestCase or TestSuite from the library, or
// - calls `describe` or `it`, or
// - has a class whose parent comes, by way of the project's other files, from one that takes TestCase.
//
// The command's search, the coach and the probes go by the text, with `seemsToHoldTests`. A run goes by `testFilesOf`,
// which has the compiled files, and so can leave out one that is only a part of another.
import { seemsToDeclareTests, specifiersIn as specifiersInCode, withoutComments } from "../../../spec/detect.ts";
import { isFramework } from "../../../spec/names.ts";
import type { Read } from "../../../workspace/sources.ts";
import type { CompiledModule } from "../compile/module.ts";
import { filesMeantBy } from "./import-targets.ts";
import type { LinkedModule, ModuleGraph } from "./module-graph.ts";
import { LIBRARY } from "./resolve.ts";

const IMPORTS_TEST_CASE = /\bimport\b[^"';]*(\bTest(Case|Suite)\b|\*)[^"';]*\bfrom\s*["']greenbar["']/;
const PASSES_ON_TEST_CASE = /\bexport\b[^"';]*(\bTestCase\b|\*)[^"';]*\bfrom\s*["']greenbar["']/;
const REQUIRES_LIBRARY = /\b(require|import)\s*\(\s*["']greenbar["']\s*\)/;
/** Gives what follows `extends`. */
const HERITAGE = /\bclass\b[^{};]{0,300}?\bextends\s([^{};]{1,300})/g;
/** Each gives the names that are taken, and the specifier. */
const IMPORT = /\bimport\b([^"';]{1,2000}?)(?:\bfrom|=\s*require\s*\()\s*["']([^"'\n]+)["']/g;
const REQUIRE = /\b(?:const|let|var)\b([^"';=]{1,2000})=\s*(?:require|await\s+import)\s*\(\s*["']([^"'\n]+)["']/g;
const REEXPORT = /\bexport\s*(\*[^"';]{0,200}?|\{[^{}]*\})\s*from\s*["']([^"'\n]+)["']/g;

export function isNamedAsTest(path: string): boolean {
  return /\.(test|spec)\.[cm]?[jt]s$/.test(path);
}

function isNamedAsMain(path: string): boolean {
  return /(^|\/)main\.[cm]?[jt]s$/.test(path);
}

/** The files that could be run as the program. A `main.js` beside a `main.ts` is what a build made of it. */
export function mainFilesOf(paths: readonly string[]): string[] {
  return paths.filter(
    (path) => isNamedAsMain(path) && !(/js$/.test(path) && paths.includes(path.replace(/js$/, "ts"))),
  );
}

/** Whether a script is a test file, by its text. */
export function seemsToHoldTests(path: string, read: Read): boolean {
  const source = read(path) ?? "";
  if (isNamedAsTest(path) || IMPORTS_TEST_CASE.test(source)) return true;
  return seemsToDeclareTests(source) || seemsToInheritTests(path, read);
}

/** Whether it is one of Greenbar's own tests, or takes anything else from the library. */
export function seemsToUseLibrary(path: string, read: Read): boolean {
  return /["']greenbar["']/.test(read(path) ?? "") || seemsToInheritTests(path, read);
}

/** The project's files that a script imports, by its text. */
export function seemingImportsOf(path: string, read: Read): string[] {
  return specifiersIn(read(path) ?? "").flatMap((specifier) => homeOf(specifier, path, read) ?? []);
}

/** What a script imports or requires, by its text. */
export function specifiersIn(source: string): string[] {
  return specifiersInCode(withoutComments(source));
}

function homeOf(specifier: string, importer: string, read: Read): string | undefined {
  return filesMeantBy({ specifier }, importer, read).find((candidate) => read(candidate) !== undefined);
}

/** The test files among `paths`, in the order in which they run. */
export function testFilesOf(graph: ModuleGraph, paths: readonly string[]): string[] {
  const modules = paths.flatMap((path) => graph.modules.get(path) ?? []);
  const pathsWhere = (test: (module: LinkedModule) => boolean): string[] =>
    modules.filter(test).map(({ path }) => path);
  const sure = [...paths.filter(isNamedAsTest), ...pathsWhere(importsTestCase)];
  const specs = pathsWhere((module) => declaresTests(module, graph.textOf));
  const heirs = pathsWhere(
    ({ path, classes }) =>
      !sure.includes(path) &&
      classes.some(({ parents }) => parents.length > 0) &&
      seemsToInheritTests(path, graph.textOf),
  );
  const found = [...sure, ...specs, ...heirs];
  const loaded = [...graph.reach(found)].flatMap((path) => graph.modules.get(path) ?? []);

  // What one test file imports is loaded with it, and its `it`s would otherwise run twice.
  const isPartOfAnother = (path: string): boolean =>
    found.some((other) => graph.reach([other]).has(path) && !graph.reach([path]).has(other));
  const standing = [
    ...sure,
    ...specs.filter((path) => !isPartOfAnother(path)),
    ...pathsWhere((module) => heirs.includes(module.path) && !onlyServesOthers(module, loaded, sure)),
  ];
  return [...new Set(standing)].sort();
}

function importsTestCase({ imports }: CompiledModule): boolean {
  return imports.some(({ specifier, name }) => specifier === LIBRARY && /^(Test(Case|Suite)|\*)$/.test(name));
}

function declaresTests({ path, usesSpecGlobals, requests }: CompiledModule, read: Read): boolean {
  const hasWords = usesSpecGlobals || requests.some(({ specifier }) => isFramework(specifier));
  return hasWords && seemsToDeclareTests(read(path) ?? "");
}

/** Whether a class of the file may descend from TestCase. A main file is a program, and runs its classes itself. */
function seemsToInheritTests(path: string, read: Read): boolean {
  if (isNamedAsMain(path) || !read(path)?.match(HERITAGE)) return false;
  // A set visits what is added to it on the way, so this climbs from parent to parent.
  const lineage = new Set([path]);
  for (const file of lineage) {
    const source = read(file) ?? "";
    const isBase = IMPORTS_TEST_CASE.test(source) || (file !== path && PASSES_ON_TEST_CASE.test(source));
    if (isBase || (REQUIRES_LIBRARY.test(source) && /\bTestCase\b/.test(source))) return true;
    for (const specifier of parentSpecifiersIn(source, file !== path)) {
      const home = homeOf(specifier, file, read);
      if (home) lineage.add(home);
    }
  }
  return false;
}

/** The imports that a file's classes take their parents from. With `mayPassOn`, also those that it exports again. */
function parentSpecifiersIn(source: string, mayPassOn: boolean): string[] {
  const wordsIn = (text = ""): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];
  const lists = mayPassOn ? (source.match(/\bexport\s*(\{[^{}]*\}|default\s+\S+)/g) ?? []) : [];
  const heritages = [...source.matchAll(HERITAGE)].map(([, names]) => names);
  const wanted = new Set([...heritages, ...lists].flatMap((text) => wordsIn(text)).filter((word) => word !== "as"));
  const imports = [...source.matchAll(IMPORT), ...source.matchAll(REQUIRE)];
  return [
    ...imports.filter(([, names]) => wordsIn(names).some((name) => wanted.has(name))),
    ...(mayPassOn ? source.matchAll(REEXPORT) : []),
  ].map(([, , specifier = ""]) => specifier);
}

/** Whether the file's subclasses are there for other files to use: as a base, or as the subject of their tests. */
function onlyServesOthers(module: LinkedModule, loaded: readonly LinkedModule[], sure: readonly string[]): boolean {
  const importers = loaded.filter(({ targets }) => [...targets.values()].includes(module.path));
  // What `require` or `import()` takes from a file cannot be told.
  const isTakenWhole = importers.some(({ requests, targets }) =>
    requests.some(({ specifier, dynamic }) => dynamic && targets.get(specifier) === module.path),
  );
  if (isTakenWhole) return true;

  function takes(other: LinkedModule, name: string): boolean {
    const isFromHere = (specifier: string): boolean => other.targets.get(specifier) === module.path;
    const bindings = [...other.imports, ...other.reexports].filter((binding) => binding.name === name);
    if (name === "default") return bindings.some(({ specifier }) => isFromHere(specifier));
    // A test file runs what it exports. A barrel only hands it on, to whoever names it.
    if (sure.includes(other.path) && (bindings.length > 0 || other.stars.some(isFromHere))) return true;
    return other.mentions.includes(name) || other.imports.some((binding) => binding.name === name);
  }

  const subclasses = module.classes.filter(({ parents }) => parents.length > 0);
  const idle = subclasses.filter(({ variable, isUsed }) => {
    if (isUsed && importers.length > 0) return false;
    const names = [...module.exports].flatMap(([alias, local]) => (local === variable ? [alias] : []));
    return !loaded.some((other) => other !== module && names.some((name) => takes(other, name)));
  });
  if (idle.length === 0) return true;
  // Beside a class that is in use, only one with tests of its own shows that the file is meant to run.
  const isMixed = idle.length < subclasses.length;
  return (
    isMixed && !idle.some(({ members, isAbstract }) => !isAbstract && members.some(({ name }) => /^test/.test(name)))
  );
}
