import { parse } from "jsonc-parser";
import { folderOf, isRelative, joinPath } from "./resolve.ts";

type Read = (path: string) => string | undefined;

/** What Greenbar takes from a tsconfig.json. Its paths are from the workspace's root. */
export interface ProjectConfig {
  baseUrl?: string;
  paths?: Record<string, string[]>;
  /** The compiler options as written, with those of the files that it extends. */
  options: Record<string, unknown>;
}

/** The settings of the nearest tsconfig.json or jsconfig.json, in the file's folder or above it. */
export function configFor(path: string, read: Read): ProjectConfig | undefined {
  for (let folder = folderOf(path); ; folder = folderOf(folder)) {
    const found = ["tsconfig.json", "jsconfig.json"]
      .map((name) => joinPath(folder, name))
      .find((file) => read(file) !== undefined);
    if (found) return readConfig(found, read);
    if (folder === "" || folder.endsWith("..")) return undefined;
  }
}

function readConfig(file: string, read: Read): ProjectConfig {
  const chain = chainOf(file, read, new Set());
  const options = Object.assign({}, ...chain.map((link) => link.options));
  const folderWith = (key: string): string => chain.findLast((link) => key in link.options)?.folder ?? "";
  const baseUrl = typeof options.baseUrl === "string" ? joinPath(folderWith("baseUrl"), options.baseUrl) : undefined;
  const paths = Object.entries(Object(options.paths)).map(([pattern, targets]) => [
    pattern,
    [targets].flat().map((target) => joinPath(baseUrl ?? folderWith("paths"), String(target))),
  ]);
  return { baseUrl, paths: paths.length > 0 ? Object.fromEntries(paths) : undefined, options };
}

/** The file, after those of the project's own that it extends. The parser reads past comments and mistakes. */
function chainOf(file: string, read: Read, seen: Set<string>): { folder: string; options: object }[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const folder = folderOf(file);
  const json = Object(parse(read(file) ?? "", [], { allowTrailingComma: true }));
  const bases = [json.extends].flat().filter((base) => typeof base === "string" && isRelative(base));
  return [
    ...bases.flatMap((base) => chainOf(joinPath(folder, base.replace(/(\.json)?$/, ".json")), read, seen)),
    { folder, options: Object(json.compilerOptions) },
  ];
}

/** The paths that an import such as `@/money` may stand for, best first. The longest matching prefix wins. */
export function aliasedPaths(specifier: string, { baseUrl, paths = {} }: ProjectConfig): string[] {
  const matches = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [head = "", tail] = pattern.split("*");
    if (tail === undefined) return pattern === specifier ? { rank: Number.MAX_SAFE_INTEGER, targets } : [];
    if (!specifier.startsWith(head) || !specifier.slice(head.length).endsWith(tail)) return [];
    const middle = specifier.slice(head.length, specifier.length - tail.length);
    return { rank: head.length, targets: targets.map((target) => target.replace("*", () => middle)) };
  });
  const best = matches.sort((a, b) => b.rank - a.rank)[0]?.targets ?? [];
  return baseUrl === undefined ? best : [...best, joinPath(baseUrl, specifier)];
}
