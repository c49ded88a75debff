// What a file's name tells, in any of Greenbar's languages, and which names a workspace may hold. This is in the page's
// first script. Questions that take a file's text are in `languages.ts`.

import type { LanguageBasics } from "../engine/language.ts";
import { type Files, limitRefusal } from "../workspace/files.ts";
import { typescriptBasics } from "./typescript/basics.ts";

const LANGUAGES: readonly LanguageBasics[] = [typescriptBasics];

/** The language of a new sandbox. */
export const DEFAULT_LANGUAGE = typescriptBasics;

/** How the names of code and notes end. Beside those, a workspace may hold text of any name, for tests to read. */
export const WORKSPACE_ENDINGS = [...LANGUAGES.flatMap(({ workspaceEndings }) => workspaceEndings), ".md", ".txt"];

/** As in ".ts, .js or .md". */
export function listOfEndings(endings: readonly string[]): string {
  return `${endings.slice(0, -1).join(", ")} or ${endings.at(-1)}`;
}

/** Whether a run may load the file, as a script or as data. */
export function isCode(path: string): boolean {
  return path.endsWith(".snap") || LANGUAGES.some((language) => language.owns(path));
}

/** Whether the file can run. */
export function isScript(path: string): boolean {
  return LANGUAGES.some((language) => language.isScript(path));
}

/** Why a file cannot have this path beside the paths in `taken`, if it cannot. */
export function pathRefusal(path: string, taken: readonly string[] = []): string | undefined {
  if (path.trim() === "") return "A file needs a name.";
  if (/[\p{Cc}\p{Cs}\\]/u.test(path) || path.split("/").some((part) => /^\.{0,2}$/.test(part))) {
    return `"${path}" is not a file name. Write one like money.ts or lib/money.ts.`;
  }
  // Files are kept in an object, where these names mean something else.
  if (path in {} || path === "prototype") return `"${path}" needs an ending, such as .txt.`;
  const clash = taken.find((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`));
  if (clash) return `${path} and ${clash} need one name for both a file and a folder.`;
  // Names that differ only in case are one file on most laptops.
  const twin = taken.find((other) => other.toLowerCase() === path.toLowerCase());
  return twin && `There is already a file named ${twin}.`;
}

/** Why files cannot have these paths together, if they cannot. */
export function pathsRefusal(paths: readonly string[]): string | undefined {
  return paths.map((path, index) => pathRefusal(path, paths.slice(0, index))).find(Boolean);
}

/** Why files that came from outside are no workspace, if they are not. */
export function workspaceRefusal(files: Files): string | undefined {
  return limitRefusal(files) ?? pathsRefusal(Object.keys(files));
}
