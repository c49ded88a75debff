// Sorts the globals of a reused runner in two: those that can be put back after a job, and those that cannot.
import * as library from "../../../index.ts";

/** All that these can leave behind is properties, and timers, which a job clears as it ends. */
const RESTORABLE = `Object Function Array String Number Boolean BigInt Symbol Date RegExp Promise Proxy Reflect
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError InternalError SuppressedError
  Map Set WeakMap WeakSet WeakRef Iterator Math JSON Intl ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray
  Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array SharedArrayBuffer
  eval isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
  console performance setTimeout setInterval clearTimeout clearInterval queueMicrotask structuredClone
  TextEncoder TextDecoder URL URLSearchParams globalThis global self constructor`.split(/\s+/);

const { defineProperty, get, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, set } = Reflect;

/** An object and its prototypes, short of `Object.prototype`. A browser keeps many globals on those. */
function chainOf(object: object | null): object[] {
  return object === null || object === Object.prototype ? [] : [object, ...chainOf(getPrototypeOf(object))];
}

/**
 * Calls `onUse` when code reaches for any other global, such as `setImmediate`, `addEventListener` or `process`. Those
 * can start work or keep state where no one can find it again. The code still gets what it asked for.
 */
export function watchOtherGlobals(onUse: () => void): void {
  // Node makes some globals at their first use.
  for (const name of RESTORABLE) get(globalThis, name);
  watch(globalThis, RESTORABLE, onUse);
  watch(performance, ["now", "timeOrigin", "constructor"], onUse);
}

function watch(object: object, restorable: readonly string[], onUse: () => void): void {
  for (const holder of chainOf(object)) {
    for (const key of Object.getOwnPropertyNames(holder)) {
      const original = getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      const use = (): void => {
        onUse();
        defineProperty(holder, key, original);
      };
      function read(this: unknown): unknown {
        use();
        return get(holder, key, this ?? object);
      }
      function write(this: unknown, value: unknown): void {
        use();
        set(holder, key, value, this ?? object);
      }
      if (!restorable.includes(key)) defineProperty(holder, key, { get: read, set: write });
      // What a setter was given cannot be seen, and so cannot be taken back.
      else if (original.set) defineProperty(holder, key, { set: write });
    }
  }
}

/** The restorable globals and the library, with every object that their properties and prototypes lead to. */
export function restorableObjects(): object[] {
  // No global leads to the prototypes of these.
  const iterators = [[].values(), new Map().values(), new Set().values(), ""[Symbol.iterator](), "".matchAll(/./g)];
  const functions = [function* () {}, async () => {}, async function* () {}];
  const found = new Set<object>();
  const add = (value: unknown): void => {
    if (Object(value) === value) found.add(value as object);
  };
  for (const name of RESTORABLE) add(get(globalThis, name));
  for (const each of [...iterators, ...functions]) add(getPrototypeOf(each));
  for (const each of [library, ...Object.values(library)]) add(each);
  for (const object of found) {
    add(getPrototypeOf(object));
    for (const key of ownKeys(object)) add(getOwnPropertyDescriptor(object, key)?.value);
  }
  return [...found];
}
