// Which files of a folder or a zip make the workspace, and under what paths.

import { listOfEndings, pathRefusal, pathsRefusal, WORKSPACE_ENDINGS } from "../languages/file-names.ts";
import { isToolFile } from "../languages/languages.ts";
import { decodeText } from "../workspace/decode.ts";
import { type Files, isSkipped, sizeRefusal } from "../workspace/files.ts";
import { PROJECT_FILES } from "./project-files.ts";

/** A file of a folder or a zip, known so far only by its path and size. */
export interface UnreadFile {
  path: string;
  size: number;
}

export interface Selection<T extends UnreadFile> {
  /** By their paths in the workspace. */
  kept: Map<string, T>;
  /** Files that a workspace cannot hold, such as images. */
  leftOut: string[];
}

/** Leaves out what is not the user's own work, and the folders that hold everything else. It throws at a limit. */
export function selectEntries<T extends UnreadFile>(entries: readonly T[]): Selection<T> {
  let named = entries
    // macOS stores "ö" as two characters, and an import would not match that.
    .map((entry) => ({
      entry,
      parts: entry.path
        .normalize()
        .split(/[/\\]/)
        .filter((part) => part !== "."),
    }))
    .filter(({ parts }) => parts.at(-1) !== "" && !parts.some(isSkipped));
  while (named.length > 0 && named.every(({ parts }) => parts.length > 1 && parts[0] === named[0]?.parts[0])) {
    named = named.map(({ entry, parts }) => ({ entry, parts: parts.slice(1) }));
  }
  const own = named
    .map(({ entry, parts }): [string, T] => [parts.join("/"), entry])
    .filter(([path]) => !isToolFile(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const kept = own.filter(([path]) => !pathRefusal(path));
  if (kept.length === 0) throw new Error(`It holds no ${listOfEndings(WORKSPACE_ENDINGS)} file.`);
  requireRoom(kept);
  return { kept: new Map(kept), leftOut: own.map(([path]) => path).filter((path) => pathRefusal(path)) };
}

/** Throws unless a workspace can hold these files. */
export function requireRoom(entries: readonly (readonly [string, UnreadFile])[]): void {
  const refusal =
    sizeRefusal(entries.map(([path, { size }]) => [path, size])) ?? pathsRefusal(entries.map(([path]) => path));
  if (refusal) throw new Error(refusal);
}

/** What Greenbar itself added to a downloaded project, or what only sets up another tool. */
function isOfNoUse(path: string, text: string): boolean {
  return isToolFile(path, text) || PROJECT_FILES[path] === text;
}

/** The texts of the files. From a folder, those of no use in the page are dropped. */
export function decodeFiles(contents: Iterable<readonly [string, Uint8Array]>, isFolder = true): Files {
  const texts = [...contents].map(([path, bytes]) => [path, decodeText(bytes, path)] as const);
  return Object.fromEntries(texts.filter(([path, text]) => !isFolder || !isOfNoUse(path, text)));
}
