// The list of Greenbar's languages, and the questions about files that the rest of the source puts to them. Ask here,
// and not in one language's folder, unless the feature is only for that language.

import type { Language } from "../engine/language.ts";
import { type Files, readerOf } from "../workspace/files.ts";
import type { Read } from "../workspace/sources.ts";
import { typescript } from "./typescript/language.ts";

const LANGUAGES: readonly Language[] = [typescript];

export const SCRIPT_ENDINGS = LANGUAGES.flatMap(({ scriptEndings }) => scriptEndings);

/** Whether it is a test file, in a workspace or among files that are read as they are needed. */
export function holdsTests(path: string, files: Files | Read): boolean {
  const read = typeof files === "function" ? files : readerOf(files);
  return LANGUAGES.some((language) => language.isScript(path) && language.holdsTests(path, read));
}

/** The lines of a file on which tests seem to start. A run has the last word. */
export function testLinesOf(path: string, files: Files): number[] {
  const language = holdsTests(path, files) ? LANGUAGES.find((each) => each.isScript(path)) : undefined;
  return language?.testLinesIn(files[path] ?? "") ?? [];
}

/** The files of the workspace that a script imports. */
export function importsOf(path: string, files: Files): string[] {
  return LANGUAGES.find((language) => language.isScript(path))?.importsOf(path, readerOf(files)) ?? [];
}

/** The files that run as a program when there is no test file. A run takes the first. */
export function programsAmong(paths: readonly string[]): string[] {
  return LANGUAGES.flatMap((language) => language.programsAmong(paths));
}

/** The files that a run of the workspace starts from, and all the scripts that it loads. */
export async function testedFilesOf(files: Files, program?: string): Promise<{ starts: string[]; loaded: string[] }> {
  const all = await Promise.all(LANGUAGES.map((language) => language.testedFilesOf(files, program)));
  return { starts: all.flatMap(({ starts }) => starts), loaded: all.flatMap(({ loaded }) => loaded) };
}

/** Whether it is a script that only sets up or starts another tool. */
export function isToolFile(path: string): boolean {
  return LANGUAGES.some((language) => language.isToolFile(path));
}

/** Whether it is data that says how the project is compiled or tested. */
export function isSettingsFile(path: string): boolean {
  return LANGUAGES.some((language) => language.isSettingsFile(path));
}

/** Whether a build made the file, given all the files of its folder. */
export function isBuildOutput(path: string, paths: readonly string[]): boolean {
  return LANGUAGES.some((language) => language.isBuildOutput(path, paths));
}

/** What a Markdown fence calls the file, such as `ts`. */
export function fenceNameOf(path: string): string {
  const ending = path.slice(path.lastIndexOf("."));
  const name = LANGUAGES.map(({ fenceNames }) => fenceNames[ending]).find(Boolean);
  return name ?? (ending === ".md" ? "md" : "text");
}
