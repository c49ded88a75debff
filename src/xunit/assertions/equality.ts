// What `assertEquals` means by equal. docs/library.md lists where that differs from Node's `isDeepStrictEqual`.
import { type Difference, NOTHING, type PathStep } from "./difference.ts";
import { hiddenStateOf } from "./hidden-state.ts";

export interface Likeness {
  equal: boolean;
  /** Why two values that look equal cannot be called so. */
  doubt?: string;
  /** Set unless they are equal. */
  difference?: Difference;
}

/** Listing the keys of a longer typed array takes seconds, and a diff of a longer list would too. */
const LONG_LIST = 10_000;
/** A diff shows no deeper than this. */
const DEEP_PATH = 20;

/** Compares by `expected.equals` where there is one, at any depth, and by structure otherwise. */
export function compare(expected: unknown, actual: unknown): Likeness {
  const comparer = new Comparer();
  if (comparer.equal(expected, actual)) return { equal: true, doubt: comparer.doubt };
  return { equal: false, difference: comparer.difference };
}

/** `===`, but NaN is itself. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const isTypedArray = (value: object): value is Uint8Array => ArrayBuffer.isView(value) && !(value instanceof DataView);

/** Each method that answers `false` has also set `difference`, to which its callers add their own step of the path. */
class Comparer {
  doubt: string | undefined;
  difference: Difference | undefined;
  /** The pairs being compared further up. Meeting one again means that a cycle has closed. */
  readonly #open = new Map<object, Set<object>>();

  equal(a: unknown, b: unknown): boolean {
    if (!isObject(a)) return isSame(a, b) || this.#differ(a, b);
    if ("equals" in a && typeof a.equals === "function" && !ArrayBuffer.isView(a)) {
      return a.equals(b) === true || this.#differ(a, b);
    }
    if (a === b) return true;
    if (!isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return this.#differ(a, b);

    const partners = this.#open.get(a) ?? new Set();
    if (partners.has(b)) return true;
    this.#open.set(a, partners.add(b));
    const equal = this.#sameInsides(a, b);
    partners.delete(b);
    if (equal) this.doubt ??= hiddenStateOf(a);
    return equal;
  }

  #differ(expected: unknown, actual: unknown): false {
    this.difference = { path: [], expected, actual, isFarIn: false };
    return false;
  }

  /** Notes that the difference lies behind this step, in a collection of that size. */
  #behind(step: PathStep, size = 0): false {
    const difference = this.difference as Difference;
    difference.path.unshift(step);
    difference.isFarIn ||= size > LONG_LIST || difference.path.length > DEEP_PATH;
    return false;
  }

  /** Both are of one class. */
  #sameInsides(a: object, b: object): boolean {
    if (isTypedArray(a) && isTypedArray(b)) {
      return this.#sameItems(a, b) && (a.length > LONG_LIST || this.#sameFields(a, b, fieldsOf(a), a.length));
    }
    const keys = fieldsOf(a);
    if (!Array.isArray(a)) return this.#sameContents(a, b) && this.#sameFields(a, b, keys);
    if (!Array.isArray(b)) return this.#differ(a, b);
    // Indexes come first among the keys, so this tells that the array has no holes.
    if (keys[a.length - 1] === String(a.length - 1))
      return this.#sameItems(a, b) && this.#sameFields(a, b, keys, a.length);
    return this.#sameLength(a, b) && this.#sameFields(a, b, keys);
  }

  #sameLength(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    return this.equal(a.length, b.length) || this.#behind("length", Math.max(a.length, b.length));
  }

  #sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (!this.#sameLength(a, b)) return false;
    for (let at = 0; at < a.length; at++) {
      const isEqual = at in b ? this.equal(a[at], b[at]) : this.#differ(a[at], NOTHING);
      if (!isEqual) return this.#behind(at, a.length);
    }
    return true;
  }

  /** Compares what built-in objects hold apart from their fields. */
  #sameContents(a: object, b: object): boolean {
    if (a instanceof Map && b instanceof Map) return this.#sameEntries(a, b, (mapKey) => ({ mapKey }));
    if (a instanceof Set && b instanceof Set) {
      return this.#sameEntries(new Map(a.entries()), new Map(b.entries()), () => ({ isSetItem: true }));
    }
    if (a instanceof Error && b instanceof Error) return this.equal(partsOfError(a), partsOfError(b));
    const [left, right] = [bytesOf(a), bytesOf(b)];
    if (left && right) return this.#sameItems(left, right);
    return isSame(plainValueOf(a), plainValueOf(b)) || this.#differ(a, b);
  }

  /** The first `skipped` keys are indexes, whose items have been compared already. */
  #sameFields(a: object, b: object, keys: readonly PropertyKey[], skipped = 0): boolean {
    const others = fieldsOf(b);
    if (others.length > keys.length) {
      const extra = others.find((key) => !isField(a, key)) as PropertyKey;
      return this.#differ(NOTHING, Reflect.get(b, extra)) || this.#behind(extra);
    }
    for (const key of keys.slice(skipped)) {
      const value: unknown = Reflect.get(a, key);
      const isEqual = isField(b, key) ? this.equal(value, Reflect.get(b, key)) : this.#differ(value, NOTHING);
      if (!isEqual) return this.#behind(key, keys.length);
    }
    return true;
  }

  /** Each entry of `b` answers for one entry of `a` only. */
  #sameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>, stepTo: (key: unknown) => PathStep): boolean {
    if (!this.equal(a.size, b.size)) return this.#behind("size", Math.max(a.size, b.size));
    const unmatched = new Map(b);
    const pending = [...a].filter(
      ([key, value]) => !(unmatched.has(key) && this.equal(value, b.get(key)) && unmatched.delete(key)),
    );
    const takesPartner = (entry: [unknown, unknown]): boolean => {
      if (!isObject(entry[0])) return false;
      for (const other of unmatched) if (this.equal(entry, other)) return unmatched.delete(other[0]);
      return false;
    };
    const lone = pending.find((entry) => !takesPartner(entry));
    if (!lone) return true;
    const [key, value] = lone;
    if (!b.has(key) || this.equal(value, b.get(key))) this.#differ(value, NOTHING);
    return this.#behind(stepTo(key), a.size);
  }
}

function isField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

function fieldsOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) if (isField(value, symbol)) keys.push(symbol);
  return keys;
}

function partsOfError(error: Error): object {
  return { name: error.name, message: error.message, cause: error.cause, errors: Reflect.get(error, "errors") };
}

/** What a Date, a pattern, a URL or a boxed value holds. */
function plainValueOf(value: object): unknown {
  if (value instanceof RegExp) return `${value} ${value.lastIndex}`;
  if (value instanceof URL || value instanceof URLSearchParams) return String(value);
  const isBox = [Date, Number, String, Boolean, BigInt, Symbol].some((Class) => value instanceof Class);
  return isBox ? value.valueOf() : undefined;
}

function bytesOf(value: object): Uint8Array | undefined {
  if (value instanceof DataView) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = /ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}
