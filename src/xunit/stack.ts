// Reads an error's stack, so that it says the same in every JavaScript engine.
import { show } from "./show.ts";

/** A blob's address, up to the line and column that follow it in a frame. */
const BLOB_ADDRESS = /blob:\S+?(?=:\d+:\d+)/g;

const scriptNames = new Map<string, string>();

/** From now on, stacks give this name for the script that was loaded from this blob's address. */
export function nameScript(address: string, name: string): void {
  scriptNames.set(address, name);
}

/** Puts each script's name in place of its address, in a text that may hold frames. */
export function withScriptNames(text: string): string {
  return scriptNames.size === 0 ? text : text.replace(BLOB_ADDRESS, (address) => scriptNames.get(address) ?? address);
}

/** The error's stack, with the user's files by their names. Use it wherever you would read `error.stack`. */
export function stackOf(error: Error): string {
  const stack: unknown = error.stack ?? "";
  return typeof stack === "string" ? withScriptNames(withoutConstructors(stack, error)) : show(stack);
}

/** V8 starts a stack at the `new`. Other engines start inside the constructors of the error's classes, as `Name@…`. */
function withoutConstructors(stack: string, error: Error): string {
  const name = /^([^@\s]+)@.*\n/.exec(stack)?.[1];
  if (name === undefined) return stack;
  for (let parent = Object.getPrototypeOf(error); parent instanceof Error; parent = Object.getPrototypeOf(parent)) {
    if (parent.constructor?.name === name) return withoutConstructors(stack.slice(stack.indexOf("\n") + 1), error);
  }
  return stack;
}
