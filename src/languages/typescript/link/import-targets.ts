// Which of a project's own files an import means: by its path, by tsconfig.json, or by package.json.
import { isNodeAssert, isSpecModule } from "../../../spec/names.ts";
import type { Read } from "../../../workspace/sources.ts";
import type { ImportRequest } from "../compile/module.ts";
import { mappedPath } from "./package-json.ts";
import { candidatesFor, filesFor, isRelative, LIBRARY } from "./resolve.ts";
import { aliasedPaths, configFor } from "./tsconfig.ts";

/** Whether Greenbar itself supplies the module. No setting can make such a name mean a file. */
export function isProvided(specifier: string): boolean {
  return specifier === LIBRARY || isSpecModule(specifier) || isNodeAssert(specifier);
}

/** The files that an import may mean, best first. */
export function filesMeantBy(
  { specifier, isRequire = false }: Pick<ImportRequest, "specifier" | "isRequire">,
  importer: string,
  read: Read,
): string[] {
  if (isProvided(specifier)) return [];
  if (isRelative(specifier)) return candidatesFor(specifier, importer);
  const config = configFor(importer, read);
  const aliased = (config ? aliasedPaths(specifier, config) : []).flatMap((path) => filesFor(path, importer));
  const mapped = mappedPath(specifier, importer, isRequire, read);
  return mapped === undefined ? aliased : [...aliased, ...filesFor(mapped, importer)];
}
