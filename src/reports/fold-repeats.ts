// Shortens output that repeats itself, for showing. The report keeps every line.
import type { OutputLine } from "./run-report.ts";

type FoldedLine = OutputLine & { times: number };

/** A few equal lines or blocks are left as they are, since a reader may be counting them. */
const FOLD_FROM = 10;

/** Three equal blocks are enough to fold if together they have this many lines. */
const SCREENFUL = 50;

/** Long enough for a dozen errors with their stack traces. */
const LONGEST_BLOCK = 200;

/**
 * Folds a long streak of equal lines into one with a count. A block of lines that repeats is given once, and then a note
 * that carries the count.
 */
export function foldRepeats(lines: readonly OutputLine[]): FoldedLine[] {
  return foldBlocks(foldLines(lines));
}

function foldLines(lines: readonly OutputLine[]): FoldedLine[] {
  const streaks: FoldedLine[] = [];
  for (const { stream, text } of lines) {
    const last = streaks.at(-1);
    if (last?.text === text && last.stream === stream) last.times++;
    else streaks.push({ stream, text, times: 1 });
  }
  return streaks.flatMap((streak) =>
    streak.times >= FOLD_FROM ? streak : Array.from({ length: streak.times }, () => ({ ...streak, times: 1 })),
  );
}

function foldBlocks(lines: readonly FoldedLine[]): FoldedLine[] {
  const ids = idsOf(lines);
  const folded: FoldedLine[] = [];
  for (let at = 0; at < lines.length; ) {
    const { size, times } = repeatAt(ids, at) ?? { size: 1, times: 1 };
    const block = lines.slice(at, at + size);
    folded.push(...(times > 1 ? foldedBlock(block, times) : block));
    at += size * times;
  }
  return folded;
}

/** A block may have shorter ones in it, as a stack trace has. */
function foldedBlock(block: readonly FoldedLine[], times: number): FoldedLine[] {
  const shown = foldBlocks(block);
  return [...shown, { stream: "note", text: `The ${shown.length} lines above repeat`, times }];
}

/** Equal lines get the same number, which is quicker to compare. */
function idsOf(lines: readonly FoldedLine[]): number[] {
  const ids = new Map<string, number>();
  return lines.map(({ stream, text, times }, at) => {
    const key = `${stream} ${times} ${text}`;
    if (!ids.has(key)) ids.set(key, at);
    return ids.get(key) as number;
  });
}

/** The shortest block that starts here and comes often enough to fold. */
function repeatAt(ids: readonly number[], start: number): { size: number; times: number } | undefined {
  for (let size = 2; size <= LONGEST_BLOCK; size++) {
    let end = start + size;
    while (end < ids.length && ids[end] === ids[end - size]) end++;
    const times = Math.floor((end - start) / size);
    if (times >= FOLD_FROM || (times >= 3 && times * size >= SCREENFUL)) return { size, times };
  }
  return undefined;
}
