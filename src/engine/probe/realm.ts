import * as library from "../../index.ts";

const BUILT_IN = `Object Function Array String Number Boolean BigInt Symbol Date RegExp Error Promise
  Map Set WeakMap WeakSet Math JSON Reflect Intl console performance crypto`.split(/\s+/);

// The user's code may replace any of these, so they are taken before it runs.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, isExtensible, ownKeys } = Reflect;
const { is } = Object;

interface Original {
  target: object;
  properties: Map<string | symbol, PropertyDescriptor>;
  isExtensible: boolean;
}

/** Libraries keep their own state on the global object under symbols, and must not lose it. */
const keysOf = (target: object): (string | symbol)[] =>
  target === globalThis ? ownKeys(target).filter((key) => typeof key === "string") : ownKeys(target);

/** The globals and the built-in prototypes as they were at the start, so that one trial cannot leave its mark on the next. */
export class Realm {
  readonly #originals: Original[];

  constructor() {
    const roots = [...BUILT_IN.map((name) => Reflect.get(globalThis, name)), ...Object.values(library)];
    const targets = [globalThis, ...roots.flatMap((root) => [root, root?.prototype])].filter(
      (each) => Object(each) === each,
    );
    this.#originals = targets.map((target) => ({
      target,
      properties: new Map(
        keysOf(target).map((key) => [key, getOwnPropertyDescriptor(target, key) as PropertyDescriptor]),
      ),
      isExtensible: isExtensible(target),
    }));
  }

  /** Undoes what was added, changed or deleted. It tells whether it could, which it cannot after a freeze. */
  restore(): boolean {
    return this.#originals.every(({ target, properties, isExtensible: was }) => {
      for (const [key, original] of properties) {
        const now = getOwnPropertyDescriptor(target, key);
        const isSame =
          now && is(now.value, original.value) && now.get === original.get && now.writable === original.writable;
        if (!isSame && !defineProperty(target, key, original)) return false;
      }
      return (
        isExtensible(target) === was &&
        keysOf(target).every((key) => properties.has(key) || deleteProperty(target, key))
      );
    });
  }
}
