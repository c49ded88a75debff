import { classNameOf } from "../../tree/inspect.ts";

/** `this.#field` other than in a call, or a line that declares a `#field`. */
const PRIVATE_FIELD = /\bthis\.#[\p{ID_Continue}$]+(?![\p{ID_Continue}$]|\s*\()|^\s*#[\p{ID_Continue}$]+\s*[=;]/mu;

/**
 * How esbuild, tsc and Babel set up a `#field` for older JavaScript, as esbuild does in any class with a decorator.
 * `_A_instances` marks a class's private methods, which hold no state.
 */
const COMPILED_PRIVATE_FIELD =
  /\b__privateAdd\d*\(this, (?![\p{ID_Continue}$]+_instances\d*\))|\b(__classPrivateField[GS]et\(this, .*"f"\)|_classPrivateFieldInitSpec\(this)/u;

/** The built-in kinds whose whole state `equality.ts` knows how to read. */
const READABLE =
  /^\[object (Object|Array|Arguments|Module|Error|Date|RegExp|Map|Set|Number|String|Boolean|BigInt|Symbol|URL|URLSearchParams|(Shared)?ArrayBuffer|DataView|\w+\d+(Clamped)?Array)\]$/;

const usesPrivateFields = new WeakMap<object, boolean>();

function classesOf(value: object): object[] {
  const classes = [];
  for (let at = Object.getPrototypeOf(value); at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    if (typeof at.constructor === "function") classes.push(at.constructor);
  }
  return classes;
}

function declaresPrivateField(Class: object): boolean {
  let found = usesPrivateFields.get(Class);
  if (found === undefined) {
    const source = Function.prototype.toString.call(Class);
    found = PRIVATE_FIELD.test(source) || COMPILED_PRIVATE_FIELD.test(source);
    usesPrivateFields.set(Class, found);
  }
  return found;
}

export const hasPrivateFields = (value: object): boolean => classesOf(value).some(declaresPrivateField);

/**
 * Why two objects like `value` may differ although their visible fields agree, if they may.
 * No program can read another class's `#private` fields, so the class's source is the only clue.
 */
export function hiddenStateOf(value: object): string | undefined {
  const tag = Object.prototype.toString.call(value);
  const name = classNameOf(value);
  if (value instanceof Promise) return "a promise cannot be compared. Await it first";
  if (value instanceof URL || value instanceof URLSearchParams) return undefined;
  if (hasPrivateFields(value)) {
    return `${name} keeps state in #private fields. Give ${name} an equals method, or compare what its methods return`;
  }
  if (!READABLE.test(tag) && Object.keys(value).length === 0) {
    return `the contents of a ${name} cannot be read. Compare what its methods return`;
  }
  return undefined;
}
