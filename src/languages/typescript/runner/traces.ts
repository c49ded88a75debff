// Prepares an error for printing. The formatter prints an error's `stack`, and expects it to be as V8 writes it.
import { stackOf, withScriptNames } from "../../../xunit/stack.ts";

/** `name@address:1:2`, as Firefox and Safari write a frame. */
const FRAME = /^([^@\n]*)@(.*:\d+:\d+)$/gm;
/** A frame of that form with no place in the user's files. Safari gives no address at all for evaluated code. */
const FOREIGN_FRAME = /(^|\n)[^@\n]*@(blob:\S+:\d+:\d+|greenbar:\S+:\d+:\d+|\[native code\])?(?=\n|$)/g;

/** The formatter calls a method of this name, and prints what that gives in the value's place. */
const PRINT_AS = Symbol.for("nodejs.util.inspect.custom");
const { prototype: errorPrototype } = Error;
const { defineProperty, deleteProperty } = Reflect;
const isV8 = new Error("heading").stack?.startsWith("Error: heading") === true;

/** The copies made for the line that is being printed. The formatter can then tell an error that holds itself. */
const copies = new Map<Error, Error>();

const headingOf = (error: Error): string => `${error.name}: ${error.message}`;

/** An error as its name and message alone, which is far quicker to print. Any other value is left as it is. */
export function withoutStackTrace(value: unknown): unknown {
  try {
    return value instanceof Error ? headingOf(value) : value;
  } catch {
    return value;
  }
}

/**
 * Outside V8 a `stack` has only frames, so the error's own words would not be printed. This gives a copy that has them.
 */
export function withHeadedStackTrace(value: unknown): unknown {
  if (!(value instanceof Error)) return value;
  if (copies.has(value)) return copies.get(value);
  const { name, message, stack } = value;
  if (typeof stack !== "string" || stack.includes("\n    at ") || stack.startsWith(headingOf(value))) return value;
  const frames = [...stackOf(value).matchAll(FRAME)]
    .slice(0, Error.stackTraceLimit)
    .map(([, caller, place]) => (caller ? `    at ${caller} (${place})` : `    at ${place}`));
  if (frames.length === 0) return value;
  const copy = Object.create(Object.getPrototypeOf(value), {
    ...Object.getOwnPropertyDescriptors(value),
    name: { value: name },
    message: { value: message },
    stack: { value: [headingOf(value), ...frames].join("\n") },
  });
  copies.set(value, copy);
  return copy;
}

function printAs(this: Error): unknown {
  return withHeadedStackTrace(this);
}

/**
 * Gives the text that `format` makes of the values. Outside V8, it also sees to the errors that are inside other values, such as a
 * `cause`, and to a `stack` that is printed as text.
 */
export function withReadableTraces(values: readonly unknown[], format: () => string): string {
  if (isV8) return format();
  const isOurs = values.some((value) => typeof value === "object") && !(PRINT_AS in errorPrototype);
  try {
    // Only for the moment, since chai would call it too.
    if (isOurs) defineProperty(errorPrototype, PRINT_AS, { value: printAs, configurable: true });
    const text = format();
    return text.includes("@blob:") ? withScriptNames(text).replace(FOREIGN_FRAME, "") : text;
  } finally {
    copies.clear();
    if (isOurs) deleteProperty(errorPrototype, PRINT_AS);
  }
}
