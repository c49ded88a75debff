import type { Problem } from "../../reports/run-report.ts";
import type { Binding, ClassOutline, Getters, ModuleBody, ModuleContext } from "../compile/module.ts";
import type { RunnableModule } from "../protocol.ts";
import { candidatesFor, folderOf, isRelative, notExported } from "../resolve.ts";
import { getterOf, gettersOf, namespaceOf } from "./common-js.ts";
import { evaluate } from "./evaluate.ts";

/** What the loader needs from the place it runs in. */
export interface Imports {
  /** Loads whatever is not one of the run's own files. */
  importPackage(specifier: string, importer: string): Promise<object>;
  requirePackage(specifier: string, importer: string): unknown;
  /** The `import.meta` of a file. */
  metaOf(path: string): object;
  /** Throws an error that counts against the run even if it is caught. */
  refuse(message: string): never;
  /** Calls `run`, which runs an imported file's own code. */
  aroundFile?(run: () => unknown): unknown;
}

/** A mistake in how files fit together, as opposed to an error that their code threw. */
export class LinkError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

interface Instance {
  module: RunnableModule;
  body: ReturnType<ModuleBody>;
  /** The `module` of CommonJS. */
  commonJs: { exports: unknown };
  imports: object;
  exports: Getters;
  classes: Getters;
  packages: Map<string, object>;
  namespace?: object;
  evaluation?: Promise<void>;
  /** Set once its own code has begun to run. `thrown` holds what that threw, if it did. */
  outcome?: { thrown: unknown[] };
  /** The chain of imports by which this file leads back to itself. */
  cycle?: string[];
}

/**
 * Links and evaluates compiled files by the rules of ES modules: live bindings, cycles, top-level await. Any of them
 * may `require` another, or be required.
 */
export class ModuleLoader {
  readonly #modules: Map<string, RunnableModule>;
  readonly #instances = new Map<string, Instance>();
  readonly #linked = new Set<Instance>();
  readonly #host: Imports;
  readonly #bindsLate: boolean;

  /**
   * With `bindsLate`, an import is looked up each time it is used, as under Jest and Vitest. So a missing export fails
   * only the tests that use it, and an export can be spied on.
   */
  constructor(modules: readonly RunnableModule[], host: Imports, bindsLate = false) {
    this.#bindsLate = bindsLate;
    this.#modules = new Map(modules.map((module) => [module.path, module]));
    this.#host = host;
  }

  /** Gives the file's exports. `onFile` hears of each file just before its code runs. */
  async load(path: string, onFile?: (path: string) => void): Promise<object> {
    const root = this.#instance(path);
    const fresh = this.#unlinked(root);
    for (const instance of fresh) await this.#loadPackages(instance);
    this.#linkAll(fresh);
    await this.#evaluate(root, [], onFile);
    return this.#namespace(root);
  }

  /** The top-level classes of the files that have loaded, exported or not. */
  classes(): Map<unknown, ClassOutline> {
    const classes = new Map<unknown, ClassOutline>();
    for (const instance of this.#instances.values()) {
      for (const outline of instance.module.classes) {
        try {
          if (Object.hasOwn(instance.classes, outline.name)) classes.set(instance.classes[outline.name]?.(), outline);
        } catch {
          // The file broke before it reached this class.
        }
      }
    }
    return classes;
  }

  #instance(path: string): Instance {
    const known = this.#instances.get(path);
    if (known) return known;
    const module = this.#modules.get(path);
    if (!module) throw new Error(`${path} does not compile`);
    const imports = Object.create(null);
    const commonJs = { exports: {} };
    const body = (evaluate(module.code) as ModuleBody)(imports, {
      declare: (exports, classes) => Object.assign(instance, { exports, classes }),
      import: async (specifier) => {
        const target = this.#targetOf(module, specifier);
        return target ? this.load(target) : this.#host.importPackage(specifier, path);
      },
      meta: this.#host.metaOf(path),
      commonJs: () => this.#commonJsNames(module, commonJs),
    });
    const instance: Instance = { module, body, commonJs, imports, exports: {}, classes: {}, packages: new Map() };
    this.#instances.set(path, instance);
    void body.next();
    return instance;
  }

  /** A path that is worked out as the code runs can still mean one of the run's files. */
  #targetOf({ path, targets }: RunnableModule, specifier: string): string | undefined {
    const candidates = isRelative(specifier) ? candidatesFor(specifier, path) : [];
    return targets.get(specifier) ?? candidates.find((candidate) => this.#modules.has(candidate));
  }

  #commonJsNames(module: RunnableModule, commonJs: Instance["commonJs"]): ReturnType<ModuleContext["commonJs"]> {
    const { path } = module;
    const { filename = `/${path}`, dirname = `/${folderOf(path)}` } = Object(this.#host.metaOf(path));
    const require = (specifier: string): unknown => {
      const target = this.#targetOf(module, specifier);
      return target ? this.#require(target) : this.#host.requirePackage(specifier, path);
    };
    // The file that was loaded first is `require.main`, by which a program tells that it is the one being run.
    const [first] = this.#instances.values();
    Object.assign(require, { main: first?.commonJs ?? commonJs });
    return { require, module: commonJs, exports: commonJs.exports, __filename: filename, __dirname: dirname };
  }

  #require(path: string): unknown {
    const root = this.#instance(path);
    const fresh = this.#unlinked(root);
    for (const { module, packages } of fresh) {
      for (const { specifier } of packageRequests(module)) {
        packages.set(specifier, namespaceOf(this.#host.requirePackage(specifier, module.path)));
      }
    }
    this.#linkAll(fresh);
    this.#runNow(root, new Set());
    if (root.module.isCommonJs) return root.commonJs.exports;
    return path.endsWith(".json") ? root.exports.default?.() : this.#namespace(root);
  }

  /** The file and all that it imports, less those that are linked already. */
  #unlinked(root: Instance): Instance[] {
    const needed = new Set(this.#linked.has(root) ? [] : [root]);
    for (const instance of needed) for (const next of this.#dependencies(instance)) needed.add(next);
    return [...needed].filter((instance) => !this.#linked.has(instance));
  }

  #linkAll(instances: readonly Instance[]): void {
    for (const instance of instances) this.#link(instance);
    for (const instance of instances) this.#linked.add(instance);
  }

  #dependencies({ module }: Instance): Instance[] {
    const paths = module.requests.flatMap(({ specifier, dynamic }) =>
      dynamic ? [] : (module.targets.get(specifier) ?? []),
    );
    return paths.map((path) => this.#instance(path));
  }

  async #loadPackages({ module, packages }: Instance): Promise<void> {
    for (const { specifier, location } of packageRequests(module)) {
      try {
        packages.set(specifier, await this.#host.importPackage(specifier, module.path));
      } catch (error) {
        throw new LinkError({
          kind: "import",
          message: `Cannot import "${specifier}": ${(error as Error).message}`,
          location,
        });
      }
    }
  }

  #link(instance: Instance): void {
    for (const binding of instance.module.imports) {
      const get = this.#isKnownLate(instance, binding.specifier)
        ? this.#lateGetter(instance, binding)
        : this.#resolve(instance, binding, []);
      if (!get) throw new LinkError(this.#missing(instance, binding));
      Object.defineProperty(instance.imports, binding.alias, { get, configurable: true });
    }
  }

  /** What CommonJS exports is known only once it has run, and so is what passes that on. */
  #isKnownLate({ module }: Instance, specifier: string, trail = new Set<Instance>()): boolean {
    const path = module.targets.get(specifier);
    const target = path === undefined ? undefined : this.#instance(path);
    if (!target || trail.has(target)) return false;
    const { isCommonJs, stars, reexports } = target.module;
    const passedOn = [...stars, ...reexports.map((binding) => binding.specifier)];
    return this.#bindsLate || isCommonJs || passedOn.some((next) => this.#isKnownLate(target, next, trail.add(target)));
  }

  #lateGetter(importer: Instance, binding: Binding): () => unknown {
    const { specifier, name } = binding;
    const target = this.#instance(importer.module.targets.get(specifier) as string);
    const missing = (): never => this.#host.refuse(this.#missing(importer, binding).message);
    if (name === "*") return () => this.#namespace(target);
    if (target.module.isCommonJs) return () => (getterOf(target.commonJs.exports, name) ?? missing)();
    return () => {
      const namespace = this.#namespace(target);
      return name in namespace ? Reflect.get(namespace, name) : missing();
    };
  }

  #resolve(importer: Instance, { specifier, name }: Binding, trail: Instance[]): (() => unknown) | undefined {
    if (name !== "*") return this.#exportsFrom(importer, specifier, trail).get(name);
    const target = importer.module.targets.get(specifier);
    return () => (target ? this.#namespace(this.#instance(target)) : importer.packages.get(specifier));
  }

  #exportsFrom(importer: Instance, specifier: string, trail: Instance[]): Map<string, () => unknown> {
    const target = importer.module.targets.get(specifier);
    if (target) return this.#exportsOf(this.#instance(target), trail);
    const namespace = importer.packages.get(specifier) ?? {};
    return new Map(Object.keys(namespace).map((name) => [name, () => Reflect.get(namespace, name)]));
  }

  /** A re-export of nothing is let pass, since it may be a type's. */
  #exportsOf(instance: Instance, trail: Instance[]): Map<string, () => unknown> {
    if (instance.module.isCommonJs) return gettersOf(instance.commonJs.exports);
    const exports = new Map(Object.entries(instance.exports));
    if (trail.includes(instance)) return exports;
    const longer = [...trail, instance];
    for (const binding of instance.module.reexports) {
      const get = this.#resolve(instance, binding, longer);
      if (get) exports.set(binding.alias, get);
    }
    for (const specifier of instance.module.stars) {
      for (const [name, get] of this.#exportsFrom(instance, specifier, longer)) {
        if (name !== "default" && !exports.has(name)) exports.set(name, get);
      }
    }
    return exports;
  }

  #namespace(instance: Instance): object {
    if (!instance.namespace) {
      const namespace = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });
      for (const [name, get] of this.#exportsOf(instance, []))
        Object.defineProperty(namespace, name, { get, enumerable: true, configurable: this.#bindsLate });
      instance.namespace = (this.#bindsLate ? namespace : Object.freeze(namespace)) as object;
    }
    return instance.namespace;
  }

  #missing({ module }: Instance, binding: Binding): Problem {
    const message = notExported(binding, module.targets.get(binding.specifier));
    return { kind: "import", message, location: binding.location };
  }

  async #evaluate(instance: Instance, importers: Instance[], onFile?: (path: string) => void): Promise<void> {
    if (importers.includes(instance)) {
      const ring = importers.slice(importers.indexOf(instance));
      for (const member of ring) member.cycle ??= [...ring, instance].map(({ module }) => module.path);
      return;
    }
    instance.evaluation ??= this.#run(instance, [...importers, instance], onFile);
    await instance.evaluation;
  }

  async #run(instance: Instance, chain: Instance[], onFile?: (path: string) => void): Promise<void> {
    for (const next of this.#dependencies(instance)) await this.#evaluate(next, chain, onFile);
    onFile?.(instance.module.path);
    try {
      await (this.#host.aroundFile ?? ((run) => run()))(() => runBody(instance));
    } catch (error) {
      throw instance.cycle && isTooEarly(error) ? cycleError(instance.cycle, error) : error;
    }
  }

  /** Evaluates with no waiting, for `require`. A file that has begun is left to go on, which is how a cycle ends. */
  #runNow(instance: Instance, seen: Set<Instance>): void {
    if (seen.has(instance)) return;
    seen.add(instance);
    if (!instance.outcome) {
      const { isAsync, path } = instance.module;
      if (isAsync) throw new Error(`${path} awaits at its top level, so it cannot be required. Import it.`);
      for (const next of this.#dependencies(instance)) this.#runNow(next, seen);
    }
    runBody(instance);
  }
}

function packageRequests({ requests, targets }: RunnableModule): RunnableModule["requests"] {
  return requests.filter(({ specifier, dynamic }) => !dynamic && !targets.has(specifier));
}

/** Runs a file's own code, unless it has begun already. A file that threw throws again. */
function runBody(instance: Instance): unknown {
  if (instance.outcome) {
    for (const thrown of instance.outcome.thrown) throw thrown;
    return undefined;
  }
  instance.outcome = { thrown: [] };
  try {
    return instance.body.next();
  } catch (error) {
    instance.outcome.thrown.push(error);
    throw error;
  }
}

function isTooEarly(error: unknown): error is ReferenceError {
  return error instanceof ReferenceError && /initializ/.test(error.message);
}

function cycleError(cycle: readonly string[], cause: Error): LinkError {
  const message = `These files form an import cycle, so one of them ran before the other was ready: ${cycle.join(" → ")}.`;
  return Object.assign(new LinkError({ kind: "load", message }), { cause });
}
