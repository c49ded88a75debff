// The `require` and `module` of CommonJS, with the cache that they share.
import type { ModuleContext } from "../compile/module.ts";
import { folderOf } from "../link/resolve.ts";
import type { CommonJsModule, Instance } from "./module-instance.ts";

export interface RequireParts {
  /** The run's own file that a specifier means in that file, if it means one. */
  targetOf(specifier: string, importer: string): string | undefined;
  instanceAt(path: string): Instance;
  /** What a module mock has put in the place of that module, if anything. */
  standInFor(specifier: string, importer: string): Instance | undefined;
  /** Has the next `instanceAt` make the file afresh. */
  forget(path: string): void;
  /** Runs the file unless it has begun already, and gives what `require` does. */
  runNow(instance: Instance): unknown;
  requirePackage(specifier: string, importer: string): unknown;
  resolvePackage(specifier: string, importer: string): string;
  metaOf(path: string): object;
}

export class Requirer {
  readonly #parts: RequireParts;
  /** By file name. Tests delete from it to get a fresh copy of a file, or put a stand-in there. */
  readonly #cache: Record<string, Pick<CommonJsModule, "exports">> = Object.create(null);
  /** The file that was loaded first. By `require.main`, a program tells that it is the one being run. */
  #main: CommonJsModule | undefined;

  constructor(parts: RequireParts) {
    this.#parts = parts;
  }

  /** A new `module` for the file. */
  moduleFor(path: string): CommonJsModule {
    const { filename, dirname } = this.#placeOf(path);
    const module: CommonJsModule = {
      id: this.#main ? filename : ".",
      filename,
      path: dirname,
      exports: {},
      loaded: false,
      parent: this.#main ? undefined : null,
      children: [],
      require: (specifier) => {
        const standIn = this.#parts.standInFor(specifier, path);
        return standIn ? this.#parts.runNow(standIn) : this.requireActual(specifier, path, module);
      },
    };
    this.#main ??= module;
    this.#cache[filename] = module;
    return module;
  }

  /** The names that the file's code is given. */
  namesFor(path: string, module: CommonJsModule): ReturnType<ModuleContext["commonJs"]> {
    const resolve = (specifier: string): string => {
      const target = this.#parts.targetOf(specifier, path);
      return target ? this.#placeOf(target).filename : this.#parts.resolvePackage(specifier, path);
    };
    const require = (specifier: string): unknown => module.require(specifier);
    Object.assign(require, { main: this.#main, cache: this.#cache, resolve });
    return { require, module, exports: module.exports, __filename: module.filename, __dirname: module.path };
  }

  /** Empties the cache, and gives a way to bring back what it held. */
  setAside(): () => void {
    const held = { ...this.#cache };
    const empty = (): void => {
      for (const filename of Object.keys(this.#cache)) delete this.#cache[filename];
    };
    empty();
    return () => {
      empty();
      Object.assign(this.#cache, held);
    };
  }

  /** A browser has no disk, so there the workspace stands at the root. */
  #placeOf(path: string): { filename: string; dirname: string } {
    const { filename = `/${path}`, dirname = `/${folderOf(path)}` } = Object(this.#parts.metaOf(path));
    return { filename, dirname };
  }

  /** Passes over any module mock. */
  requireActual(specifier: string, importer: string, parent?: CommonJsModule): unknown {
    const { targetOf, instanceAt, forget, runNow, requirePackage } = this.#parts;
    const path = targetOf(specifier, importer);
    if (!path) return requirePackage(specifier, importer);
    const { filename } = this.#placeOf(path);
    const cached = this.#cache[filename];
    if (!cached) forget(path);
    // Only a module of our own has a `require`.
    else if (!Object.hasOwn(cached, "require")) return cached.exports;

    const instance = instanceAt(path);
    if (instance.commonJs.parent === undefined && !instance.commonJs.loaded) instance.commonJs.parent = parent;
    if (parent && !parent.children.includes(instance.commonJs)) parent.children.push(instance.commonJs);
    try {
      return runNow(instance);
    } catch (thrown) {
      // Node tries a CommonJS file again at the next `require`. An ES module keeps its error.
      if (instance.module.isCommonJs) delete this.#cache[filename];
      throw thrown;
    }
  }
}
