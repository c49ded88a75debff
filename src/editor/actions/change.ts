// What a quick fix or a refactoring does to a workspace, as plain data. The type checker's worker works it out, and
// the editor makes it.

import { pathRefusal } from "../../languages/file-names.ts";
import { changedPaths, type Files } from "../../workspace/files.ts";

/** A stretch of a file, by offsets. */
export interface Stretch {
  path: string;
  start: number;
  end: number;
}

/** Puts `text` in place of a stretch. An edit to a file that is not there creates it. */
export interface Edit extends Stretch {
  text: string;
}

export interface Change {
  /** All count their offsets in the text as it was. Two at one offset go in in this order. */
  edits: Edit[];
  /** A file that gets a new path, after its edits. */
  moved?: { from: string; to: string };
  /** What to select afterwards, in the new text. */
  select?: Stretch;
}

/** One line of the menu. */
export interface Offer extends Change {
  title: string;
  kind: "quickfix" | "refactor.extract" | "refactor.inline";
}

export interface Refused {
  is: "refused";
  reason: string;
}

export type Outcome = { is: "change"; change: Change } | Refused;

/** A name that completion offers, with the edits that import it. */
export interface Importable {
  name: string;
  specifier: string;
  kind: "class" | "function" | "type" | "value";
  edits: Edit[];
}

/** What the editor can ask of the worker, beyond what Monaco asks. */
export interface ActionService {
  /** With `orLine`, a stretch that has nothing to fix gets the fixes for the rest of its line. */
  quickFixes(at: Stretch, orLine: boolean): Promise<Offer[]>;
  refactorings(at: Stretch): Promise<Offer[]>;
  importables(at: Stretch): Promise<Importable[]>;
  /** The name that a rename here would change, and the files that hold it. */
  nameAt(at: Stretch): Promise<{ is: "name"; name: Stretch; paths: string[] } | Refused>;
  rename(at: Stretch, name: string): Promise<Outcome>;
  /** `paths` are all of the workspace's files, since the worker sees only its scripts. */
  moveFile(from: string, to: string, paths: string[]): Promise<Change>;
}

/** One file's edits, from its top down. */
export function editsTo(path: string, edits: readonly Edit[]): Edit[] {
  return edits.filter((edit) => edit.path === path).sort((a, b) => a.start - b.start);
}

/** The files after a change. A moved file keeps its place among them. */
export function applyChange(files: Files, { edits, moved }: Change): Files {
  const edited = { ...files };
  for (const path of new Set(edits.map((edit) => edit.path))) {
    edited[path] = editsTo(path, edits).reduceRight(
      (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
      files[path] ?? "",
    );
  }
  return withPath(edited, moved);
}

export function withPath(files: Files, moved: Change["moved"]): Files {
  if (!moved) return files;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path === moved.from ? moved.to : path, text]));
}

export function readOnlyRefusal(paths: readonly string[], isReadOnly: (path: string) => boolean): string | undefined {
  const fixed = paths.find(isReadOnly);
  return fixed && `That would change ${fixed}, which is read-only.`;
}

/** Why a workspace cannot go from `before` to `after`, if a file is read-only or a new one's name is not allowed. */
export function changeRefusal(before: Files, after: Files, isReadOnly: (path: string) => boolean): string | undefined {
  const paths = changedPaths(before, after);
  const others = (path: string): string[] => Object.keys(after).filter((other) => other !== path);
  const created = paths.filter((path) => !Object.hasOwn(before, path));
  return readOnlyRefusal(paths, isReadOnly) ?? created.map((path) => pathRefusal(path, others(path))).find(Boolean);
}
