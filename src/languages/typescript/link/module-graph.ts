// Compiles a run's files and all that they import, and finds the file that each import means. The toolchain makes one
// graph for each run. Its problems, such as a syntax error or a missing file, are known before any code has run.

import type { Problem } from "../../../reports/run-report.ts";
import type { Read, Sources } from "../../../workspace/sources.ts";
import {
  ANY_NAME,
  type Compiled,
  type CompiledModule,
  type CompileSettings,
  type ImportRequest,
} from "../compile/module.ts";
import { manualMocksOf, mockedImportsAmong } from "../frameworks/mocked-imports.ts";
import { nodeModuleNamed } from "../node-modules/names.ts";
import { filesMeantBy, isProvided } from "./import-targets.ts";
import { filesFor, isRelative, isTypeScript, likelyFile, notInPlayground } from "./resolve.ts";
import { isNamedAsTest } from "./test-files.ts";
import { configFor, settingsOf } from "./tsconfig.ts";

export type Compile = (path: string, source: string, settings?: CompileSettings) => Promise<Compiled>;

/** A module that knows which file each of its imports means, if it means one of the run's own. */
export interface LinkedModule extends CompiledModule {
  targets: Map<string, string>;
  /** Whether its name promises tests, so that having none is a problem. */
  isNamedAsTest: boolean;
}

export interface GraphSources extends Sources {
  /** The paths that a test framework's settings give for an import. They come before any other meaning. */
  aliasesOf?(specifier: string, importer: string): string[];
}

/** The compiled files of one run, and what is wrong with them. */
export class ModuleGraph {
  readonly modules = new Map<string, LinkedModule>();
  readonly #problems = new Map<string, Problem[]>();
  readonly #sources: GraphSources;
  readonly #compile: Compile;
  readonly #allowsPackages: boolean;

  private constructor(sources: GraphSources, compile: Compile, allowsPackages: boolean) {
    this.#sources = sources;
    this.#compile = compile;
    this.#allowsPackages = allowsPackages;
  }

  static async build(sources: GraphSources, compile: Compile, allowsPackages: boolean): Promise<ModuleGraph> {
    const graph = new ModuleGraph(sources, compile, allowsPackages);
    await Promise.all(sources.paths.map((path) => graph.#add(path)));
    const isMocked = mockedImportsAmong(graph.modules.values());
    for (const [path, problems] of graph.#problems)
      graph.#problems.set(
        path,
        problems.filter((each) => !isMocked(each)),
      );
    return graph;
  }

  get problems(): Problem[] {
    return [...this.#problems.keys()].sort().flatMap((path) => this.#problems.get(path) ?? []);
  }

  /** The files, and every file that they may load, sooner or later. */
  reach(paths: readonly string[]): Set<string> {
    const reached = new Set(paths);
    for (const next of reached)
      for (const target of this.modules.get(next)?.targets.values() ?? []) reached.add(target);
    return reached;
  }

  /** The file, and every file that has to load before it. */
  needs(path: string): Set<string> {
    const needed = new Set([path]);
    for (const next of needed) {
      const module = this.modules.get(next);
      for (const { specifier, dynamic } of module?.requests ?? []) {
        const target = module?.targets.get(specifier);
        if (target && !dynamic) needed.add(target);
      }
    }
    return needed;
  }

  canLoad(path: string): boolean {
    return [...this.needs(path)].every((needed) => this.#problems.get(needed)?.length === 0);
  }

  /** How the file is compiled. JavaScript runs as it is written, so only TypeScript has settings. */
  settingsFor(path: string): CompileSettings | undefined {
    return isTypeScript(path) ? settingsOf(configFor(path, this.textOf)) : undefined;
  }

  /** A file's text, unless it is missing or cannot be read. */
  readonly textOf: Read = (path) => {
    const text = this.#read(path);
    return typeof text === "string" ? text : undefined;
  };

  async #add(path: string): Promise<void> {
    if (this.#problems.has(path)) return;
    const problems: Problem[] = [];
    this.#problems.set(path, problems);
    const source = this.#read(path);
    if (typeof source !== "string") {
      const message = source?.message ?? `There is no file named ${path}.`;
      problems.push({ kind: "load", message, location: { file: path, line: 1, column: 1 } });
      return;
    }
    const { module, problems: mistakes = [] } = await this.#compile(path, source, this.settingsFor(path));
    problems.push(...mistakes);
    if (!module) return;

    const targets = new Map<string, string>();
    for (const request of module.requests) {
      const { specifier, dynamic, location } = request;
      const aliases = isProvided(specifier) ? [] : (this.#sources.aliasesOf?.(specifier, path) ?? []);
      const candidates = [
        ...aliases.flatMap((alias) => filesFor(alias, path)),
        ...filesMeantBy(request, path, this.textOf),
      ];
      const target = [...candidates, ...declarationsFor(module, specifier, candidates)].find(
        (candidate) => this.#read(candidate) !== undefined,
      );
      if (target) targets.set(specifier, target);
      else if (!dynamic && !this.#mayBePackage(specifier, candidates)) {
        problems.push({ kind: "import", message: notFound(module, request, candidates), location });
      }
    }
    for (const [name, file] of manualMocksOf(module, targets, this.textOf)) targets.set(name, file);
    const typeNames = this.#hasDeclarations(path) ? [ANY_NAME] : module.typeNames;
    this.modules.set(path, { ...module, typeNames, targets, isNamedAsTest: isNamedAsTest(path) });
    await Promise.all([...targets.values()].map((target) => this.#add(target)));
  }

  /** A `#name` that leads to no file may stand for a package, which Node is left to find. */
  #mayBePackage(specifier: string, candidates: readonly string[]): boolean {
    if (isProvided(specifier) || nodeModuleNamed(specifier)) return true;
    if (!this.#allowsPackages || isRelative(specifier)) return false;
    return !specifier.startsWith("#") || candidates.length === 0;
  }

  /** Whether it is JavaScript with a `.d.ts` beside it, which may give it any type. */
  #hasDeclarations(path: string): boolean {
    return path.endsWith("js") && this.#read(declarationFileOf(path)) !== undefined;
  }

  #read(path: string): string | Error | undefined {
    try {
      return this.#sources.read(path);
    } catch (error) {
      return error as Error;
    }
  }
}

const declarationFileOf = (path: string): string => path.replace(/\.([cm]?)[jt]s$/, ".d.$1ts");

/** An import whose names are all just passed on may be of types alone, and so may mean a `.d.ts` file. */
function declarationsFor({ imports, reexports }: CompiledModule, specifier: string, candidates: string[]): string[] {
  const bindings = [...imports, ...reexports].filter((binding) => binding.specifier === specifier);
  return bindings.length > 0 && bindings.every(({ mayBeType }) => mayBeType) ? candidates.map(declarationFileOf) : [];
}

function notFound(module: CompiledModule, { specifier }: ImportRequest, candidates: readonly string[]): string {
  const mapped = specifier.startsWith("#") ? candidates[0] : undefined;
  const file = isRelative(specifier) ? likelyFile(specifier, module.path) : mapped;
  if (file === undefined) return notInPlayground(specifier);
  const names = module.imports.filter((binding) => binding.specifier === specifier).map(({ alias }) => alias);
  return `There is no file ${file} to import${names.length > 0 ? ` ${names.join(", ")} from` : ""}.`;
}
