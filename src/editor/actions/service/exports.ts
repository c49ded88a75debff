// Finds the names that a file could import, and exports one that it could not.

import { isRelative, LIBRARY } from "../../../languages/typescript/link/resolve.ts";
import type { Edit, Importable } from "../change.ts";
import { type Exported, importsOf, isCommonJs } from "./imports.ts";
import { insertion, type Project } from "./project.ts";
import { declarationsIn, hasModifier, type NameSymbol, ts } from "./syntax.ts";

type Found = Exported & { kind: Importable["kind"] };

function exportsOfModule(project: Project, module: NameSymbol | undefined, from: Exported["from"]): Found[] {
  const { Class, Function: Callable, Value } = ts.SymbolFlags;
  return (module ? project.checker.getExportsAndPropertiesOfModule(module) : []).flatMap((symbol) => {
    const { flags, declarations: [declaration] = [] } = project.original(symbol);
    const isDefault = symbol.name === "default";
    const name = isDefault ? declaration && ts.getNameOfDeclaration(declaration)?.getText() : symbol.name;
    const kind = flags & Class ? "class" : flags & Callable ? "function" : flags & Value ? "value" : "type";
    return name && name !== "export=" ? [{ name, from, isDefault, isType: kind === "type", kind } as const] : [];
  });
}

export function exportsOf(project: Project, path: string): Found[] {
  return exportsOfModule(project, project.sources.get(path)?.symbol, { is: "file", path });
}

/** All that a file could import: from the other files, from the library, and from packages that the workspace uses. */
export function importableInto(project: Project, importer: string): Found[] {
  const library = project.program.getSourceFile(`file:///node_modules/${LIBRARY}/index.d.ts`);
  const packages = new Map([[LIBRARY, library?.symbol]]);
  for (const { specifier } of [...project.sources.values()].flatMap(importsOf)) {
    if (packages.has(specifier.text) || isRelative(specifier.text) || project.resolve(specifier)) continue;
    packages.set(specifier.text, project.checker.getSymbolAtLocation(specifier));
  }
  const found = [
    ...[...project.sources.keys()].filter((path) => path !== importer).flatMap((path) => exportsOf(project, path)),
    ...[...packages].flatMap(([name, module]) => exportsOfModule(project, module, { is: "package", name })),
  ];
  return importer.endsWith(".ts") ? found : found.filter(({ isType }) => !isType);
}

/** The line with which a CommonJS file exports a name. */
export const commonJsExport = (name: string): string => `module.exports.${name} = ${name};`;

/** Adds a paragraph of code at the end of a file, which need not exist yet. */
export function appendEdit(project: Project, path: string, code: string): Edit {
  const { text = "" } = project.sources.get(path) ?? {};
  const start = text.trimEnd().length;
  return { path, start, end: text.length, text: `${start > 0 ? "\n\n" : ""}${code}\n` };
}

/** The edits that export a name. There are none unless the file declares it and keeps it to itself. */
export function exportEdits(project: Project, path: string, name: string): Edit[] {
  const statements = declarationsIn(project.source(path), name);
  const isExported =
    statements.some((statement) => hasModifier(statement, ts.SyntaxKind.ExportKeyword)) ||
    exportsOf(project, path).some((each) => each.name === name);
  if (statements.length === 0 || isExported) return [];
  if (isCommonJs(project, path)) return [appendEdit(project, path, commonJsExport(name))];
  return statements.map((statement) => insertion(path, statement.getStart(), "export "));
}
