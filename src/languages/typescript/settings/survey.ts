// Looks over a folder before anything is compiled, and sorts its scripts as the kata's own framework would: which run,
// which set the others up, and which are left alone. A file that looks like a test and will not run is named.
// A plain workspace has no settings and no such files, and comes through as it is.

import type { Problem, Warning } from "../../../reports/run-report.ts";
import { seemsToDeclareTests } from "../../../spec/detect.ts";
import type { Read, Search, Sources } from "../../../workspace/sources.ts";
import { isScript } from "../basics.ts";
import { foldersAbove, joinPath } from "../link/resolve.ts";
import { mainFilesOf, seemingImportsOf, seemsToUseLibrary } from "../link/test-files.ts";
import { isToolFile } from "../link/tool-files.ts";
import * as looks from "./looks.ts";
import type { SetUp, TestSettings } from "./test-settings.ts";

/** Any of these makes its folder a project. */
const PROJECT_MARKS = [
  "package.json",
  "jasmine.json",
  "test/mocha.opts",
  "jest.config.json",
  ...["json", "mjs", "js"].map((ending) => `spec/support/jasmine.${ending}`),
  ...["json", "js", "cjs", "mjs", "jsonc", "yml", "yaml"].map((ending) => `.mocharc.${ending}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((ending) => [`jest.config.${ending}`, `vitest.config.${ending}`]),
];

export interface Survey {
  /** The scripts to compile. The run's test files are among them. */
  paths: string[];
  /** Files that a framework takes for test files, and would fail if they declared no test. */
  promised: string[];
  /** Files that declare no test, and are loaded with the test files: for their hooks, or their bare assertions. */
  companions: string[];
  /** Scripts of bare assertions, which run as a program if there is no test file. */
  scripts: string[];
  /** Each with the files that it is for. */
  setUps: (SetUp & { covers: string[]; framework?: string })[];
  /** The paths that the settings give for an import. */
  aliasesOf(specifier: string, importer: string): string[];
  problems: Problem[];
  warnings: Warning[];
}

/** In the page, the workspace is all that there is to search. */
function searchOf({ paths, search }: Sources, read: Read): Search {
  return search ?? { found: paths, named: [], peek: read, scriptsIn: () => paths.filter(isScript) };
}

/** With `program`, that file runs whatever the others hold, so there is nothing to sort. */
export async function surveyOf(sources: Sources, program?: string): Promise<Survey> {
  const read: Read = (path) => {
    try {
      return sources.read(path);
    } catch {
      // If the run needs the file, it will say why it cannot be read.
      return undefined;
    }
  };
  const search = searchOf(sources, read);
  const isOwn = (path: string): boolean => !isToolFile(path) || search.named.includes(path);
  const found = search.found.filter((path) => isScript(path.replace(/(?<=\.[jt]s)x$/, "")) && isOwn(path));
  const paths = [...sources.paths.filter(isScript).filter(isOwn), ...(program === undefined ? [] : [program])];
  const surveyor = new Surveyor(paths, found, search);
  if (program !== undefined) return surveyor.result();

  const isProject = new Map<string, boolean>();
  const byRoot = new Map<string | undefined, string[]>();
  // No other framework's settings speak of Greenbar's own tests.
  const others = found.filter((path) => !seemsToUseLibrary(path, search.peek));
  for (const path of others) {
    const root = foldersAbove(path).find((folder) => {
      const is =
        isProject.get(folder) ?? PROJECT_MARKS.some((name) => search.peek(joinPath(folder, name)) !== undefined);
      isProject.set(folder, is);
      return is;
    });
    byRoot.set(root, [...(byRoot.get(root) ?? []), path]);
  }
  for (const [root, own] of byRoot) {
    const hasSettings = root !== undefined && own.some((path) => surveyor.mayBeTest(path));
    const reader = hasSettings ? await import("./read-settings.ts") : undefined;
    const list = (): readonly string[] => search.scriptsIn(root ?? "");
    surveyor.sort(own, reader?.readSettings({ root: root ?? "", read, list }) ?? []);
  }
  return surveyor.result();
}

class Surveyor {
  readonly #paths: Set<string>;
  readonly #found: readonly string[];
  readonly #search: Search;
  readonly #lists: Omit<Survey, "paths" | "aliasesOf"> = {
    promised: [],
    companions: [],
    scripts: [],
    setUps: [],
    problems: [],
    warnings: [],
  };
  /** The settings of each file's project. */
  readonly #settings = new Map<string, readonly TestSettings[]>();
  /** Scripts that may not be meant as tests. They run only if nothing else would. */
  readonly #lastResorts: string[] = [];
  #imported: Set<string> | undefined;

  constructor(paths: readonly string[], found: readonly string[], search: Search) {
    this.#paths = new Set(paths);
    this.#found = found;
    this.#search = search;
  }

  mayBeTest(path: string): boolean {
    return looks.isPlacedAsTest(path) || looks.looksLikeTest(path, this.#text(path));
  }

  /** Sorts the files of one project. */
  sort(paths: readonly string[], all: readonly TestSettings[]): void {
    const { setUps, problems, warnings } = this.#lists;
    const setUpFiles = all.flatMap(({ setUp }) => setUp.files);
    // Settings may speak of what a build makes of the tests. If they fit no file, they choose nothing.
    const takes = (each: TestSettings, path: string): boolean => [path, path.replace(/ts$/, "js")].some(each.takes);
    const chooses =
      all.every(({ chosenIn }) => chosenIn) && all.some((each) => paths.some((path) => takes(each, path)));
    const covered = new Map(all.map((each) => [each, [] as string[]]));
    const hookFiles: string[] = [];
    for (const path of paths) {
      this.#settings.set(path, all);
      if (setUpFiles.includes(path)) continue;
      const isNamed = this.#search.named.includes(path);
      const taker = all.find((each) => takes(each, path) && !each.ignores(path));
      if (!isNamed && !taker && all.some((each) => each.ignores(path))) this.#paths.delete(path);
      else if (!isNamed && !taker && chooses) this.#leaveOut(path, all);
      else if (this.#canRun(path)) {
        this.#place(path, taker?.takes(path) ? taker : undefined);
        if (all.length === 0 && this.#holdsOnlyHooks(path)) hookFiles.push(path);
        covered.get(taker ?? (all[0] as TestSettings))?.push(path);
      }
    }
    for (const [{ setUp, unsupported, framework }, covers] of covered) {
      if (!covers.some((path) => this.mayBeTest(path)) && all.length > 1) continue;
      setUps.push({ ...setUp, covers, framework });
      for (const { message, location, isMinor } of unsupported) {
        if (isMinor) warnings.push({ code: "unsupported-setting", message, location });
        else problems.push({ kind: "load", message, location });
      }
    }
    // With no settings, a file of hooks among the tests shows that they are Mocha's.
    this.#lists.companions.push(...hookFiles);
    if (hookFiles.length > 0) setUps.push({ files: [], packages: [], isShared: true, covers: [...paths] });
  }

  result(): Survey {
    const { promised, companions, scripts, setUps } = this.#lists;
    if (scripts.length === 0 && mainFilesOf(this.#found).length === 0) scripts.push(...this.#lastResorts);
    const extra = [...promised, ...companions, ...scripts, ...setUps.flatMap(({ files }) => files)];
    return {
      ...this.#lists,
      paths: [...new Set([...this.#paths, ...extra])],
      aliasesOf: (specifier, importer) => {
        // In the command, the search need not have found the code that a test imports.
        const all = this.#settings.get(importer) ?? [...new Set(this.#settings.values())].flat();
        return all.flatMap((each) => each.aliasesOf?.(specifier, importer) ?? []);
      },
    };
  }

  #text(path: string): string {
    return this.#search.peek(path) ?? "";
  }

  #isImported(path: string): boolean {
    this.#imported ??= new Set(this.#found.flatMap((each) => seemingImportsOf(each, this.#search.peek)));
    return this.#imported.has(path);
  }

  #holdsOnlyHooks(path: string): boolean {
    const text = this.#text(path);
    if (!looks.isPlacedAsTest(path) || !looks.declaresRootHook(text)) return false;
    return !seemsToDeclareTests(text) && !this.#isImported(path);
  }

  /** Whether it checks things as it loads, and is there for no other file to use. */
  #isScript(path: string): boolean {
    const text = this.#text(path);
    if (!looks.usesAssertions(text) && !looks.isHomeMadeTest(path, text)) return false;
    if (seemsToDeclareTests(text) || looks.declaresRootHook(text) || mainFilesOf([path]).length > 0) return false;
    return this.#search.named.includes(path) || (!looks.hasExports(text) && !this.#isImported(path));
  }

  /** Names the file if it is a test that Greenbar cannot run. */
  #canRun(path: string): boolean {
    const text = this.#text(path);
    const why = looks.whyUnableToRun(path, text);
    const location = { file: path, line: 1, column: 1 };
    if (why) this.#lists.problems.push({ kind: "load", message: `${path} cannot run: ${why}.`, location });
    else if (looks.testsOnlyTypes(path, text)) this.#warn(path, "since it tests types, which Greenbar does not do");
    else return isScript(path);
    this.#paths.delete(path);
    return false;
  }

  /** `taker` is the framework that would load the file, if one would. */
  #place(path: string, taker: TestSettings | undefined): void {
    const { promised, companions, scripts } = this.#lists;
    const text = this.#text(path);
    const isNamed = this.#search.named.includes(path);
    if (taker?.needsTests && !isNamed) promised.push(path);
    else if (this.#isScript(path)) {
      const isSure = looks.isPlacedAsTest(path) && looks.usesAssertions(text);
      if (!isNamed && !taker && !isSure) return void this.#lastResorts.push(path);
      scripts.push(path);
      // With no framework to say otherwise, a file named `*.test.*` must declare tests if others do.
      const mayBeEmpty = taker !== undefined || !looks.looksLikeTest(path, text);
      if (mayBeEmpty && (taker || looks.usesAssertions(text))) companions.push(path);
    } else if (taker && !looks.looksLikeTest(path, text) && mainFilesOf([path]).length === 0) companions.push(path);
  }

  #leaveOut(path: string, all: readonly TestSettings[]): void {
    const text = this.#text(path);
    const isBare = looks.isPlacedAsTest(path) && looks.usesAssertions(text) && this.#isScript(path);
    if (!isBare && !looks.looksLikeTest(path, text) && !looks.whyUnableToRun(path, text)) return;
    this.#paths.delete(path);
    const choosers = [...new Set(all.map(({ framework, chosenIn }) => `${chosenIn} gives ${framework}`))].join(", or ");
    if (!this.#isImported(path)) this.#warn(path, `since it is not among the files that ${choosers}`);
  }

  #warn(file: string, reason: string): void {
    const message = `${file} looks like a test, and was not run, ${reason}.`;
    this.#lists.warnings.push({ code: "file-not-run", message, location: { file, line: 1, column: 1 } });
  }
}
