// Edits the source to turn a skipped test on, for katas that are worked one `xit` at a time.

import type { SourceLocation } from "../xunit/fault.ts";

/** The `x` of `xit`, or a `.skip`. */
const SKIP_MARK = /(?<![\w$])x(?=(?:it|test|specify|describe|context)\b\s*[.(`])|\.skip\b(?=\s*(?:[.(`]|$))/g;

/**
 * The source without the marks that skip the call at `place`, or `undefined` if none is there to see, as when
 * `xit` goes by another name.
 */
function withoutSkip(source: string, { line, column }: SourceLocation): string | undefined {
  const lines = source.split("\n");
  const text = lines[line - 1] ?? "";
  // A stack trace points somewhere in a chain such as `xit.each(`, so go back to where that starts.
  const before = /[\w$.]*$/.exec(text.slice(0, column - 1))?.[0] ?? "";
  const start = column - 1 - before.length;
  const call = /^[\w$.]*\s*[(`]?/.exec(text.slice(start))?.[0] ?? "";
  const changed = call.replace(SKIP_MARK, "");
  if (changed === call) return undefined;
  return lines.with(line - 1, text.slice(0, start) + changed + text.slice(start + call.length)).join("\n");
}

/** The files with a skipped test turned on, given where it is skipped. */
export function turnedOn(
  files: Readonly<Record<string, string>>,
  places: readonly SourceLocation[],
): Record<string, string> | undefined {
  const changed = { ...files };
  // From the right, so that an edit does not move a place that is still to come.
  for (const place of places.toSorted((a, b) => b.column - a.column)) {
    const text = withoutSkip(changed[place.file] ?? "", place);
    if (text === undefined) return undefined;
    changed[place.file] = text;
  }
  return changed;
}
