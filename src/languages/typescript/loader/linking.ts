// Finds the export that each import means, by the rules of ES modules (ResolveExport, in the language's standard).
import { ANY_NAME, type Binding } from "../compile/module.ts";
import { isTypeScript, notExported } from "../link/resolve.ts";
import { getterOf, gettersOf, importFromMock } from "./common-js.ts";
import { type Instance, LinkError } from "./module-instance.ts";
import { fixedNamespace, openNamespace } from "./namespace.ts";

/** Where a name leads. Two are the same export if they have the same `owner` and `local`. */
interface Export {
  get(): unknown;
  owner: unknown;
  local: string;
  /** Set if `export *` brings another export of this name too. It says which files do. */
  clash?: string;
}

/** The names that a search has asked each file for. Asking again means that re-exports have led round in a circle. */
type Asked = Map<Instance, Set<string>>;

export interface LinkerParts {
  /** The file or stand-in that an import means, unless it means a package. */
  importedBy(importer: Instance, specifier: string): Instance | undefined;
  /** Throws an error that counts against the run even if it is caught. */
  refuse(message: string): never;
  bindsLate: boolean;
}

export class Linker {
  readonly #parts: LinkerParts;
  readonly #namespaces = new Map<Instance, object>();

  constructor(parts: LinkerParts) {
    this.#parts = parts;
  }

  /**
   * Gives each file its imports, or throws a LinkError. Re-exports come first, since a bad one is the cause of more.
   */
  link(instances: readonly Instance[]): void {
    for (const instance of instances) {
      for (const binding of instance.module.reexports) {
        if (!this.#isKnownLate(instance, binding.specifier)) this.#getterFor(instance, binding);
      }
    }
    for (const instance of instances) {
      for (const binding of instance.module.imports) {
        const isLate = this.#isKnownLate(instance, binding.specifier);
        const get = isLate ? this.#lateGetterFor(instance, binding) : this.#getterFor(instance, binding);
        Object.defineProperty(instance.imports, binding.alias, { get, configurable: true });
      }
    }
  }

  namespaceOf(instance: Instance): object {
    const namespace =
      this.#namespaces.get(instance) ??
      (this.#parts.bindsLate ? openNamespace : fixedNamespace)(this.exportsOf(instance));
    this.#namespaces.set(instance, namespace);
    return namespace;
  }

  /** All that the file exports. Where stars clash Node leaves the name out, and Jest and Vitest take the first. */
  exportsOf(instance: Instance): Map<string, () => unknown> {
    const exports = new Map<string, () => unknown>();
    for (const name of new Set(this.#namesIn(instance, new Set()))) {
      const found = this.#find(instance, name, new Map());
      if (found && (!found.clash || this.#parts.bindsLate)) exports.set(name, found.get);
    }
    return exports;
  }

  #target(importer: Instance, specifier: string): Instance | undefined {
    return this.#parts.importedBy(importer, specifier);
  }

  #getterFor(importer: Instance, binding: Binding): () => unknown {
    const found = this.#follow(importer, binding, new Map());
    if (found && !found.clash) return found.get;
    if (!found && binding.mayBeType && this.#isType(importer, binding)) return () => undefined;
    const message = found?.clash ?? this.#whyMissing(importer, binding);
    throw new LinkError({ kind: "import", message, location: binding.location });
  }

  #whyMissing(importer: Instance, binding: Binding): string {
    const path = importer.module.targets.get(binding.specifier);
    if (!importer.module.keepsUnusedImports || !path || !this.#isType(importer, binding)) {
      return notExported(binding, path);
    }
    return `${path} has ${binding.name} only as a type. Your tsconfig.json keeps every import, so use "import type" for it.`;
  }

  /** What CommonJS exports is known only once it has run, and so is what passes that on. */
  #isKnownLate(importer: Instance, specifier: string, seen = new Set<Instance>()): boolean {
    const target = this.#target(importer, specifier);
    if (!target || seen.has(target)) return false;
    const { isCommonJs, stars, reexports } = target.module;
    if (this.#parts.bindsLate || isCommonJs) return true;
    seen.add(target);
    const passedOn = [...stars, ...reexports.map((binding) => binding.specifier)];
    return passedOn.some((next) => this.#isKnownLate(target, next, seen));
  }

  #lateGetterFor(importer: Instance, binding: Binding): () => unknown {
    const { specifier, name } = binding;
    const target = this.#target(importer, specifier) as Instance;
    const missing = (): undefined =>
      binding.mayBeType && this.#isType(importer, binding)
        ? undefined
        : this.#parts.refuse(this.#find(target, name, new Map())?.clash ?? notExported(binding, target.module.path));
    if (name === "*") return () => this.namespaceOf(target);
    if (target.module.isCommonJs && target.isStandIn) return () => importFromMock(target.commonJs.exports, name);
    if (target.module.isCommonJs) return () => (getterOf(target.commonJs.exports, name) ?? missing)();
    return () => {
      const namespace = this.namespaceOf(target);
      return name in namespace ? Reflect.get(namespace, name) : missing();
    };
  }

  /** What an import or a re-export of this file leads to. */
  #follow(importer: Instance, { specifier, name }: Pick<Binding, "specifier" | "name">, asked: Asked) {
    const target = this.#target(importer, specifier);
    if (!target) return exportOfPackage(importer.packages.get(specifier) ?? {}, name);
    if (name !== "*") return this.#find(target, name, asked);
    return { get: () => this.namespaceOf(target), owner: target, local: name } as Export;
  }

  #find(instance: Instance, name: string, asked: Asked): Export | undefined {
    const { module } = instance;
    if (asked.get(instance)?.has(name)) return undefined;
    asked.set(instance, (asked.get(instance) ?? new Set<string>()).add(name));

    if (module.isCommonJs) {
      const get = (): unknown => getterOf(instance.commonJs.exports, name)?.();
      return getterOf(instance.commonJs.exports, name) && { get, owner: instance, local: name };
    }
    const local = module.exports.get(name);
    if (local !== undefined) return { get: instance.exports[name] as () => unknown, owner: instance, local };
    const reexport = module.reexports.find(({ alias }) => alias === name);
    const passedOn = reexport && this.#follow(instance, reexport, asked);
    const source = reexport && this.#target(instance, reexport.specifier);
    if (passedOn && source && this.#parts.bindsLate && reexport.name !== "*" && !source.module.isCommonJs) {
      // It is read from the other file's namespace, where a spy may have taken its place.
      return { ...passedOn, get: () => Reflect.get(this.namespaceOf(source), reexport.name) };
    }
    // A type hides no value of the same name that a star brings.
    if (passedOn || (reexport && !reexport.mayBeType) || name === "default") return passedOn;
    return this.#findInStars(instance, name, asked);
  }

  #findInStars(instance: Instance, name: string, asked: Asked): Export | undefined {
    const { path, stars, targets } = instance.module;
    const [first, ...others] = stars.flatMap((specifier) => {
      const found = this.#follow(instance, { specifier, name }, asked);
      return found ? [{ ...found, from: targets.get(specifier) ?? `"${specifier}"` }] : [];
    });
    if (!first || first.clash) return first;
    const rival = others.find(
      ({ owner, local, clash }) => clash || !Object.is(owner, first.owner) || local !== first.local,
    );
    if (!rival) return first;
    const cause = `${path} gets ${name} from both ${first.from} and ${rival.from} by "export *", so it exports neither.`;
    return { ...first, clash: rival.clash ?? `${cause} Rename one, or export the one that you mean by its name.` };
  }

  /** The names that the file may export. */
  #namesIn(instance: Instance, seen: Set<Instance>): string[] {
    if (seen.has(instance)) return [];
    seen.add(instance);
    const { isCommonJs, exports, reexports, stars } = instance.module;
    if (isCommonJs) return [...gettersOf(instance.commonJs.exports).keys()];
    const fromStars = stars.flatMap((specifier) => {
      const target = this.#target(instance, specifier);
      return target ? this.#namesIn(target, seen) : Object.keys(instance.packages.get(specifier) ?? {});
    });
    return [...exports.keys(), ...reexports.map(({ alias }) => alias), ...fromStars];
  }

  /** Whether a name that leads to no value may be a type. A package's types cannot be seen, so any may be there. */
  #isType(importer: Instance, { specifier, name }: Pick<Binding, "specifier" | "name">, seen = new Set<Instance>()) {
    const target = this.#target(importer, specifier);
    if (!target) return isTypeScript(importer.module.path);
    if (seen.has(target)) return false;
    seen.add(target);
    const { typeNames, stars } = target.module;
    const isInStar = (star: string): boolean => this.#isType(target, { specifier: star, name }, seen);
    return typeNames.includes(name) || typeNames.includes(ANY_NAME) || stars.some(isInStar);
  }
}

/** A package's variables cannot be seen, so its exports are told apart by their values. */
function exportOfPackage(namespace: object, name: string): Export | undefined {
  if (name === "*") return { get: () => namespace, owner: namespace, local: name };
  if (!Object.hasOwn(namespace, name)) return undefined;
  return { get: () => Reflect.get(namespace, name), owner: Reflect.get(namespace, name), local: "" };
}
