// Paths, and the files that a path in an import may mean.
import type { Binding } from "../compile/module.ts";

/** The name by which code imports our library. */
export const LIBRARY = "greenbar";

const ENDINGS = ["ts", "js", "mts", "mjs", "cts", "cjs", "json"];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?ts$/.test(path);
}

/** Whether the file holds types alone, as `shapes.d.ts` does. */
export function isDeclarations(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

/** The workspace's root is "". */
export function folderOf(path: string): string {
  return path.split("/").slice(0, -1).join("/");
}

export function joinPath(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${relative}`.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** The file's folder and each above it, nearest first, as far as the run can see. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder === "" || folder.endsWith("..") ? [folder] : [folder, ...foldersAbove(folder)];
}

/**
 * The files that a path in an import may mean, best first. In TypeScript `./a.js` means `a.ts`, even beside an `a.js`
 * that an old build left behind. In JavaScript it means `a.js` if there is one.
 */
export function filesFor(path: string, importer: string): string[] {
  if (/\.([cm]?[jt]s|json)$/.test(path)) {
    const source = path.replace(/js$/, "ts");
    return [...new Set(isTypeScript(importer) ? [source, path] : [path, source])];
  }
  return [path, `${path}/index`.replace(/^\/index$/, "index")].flatMap((stem) =>
    ENDINGS.map((ending) => `${stem}.${ending}`),
  );
}

/** The files that a relative import may mean, best first. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = joinPath(folderOf(importer), specifier);
  return filesFor(/(^|\/)\.{0,2}$/.test(specifier) ? joinPath(path, "index") : path, importer);
}

/** The file that a missing import was most likely meant to be, in the importer's own language. */
export function likelyFile(specifier: string, importer: string): string | undefined {
  const candidates = candidatesFor(specifier, importer);
  return candidates[candidates.length > 2 && importer.endsWith("js") ? 1 : 0];
}

/** `target` is the file that the import means, unless it means a package. */
export function notExported({ specifier, name, alias }: Binding, target: string | undefined): string {
  const what = name === "default" ? `a default to import as ${alias}` : name;
  return `${target ?? `"${specifier}"`} does not export ${what}.`;
}

export function notInPlayground(specifier: string): string {
  if (specifier.startsWith("#")) return `"${specifier}" is not among the "imports" of the nearest package.json.`;
  return `"${specifier}" cannot be imported in the playground, which has no npm packages and none of Node's modules but assert, buffer, fs, os, path, process, url, util and node:test. It has "${LIBRARY}", "vitest", "@jest/globals", "mocha", "chai", and your own files by a path such as "./money".`;
}
