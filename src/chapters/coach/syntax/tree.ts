// The syntax trees of a workspace, and the few ways in which the coach walks them.
import type * as t from "@babel/types";
import { isScript } from "../../../languages/typescript/basics.ts";
import { childrenOf, nameOf, parseSource } from "../../../languages/typescript/compile/syntax-tree.ts";
import type { Files } from "../../../workspace/files.ts";
import { RecentCache } from "../recent-cache.ts";

export interface SyntaxTree {
  path: string;
  text: string;
  program: t.Program;
  comments: readonly t.Comment[];
}

const trees = new RecentCache<SyntaxTree>(200);

/** A file that cannot be parsed reads as an empty one. The compiler has its own words for that. */
export function treeOf(path: string, text: string): SyntaxTree {
  const key = `${path}\0${text}`;
  const known = trees.get(key);
  if (known) return known;
  let file: t.File;
  try {
    file = parseSource(path, text);
  } catch {
    file = parseSource(path, "");
  }
  return trees.set(key, { path, text, program: file.program, comments: file.comments ?? [] });
}

export function treesOf(files: Files): SyntaxTree[] {
  return Object.entries(files).flatMap(([path, text]) => (isScript(path) ? treeOf(path, text) : []));
}

/** The node and all that is under it, a parent before its children. */
export function descendants(node: t.Node): t.Node[] {
  const nodes: t.Node[] = [];
  function visit(next: t.Node): void {
    nodes.push(next);
    for (const [, child] of childrenOf(next)) visit(child);
  }
  visit(node);
  return nodes;
}

const WRAPPER = /^(ParenthesizedExpression|TS(As|Satisfies|NonNull)Expression|TSTypeAssertion)$/;

/** The expression without the brackets, casts and `!` around it, none of which is there when it runs. */
export function unwrap(node: t.Node): t.Node {
  return WRAPPER.test(node.type) ? unwrap((node as t.ParenthesizedExpression).expression) : node;
}

export const isCall = (node: t.Node): node is t.CallExpression => /^(Optional)?CallExpression$/.test(node.type);
export const isMember = (node: t.Node): node is t.MemberExpression => /^(Optional)?MemberExpression$/.test(node.type);

/** The last name in `name`, `a.name`, `a?.name` or `a.#name`, with no `#`. */
export function plainName(wrapped: t.Node | null | undefined): string | undefined {
  const node = wrapped && unwrap(wrapped);
  if (!node || !isMember(node)) return nameOf(node)?.replace(/^#/, "");
  return node.computed && node.property.type !== "StringLiteral" ? undefined : plainName(node.property);
}

/** The value of a number, a text or a boolean that is written out. */
export function literalOf(node: t.Node): string | number | boolean | undefined {
  if (node.type === "TemplateLiteral") return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
  const isLiteral = node.type === "NumericLiteral" || node.type === "StringLiteral" || node.type === "BooleanLiteral";
  return isLiteral ? node.value : undefined;
}

export const lineOf = (node: t.Node): number => node.loc?.start.line ?? 1;

/** A top-level statement without its `export`. */
export function unexported(statement: t.Statement): t.Node {
  return ("declaration" in statement && statement.declaration) || statement;
}

/** Finds what a variable was given where it was declared, in the first of these scopes that declares it just once. */
export function initialValues(...scopes: t.Node[]): (name: string) => t.Node | undefined {
  let declarators: t.VariableDeclarator[][] | undefined;
  return (name) => {
    declarators ??= scopes.map((scope) => descendants(scope).filter((node) => node.type === "VariableDeclarator"));
    const namesakes = declarators.map((all) => all.filter(({ id }) => nameOf(id) === name));
    return namesakes.find(({ length }) => length === 1)?.[0]?.init ?? undefined;
  };
}
