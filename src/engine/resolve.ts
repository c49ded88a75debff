import type { Binding } from "./compile/module.ts";

/** The name by which code imports our library. */
export const LIBRARY = "greenbar";

const ENDINGS = ["ts", "js", "mts", "mjs", "cts", "cjs", "json"];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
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

/** The files that a path in an import may mean, best first. TypeScript lets `./a.js` mean `a.ts`. */
export function filesFor(path: string): string[] {
  if (/\.([cm]?[jt]s|json)$/.test(path)) return [...new Set([path, path.replace(/js$/, "ts")])];
  return [path, joinPath(path, "index")].flatMap((stem) => ENDINGS.map((ending) => `${stem}.${ending}`));
}

/** The files that a relative import may mean, best first. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = joinPath(folderOf(importer), specifier);
  return filesFor(/(^|\/)\.{0,2}$/.test(specifier) ? joinPath(path, "index") : path);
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
  return `"${specifier}" cannot be imported in the playground, which has no npm packages and none of Node's modules but "assert" and "node:test". It has "${LIBRARY}", "vitest", "@jest/globals", "mocha", "chai", and your own files by a path such as "./money".`;
}
