// Advice on an import that finds no file, or finds no such export in its file.
import type { Problem } from "../../../reports/run-report.ts";
import { GLOBALS } from "../../../spec/names.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";
import type { Binding } from "../compile/module.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { folderOf, isRelative, joinPath, LIBRARY, notExported } from "../link/resolve.ts";
import { isNamedAsTest } from "../link/test-files.ts";
import { LIBRARY_EXPORTS } from "./library-names.ts";
import { importLine, type Project, specifierFor } from "./project.ts";
import { nearest } from "./spelling.ts";

const withoutEnding = (path: string): string => path.replace(/\.([cm]?[jt]s|json)$/, "");
const baseName = (path: string): string => withoutEnding(path.split("/").at(-1) ?? "");
const isAt = (a: SourceLocation, b: SourceLocation): boolean => a.line === b.line && a.column === b.column;

/** For an import of a file or a package that is not there. */
export function adviseOnPath({ kind, location }: Problem, project: Project): string | undefined {
  const module = project.module(location?.file);
  const request = location && module?.requests.find((each) => isAt(each.location, location));
  if (kind !== "import" || !module || !request) return undefined;
  const { specifier } = request;
  const typed = baseName(
    specifier
      .replaceAll("\\", "/")
      .replace(/^\.(?=\w)/, "")
      .trim(),
  );

  // The importer's own folder comes first, since that is where a bare name would be looked for.
  const isBeside = (path: string): boolean => folderOf(path) === folderOf(module.path);
  const others = project.paths
    .filter((path) => path !== module.path && isNamedAsTest(path) === isNamedAsTest(`${typed}.ts`))
    .sort((a, b) => Number(isBeside(b)) - Number(isBeside(a)));
  const names = others.map(baseName);
  const squashed = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");
  const name = names.find((each) => squashed(each) === squashed(typed)) ?? nearest(typed, names);
  const meant = others.find((path) => baseName(path) === name);

  if (!meant) {
    if (typed !== LIBRARY && !nearest(typed, [LIBRARY])) return undefined;
    return `The library's name is "${LIBRARY}". Write: from "${LIBRARY}"`;
  }
  const cure = `from "${specifierFor(meant, module.path)}"`;
  if (!isRelative(specifier)) return `The path of a file of your own starts with "./". For ${meant}, write: ${cure}`;
  const asked = withoutEnding(joinPath(folderOf(module.path), specifier));
  const isCase = asked !== withoutEnding(meant) && asked.toLowerCase() === withoutEnding(meant).toLowerCase();
  return `${isCase ? "Capital letters count. " : ""}If you mean ${meant}, write: ${cure}`;
}

/** For a message that some file does not export a name. Without a place, any import of the run may be the one. */
export async function adviseOnExport(
  { message, location }: Pick<Problem, "message" | "location">,
  project: Project,
): Promise<string | undefined> {
  for (const module of project.modules.filter(({ path }) => !location || path === location.file)) {
    const binding = module.imports.find((each) => message === notExported(each, module.targets.get(each.specifier)));
    if (binding) return cureFor(binding, module, project);
  }
  return undefined;
}

async function cureFor(binding: Binding, importer: LinkedModule, project: Project): Promise<string | undefined> {
  const { specifier, alias } = binding;
  const target = project.module(importer.targets.get(specifier));
  if (target ? target.isCommonJs : specifier !== LIBRARY) return undefined;
  const exported = target ? namesExportedBy(target, project) : LIBRARY_EXPORTS;
  const isDefault = binding.name === "default";
  const name = isDefault ? alias : binding.name;

  // The line to write keeps the names that the import already has in braces.
  const siblings = importer.imports
    .filter((other) => other !== binding && other.specifier === specifier && exported.includes(other.name))
    .filter((other) => other.location.line === binding.location.line)
    .map((other) => (other.name === other.alias ? other.name : `${other.name} as ${other.alias}`));
  const inBraces = (each: string): string => importLine([each, ...siblings].join(", "), specifier);
  const braces = `braces round the name: ${inBraces(name)}`;

  if (exported.includes(name)) return `Put ${braces}`;
  if (!isDefault && target?.exports.get("default") === name) {
    return `It is the default export, so take the braces away: ${importLine(alias, specifier, "default")}`;
  }
  const declaration = target && project.declarationOf(name, target.path);
  if (declaration)
    return `Put "export" before "${declaration}" in ${target.path}${isDefault ? `, and put ${braces}` : "."}`;

  if (!target && !isDefault && GLOBALS.some((word) => word === name)) {
    return `Tests in the style of describe, it and expect need no import. Take ${name} out of this one.`;
  }

  const unused = exported.filter((each) => !importer.imports.some((other) => other.name === each));
  const near = nearest(name, unused);
  if (near) return isDefault ? `Did you mean ${near}? It goes in braces: ${inBraces(near)}` : `Did you mean ${near}?`;
  const topLevel = target ? project.tokens(target.path).filter(({ inside }) => !inside) : [];
  const misspelt = nearest(
    name,
    topLevel.map(({ text }) => text),
  );
  const written = target && misspelt && !exported.includes(misspelt) && project.declarationOf(misspelt, target.path);
  if (written) return `It has "${written}". Spell the two alike, and export it by that name.`;

  const home = await project.homeOf(name, importer.path);
  if (home?.exportedAs) {
    return `${home.path} does: ${importLine(name, specifierFor(home.path, importer.path), home.exportedAs)}`;
  }
  if (!target) return isDefault ? `Name what you need in braces: ${importLine("TestCase", LIBRARY)}` : undefined;
  const owner = target.classes.find(({ members }) => members.some((member) => member.name === name));
  if (owner)
    return `${name} is inside the class ${owner.name}. Import ${owner.name}, or move ${name} out and export it.`;
  if (isDefault) return `Export ${name} from ${target.path}, and put ${braces}`;
  if (target.exports.has("default") && exported.length === 0) {
    return `If you mean its default export, take the braces away: ${importLine(alias, specifier, "default")}`;
  }
  // The name has not been written yet, which is how a test-first step begins.
  return undefined;
}

/** The names that can go in braces, with those that it passes on from other files. */
function namesExportedBy(module: LinkedModule, project: Project): string[] {
  const sources = new Set([module]);
  for (const { stars, targets } of sources) {
    for (const next of stars.flatMap((specifier) => project.module(targets.get(specifier)) ?? [])) sources.add(next);
  }
  return [...sources]
    .flatMap(({ exports, reexports }) => [...exports.keys(), ...reexports.map(({ alias }) => alias)])
    .filter((name) => name !== "default");
}
