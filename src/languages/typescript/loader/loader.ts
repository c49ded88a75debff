// Loads a run's compiled files as Node would. It makes an instance of each, has `linking.ts` give each its imports,
// and has `load-order.ts` run them. docs/modules.md lists where it differs from Node.

import type { ModuleRegistry } from "../../../spec/doubles/module-mocks.ts";
import { isSpecModule } from "../../../spec/names.ts";
import { stackOf } from "../../../xunit/stack.ts";
import { type ClassOutline, FILE_SCHEME, type ModuleBody } from "../compile/module.ts";
import { candidatesFor, filesFor, isRelative } from "../link/resolve.ts";
import type { RunnableModule } from "../runner/job.ts";
import { namespaceOf, withAllNames } from "./common-js.ts";
import { evaluate } from "./evaluate.ts";
import { Linker } from "./linking.ts";
import { LoadOrder } from "./load-order.ts";
import { type Instance, LinkError } from "./module-instance.ts";
import { fixedNamespace } from "./namespace.ts";
import { Requirer } from "./require.ts";
import { manualMockName, mockKeyOf, StandIns } from "./stand-ins.ts";

export { LinkError };

const USER_FILE = new RegExp(`${FILE_SCHEME}([^:]+):\\d`);

/** Jest uses a package's `__mocks__` file unasked, but not one for a module of Node's. */
const NODE_MODULE =
  /^(node:|(fs|path|os|util|url|crypto|https?|net|events|stream|readline|child_process|process|timers|assert|buffer|zlib)(\/|$))/;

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
  /** The files whose hoisted calls have run, and whose imports have been looked up. */
  readonly #prepared = new Set<Instance>();
  readonly #standIns = new StandIns();
  /** Packages as Jest and Vitest import them, by their namespaces in Node. */
  readonly #packages = new Map<object, object>();
  /** Whether a package's `__mocks__` file stands in for it unasked, as under Jest. */
  #mocksPackages = false;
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
    this.#linker = new Linker({
      importedBy: (importer, specifier) => this.#importedBy(importer, specifier),
      refuse: host.refuse,
      bindsLate,
    });
    this.#order = new LoadOrder({
      importsOf: (instance) => this.#importsOf(instance),
      runBody: (instance) => this.#runBody(instance),
    });
    this.#requirer = new Requirer({
      ...host,
      instanceAt,
      standInFor: (specifier, importer) => this.#standInFor(specifier, importer, true),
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
      const root = this.#instance(path);
      for (const hoisting of this.#prepare(root)) await hoisting;
      this.#watch = onFile && { files: this.#needs(root, () => true), onFile };
      return await this.#import(root);
    } catch (error) {
      const cycle = this.#order.cycleBehind(error);
      throw cycle && isTooEarly(error) ? cycleError(cycle, error) : error;
    } finally {
      this.#watch = undefined;
    }
  }

  /** What `jest.mock` and `vi.mock` work on, for the tests of that file. */
  registryFor(testFile: string, mocksPackages: boolean): ModuleRegistry {
    this.#mocksPackages = mocksPackages;
    return {
      setAside: () => this.#setAside(),
      find: (specifier) => {
        // A path starts from the file that wrote it, which may be a helper of the test's.
        const caller = USER_FILE.exec(stackOf(new Error()))?.[1];
        const importer = caller === undefined ? testFile : decodeURIComponent(caller);
        const manual = manualMockName(specifier);
        const loaderOf = (name: string) => ({
          require: () => this.#requirer.requireActual(name, importer),
          import: () => this.#importActual(name, importer),
        });
        return {
          isMissing: isRelative(specifier) && !this.#targetOf(specifier, importer),
          actual: loaderOf(specifier),
          manual: this.#modules.get(importer)?.targets.has(manual) ? loaderOf(manual) : undefined,
          replace: (standIn) => this.#standIns.set(this.#keyOf(specifier, importer), standIn),
          requireStandIn: (otherwise) => {
            const standIn = this.#standInFor(specifier, importer, true);
            return standIn ? this.#runNow(standIn) : otherwise();
          },
        };
      },
    };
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
        const standIn = this.#standInFor(String(specifier), path, false);
        return standIn ? this.#import(standIn) : this.#importActual(String(specifier), path);
      },
      meta: this.#host.metaOf(path),
      commonJs: () => this.#requirer.namesFor(path, commonJs),
    });
    const declared = body.next();
    const instance: Instance = {
      module,
      body,
      declared,
      commonJs,
      imports,
      packages: new Map(),
      targets: new Map(),
      ...declarations,
    };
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

  #keyOf(specifier: string, importer: string): string {
    return this.#targetOf(specifier, importer) ?? mockKeyOf(specifier, importer);
  }

  #standInFor(specifier: string, importer: string, isRequire: boolean): Instance | undefined {
    if (!this.#bindsLate) return undefined;
    const key = this.#keyOf(specifier, importer);
    const manual = manualMockName(specifier);
    const targets = this.#modules.get(importer)?.targets;
    const isUnasked =
      this.#mocksPackages && targets?.has(manual) && !targets.has(specifier) && !NODE_MODULE.test(specifier);
    if (isUnasked && !this.#standIns.has(key)) {
      this.#standIns.set(key, { tool: "jest", make: () => this.#requirer.requireActual(manual, importer) });
    }
    return this.#standIns.instanceFor(key, isRequire);
  }

  /** Has every file load afresh from now on, and gives a way back to the copies that there were. */
  #setAside(): () => void {
    const instances = [...this.#instances];
    const others = [this.#requirer.setAside(), this.#standIns.setAside()];
    this.#instances.clear();
    return () => {
      this.#instances.clear();
      for (const [path, instance] of instances) this.#instances.set(path, instance);
      for (const bringBack of others) bringBack();
    };
  }

  #importedBy({ module, targets }: Instance, specifier: string): Instance | undefined {
    if (!targets.has(specifier)) {
      const path = module.targets.get(specifier);
      const standIn = this.#standInFor(specifier, module.path, false);
      targets.set(specifier, standIn ?? (path === undefined ? undefined : this.#instance(path)));
    }
    return targets.get(specifier);
  }

  #importsOf(instance: Instance): Instance[] {
    return instance.module.requests.flatMap(({ specifier, dynamic }) =>
      dynamic ? [] : (this.#importedBy(instance, specifier) ?? []),
    );
  }

  /** Runs each file's hoisted calls before its imports are looked up. It yields where such a call is awaited. */
  *#prepare(instance: Instance): Generator<Promise<unknown>> {
    if (this.#prepared.has(instance)) return;
    this.#prepared.add(instance);
    const { module, body } = instance;
    if (module.hasHoisted) {
      this.#linkTools(instance);
      const step = body.next();
      if (step instanceof Promise) yield step;
    }
    for (const { specifier, dynamic } of module.requests) {
      const imported = dynamic ? undefined : this.#importedBy(instance, specifier);
      if (imported) yield* this.#prepare(imported);
    }
  }

  /** Hoisted calls may use `vi` and `jest`, and no other import. */
  #linkTools({ module, imports }: Instance): void {
    for (const { specifier, name, alias } of module.imports) {
      const get = (): unknown => {
        if (!isSpecModule(specifier))
          throw new ReferenceError(`${alias} cannot be used here, since this call runs before the imports.`);
        const tools = namespaceOf(this.#host.requirePackage(specifier, module.path));
        return name === "*" ? tools : Reflect.get(tools, name);
      };
      Object.defineProperty(imports, alias, { get, configurable: true });
    }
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

  #importActual(specifier: string, importer: string): Promise<object> {
    const target = this.#targetOf(specifier, importer);
    return target ? this.#import(this.#instance(target)) : this.#importPackage(specifier, importer);
  }

  #importPackage(specifier: string, importer: string): Promise<object> {
    const importing = this.#host.importPackage(specifier, importer);
    if (!this.#bindsLate) return importing;
    return importing.then(
      (namespace) => {
        const known = this.#packages.get(namespace) ?? withAllNames(namespace);
        this.#packages.set(namespace, known);
        return known;
      },
      (error) => {
        // Jest finds "lodash/get" as `require` does, with no ending.
        if (
          !/^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/.test(error?.code) ||
          !/^(@[^/]+\/)?[^@./][^/]*\//.test(specifier)
        )
          throw error;
        return withAllNames({ default: this.#host.requirePackage(specifier, importer) });
      },
    );
  }

  async #import(root: Instance): Promise<object> {
    for (const hoisting of this.#prepare(root)) await hoisting;
    const fresh = this.#unlinked(root);
    for (const instance of fresh) await this.#importPackages(instance);
    // This also keeps an `import()` from running anything before the code that called it has ended.
    await Promise.all(fresh.map(({ declared }) => declared));
    this.#link(fresh);
    this.#order.start(root);
    await this.#order.finished(root);
    return this.#linker.namespaceOf(root);
  }

  #packageRequests(instance: Instance): RunnableModule["requests"] {
    return instance.module.requests.filter(
      ({ specifier, dynamic }) => !dynamic && !this.#importedBy(instance, specifier),
    );
  }

  async #importPackages(instance: Instance): Promise<void> {
    const { module, packages } = instance;
    for (const { specifier, location } of this.#packageRequests(instance)) {
      try {
        packages.set(specifier, await this.#importPackage(specifier, module.path));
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
    // Only a file that awaits gives something to wait for, and that is refused below.
    for (const hoisting of this.#prepare(root)) hoisting.catch(() => {});
    const fresh = this.#unlinked(root);
    for (const instance of fresh) {
      for (const { specifier } of this.#packageRequests(instance)) {
        instance.packages.set(specifier, namespaceOf(this.#host.requirePackage(specifier, instance.module.path)));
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

function isTooEarly(error: unknown): error is ReferenceError {
  return error instanceof ReferenceError && /initializ/.test(error.message);
}

function cycleError(cycle: readonly string[], cause: Error): LinkError {
  const message = `These files form an import cycle, so one of them ran before the other was ready: ${cycle.join(" → ")}.`;
  return Object.assign(new LinkError({ kind: "load", message }), { cause });
}
