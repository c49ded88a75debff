// Writes the least code that lets a use compile and its test fail. A body only throws, in words that the
// `unwritten-code` warning knows, and a field has no value. So no stub makes a test pass by luck.

import type { Edit, Offer } from "../change.ts";
import { editsTo } from "../change.ts";
import { appendEdit, commonJsExport, importableInto } from "./exports.ts";
import { type Exported, importEdits, isCommonJs } from "./imports.ts";
import type { Project } from "./project.ts";
import { type Call, callOf, type Identifier, type Node, type PropertyAccess, ts, usesOf } from "./syntax.ts";
import { parametersOf, wantedType } from "./usage.ts";

const THROW = 'throw new Error("Not implemented");';
const BODY = `{\n  ${THROW}\n}`;

export const isTestFile = (path: string): boolean => /\.(test|spec)\.\w+$/.test(path);

export const indented = (code: string, by = "  "): string => code.replace(/^(?=.)/gm, by);

/** Something that a file's top level should declare, and the use that says most about it. */
export interface Wanted {
  kind: "class" | "function" | "interface" | "constant";
  name: string;
  use: Identifier | PropertyAccess | undefined;
  isDefault?: boolean;
}

/** What a name must be, going by all of its uses in one file. With no use, its first letter decides. */
export function wantedFrom(name: string, uses: readonly (Identifier | PropertyAccess)[]): Wanted {
  const isCapital = /^\p{Lu}/u.test(name) && !/^[\p{Lu}_\d]{2,}$/u.test(name);
  const made = uses.find((use) => callOf(use) && ts.isNewExpression(use.parent));
  if (made) return { kind: "class", name, use: made };
  const called = uses.find(callOf);
  if (called) return { kind: "function", name, use: called };
  const isImplemented = ({ parent: { parent } }: Node): boolean =>
    ts.isHeritageClause(parent) && parent.token === ts.SyntaxKind.ImplementsKeyword;
  const [use] = uses;
  if (uses.some(isImplemented)) return { kind: "interface", name, use };
  if (isCapital || (use && ts.isPartOfTypeNode(use))) return { kind: "class", name, use };
  return { kind: use || /^\p{Lu}/u.test(name) ? "constant" : "function", name, use };
}

export const wantedIn = (name: string, local: string, where: Node): Wanted =>
  wantedFrom(name, usesOf(local, where.getSourceFile()));

/** Writes stubs for one file, and keeps count of the imports that their types need there. */
export class StubWriter {
  readonly #project: Project;
  readonly #path: string;
  readonly #usesRequire: boolean;
  readonly #imports: Exported[] = [];
  /** Names that the file is about to have. */
  readonly #declared = new Set<string>();
  /** The type parameters of the class in hand, by the types that the use gives them. */
  #generics = new Map<string, string>();

  /** `user` is the file with the use. */
  constructor(project: Project, path: string, user: string) {
    this.#project = project;
    this.#path = path;
    this.#usesRequire = isCommonJs(project, path, user);
  }

  setGenerics(names: readonly string[], types: readonly (string | undefined)[]): void {
    this.#generics = new Map(names.map((name, at) => [types[at] ?? name, name]));
    for (const name of names) this.#declared.add(name);
  }

  /** The type, if the file can name all of its parts. Those that it must import for that are noted. */
  #nameable(type: string | undefined): string | undefined {
    if (!type || !this.#path.endsWith(".ts") || type.includes("import(")) return undefined;
    const generic = this.#generics.get(type);
    if (generic) return generic;
    const [project, source] = [this.#project, this.#project.sources.get(this.#path)];
    const needed: Exported[] = [];
    for (const name of new Set(type.replace(/"[^"]*"/g, "").match(/(?<![\w.$])[A-Z][\w$]*\b(?!\??:)/g))) {
      const inScope = project.checker.resolveName(name, source, ts.SymbolFlags.Type | ts.SymbolFlags.Alias, false);
      if (this.#declared.has(name) || (inScope && project.isOwn(inScope))) continue;
      // Code should not come to depend on its tests.
      const found = importableInto(project, this.#path).find(
        (each) => each.name === name && !(each.from.is === "file" && isTestFile(each.from.path)),
      );
      if (found) needed.push(found);
      else if (!inScope) return undefined;
    }
    for (const { name } of needed) this.#declared.add(name);
    this.#imports.push(...needed);
    return type;
  }

  #annotation(type: string | undefined, otherwise = ""): string {
    const text = this.#nameable(type) ?? otherwise;
    return text && this.#path.endsWith(".ts") ? `: ${text}` : "";
  }

  #parameters(call: Call | undefined): string {
    const list = parametersOf(this.#project, call).map(
      ({ name, type, isRest }) =>
        (isRest ? "..." : "") + name + this.#annotation(type, isRest ? "unknown[]" : "unknown"),
    );
    return `(${list.join(", ")})`;
  }

  /** What follows a function's name, and `async ` if that must go before it. */
  #signature(call: Call | undefined, usual?: string): { async: string; rest: string } {
    const isAwaited = call !== undefined && ts.isAwaitExpression(call.parent);
    const result = isAwaited ? call.parent : call;
    const isUsed = result !== undefined && !ts.isExpressionStatement(result.parent);
    const wanted = isUsed ? (wantedType(this.#project, result) ?? usual) : undefined;
    const type = wanted && isAwaited && !wanted.startsWith("Promise<") ? `Promise<${wanted}>` : wanted;
    const async = isAwaited || type?.startsWith("Promise<") ? "async " : "";
    return { async, rest: this.#parameters(call) + this.#annotation(type) };
  }

  /** It does not throw, so that the test gets on to what it is about. */
  constructorFor(call: Call | undefined): string {
    return `constructor${this.#parameters(call)} {}`;
  }

  /** A method or a field. A static method is taken for a factory, unless its use says otherwise. */
  member(use: PropertyAccess, owner: { name: string; is: "instance" | "static" | "interface" }): string {
    const [name, call] = [use.name.text, callOf(use)];
    const prefix = owner.is === "static" ? "static " : "";
    if (call) {
      const { async, rest } = this.#signature(call, owner.is === "static" ? owner.name : undefined);
      if (owner.is !== "interface") return `${prefix}${async}${name}${rest} ${BODY}`;
      const result = ts.isExpressionStatement(call.parent) ? "void" : "unknown";
      return `${name}${rest}${rest.endsWith(")") ? `: ${result}` : ""};`;
    }
    const annotation = this.#annotation(wantedType(this.#project, use), "unknown");
    const isSetAtOnce =
      use.expression.kind === ts.SyntaxKind.ThisKeyword &&
      ts.isBinaryExpression(use.parent) &&
      use.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      ts.isConstructorDeclaration(ts.getThisContainer(use, false, false));
    // The `!` lets a field start with no value. A made-up one, such as 0, might be just what the test expects.
    const needsMark = owner.is === "instance" && !isSetAtOnce && !["", ": unknown"].includes(annotation);
    return `${prefix}${name}${needsMark ? "!" : ""}${annotation};`;
  }

  #class({ name, use }: Wanted): string {
    const call = use && callOf(use);
    const types = (call ?? (use?.parent as Call | undefined))?.typeArguments?.map((type) => type.getText()) ?? [];
    const generics = types.map((_, at) => (types.length === 1 ? "T" : `T${at + 1}`));
    this.setGenerics(generics, types);
    const head = `class ${name}${generics.length > 0 && this.#path.endsWith(".ts") ? `<${generics.join(", ")}>` : ""}`;
    const access = use && ts.isPropertyAccessExpression(use.parent) ? use.parent : undefined;
    const member = call?.arguments?.length
      ? this.constructorFor(call)
      : access && this.member(access, { name, is: "static" });
    this.setGenerics([], []);
    return member ? `${head} {\n${indented(member)}\n}` : `${head} {}`;
  }

  #declaration(wanted: Wanted): string {
    const { kind, name, use } = wanted;
    if (kind === "class") return this.#class(wanted);
    if (kind === "interface") return `interface ${name} {}`;
    if (kind === "constant") return `const ${name} = undefined;`;
    const { async, rest } = this.#signature(use && callOf(use));
    return `${async}function ${name}${rest} ${BODY}`;
  }

  /** The code that declares these at the top level. */
  declarations(all: readonly Wanted[], isExported: boolean): string {
    for (const { name } of all) this.#declared.add(name);
    const codeOf = (wanted: Wanted): string => {
      const { kind, name, isDefault } = wanted;
      const code = this.#declaration(wanted);
      if (!isExported) return code;
      if (this.#usesRequire) return `${code}\n\n${isDefault ? `module.exports = ${name};` : commonJsExport(name)}`;
      if (isDefault && kind === "constant") return `${code}\nexport default ${name};`;
      return `export ${isDefault ? "default " : ""}${code}`;
    };
    return all.map(codeOf).join("\n\n");
  }

  /** An offer to export these from the end of the file. */
  offerExports(title: string, all: readonly Wanted[], others: readonly Edit[] = []): Offer {
    const stub = appendEdit(this.#project, this.#path, this.declarations(all, true));
    return this.offer(title, stub, others);
  }

  /** An offer to make the edit that holds a stub, with the imports that it needs. Its `throw` is left selected. */
  offer(title: string, stub: Edit, others: readonly Edit[] = []): Offer {
    const edits = [...importEdits(this.#project, this.#path, this.#imports, this.#usesRequire), stub, ...others];
    const ordered = editsTo(this.#path, edits);
    const shift = ordered
      .slice(0, ordered.indexOf(stub))
      .reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
    const thrown = stub.text.indexOf(THROW);
    const start = stub.start + shift + (thrown < 0 ? Math.max(0, stub.text.search(/\S/)) : thrown);
    const select = { path: this.#path, start, end: thrown < 0 ? start : start + THROW.length };
    return { title, kind: "quickfix", edits, select };
  }
}
