// Applies a chapter's file fences. A diff has no line numbers, so each hunk must match in exactly one place.

import { pathRefusal } from "../../languages/file-names.ts";
import { type Files, limitRefusal } from "../../workspace/files.ts";
import { ChapterError } from "../chapter.ts";

/** A fence that names a file. `line` is that of its opening backticks. */
export interface Edit {
  kind: "write" | "diff" | "delete";
  path: string;
  text: string;
  line: number;
}

/** The files after the edits, or the same object if there are none. */
export function applyEdits(files: Files, edits: readonly Edit[]): Files {
  return edits.reduce((before, edit) => {
    const after = applyEdit(before, edit);
    const refusal = limitRefusal(after);
    if (refusal) throw new ChapterError(edit.line, refusal);
    return after;
  }, files);
}

function applyEdit(files: Files, { kind, path, text, line }: Edit): Files {
  const { [path]: current, ...others } = files;
  const refusal = pathRefusal(path, Object.keys(others));
  if (refusal) throw new ChapterError(line, refusal);
  // A bare word after the fence is more likely a slip than a file's name.
  if (!/\.\w+$/.test(path)) throw new ChapterError(line, `"${path}" must end in .ts, .txt or another ending.`);
  if (kind === "write") return { ...files, [path]: text === "" ? "" : `${text}\n` };
  if (current === undefined) throw new ChapterError(line, `There is no file ${path} at this step.`);
  if (kind === "delete") return others;
  return { ...files, [path]: hunksOf(text, line + 1).reduce((source, hunk) => applyHunk(source, hunk, path), current) };
}

interface Hunk {
  before: string[];
  after: string[];
  line: number;
}

function hunksOf(diff: string, firstLine: number): Hunk[] {
  const hunks: Hunk[] = [];
  let hunk: Hunk | undefined;
  for (const [offset, row] of diff.split("\n").entries()) {
    const line = firstLine + offset;
    if (row.startsWith("@@")) {
      hunk = undefined;
      continue;
    }
    // Git notes a missing last newline so.
    if (row.startsWith("\\ No newline")) continue;
    // Editors strip the one space of a blank line.
    const mark = row[0] ?? " ";
    if (!" +-".includes(mark)) throw new ChapterError(line, "Each line of a diff starts with a space, +, - or @@.");
    if (!hunk) {
      hunk = { before: [], after: [], line };
      hunks.push(hunk);
    }
    if (mark !== "+") hunk.before.push(row.slice(1));
    if (mark !== "-") hunk.after.push(row.slice(1));
  }
  return hunks;
}

function applyHunk(source: string, { before, after, line }: Hunk, path: string): string {
  if (before.length === 0) throw new ChapterError(line, "This hunk needs an unchanged line, to say where it goes.");
  const rows = source.split("\n");
  const placesBy = (key: (row: string) => string): number[] => {
    const [keys, wanted] = [rows.map(key), before.map(key)];
    return [...keys.keys()].filter((at) => wanted.every((row, offset) => keys[at + offset] === row));
  };
  const exact = placesBy((row) => row);
  // No one can see a space at the end of a line, or tell a tab from spaces.
  const places = exact.length > 0 ? exact : placesBy((row) => row.trim().replace(/\s+/g, " "));
  const [at] = places;
  if (at === undefined) throw new ChapterError(line, `This hunk does not match ${path} as it is at this step.`);
  if (places.length > 1) {
    throw new ChapterError(
      line,
      `This hunk matches ${path} in ${places.length} places. Add an unchanged line to tell them apart.`,
    );
  }
  return [...rows.slice(0, at), ...after, ...rows.slice(at + before.length)].join("\n");
}
