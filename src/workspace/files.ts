// A workspace is the set of files that the user edits and runs together, as an immutable map from path to text. This
// compares workspaces and holds them to their limits. Which names they may hold is for `languages/file-names.ts` to
// say.

import { byteLength, LIMITS } from "./limits.ts";
import type { Read } from "./sources.ts";

/** A workspace's text, by path. A path has `/` between folders and none at the front. */
export type Files = Readonly<Record<string, string>>;

export function readerOf(files: Files): Read {
  return (path) => (Object.hasOwn(files, path) ? files[path] : undefined);
}

/** Whether a search of folders passes over this name. */
export function isSkipped(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "__MACOSX";
}

/** The same for a folder that is being opened, which keeps Mocha's settings and Exercism's instructions. */
export function isSkippedInFolder(name: string): boolean {
  return isSkipped(name) && !/^\.(docs$|mocharc\.)/.test(name);
}

export function pickFiles(files: Files, isWanted: (path: string) => boolean): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => isWanted(path)));
}

/** The paths whose text differs, or that only one side has. */
export function changedPaths(before: Files, after: Files): string[] {
  return Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
}

export function sameFiles(a: Files, b: Files): boolean {
  const paths = Object.keys(a);
  return paths.length === Object.keys(b).length && paths.every((path) => a[path] === b[path]);
}

/** Which limit files of these sizes are over, if any. */
export function sizeRefusal(sizes: readonly (readonly [path: string, bytes: number])[]): string | undefined {
  if (sizes.length > LIMITS.files)
    return `A workspace holds at most ${LIMITS.files} files, and this is ${sizes.length}.`;
  const large = sizes.find(([, bytes]) => bytes > LIMITS.fileBytes);
  if (large) return `${large[0]} is over the limit of 1 MB for a file.`;
  const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
  return total > LIMITS.workspaceBytes ? "These files are over the limit of 5 MB for a workspace." : undefined;
}

/** Which limit the workspace is over, if any. */
export function limitRefusal(files: Files): string | undefined {
  return sizeRefusal(Object.entries(files).map(([path, text]) => [path, byteLength(text)]));
}
