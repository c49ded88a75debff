// How what CommonJS exports looks to an `import`.
import { openNamespace } from "./namespace.ts";

/** A file that was compiled from an ES module says so, and then has a default of its own. */
function isModule(exports: unknown): boolean {
  return Object(exports).__esModule === true || Object(exports)[Symbol.toStringTag] === "Module";
}

/** A way to read the name from what `require` would give, if it is there. */
export function getterOf(exports: unknown, name: string): (() => unknown) | undefined {
  if (name === "default" && !(isModule(exports) && name in Object(exports))) return () => exports;
  return name in Object(exports) ? () => Object(exports)[name] : undefined;
}

export function gettersOf(exports: unknown): Map<string, () => unknown> {
  const names = ["default", ...(Object(exports) === exports ? Object.keys(exports as object) : [])];
  return new Map(names.map((name) => [name, getterOf(exports, name) as () => unknown]));
}

export function namespaceOf(exports: unknown): object {
  return Object.fromEntries([...gettersOf(exports)].map(([name, get]) => [name, get()]));
}

/** A mock from Jest's factory often has only some of the exports, and the others are `undefined`. */
export function importFromMock(exports: unknown, name: string): unknown {
  return name === "default" && !isModule(exports) ? exports : Object(exports)[name];
}

/**
 * A package as Jest and Vitest import it. Node finds only the names that it can read in the text of CommonJS. They
 * find all that `module.exports` has, and they take its `default` if it was compiled from an ES module.
 */
export function withAllNames(namespace: object): object {
  const whole: unknown = Reflect.get(namespace, "default");
  if (Object(whole) !== whole) return namespace;
  const getters = new Map(Object.keys(namespace).map((name) => [name, () => Reflect.get(namespace, name)]));
  for (const name of namesOn(whole as object)) {
    // These are read afresh, so that a spy on the default is seen by those who import the name.
    const get = (): unknown => Reflect.get(whole as object, name);
    if (name === "default" ? isModule(whole) : !getters.has(name) || getters.get(name)?.() === get())
      getters.set(name, get);
  }
  return openNamespace(getters);
}

/** A class's static methods and an instance's methods count too. */
function namesOn(holder: object | null): string[] {
  if (holder === null || holder === Object.prototype || holder === Function.prototype) return [];
  const isOwnOfFunction = (name: string): boolean =>
    typeof holder === "function" && /^(length|name|prototype|arguments|caller)$/.test(name);
  const names = Object.getOwnPropertyNames(holder).filter((name) => name !== "constructor" && !isOwnOfFunction(name));
  return [...names, ...namesOn(Object.getPrototypeOf(holder))];
}
