// Line diffs for showing. Each has a time limit, since two long texts can take seconds to compare.

import { diffLines, structuredPatch } from "diff";

/**
 * The hunks that turn one text into another, as rows that each start with a space, `+` or `-`.
 * A diff too hard to find in time is the whole of both texts.
 */
export function hunksBetween(before: string, after: string, context: number): string[][] {
  const patch = structuredPatch("", "", before, after, "", "", { context, timeout: 200 });
  const marked = (mark: string, text: string): string[] => text.split("\n").map((line) => mark + line);
  const hunks = patch?.hunks.map(({ lines }) => lines) ?? [[...marked("-", before), ...marked("+", after)]];
  return hunks.map((rows) => rows.filter((row) => !row.startsWith("\\")));
}

/** A whole text as the rows of a diff in which nothing changed. */
export function unchangedRows(text: string): string[] {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => ` ${line}`);
}

/** The line of `after` where its first change is. A change of imports counts only if there is no other. */
export function lineOfChange(before: string, after: string): number {
  let line = 1;
  let ofImports: number | undefined;
  for (const { added, removed, count, value } of (before && diffLines(before, after, { timeout: 100 })) || []) {
    if (added || removed) {
      if (/^(?!import\b)./m.test(value)) return line;
      ofImports ??= line;
    }
    if (!removed) line += count;
  }
  return ofImports ?? 1;
}

/** The stretches of `after` that are new, by line number. Where lines were only removed, `to` is less than `from`. */
export function changedLines(before: string, after: string): { from: number; to: number }[] {
  const parts = diffLines(before, after, { timeout: 100 }) ?? [];
  let line = 1;
  return parts.flatMap(({ added, removed, count }, at) => {
    const from = line;
    if (!removed) line += count;
    return added || (removed && !parts[at + 1]?.added) ? { from, to: line - 1 } : [];
  });
}
