// Deep equality by the rules of Node's `assert`. node-assert-parity.slow.test.ts compares it with Node's own.

type Entry = readonly [key: unknown, value: unknown];

const BOXES: { prototype: object }[] = [Number, String, Boolean, BigInt, Symbol];
const ERROR_KEYS = ["name", "message", "cause", "errors"];

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const tagOf = (value: object): string => Object.prototype.toString.call(value);
const isListed = (value: object, key: PropertyKey): boolean => Object.prototype.propertyIsEnumerable.call(value, key);

/** What `assert.equal` means by equal. */
export function isLooselyEqual(a: unknown, b: unknown): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: the loose assertions are defined by ==
  return a == b || Object.is(a, b);
}

/** The strict form also compares prototypes and symbol keys, and compares plain values with `Object.is`. */
export function isDeepEqual(a: unknown, b: unknown, isStrict: boolean): boolean {
  return new Comparison(isStrict).equal(a, b);
}

class Comparison {
  readonly #isStrict: boolean;
  /** The pairs that are being compared further out. One that is met again is in a cycle, and adds nothing. */
  readonly #open = new Map<object, Set<object>>();

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return !this.#isStrict && !isObject(a) && !isObject(b) && isLooselyEqual(a, b);
    if (this.#isStrict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (tagOf(a) !== tagOf(b)) return false;
    const partners = this.#open.get(a) ?? new Set();
    if (partners.has(b)) return true;
    this.#open.set(a, partners.add(b));
    const isEqual = this.#equalInside(a, b) && this.#equalProperties(a, b);
    partners.delete(b);
    return isEqual;
  }

  /** Compares what a built-in holds beside its listed properties. The two have the same tag. */
  #equalInside(a: object, b: object): boolean {
    const same = (key: string): boolean => Reflect.get(a, key) === Reflect.get(b, key);
    if (Array.isArray(a)) return same("length");
    if (tagOf(a) === "[object Object]") return true;
    if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
    if (a instanceof RegExp) return ["source", "flags", "lastIndex"].every(same);
    if (a instanceof Set) return b instanceof Set && this.#equalEntries(asKeys(a), asKeys(b));
    if (a instanceof Map) return b instanceof Map && this.#equalEntries(a, b);
    if (a instanceof Error) return ERROR_KEYS.every((key) => this.#equalInErrors(a, b, key));
    if (a instanceof URL) return same("href");
    if (a instanceof Blob) return !this.#isStrict || (same("size") && same("type"));
    if (ArrayBuffer.isView(a) || tagOf(a).endsWith("ArrayBuffer]")) return this.#equalBytes(a, b);
    const Box = BOXES.find(({ prototype }) => Object.prototype.isPrototypeOf.call(prototype, a));
    return !Box || Object.is(Box.prototype.valueOf.call(a), Box.prototype.valueOf.call(b));
  }

  #equalInErrors(a: object, b: object, key: string): boolean {
    const [left, right] = [Reflect.get(a, key), Reflect.get(b, key)];
    return key === "name" || key === "message" ? left === right : this.equal(left, right);
  }

  /** Loosely, floats are compared as numbers, so 0 is -0 and NaN is not NaN. */
  #equalBytes(a: object, b: object): boolean {
    const isByNumber = !this.#isStrict && (a instanceof Float32Array || a instanceof Float64Array);
    const [left, right] = isByNumber ? [a, b as Float64Array] : [bytesOf(a), bytesOf(b)];
    if (left.length !== right.length) return false;
    for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
    return true;
  }

  /** Each entry needs a partner of its own. Most find it under the same key, and the rest are searched for. */
  #equalEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
    if (a.size !== b.size) return false;
    const paired = new Set<unknown>();
    for (const [key, value] of a) if (b.has(key) && this.equal(value, b.get(key))) paired.add(key);
    const unpaired = (map: Map<unknown, unknown>): Entry[] => [...map].filter(([key]) => !paired.has(key));
    const free = unpaired(b);
    return unpaired(a).every(([key, value]) => {
      const at = free.findIndex((entry) => this.equal(key, entry[0]) && this.equal(value, entry[1]));
      return at >= 0 && free.splice(at, 1).length > 0;
    });
  }

  #equalProperties(a: object, b: object): boolean {
    const keys = this.#keysOf(a);
    if (keys.length !== this.#keysOf(b).length) return false;
    for (const key of keys)
      if (!isListed(b, key) || !this.equal(Reflect.get(a, key), Reflect.get(b, key))) return false;
    return true;
  }

  /** A typed array lists its items first, and those have been compared as bytes. */
  #keysOf(value: object): PropertyKey[] {
    const names = Object.keys(value).slice(ArrayBuffer.isView(value) ? Reflect.get(value, "length") : 0);
    if (!this.#isStrict) return names;
    return [...names, ...Object.getOwnPropertySymbols(value).filter((key) => isListed(value, key))];
  }
}

/** A set is compared as a map with no values. */
function asKeys(set: Set<unknown>): Map<unknown, unknown> {
  return new Map(Array.from(set, (item) => [item, undefined]));
}

function bytesOf(value: object): Uint8Array {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer);
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}
