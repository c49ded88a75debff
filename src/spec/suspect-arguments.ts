// Arguments that every framework lets pass, and that were most likely not meant. Each earns a warning.
import type { AssertionListener } from "../xunit/assertions/assertion-log.ts";

/** A test may well check that a function exists. It would hardly do so for one that is named as a question. */
const QUESTION = /^(is|has|can)[A-Z]/;

/** For a value that was checked only for being truthy. */
export function warnOfUncalled(value: unknown, listener: AssertionListener | undefined): void {
  if (typeof value !== "function" || !QUESTION.test(value.name)) return;
  const message = `${value.name} is a function, so this check always passes. Call it: ${value.name}().`;
  listener?.warn("uncalled-function", message, new Error());
}

/** For an argument that was written out to say which error is expected. */
export function warnOfUndefinedClass(expected: unknown, listener: AssertionListener | undefined): void {
  if (expected !== undefined) return;
  const message = "The expected error is undefined, so any error passes. Define and export it, or check its spelling.";
  listener?.warn("unwritten-code", message, new Error());
}
