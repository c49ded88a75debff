// The rows of the explorer's tree, for the files or for what a search found, and what each key does among them.
import { byName, type FileMatches, type Match } from "./search.ts";

/** A tree is kept as a flat list, each row after its parent. */
export interface Row {
  id: string;
  /** From 1. */
  level: number;
  label: string;
  /** Its place among its siblings, from 1, and their number. */
  position: number;
  siblings: number;
  /** Set for a row that has children. */
  isOpen?: boolean;
  file?: string;
  match?: Match;
  /** How many matches it holds. */
  count?: number;
}

/** Folders come first. A folder's id is its path, with a slash at the end. */
export function fileRows(paths: readonly string[], closed: ReadonlySet<string>, folder = "", level = 1): Row[] {
  const names = new Set(paths.map((path) => path.slice(folder.length).replace(/\/.*/, "/")));
  const isFolder = (name: string): boolean => name.endsWith("/");
  const sorted = [...names].sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)) || byName(a, b));
  return sorted.flatMap((name, at) => {
    const id = folder + name;
    const row = { id, level, label: name.replace(/\/$/, ""), position: at + 1, siblings: sorted.length };
    if (!isFolder(name)) return [{ ...row, file: id }];
    const inside = closed.has(id) ? [] : paths.filter((path) => path.startsWith(id));
    return [{ ...row, isOpen: !closed.has(id) }, ...fileRows(inside, closed, id, level + 1)];
  });
}

export function matchRows(found: readonly FileMatches[], closed: ReadonlySet<string>): Row[] {
  return found.flatMap(({ file, matches }, at) => {
    const isOpen = !closed.has(file);
    const count = matches.length;
    const lines = (isOpen ? matches : []).map((match, index) => ({
      id: `${file}:${match.line}:${match.column}`,
      level: 2,
      label: match.before + match.text + match.after,
      position: index + 1,
      siblings: count,
      file,
      match,
    }));
    return [{ id: file, level: 1, label: file, position: at + 1, siblings: found.length, isOpen, count }, ...lines];
  });
}

export type KeyResult = { is: "move" | "choose"; row: Row };

/** Choosing a row opens its file, or opens or closes its children. A letter moves to the next row that starts with it. */
export function resultOfKey(key: string, rows: readonly Row[], at: number): KeyResult | undefined {
  const row = rows[at];
  if (!row) return undefined;
  const move = (to: Row | undefined): KeyResult => ({ is: "move", row: to ?? row });
  switch (key) {
    case "ArrowDown":
      return move(rows[at + 1]);
    case "ArrowUp":
      return move(rows[at - 1]);
    case "Home":
      return move(rows[0]);
    case "End":
      return move(rows.at(-1));
    case "ArrowRight":
      return row.isOpen === false ? { is: "choose", row } : move(row.isOpen ? rows[at + 1] : row);
    case "ArrowLeft":
      return row.isOpen ? { is: "choose", row } : move(rows.slice(0, at).findLast(({ level }) => level < row.level));
    case "Enter":
    case " ":
      return { is: "choose", row };
  }
  if (key.length > 1) return undefined;
  const onwards = [...rows.slice(at + 1), ...rows.slice(0, at)];
  return move(onwards.find(({ label }) => label.toLowerCase().startsWith(key.toLowerCase())));
}
