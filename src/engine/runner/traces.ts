// Prepares an error for printing. The formatter prints an error's `stack`, and expects it to be as V8 writes it.

/** `name@address:1:2`, as Firefox and Safari write a frame. */
const FRAME = /^([^@\n]*)@(.*:\d+:\d+)$/gm;

const headingOf = (error: Error): string => `${error.name}: ${error.message}`;

/** An error as its name and message alone, which is far quicker to print. Any other value is left as it is. */
export function withoutStackTrace(value: unknown): unknown {
  try {
    return value instanceof Error ? headingOf(value) : value;
  } catch {
    return value;
  }
}

/** Outside V8 a `stack` has only frames, so the error's own words would not be printed. This gives a copy that has them. */
export function withHeadedStackTrace(value: unknown): unknown {
  if (!(value instanceof Error)) return value;
  const { name, message, stack } = value;
  if (typeof stack !== "string" || stack.includes("\n    at ") || stack.startsWith(headingOf(value))) return value;
  const frames = [...stack.matchAll(FRAME)]
    .slice(0, Error.stackTraceLimit)
    .map(([, caller, place]) => (caller ? `    at ${caller} (${place})` : `    at ${place}`));
  if (frames.length === 0) return value;
  return Object.create(Object.getPrototypeOf(value), {
    ...Object.getOwnPropertyDescriptors(value),
    name: { value: name },
    message: { value: message },
    stack: { value: [headingOf(value), ...frames].join("\n") },
  });
}
