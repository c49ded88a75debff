// The names that a package.json gives to its project's own files, by Node's rules.

import type { Read } from "../../../workspace/sources.ts";
import { folderOf, foldersAbove, joinPath } from "./resolve.ts";

const FOR_IMPORT = ["node", "import", "default"];
const FOR_REQUIRE = ["node", "require", "default"];

/**
 * The path that a specifier stands for, if the nearest package.json gives it one: `#money` by its `imports`, or the
 * package's own name by its `exports`.
 */
export function mappedPath(specifier: string, importer: string, isRequire: boolean, read: Read): string | undefined {
  const file = foldersAbove(importer)
    .map((folder) => joinPath(folder, "package.json"))
    .find((path) => read(path) !== undefined);
  if (file === undefined) return undefined;
  const target = lookUp(specifier, namesIn(read(file) ?? ""), isRequire ? FOR_REQUIRE : FOR_IMPORT);
  return target?.startsWith("./") ? joinPath(folderOf(file), target) : undefined;
}

/** The names that this package.json gives, in the form of a tsconfig.json's `paths`. */
export function namedPaths(text: string): Record<string, string[]> {
  const entries = Object.entries(namesIn(text)).flatMap(([name, target]) => {
    const path = chosen(target, FOR_IMPORT);
    return path?.startsWith("./") ? [[name, [path.slice(2)]]] : [];
  });
  return Object.fromEntries(entries);
}

/** Each name or pattern that an import may use, with its target. */
function namesIn(text: string): Record<string, unknown> {
  const { name, imports, exports } = manifestOf(text);
  // `"exports": "./a.js"` is short for `"exports": { ".": "./a.js" }`.
  const subpaths = Object.keys(Object(exports)).some((key) => key.startsWith(".")) ? Object(exports) : { ".": exports };
  const own = typeof name === "string" ? Object.entries(subpaths).map(([key, to]) => [name + key.slice(1), to]) : [];
  return Object.fromEntries([...own, ...Object.entries(Object(imports)).filter(([key]) => key.startsWith("#"))]);
}

function manifestOf(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** An exact key wins. Among patterns, the one with the most before its `*` does, and then the longest. */
function lookUp(key: string, map: Record<string, unknown>, conditions: readonly string[]): string | undefined {
  if (Object.hasOwn(map, key)) return chosen(map[key], conditions) ?? undefined;
  const [best] = Object.keys(map)
    .filter((pattern) => {
      const [head = "", tail] = pattern.split("*");
      return tail !== undefined && key.length >= pattern.length && key.startsWith(head) && key.endsWith(tail);
    })
    .sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length);
  if (best === undefined) return undefined;
  const middle = key.substr(best.indexOf("*"), key.length - best.length + 1);
  return chosen(map[best], conditions)?.replaceAll("*", () => middle);
}

/** A target is a path, a list of them, or a choice by conditions. `null` shuts the name off. */
function chosen(target: unknown, conditions: readonly string[]): string | null | undefined {
  if (typeof target === "string" || target === null) return target;
  const choices = Object.entries(Object(target)).filter(([key]) => Array.isArray(target) || conditions.includes(key));
  return choices.map(([, choice]) => chosen(choice, conditions)).find((path) => path !== undefined);
}
