import type { Problem } from "../reports/run-report.ts";
import { isNodeAssert, isSpecModule } from "../spec/names.ts";
import type { Compiled, CompiledModule, ImportRequest } from "./compile/module.ts";
import { candidatesFor, filesFor, isRelative, LIBRARY, likelyFile, notInPlayground } from "./resolve.ts";
import { aliasedPaths, configFor } from "./tsconfig.ts";

/** Where a run's files come from: a workspace in the page, or the disk. */
export interface Sources {
  /** The files to start from. Others are read as these import them. */
  paths: readonly string[];
  /** A file's text, or `undefined` if there is no such file. It throws if the file cannot be read. */
  read(path: string): string | undefined;
  /** Scripts that lie beside these and are not among `paths`, by path. Only advice on a mistake looks at them. */
  nearby?(): Record<string, string>;
}

export type Compile = (path: string, source: string) => Promise<Compiled>;

/** A module that knows which file each of its imports means, if it means one of the run's own. */
export interface LinkedModule extends CompiledModule {
  targets: Map<string, string>;
}

/** The compiled files of one run, and what is wrong with them. */
export class ModuleGraph {
  readonly modules = new Map<string, LinkedModule>();
  readonly #problems = new Map<string, Problem[]>();
  readonly #sources: Sources;
  readonly #compile: Compile;
  readonly #allowsPackages: boolean;

  private constructor(sources: Sources, compile: Compile, allowsPackages: boolean) {
    this.#sources = sources;
    this.#compile = compile;
    this.#allowsPackages = allowsPackages;
  }

  static async build(sources: Sources, compile: Compile, allowsPackages: boolean): Promise<ModuleGraph> {
    const graph = new ModuleGraph(sources, compile, allowsPackages);
    await Promise.all(sources.paths.map((path) => graph.#add(path)));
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
    const { module, problems: mistakes = [] } = await this.#compile(path, source);
    problems.push(...mistakes);
    if (!module) return;

    const targets = new Map<string, string>();
    for (const request of module.requests) {
      const { specifier, dynamic, location } = request;
      const isOwn = specifier === LIBRARY || isSpecModule(specifier) || isNodeAssert(specifier);
      const candidates = isOwn ? [] : this.#candidates(specifier, path);
      const target = candidates.find((candidate) => this.#read(candidate) !== undefined);
      const isPackage = isOwn || (this.#allowsPackages && !isRelative(specifier));
      if (target) targets.set(specifier, target);
      else if (!isPackage && !dynamic) problems.push({ kind: "import", message: notFound(module, request), location });
    }
    this.modules.set(path, { ...module, targets });
    await Promise.all([...targets.values()].map((target) => this.#add(target)));
  }

  #candidates(specifier: string, importer: string): string[] {
    if (isRelative(specifier)) return candidatesFor(specifier, importer);
    const config = configFor(importer, (path) => {
      const text = this.#read(path);
      return typeof text === "string" ? text : undefined;
    });
    return config ? aliasedPaths(specifier, config).flatMap(filesFor) : [];
  }

  #read(path: string): string | Error | undefined {
    try {
      return this.#sources.read(path);
    } catch (error) {
      return error as Error;
    }
  }
}

function notFound(module: CompiledModule, { specifier }: ImportRequest): string {
  if (!isRelative(specifier)) return notInPlayground(specifier);
  const names = module.imports.filter((binding) => binding.specifier === specifier).map(({ alias }) => alias);
  const file = likelyFile(specifier, module.path);
  return `There is no file ${file} to import${names.length > 0 ? ` ${names.join(", ")} from` : ""}.`;
}
