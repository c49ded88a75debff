import { byteLength, LIMITS } from "./limits.ts";

/** A workspace's text, by path. A path has `/` between folders and none at the front. */
export type Files = Readonly<Record<string, string>>;

const CODE = /\.([cm]?[jt]s|json)$/;
/** The editor's type checker would read an `.mts` or `.cts` file as JavaScript, so a workspace holds none. */
const WORKSPACE_FILE = /\.(ts|[cm]?js|json|md|txt)$/;

/** Whether the file is one that gets compiled. */
export function isCode(path: string): boolean {
  return CODE.test(path) && !/\.d\.[cm]?ts$/.test(path);
}

/** Whether the file can run. A JSON file is compiled only when it is imported. */
export function isScript(path: string): boolean {
  return isCode(path) && !path.endsWith(".json");
}

/** Whether a search of folders passes over this name. */
export function isSkipped(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "__MACOSX";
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

/** Why a file cannot have this path beside the paths in `taken`, if it cannot. */
export function pathRefusal(path: string, taken: readonly string[] = []): string | undefined {
  if (path.trim() === "") return "A file needs a name.";
  if (/[\p{Cc}\p{Cs}\\]/u.test(path) || path.split("/").some((part) => /^\.{0,2}$/.test(part))) {
    return `"${path}" is not a file name. Write one like money.ts or lib/money.ts.`;
  }
  if (!WORKSPACE_FILE.test(path)) return `"${path}" must end in .ts, .js, .mjs, .cjs, .json, .md or .txt.`;
  // Names that differ only in case are one file on most laptops.
  const twin = taken.find((other) => other.toLowerCase() === path.toLowerCase());
  return twin && `There is already a file named ${twin}.`;
}

/** Why files cannot have these paths together, if they cannot. */
export function pathsRefusal(paths: readonly string[]): string | undefined {
  return paths.map((path, index) => pathRefusal(path, paths.slice(0, index))).find(Boolean);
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

/** Why files that came from outside are no workspace, if they are not. */
export function workspaceRefusal(files: Files): string | undefined {
  return limitRefusal(files) ?? pathsRefusal(Object.keys(files));
}
