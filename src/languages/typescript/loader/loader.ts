// Loads a run's compiled files as Node would. It makes an instance of each, has `linking.ts` give each its imports,
// and has `load-order.ts` run them. docs/modules.md lists where it differs from Node.

import type { ClassOutline, ModuleBody } from "../compile/module.ts";
import { candidatesFor, filesFor, isRelative } from "../link/resolve.ts";
import type { RunnableModule } from "../runner/job.ts";
import { namespaceOf } from "./common-js.ts";
import { evaluate } from "./evaluate.ts";
import { Linker } from "./linking.ts";
import { LoadOrder } from "./load-order.ts";
import { type Instance, LinkError } from "./module-instance.ts";
import { fixedNamespace } from "./namespace.ts";
import { Requirer } from "./require.ts";

export { LinkError };

/** What the loader needs from the place it runs in. */
export interface Imports {
  /** Loads whatever is not one of the run's own files. */
  importPackage(specifier: string, importer: string): Promise<object>;
  requirePackage(specifier: string, importer: string): unknown;
  /** What `require.resolve` gives for it. */
  resolvePackage(specifier: string, importer: string): string;
  /** The `import.meta` of a file. */
  metaOf(path: string): object;
  /** Throws an error that counts against the run even if it is caught. */
  refuse(message: string): never;
  /** Calls `run`, which runs an imported file's own code. */
  aroundFile?(run: () => unknown): unknown;
}

/** Holds one copy of each file. ES modules and CommonJS may import and require each other. */
export class ModuleLoader {
  readonly #modules: Map<string, RunnableModule>;
  readonly #instances = new Map<string, Instance>();
  readonly #linked = new Set<Instance>();
  /** What `require` gives for an ES module with a default. */
  readonly #marked = new Map<Instance, object>();
  readonly #host: Imports;
  readonly #bindsLate: boolean;
  readonly #linker: Linker;
  readonly #order: LoadOrder;
  readonly #requirer: Requirer;
  /** Set during `load`. It covers the file and its imports, and not what they load as they run. */
  #watch: { files: Instance[]; onFile(path: string): void } | undefined;
  /** How many calls of `require` are under way. What they run counts as part of the file that made them. */
  #requires = 0;

  /**
   * With `bindsLate`, an import is looked up each time it is used, as under Jest and Vitest. So a missing export fails
   * only the tests that use it, and an export can be spied on.
   */
  constructor(modules: readonly RunnableModule[], host: Imports, bindsLate = false) {
    this.#modules = new Map(modules.map((module) => [module.path, module]));
    this.#host = host;
    this.#bindsLate = bindsLate;
    const instanceAt = (path: string): Instance => this.#instance(path);
    this.#linker = new Linker({ instanceAt, refuse: host.refuse, bindsLate });
    this.#order = new LoadOrder({
      importsOf: (instance) => this.#importsOf(instance),
      runBody: (instance) => this.#runBody(instance),
    });
    this.#requirer = new Requirer({
      ...host,
      instanceAt,
      targetOf: (specifier, importer) => this.#targetOf(specifier, importer),
      forget: (path) => this.#instances.delete(path),
      runNow: (instance) => this.#runNow(instance),
    });
  }

  /**
   * Gives the file's exports. `onFile` hears of each file just before its code runs, and of the one being waited for.
   */
  async load(path: string, onFile?: (path: string) => void): Promise<object> {
    try {
      this.#watch = onFile && { files: this.#needs(this.#instance(path), () => true), onFile };
      return await this.#import(path);
    } catch (error) {
      const cycle = this.#order.cycleBehind(error);
      throw cycle && isTooEarly(error) ? cycleError(cycle, error) : error;
    } finally {
      this.#watch = undefined;
    }
  }

  /** The top-level classes of the files that have loaded, exported or not. */
  classes(): Map<unknown, ClassOutline> {
    const classes = new Map<unknown, ClassOutline>();
    for (const instance of this.#instances.values()) {
      for (const outline of instance.module.classes) {
        try {
          const Class = outline.variable && instance.classes[outline.variable]?.();
          if (Class) classes.set(Class, outline);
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
    const commonJs = this.#requirer.moduleFor(path);
    const declarations = { exports: {}, classes: {} };
    const body = (evaluate(module.code) as ModuleBody)(imports, {
      declare: (exports, classes) => Object.assign(declarations, { exports, classes }),
      import: async (specifier) => {
        const target = this.#targetOf(String(specifier), path);
        return target ? this.#import(target) : this.#host.importPackage(String(specifier), path);
      },
      meta: this.#host.metaOf(path),
      commonJs: () => this.#requirer.namesFor(path, commonJs),
    });
    const declared = body.next();
    const instance: Instance = { module, body, declared, commonJs, imports, packages: new Map(), ...declarations };
    this.#instances.set(path, instance);
    return instance;
  }

  /** A path or a URL that is worked out as the code runs can still mean one of the run's files. */
  #targetOf(specifier: string, importer: string): string | undefined {
    const isOwn = (path: string): boolean => this.#modules.has(path);
    const known = this.#modules.get(importer)?.targets.get(specifier);
    if (known) return known;
    if (isRelative(specifier)) return candidatesFor(specifier, importer).find(isOwn);
    if (!/^(\/|\w+:[/\\])/.test(specifier)) return undefined;
    const addresses = filesFor(specifier.replace(/^\/+/, "/"), importer);
    const addressesOf = (path: string): unknown[] => {
      const { url, filename = `/${path}` } = Object(this.#host.metaOf(path));
      return [url, filename];
    };
    const paths = [...this.#modules.keys()];
    return addresses.flatMap((address) => paths.filter((path) => addressesOf(path).includes(address)))[0];
  }

  #importsOf({ module }: Instance): Instance[] {
    const paths = module.requests.flatMap(({ specifier, dynamic }) =>
      dynamic ? [] : (module.targets.get(specifier) ?? []),
    );
    return paths.map((path) => this.#instance(path));
  }

  /** The file and all that it imports, less those that are linked already. */
  #unlinked(root: Instance): Instance[] {
    return this.#needs(root, (instance) => !this.#linked.has(instance));
  }

  /** The file and all that it imports, by way of wanted files only. */
  #needs(root: Instance, isWanted: (instance: Instance) => boolean): Instance[] {
    const needed = new Set([root].filter(isWanted));
    for (const instance of needed) for (const next of this.#importsOf(instance).filter(isWanted)) needed.add(next);
    return [...needed];
  }

  #link(instances: readonly Instance[]): void {
    this.#linker.link(instances);
    for (const instance of instances) this.#linked.add(instance);
  }

  async #import(path: string): Promise<object> {
    const root = this.#instance(path);
    const fresh = this.#unlinked(root);
    for (const instance of fresh) await this.#importPackages(instance);
    // This also keeps an `import()` from running anything before the code that called it has ended.
    await Promise.all(fresh.map(({ declared }) => declared));
    this.#link(fresh);
    this.#order.start(root);
    await this.#order.finished(root);
    return this.#linker.namespaceOf(root);
  }

  async #importPackages({ module, packages }: Instance): Promise<void> {
    for (const { specifier, location } of packageRequests(module)) {
      try {
        packages.set(specifier, await this.#host.importPackage(specifier, module.path));
      } catch (error) {
        const message = `Cannot import "${specifier}": ${(error as Error).message}`;
        throw new LinkError({ kind: "import", message, location });
      }
    }
  }

  #runBody(instance: Instance): unknown {
    const { module, body, commonJs } = instance;
    const run = (): unknown => body.next();
    const isRequired = this.#requires > 0;
    if (!isRequired && this.#watch?.files.includes(instance)) this.#watch.onFile(module.path);
    const running = this.#host.aroundFile && !isRequired ? this.#host.aroundFile(run) : run();
    commonJs.loaded = true;
    if (module.isAsync && this.#watch?.files.includes(instance)) void this.#tellOfWaits(running);
    return running;
  }

  /** If the loading never ends, the file to blame is one that still awaits, and not the last that ran. */
  async #tellOfWaits(running: unknown): Promise<void> {
    for (const moment of [undefined, Promise.allSettled([running])]) {
      await moment;
      const waiting = this.#watch?.files.find((instance) => this.#order.isAwaiting(instance));
      if (waiting) this.#watch?.onFile(waiting.module.path);
    }
  }

  /** Loads with no waiting, for `require`. A file that has begun is left to go on, which is how a cycle ends. */
  #runNow(root: Instance): unknown {
    const fresh = this.#unlinked(root);
    for (const { module, packages } of fresh) {
      for (const { specifier } of packageRequests(module)) {
        packages.set(specifier, namespaceOf(this.#host.requirePackage(specifier, module.path)));
      }
    }
    this.#link(fresh);
    const slow = this.#needs(root, (instance) => !this.#order.isOver(instance)).find(({ module }) => module.isAsync);
    if (slow) {
      const message = `${slow.module.path} awaits at its top level, so it cannot be required. Import it.`;
      throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ASYNC_MODULE" });
    }
    this.#requires++;
    try {
      this.#order.start(root);
    } finally {
      this.#requires--;
    }
    return this.#required(root);
  }

  #required(instance: Instance): unknown {
    if (instance.module.isCommonJs) return instance.commonJs.exports;
    if (instance.module.path.endsWith(".json")) return instance.exports.default?.();
    const namespace = this.#linker.namespaceOf(instance);
    if ("module.exports" in namespace) return namespace["module.exports"];
    if (this.#bindsLate || !("default" in namespace) || "__esModule" in namespace) return namespace;
    // Node adds this mark, by which code that was compiled to CommonJS finds the default.
    const marked =
      this.#marked.get(instance) ?? fixedNamespace(this.#linker.exportsOf(instance).set("__esModule", () => true));
    this.#marked.set(instance, marked);
    return marked;
  }
}

function packageRequests({ requests, targets }: RunnableModule): RunnableModule["requests"] {
  return requests.filter(({ specifier, dynamic }) => !dynamic && !targets.has(specifier));
}

function isTooEarly(error: unknown): error is ReferenceError {
  return error instanceof ReferenceError && /initializ/.test(error.message);
}

function cycleError(cycle: readonly string[], cause: Error): LinkError {
  const message = `These files form an import cycle, so one of them ran before the other was ready: ${cycle.join(" → ")}.`;
  return Object.assign(new LinkError({ kind: "load", message }), { cause });
}
