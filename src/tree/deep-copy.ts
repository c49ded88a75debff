/** An object made by a literal or by `Object.create(null)`. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Sets an own field, even one called `__proto__` or one that hides a setter. */
export function setField(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Copies plain data: arrays, plain objects, Maps, Sets, Dates and binary data. Any other object
 * is shared, unless `copies` already holds its stand-in.
 */
function deepCopy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const keep = <T>(copy: T): T => {
    copies.set(value, copy);
    return copy;
  };
  if (value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    return keep(structuredClone(value));
  }
  if (value instanceof Map) {
    const copy = keep(new Map());
    for (const [key, item] of value) copy.set(deepCopy(key, copies), deepCopy(item, copies));
    return copy;
  }
  if (value instanceof Set) {
    const copy = keep(new Set());
    for (const item of value) copy.add(deepCopy(item, copies));
    return copy;
  }
  if (Array.isArray(value)) return copyFields(value, keep(new Array(value.length)), copies);
  if (isPlainObject(value)) return copyFields(value, keep(Object.create(Object.getPrototypeOf(value))), copies);
  return value;
}

/** Gives `to` a deep copy of each of `from`'s own fields. */
export function copyFields(from: object, to: object, copies: Map<unknown, unknown>): object {
  for (const [name, value] of Object.entries(from)) setField(to, name, deepCopy(value, copies));
  return to;
}
