// Reads a file's imports, and writes new ones in the style of those that the workspace has.

import { folderOf, isRelative } from "../../../languages/typescript/link/resolve.ts";
import type { Edit } from "../change.ts";
import { insertion, type Project } from "./project.ts";
import {
  type Braces,
  endWithComment,
  type ImportClause,
  lineEnd,
  type Node,
  type SourceFile,
  type StringLiteral,
  ts,
} from "./syntax.ts";

/** An `import` statement, or a variable that takes a `require`. */
export interface Import {
  statement: Node;
  specifier: StringLiteral;
  clause: ImportClause | undefined;
  braces: Braces | undefined;
  /** A default import's `exported` is "default". */
  names: { exported: string; local: string }[];
}

/** A name that a file of the workspace or a package has for others to import. */
export interface Exported {
  name: string;
  from: { is: "file"; path: string } | { is: "package"; name: string };
  isDefault?: boolean;
  isType?: boolean;
}

export function importsOf(source: SourceFile): Import[] {
  return source.statements.flatMap((statement): Import[] => {
    if (ts.isImportDeclaration(statement) && ts.isStringLiteralLike(statement.moduleSpecifier)) {
      const clause = statement.importClause;
      const braces =
        clause?.namedBindings && ts.isNamedImports(clause.namedBindings) ? clause.namedBindings : undefined;
      const names = [...(clause?.name ? [{ exported: "default", local: clause.name.text }] : []), ...namesIn(braces)];
      return [{ statement, specifier: statement.moduleSpecifier, clause, braces, names }];
    }
    if (!ts.isVariableStatement(statement)) return [];
    return statement.declarationList.declarations.flatMap(({ name, initializer: call }) => {
      const specifier =
        call && ts.isCallExpression(call) && call.expression.getText() === "require" && call.arguments?.[0];
      if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
      const braces = ts.isObjectBindingPattern(name) ? name : undefined;
      return [{ statement, specifier, clause: undefined, braces, names: namesIn(braces) }];
    });
  });
}

function namesIn(braces: Braces | undefined): Import["names"] {
  return (braces?.elements ?? []).map(({ name, propertyName = name }) => ({
    exported: propertyName.getText(),
    local: name.getText(),
  }));
}

/** Whether a file uses `require` and `module.exports`. One that is yet to be written follows its `importer`. */
export function isCommonJs(project: Project, path: string, importer = path): boolean {
  if (!path.endsWith(".js")) return path.endsWith(".cjs");
  const source = project.sources.get(path);
  if (!source?.text.trim()) return importer !== path && isCommonJs(project, importer);
  return source.commonJsModuleIndicator !== undefined && typeof source.externalModuleIndicator !== "object";
}

/** The way from one file to another, with the other's ending. */
export function relativePath(importer: string, path: string): string {
  const [from, to] = [folderOf(importer).split("/").filter(Boolean), path.split("/")];
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
}

/** The path of a script, ending as `example` ends: in nothing, in `.js` or in `.ts`. */
export function endedLike(example: string, path: string): string {
  if (example.endsWith(".js")) return path.replace(/\.ts$/, ".js");
  return /\.([cm]?[jt]s|json)$/.test(example) ? path : path.replace(/\.(d\.ts|[jt]s)$/, "");
}

/** The imports to take a style from, the file's own first. */
function examplesFor(project: Project, importer: string): Import[] {
  const own = project.sources.get(importer);
  return [...(own ? [own] : []), ...project.sources.values()].flatMap(importsOf);
}

export function specifierFor(project: Project, importer: string, from: Exported["from"]): string {
  if (from.is === "package") return from.name;
  const example = examplesFor(project, importer)
    .map(({ specifier }) => specifier.text)
    .find((text) => isRelative(text) && !/\.(json|[cm]js)$/.test(text));
  // Node needs an ending in JavaScript's `import`, so that is the default there.
  const usual = importer.endsWith(".ts") || isCommonJs(project, importer) ? "" : ".js";
  return endedLike(example ?? usual, relativePath(importer, from.path));
}

/** The edits that import some names into a file, which need not exist yet. */
export function importEdits(
  project: Project,
  importer: string,
  wanted: readonly Exported[],
  usesRequire = isCommonJs(project, importer),
): Edit[] {
  const source = project.sources.get(importer);
  const present = source ? importsOf(source) : [];
  const [example] = examplesFor(project, importer);
  const quote = example?.specifier.getText().startsWith("'") ? "'" : '"';
  const semicolon = example && !example.statement.getText().endsWith(";") ? "" : ";";
  const marksTypes = project.program.getCompilerOptions().verbatimModuleSyntax;
  const line = (what: string, specifier: string): string => {
    const quoted = quote + specifier.replaceAll(quote, `\\${quote}`) + quote;
    return (usesRequire ? `const ${what} = require(${quoted})` : `import ${what} from ${quoted}`) + semicolon;
  };

  const edits: Edit[] = [];
  const lines: string[] = [];
  const specifiers = wanted.map(({ from }) => specifierFor(project, importer, from));
  for (const specifier of new Set(specifiers)) {
    const group = wanted.filter((_, at) => specifiers[at] === specifier);
    for (const { name } of group.filter(({ isDefault }) => isDefault))
      lines.push(line(usesRequire ? `{ default: ${name} }` : name, specifier));
    const named = group.filter(({ isDefault }) => !isDefault);
    const names = named.map(({ name, isType }) => (isType && marksTypes ? `type ${name}` : name)).join(", ");
    const from = named[0]?.from;
    if (!from) continue;
    const isSame = (each: Import): boolean =>
      each.specifier.text === specifier || (from.is === "file" && project.resolve(each.specifier) === from.path);
    const braces = present.find((each) => each.braces && !each.clause?.isTypeOnly && isSame(each))?.braces;
    if (braces) edits.push(addToBraces(importer, braces, names));
    else lines.push(line(`{ ${names} }`, specifier));
  }
  return lines.length > 0 ? [...edits, addLines(importer, source, present, lines.join("\n"))] : edits;
}

function addToBraces(path: string, braces: Braces, names: string): Edit {
  const last = braces.elements.at(-1);
  if (!last) return { path, start: braces.getStart(), end: braces.end, text: `{ ${names} }` };
  const newLine = /\n[ \t]*$/.exec(braces.getSourceFile().text.slice(last.pos, last.getStart()));
  return insertion(path, last.end, `,${newLine?.[0] ?? " "}${names}`);
}

/** New imports go under those that open the file. */
function addLines(path: string, source: SourceFile | undefined, present: readonly Import[], lines: string): Edit {
  const { statements = [], text = "" } = source ?? {};
  const isOpening = (node: Node): boolean =>
    ts.isPrologueDirective(node) || present.some(({ statement }) => statement === node);
  const firstOther = statements.findIndex((node) => !isOpening(node));
  const last = firstOther < 0 ? statements.at(-1) : statements[firstOther - 1];
  if (last) return insertion(path, endWithComment(last), `\n${lines}`);
  if (text.startsWith("#!")) return insertion(path, lineEnd(text, 0), `\n${lines}`);
  return insertion(path, 0, text.startsWith("\n") && text.trim() ? `${lines}\n` : `${lines}\n\n`);
}
