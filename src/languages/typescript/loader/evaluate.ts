// Turns the text of a compiled file into a value, in such a way that its errors have lines.
import { nameScript } from "../../../xunit/stack.ts";

/** A loaded script. Each call evaluates its code afresh. */
type Script = () => unknown;

// The user's code may replace any of these, so they are taken before it runs.
const globals = globalThis as typeof globalThis & { importScripts?(address: string): void; __loaded?: Script };
// biome-ignore lint/security/noGlobalEval: running the user's code is the runner's job
const evaluateGlobally = globalThis.eval;
const { importScripts, Blob } = globals;
const { createObjectURL, revokeObjectURL } = URL;

const ADDRESS_COMMENT = "//# sourceURL=";

/** Safari's engine gives evaluated code neither an address nor a line, whatever its last line asks for. */
export const needsScripts =
  importScripts !== undefined && !`${evaluateGlobally(`new Error().stack\n${ADDRESS_COMMENT}named`)}`.includes("named");

/** Loading a script takes milliseconds, and the coach's trials and the mutants run the same files many times over. */
const scripts = new Map<string, Script>();
const SCRIPTS_KEPT = 500;

/** `code` is an expression, and its last line gives the address that it has in stack traces. */
export function evaluate(code: string): unknown {
  const script = needsScripts ? (scripts.get(code) ?? loadScript(code)) : undefined;
  return script ? script() : evaluateGlobally(code);
}

/** A script has lines, under the address of the blob that it came from. `stackOf` turns that into the file's own. */
function loadScript(code: string): Script | undefined {
  const address = createObjectURL(new Blob(["__loaded=()=>", code], { type: "text/javascript" }));
  nameScript(address, code.slice(code.lastIndexOf(ADDRESS_COMMENT) + ADDRESS_COMMENT.length));
  try {
    importScripts?.(address);
    const script = globals.__loaded;
    if (scripts.size >= SCRIPTS_KEPT) scripts.clear();
    if (script) scripts.set(code, script);
    return script;
  } catch {
    // A run with no lines is better than no run. If the code itself is at fault, evaluating it will say how.
    return undefined;
  } finally {
    delete globals.__loaded;
    revokeObjectURL(address);
  }
}
