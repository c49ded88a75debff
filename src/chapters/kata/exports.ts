// What a file imports from the workspace, and what it exports, read from its syntax tree.
import type * as t from "@babel/types";
import { isScript } from "../../languages/typescript/basics.ts";
import { nameOf } from "../../languages/typescript/compile/syntax-tree.ts";
import { candidatesFor, isRelative, likelyFile } from "../../languages/typescript/link/resolve.ts";
import type { Files } from "../../workspace/files.ts";
import { descendants, treeOf } from "../coach/syntax/tree.ts";

/** One name that a file takes from another, which may not exist yet. A name of `*` is the whole module. */
export interface Import {
  target: string;
  name: string;
  alias: string;
}

const statementsOf = (path: string, files: Files): t.Statement[] =>
  treeOf(path, (isScript(path) && files[path]) || "").program.body;

function targetOf({ value }: t.StringLiteral, importer: string, files: Files): string | undefined {
  if (!isRelative(value)) return undefined;
  return candidatesFor(value, importer).find((path) => Object.hasOwn(files, path)) ?? likelyFile(value, importer);
}

function takenName(specifier: t.Node): string {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported) as string;
  if (specifier.type === "ExportSpecifier") return specifier.local.name;
  return specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
}

/** Its imports, and the names that it exports again. `among` are the files that those may mean. */
export function importsOf(path: string, files: Files, among: Files): Import[] {
  return statementsOf(path, files).flatMap((statement) => {
    if (statement.type !== "ImportDeclaration" && statement.type !== "ExportNamedDeclaration") return [];
    const target = statement.source && targetOf(statement.source, path, among);
    if (!target) return [];
    return statement.specifiers.map((specifier) => {
      const name = takenName(specifier);
      return { target, name, alias: "local" in specifier ? specifier.local.name : name };
    });
  });
}

function declaredNames(declaration: t.Declaration): string[] {
  if (declaration.type === "TSInterfaceDeclaration" || declaration.type === "TSTypeAliasDeclaration") return [];
  const patterns = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
  return patterns
    .flatMap((each) => ("id" in each && each.id ? descendants({ ...each.id, typeAnnotation: null } as t.Node) : []))
    .flatMap((node) => (node.type === "Identifier" ? node.name : []));
}

/** The names of the values that it exports, those of an `export *` included. */
export function exportsOf(path: string, files: Files, trail: readonly string[] = []): string[] {
  if (trail.includes(path)) return [];
  return statementsOf(path, files).flatMap((statement) => {
    if (statement.type === "ExportDefaultDeclaration") return ["default"];
    if (statement.type === "ExportAllDeclaration") {
      const target = targetOf(statement.source, path, files);
      return target ? exportsOf(target, files, [...trail, path]).filter((name) => name !== "default") : [];
    }
    if (statement.type !== "ExportNamedDeclaration") return [];
    if (statement.declaration) return declaredNames(statement.declaration);
    return statement.specifiers.map(({ exported }) => nameOf(exported) as string);
  });
}
