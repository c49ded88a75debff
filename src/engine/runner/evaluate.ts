// Turns the text of a compiled file into a value.

// biome-ignore lint/security/noGlobalEval: running the user's code is the runner's job
const evaluateGlobally = globalThis.eval;

/** `code` is an expression, and its last line gives the address that it has in stack traces. */
export function evaluate(code: string): unknown {
  return evaluateGlobally(code);
}
