// Mends chai's messages where they are untrue: it shows an iterator as `{}`, and a generator as nothing at all.

/** Fills in those of chai's marks, such as `#{this}`, that stand for an iterator. chai fills in the rest. */
export function nameIterators(template: unknown, values: Record<"this" | "exp" | "act", unknown>): unknown {
  if (typeof template !== "string") return template;
  return template.replace(/#\{(this|exp|act)\}/g, (mark, key: keyof typeof values) => {
    const tag = Object.prototype.toString.call(values[key]).slice("[object ".length, -1);
    return /Iterator|Generator$/.test(tag) ? `${tag}{…}` : mark;
  });
}
