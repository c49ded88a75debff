// Node's `util`. `inspect` and `format` are Node's own code, by way of a package that frees it of Node.

import { format, formatWithOptions, inspect, stripVTControlCharacters } from "node-inspect-extracted";
import { isDeepEqual } from "../../../../spec/kits/assert/deep-equal.ts";
import { requireType } from "./host.ts";

type Call = (this: unknown, ...args: unknown[]) => unknown;

const custom = Symbol.for("nodejs.util.promisify.custom");

function promisify(original: Call): Call {
  requireType(original, "function", "original");
  // Node's timers say for themselves how they give a promise. A browser's do not.
  if (original === (globalThis.setTimeout as unknown) && !(custom in original))
    return (ms, value) => new Promise((resolve) => original(resolve, ms, value));
  if (original === Reflect.get(globalThis, "setImmediate") && !(custom in original))
    return (value) => new Promise((resolve) => original(resolve, value));
  return (
    Reflect.get(original, custom) ??
    function (this: unknown, ...args: unknown[]) {
      return new Promise((resolve, reject) => {
        original.call(this, ...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value)));
      });
    }
  );
}

function callbackify(original: Call): Call {
  requireType(original, "function", "original");
  const falsy = (reason: unknown): Error =>
    Object.assign(new Error("Promise was rejected with falsy value"), { code: "ERR_FALSY_VALUE_REJECTION", reason });
  return function (...args) {
    const callback = args.pop() as Call;
    requireType(callback, "function", "last argument");
    (original.apply(this, args) as Promise<unknown>).then(
      (value) => queueMicrotask(() => callback.call(this, null, value)),
      (reason) => queueMicrotask(() => callback.call(this, reason || falsy(reason))),
    );
  };
}

function inherits(child: Call, parent: Call): void {
  Object.defineProperty(child, "super_", { value: parent, writable: true, configurable: true });
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

const isTagged =
  (tag: string) =>
  (value: unknown): boolean =>
    Object.prototype.toString.call(value) === `[object ${tag}]`;

const TAGS = "Date RegExp Map Set WeakMap WeakSet Promise ArrayBuffer Uint8Array AsyncFunction GeneratorFunction";

export const util = {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
  promisify: Object.assign(promisify, { custom }),
  callbackify,
  inherits,
  isDeepStrictEqual: (a: unknown, b: unknown): boolean => isDeepEqual(a, b, true),
  isArray: Array.isArray,
  /** Node would also print a warning, once. */
  deprecate: (original: Call): Call => original,
  types: {
    ...Object.fromEntries(TAGS.split(" ").map((tag) => [`is${tag}`, isTagged(tag)])),
    isNativeError: isTagged("Error"),
    isTypedArray: (value: unknown): boolean => ArrayBuffer.isView(value) && !(value instanceof DataView),
  },
  TextEncoder,
  TextDecoder,
};
