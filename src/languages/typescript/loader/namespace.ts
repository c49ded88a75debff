// The object that `import * as all` gives.

type Exports = ReadonlyMap<string, () => unknown>;

const emptyNamespace = (): object => Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });

/** As in Node: its names are sorted, its values are live, and it cannot be changed. It prints values, not getters. */
export function fixedNamespace(exports: Exports): object {
  const names = emptyNamespace();
  for (const name of [...exports.keys()].sort()) {
    Object.defineProperty(names, name, { writable: true, enumerable: true });
  }
  const get = (_: object, key: string | symbol): unknown =>
    typeof key === "string" ? exports.get(key)?.() : Reflect.get(names, key);
  return new Proxy(Object.preventExtensions(names), {
    get,
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(names, key);
      return descriptor && { ...descriptor, value: get(names, key) };
    },
    set: () => false,
    defineProperty: () => false,
  });
}

/** As in Jest and Vitest: a spy can take the place of an export. */
export function openNamespace(exports: Exports): object {
  const namespace = emptyNamespace();
  for (const [name, get] of exports) {
    Object.defineProperty(namespace, name, { get, enumerable: true, configurable: true });
  }
  return namespace;
}
