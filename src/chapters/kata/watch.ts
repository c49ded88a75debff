// Prepares a version of the reference for an audit's run. The code then prints a note when a test does something that
// the audit must know of, it ends its own endless loops, and it looks the same from outside as every other version.

import { isScript } from "../../languages/typescript/basics.ts";
import { isFunction, isLoop } from "../../languages/typescript/compile/syntax-tree.ts";
import { Source } from "../../languages/typescript/instrument/syntax.ts";
import type { Files } from "../../workspace/files.ts";

/** A test called the code, reached `leftOpen()`, read a function's source, or drew a random number. */
export type Note = "called" | "open" | "source" | "chance";

export const noteText = (note: Note): string => `greenbar-audit:${note}`;

export interface Watching {
  /** Whether to note each call. This also moves every line, which exposes a test that reads stack traces. */
  notesCalls?: boolean;
  /** After this many turns of its loops with no pause, the code throws. */
  mostTurns?: number;
  /** Gives each error that the code throws these words, in place of its own or after them. */
  words?: { text: string; isWhole: boolean };
}

/** A note is printed once until the next pause, so that a test's loop cannot use up the run's output. */
function preludeOf({ mostTurns = Number.POSITIVE_INFINITY, words }: Watching, isRandom: boolean): string {
  const message = `${words?.isWhole ? "" : 'error.message + " " + '}${JSON.stringify(words?.text ?? "")}`;
  const seeded = `Math.random = () => (__note("${noteText("chance")}"), (__seed = (__seed * 48271) % 2147483647) / 2147483647);`;
  return `
    var __print = console.log, __noted = new Set(), __turns = 0, __seed = 123456789, __isLoaded;
    function __note(text) {
      if (__noted.has(text)) return;
      __noted.add(text);
      __print(text);
      Promise.resolve().then(() => __noted.clear());
    }
    function __called() { if (__isLoaded) __note("${noteText("called")}"); }
    function leftOpen() { __note("${noteText("open")}"); }
    function __turn() {
      if (__turns++ === 0) Promise.resolve().then(() => (__turns = 0));
      if (__turns > ${mostTurns}) throw new Error("This loop never ends");
    }
    function __reworded(error) { if (error instanceof Error) error.message = ${message}; return error; }
    Function.prototype.toString = () => (__note("${noteText("source")}"), "function () {}");
    ${isRandom ? "" : seeded}
  `.replace(/\s*\n\s*/g, " ");
}

function withProbes(path: string, text: string, { notesCalls, words }: Watching): string {
  const source = new Source(path, text);
  source.walk(({ node }) => {
    if (isLoop(node)) source.surround(node.body, "__turn();");
    else if (words && node.type === "ThrowStatement") source.wrap(node.argument, " __reworded((", "))");
    else if (notesCalls && isFunction(node)) {
      if (node.body.type === "BlockStatement") source.surround(node.body, "__called();");
      else source.wrap(node.body, "(__called(), ", ")");
    }
  });
  return String(source);
}

export function watched(version: Files, watching: Watching = {}): Files {
  // Code that deals in chance needs the real thing.
  const isRandom = Object.values(version).some((text) => text.includes("Math.random"));
  const prelude = preludeOf(watching, isRandom) + (watching.notesCalls ? "\n\n" : "");
  function prepare(path: string, text: string): string {
    try {
      return `${prelude}${withProbes(path, text, watching)}\n;__isLoaded = true;`;
    } catch {
      // The compiler has better words for a syntax error.
      return text;
    }
  }
  return Object.fromEntries(
    Object.entries(version).map(([path, text]) => [path, isScript(path) ? prepare(path, text) : text]),
  );
}
