// Reads a project's tsconfig.json: where its imports lead, and the settings that change what its code does.

import { parse } from "jsonc-parser";
import type { Read } from "../../../workspace/sources.ts";
import type { CompileSettings } from "../compile/module.ts";
import { folderOf, foldersAbove, isRelative, joinPath } from "./resolve.ts";

/** What Greenbar takes from a tsconfig.json. Its paths are from the workspace's root. */
export interface ProjectConfig {
  baseUrl?: string;
  paths?: Record<string, string[]>;
  /** The compiler options as written, with those of the files that it extends. */
  options: Record<string, unknown>;
}

/** The settings of the nearest tsconfig.json or jsconfig.json, in the file's folder or above it. */
export function configFor(path: string, read: Read): ProjectConfig | undefined {
  const found = foldersAbove(path)
    .flatMap((folder) => [joinPath(folder, "tsconfig.json"), joinPath(folder, "jsconfig.json")])
    .find((file) => read(file) !== undefined);
  return found === undefined ? undefined : readConfig(found, read);
}

/** The settings that change what code does. The compiler and the editor's type checker are both given these. */
export function settingsOf(config: ProjectConfig | undefined): CompileSettings {
  const options = config?.options ?? {};
  const { target, useDefineForClassFields, importsNotUsedAsValues } = options;
  // Before ES2022 JavaScript had no fields, so for those targets TypeScript assigns them in the constructor.
  const isOldTarget = /^es([356]|201\d|202[01])$/i.test(String(target));
  return {
    useDefineForClassFields: typeof useDefineForClassFields === "boolean" ? useDefineForClassFields : !isOldTarget,
    ...(options.experimentalDecorators === true && { experimentalDecorators: true }),
    ...(options.verbatimModuleSyntax === true && { verbatimModuleSyntax: true }),
    ...(options.preserveValueImports === true && { preserveValueImports: true }),
    ...(/^(preserve|error)$/i.test(String(importsNotUsedAsValues)) && { importsNotUsedAsValues: "preserve" }),
  };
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

/** The file, after those that it extends. The parser reads past comments and mistakes. */
function chainOf(file: string, read: Read, seen: Set<string>): { folder: string; options: object }[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const folder = folderOf(file);
  const json = Object(parse(read(file) ?? "", [], { allowTrailingComma: true }));
  const bases = [json.extends].flat().filter((base) => typeof base === "string");
  return [
    ...bases.flatMap((base) => chainOf(baseFile(base, file, read), read, seen)),
    { folder, options: Object(json.compilerOptions) },
  ];
}

/** The file that `extends` means: one of the project's, or one in an installed package such as `@tsconfig/node20`. */
function baseFile(base: string, file: string, read: Read): string {
  const named = base.replace(/(\.json)?$/, ".json");
  if (isRelative(base)) return joinPath(folderOf(file), named);
  const installed = foldersAbove(file).flatMap((folder) =>
    [named, `${base}/tsconfig.json`].map((name) => joinPath(folder, `node_modules/${name}`)),
  );
  return installed.find((path) => read(path) !== undefined) ?? file;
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
