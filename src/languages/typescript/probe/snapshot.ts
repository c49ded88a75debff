// Notes how shared objects stand, and puts them back after the user's code has run.
import * as library from "../../../index.ts";

const BUILT_IN = `Object Function Array String Number Boolean BigInt Symbol Date RegExp Error Promise
  Map Set WeakMap WeakSet Math JSON Reflect Intl console performance crypto`.split(/\s+/);

// The user's code may replace any of these, so they are taken before it runs.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
const { isExtensible, ownKeys, setPrototypeOf } = Reflect;
const { is } = Object;
const globals = globalThis;

type Key = string | symbol;

interface Original {
  target: object;
  keys: Key[];
  /**
   * It has no prototype, and nor have its descriptors, so nothing that is added to `Object.prototype` shows in them.
   */
  properties: Record<Key, PropertyDescriptor>;
  prototype: object | null;
  isExtensible: boolean;
}

/** The global object, the common built-ins and the library, with their prototypes. They are few, and quick to check. */
export function commonObjects(): object[] {
  const roots = [...BUILT_IN.map((name) => Reflect.get(globals, name)), ...Object.values(library)];
  return [globals, ...roots.flatMap((root) => [root, root?.prototype])].filter((each) => Object(each) === each);
}

/** Some objects as they were at the start, so that one run cannot leave its mark on the next. */
export class Snapshot {
  readonly #originals: Original[];
  readonly #keepsGlobalSymbols: boolean;

  /** With `keepsGlobalSymbols`, those are left alone: the libraries behind `expect` keep their state there. */
  constructor(targets: readonly object[], { keepsGlobalSymbols = false } = {}) {
    this.#keepsGlobalSymbols = keepsGlobalSymbols;
    this.#originals = targets.map((target) => {
      const keys = ownKeys(target).filter((key) => !this.#isLeftAlone(target, key));
      const properties = Object.create(null);
      for (const key of keys) properties[key] = { __proto__: null, ...getOwnPropertyDescriptor(target, key) };
      return { target, keys, properties, prototype: getPrototypeOf(target), isExtensible: isExtensible(target) };
    });
  }

  /**
   * Undoes what was added, changed or deleted. It tells whether it could, which it cannot after a freeze.
   * The loops go by index, since the methods and the iterator of arrays may be among what was changed.
   */
  restore(): boolean {
    for (let at = 0; at < this.#originals.length; at++) {
      if (!this.#restoreOne(this.#originals[at] as Original)) return false;
    }
    return true;
  }

  #restoreOne({ target, keys, properties, prototype, isExtensible: wasExtensible }: Original): boolean {
    if (isExtensible(target) !== wasExtensible) return false;
    if (getPrototypeOf(target) !== prototype && !setPrototypeOf(target, prototype)) return false;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as Key;
      const original = properties[key] as PropertyDescriptor;
      const now = getOwnPropertyDescriptor(target, key);
      if (!(now && isSame(now, original)) && !defineProperty(target, key, original)) return false;
    }
    const keysNow = ownKeys(target);
    if (keysNow.length === keys.length) return true;
    for (let at = 0; at < keysNow.length; at++) {
      const key = keysNow[at] as Key;
      if (!(key in properties || this.#isLeftAlone(target, key) || deleteProperty(target, key))) return false;
    }
    return true;
  }

  #isLeftAlone(target: object, key: Key): boolean {
    return this.#keepsGlobalSymbols && target === globals && typeof key === "symbol";
  }
}

function isSame(a: PropertyDescriptor, b: PropertyDescriptor): boolean {
  const holdsSame = is(a.value, b.value) && a.get === b.get && a.set === b.set;
  return holdsSame && a.writable === b.writable && a.enumerable === b.enumerable && a.configurable === b.configurable;
}
