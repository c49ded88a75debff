// TypeScript's own module under a short name, and small questions about its syntax trees.

import {
  type Call,
  type Identifier,
  type Node,
  type SourceFile,
  typescript as ts,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";

export type * from "monaco-editor/languages/features/typescript/lib/typescriptServices";
export { ts };

/** The nodes of one kind that touch a stretch of `root`, in the order of the text. */
export function nodesIn<T extends Node>(root: Node, is: (node: Node) => node is T, start = 0, end = Infinity): T[] {
  const found: T[] = [];
  const visit = (node: Node): void => {
    if (node.end < start || node.getStart() > end) return;
    if (is(node)) found.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

/** Whether the name is looked up in scope. One that is being declared is not, nor one that follows a dot. */
export function isReference(name: Identifier): boolean {
  const parent = name.parent as Node & Partial<Record<"name" | "propertyName" | "label", Node>>;
  if (name.text === "" || parent.propertyName === name || parent.label === name) return false;
  if (parent.name === name) return ts.isShorthandPropertyAssignment(parent);
  return !name.getSourceFile().text.slice(0, name.pos).endsWith(".") || ts.isSpreadElement(parent);
}

export function usesOf(name: string, source: SourceFile): Identifier[] {
  return nodesIn(source, ts.isIdentifier).filter((each) => each.text === name && isReference(each));
}

/** The call or `new` that calls this expression, if one does. */
export function callOf(callee: Node): Call | undefined {
  return ts.isCallOrNewExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}

/** `b`, for both `b` and `a.b`. */
export function lastNameOf(node: Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

export function hasModifier(node: Node, kind: number): boolean {
  return node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** The statements at the top level of a file that declare this name. Imports are not among them. */
export function declarationsIn(source: SourceFile, name: string): Node[] {
  return source.statements.filter((statement) => {
    if (!ts.isVariableStatement(statement)) return (statement as { name?: Identifier }).name?.text === name;
    return statement.declarationList.declarations.some(
      (each) => each.name.getText() === name && !each.initializer?.getText().startsWith("require("),
    );
  });
}

export function isReserved(word: string): boolean {
  const token = ts.stringToToken(word) ?? 0;
  const { FirstReservedWord, LastFutureReservedWord } = ts.SyntaxKind;
  return (token >= FirstReservedWord && token <= LastFutureReservedWord) || word === "await";
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** Where a node ends, with the comment that follows it on its line. */
export function endWithComment(node: Node): number {
  const { text } = node.getSourceFile();
  const end = lineEnd(text, node.end);
  return /^\s*(\/\/.*)?$/.test(text.slice(node.end, end)) ? end : node.end;
}
