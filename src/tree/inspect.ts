// Values as text. The formatter is Node's, taken out of Node, so it cannot look inside a promise or an iterator as Node
// does. Left alone it would call each promise pending and each iterator empty. Here it says that it cannot tell.
import { formatWithOptions, type InspectOptions, type InspectOptionsStylized, inspect } from "node-inspect-extracted";

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

/** The formatter asks a value for a method of this name before it shows it. */
const OWN_WORDING = Symbol.for("nodejs.util.inspect.custom");

/** Built-ins that the formatter can read, or of which it already says that it cannot. */
const READABLE = /^(Promise|WeakMap|WeakSet|(Shared)?ArrayBuffer|DataView|Symbol|BigInt|URL)$/;

/** A name before empty braces, as in `Headers {}` or `[Map Iterator] {  }`. */
const SHOWN_EMPTY = /\b(\w+)\]? \{\s*\}/g;

/** A value as Node's `util.inspect` would give it. */
export function inspectValue(value: unknown, options: InspectOptions): string {
  return truthfully(options, (all) => inspect(value, all));
}

/** Arguments as `console.log` would print them. */
export function formatValues(args: readonly unknown[], options: InspectOptions): string {
  return truthfully(options, (all) => formatWithOptions(all, ...args));
}

/** A value on one line, as Node would print it. */
export function oneLine(value: unknown): string {
  return inspectValue(value, { breakLength: Number.POSITIVE_INFINITY, compact: true, depth: 4 });
}

/** The name of the class that made `value`. */
export function classNameOf(value: object): string {
  let prototype = Object.getPrototypeOf(value);
  while (prototype && !prototype.constructor?.name) prototype = Object.getPrototypeOf(prototype);
  return prototype?.constructor.name ?? "Object";
}

function truthfully(options: InspectOptions, render: (options: InspectOptionsStylized) => string): string {
  const all = { ...options, stylize };
  const text = render(all);
  if (!showsBuiltInAsEmpty(text) || OWN_WORDING in Object.prototype) return text;
  // Only a method on every object reaches values at any depth. Adding one slows the engine, so it is done at need.
  defineProperty(Object.prototype, OWN_WORDING, { value: wordSealedValue, configurable: true });
  try {
    return render(all);
  } finally {
    deleteProperty(Object.prototype, OWN_WORDING);
  }
}

/** Each piece of the text passes through here, to be coloured. Only `then` could tell a promise's state, and later. */
function stylize(text: string, style: string): string {
  return style === "special" && text === "<pending>" ? "<state unknown>" : text;
}

function showsBuiltInAsEmpty(text: string): boolean {
  SHOWN_EMPTY.lastIndex = 0;
  for (let match = SHOWN_EMPTY.exec(text); match; match = SHOWN_EMPTY.exec(text)) {
    const name = match[1] ?? "";
    if (name in globalThis || name in Intl || /^(Iterator|Helper|(Async)?Generator)$/.test(name)) return true;
  }
  return false;
}

/** Words for a built-in whose contents are not properties. Any other value gives itself, and is shown as usual. */
function wordSealedValue(this: object): unknown {
  if (this instanceof Date) return isGenuine(this, Date.prototype.getTime) ? this : "Date { <contents unknown> }";
  const tag = builtInTagOf(this);
  if (tag === undefined || READABLE.test(tag) || typeof this === "function" || this instanceof Error) return this;
  if (tag === "Map" && isGenuine(this, Map.prototype.keys)) return this;
  if (tag === "Set" && isGenuine(this, Set.prototype.keys)) return this;
  // To read an iterator is to use it up.
  if (/Iterator|Generator/.test(tag)) return `[${tag}] { <items unknown> }`;
  if (Object.keys(this).length > 0) return this;
  if (!/^(URLSearchParams|Headers|FormData)$/.test(tag)) return `${tag} { <contents unknown> }`;
  const pairs = Array.from(this as Iterable<unknown[]>, ([key, value]) => `${oneLine(key)} => ${oneLine(value)}`);
  return pairs.length > 0 ? `${tag} { ${pairs.join(", ")} }` : `${tag} {}`;
}

/** A built-in's prototype has its tag as a read-only value. A class of the user's would have a getter or a field. */
function builtInTagOf(value: object): string | undefined {
  for (let at = getPrototypeOf(value); at; at = getPrototypeOf(at)) {
    const tag = getOwnPropertyDescriptor(at, Symbol.toStringTag);
    if (tag) return tag.writable === false ? String(tag.value) : undefined;
  }
  return undefined;
}

/** A built-in's methods refuse a proxy, and the formatter would then show it as empty. */
function isGenuine(value: object, method: () => unknown): boolean {
  try {
    method.call(value);
    return true;
  } catch {
    return false;
  }
}
