// How values are written in failure messages and diffs.

import { inspectValue, oneLine } from "../tree/inspect.ts";

const BRIEF_LENGTH = 200;
const FULL_LENGTH = 20_000;

/** Characters that print as nothing, or as an ordinary space. */
const INVISIBLE = /(?! )[\p{Zs}\p{Zl}\p{Zp}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;

function reveal(text: string): string {
  return text.replace(INVISIBLE, escapeCharacter);
}

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

/** At most `length` characters of `text`, with a mark where it was cut. */
export function shorten(text: string, length: number = FULL_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A hostile getter or `toString` must not turn a failure into a crash. */
function safely(render: () => string): string {
  try {
    return reveal(render());
  } catch {
    return "[a value that cannot be shown]";
  }
}

function hasOwnWording(value: unknown): boolean {
  if (typeof value !== "object" || value === null || typeof value.toString !== "function") return false;
  return !Function.prototype.toString.call(value.toString).includes("[native code]");
}

/** A value in a few words, for a message. An object's own `toString` is used if it has one. */
export function show(value: unknown): string {
  const text = safely(() => (value instanceof Error || hasOwnWording(value) ? String(value) : oneLine(value)));
  return shorten(text, BRIEF_LENGTH);
}

function showInFull(value: unknown): string {
  const whole = { maxArrayLength: null, maxStringLength: null };
  return safely(() => inspectValue(value, { ...whole, depth: 20, compact: false, sorted: true, breakLength: 60 }));
}

/** Two values in full, one field to a line, for a diff. A long pair is cut around its first difference. */
export function showPair(expected: unknown, actual: unknown): [string, string] {
  return showTexts(showInFull(expected), showInFull(actual));
}

/** The same for two values that are printed already. */
export function showTexts(expected: string, actual: string): [string, string] {
  let [left, right] = [reveal(expected), reveal(actual)];
  if (left !== right && left.normalize() === right.normalize()) {
    // An accent as its own character looks like an accented letter.
    left = left.replace(/[^\0-~]/gu, escapeCharacter);
    right = right.replace(/[^\0-~]/gu, escapeCharacter);
  }
  if (Math.max(left.length, right.length) <= FULL_LENGTH) return [left, right];
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  const from = Math.max(0, same - BRIEF_LENGTH);
  const cut = (text: string): string => (from > 0 ? "…" : "") + shorten(text.slice(from));
  return [cut(left), cut(right)];
}
