import { changedPaths, type Files } from "./files.ts";

/** `[path, start, end, text]` puts the text in place of that range of a file, and `[path]` deletes the file. */
export type Splice = [path: string, start?: number, end?: number, text?: string];

export function splicesBetween(before: Files, after: Files): Splice[] {
  return changedPaths(before, after).map((path): Splice => {
    const [old = "", text] = [before[path], after[path]];
    if (text === undefined) return [path];
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === text[head]) head++;
    while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    return [path, head, old.length - tail, text.slice(head, text.length - tail)];
  });
}

export function applySplices(files: Files, splices: readonly Splice[]): Files {
  const texts = new Map(Object.entries(files));
  for (const [path, start, end, text] of splices) {
    const before = texts.get(path) ?? "";
    if (text === undefined) texts.delete(path);
    else texts.set(path, before.slice(0, start) + text + before.slice(end));
  }
  return Object.fromEntries(texts);
}
