// Reads a user's file as it was written, types and all. The parser is large, so the page loads this only on demand.
import { parse } from "@babel/parser";
import type * as t from "@babel/types";

const FUNCTION = /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/;
const LOOP = /^(For(In|Of)?|While|DoWhile)Statement$/;

export const isFunction = (node: t.Node): node is t.Function => FUNCTION.test(node.type);
export const isLoop = (node: t.Node): node is t.Loop => LOOP.test(node.type);

export function parseSource(path: string, text: string): t.File {
  return parse(text, {
    sourceType: "unambiguous",
    plugins: [...(/\.[cm]?ts$/.test(path) ? ["typescript" as const] : []), "decorators", "decoratorAutoAccessors"],
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    attachComment: false,
    createParenthesizedExpressions: true,
    // The compiler has accepted the file already, so what this parser objects to is passed over.
    errorRecovery: true,
  });
}

/** `name` in `name() {}`, `a.name` or `"name": …`. */
export function nameOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "StringLiteral") return node.value;
  if (node?.type === "PrivateName") return `#${node.id.name}`;
  return node?.type === "MemberExpression" ? nameOf(node.property) : undefined;
}

/** The nodes directly under this one, each with the name of the field that holds it. */
export function childrenOf(node: t.Node): [key: string, child: t.Node][] {
  const children: [string, t.Node][] = [];
  for (const [key, value] of Object.entries(node)) {
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === "string") children.push([key, child]);
    }
  }
  return children;
}
