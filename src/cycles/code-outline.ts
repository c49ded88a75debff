// What the code under test is made of, in a form that stays the same when it is only renamed, moved or extracted.
import type * as t from "@babel/types";
import { isCall, isMember, literalOf, plainName } from "../chapters/coach/syntax/tree.ts";
import { childrenOf, isFunction, isLoop } from "../languages/typescript/compile/syntax-tree.ts";
import { surplus } from "./surplus.ts";

export interface CodeOutline {
  /** The values that are written out, as JSON. */
  values: string[];
  /** Its operators, choices, loops and throws. */
  operations: string[];
  /** The names of what it calls and reads. Those that no file declares are built in, and count as operations. */
  used: string[];
  declared: string[];
  functions: number;
  /** Each piece of its syntax, in order. */
  pieces: string[];
}

/** How two versions of the code differ. */
export interface CodeChange {
  /** Whether it has more of anything. */
  hasGrown: boolean;
  /** Whether all of the old code is still there, in its old order. */
  isAllKept: boolean;
  /** The operations that it has more of, and those that it has fewer of. */
  addedLogic: string[];
  removedLogic: string[];
  /** The values and operations that it did not have at all. */
  novelties: string[];
  /** The values that it has fewer of. */
  removedValues: string[];
}

const IGNORED = /^(ImportDeclaration|TS(TypeAnnotation|TypeAliasDeclaration|InterfaceDeclaration))$/;

export function isPrinting(node: t.Node): boolean {
  if (node.type !== "ExpressionStatement" || !isCall(node.expression)) return false;
  const { callee } = node.expression;
  return isMember(callee) && plainName(callee.object) === "console";
}

function operationOf(node: t.Node): string | undefined {
  if (isLoop(node)) return "loop";
  if (/^(IfStatement|ConditionalExpression|SwitchCase|CatchClause)$/.test(node.type)) return "if";
  if (node.type === "ThrowStatement") return "throw";
  if (node.type === "RegExpLiteral") return `/${node.pattern}/${node.flags}`;
  // `a += b` does what `a = a + b` does.
  if (node.type === "AssignmentExpression") return node.operator.slice(0, -1) || undefined;
  return "operator" in node ? node.operator : undefined;
}

export function outlineCode(program: t.Program): CodeOutline {
  const outline: CodeOutline = { values: [], operations: [], used: [], declared: [], functions: 0, pieces: [] };
  function visit(node: t.Node): void {
    if (IGNORED.test(node.type) || isPrinting(node)) return;
    const [literal, operation] = [literalOf(node), operationOf(node)];
    const callee = isCall(node) || node.type === "NewExpression" ? node.callee : undefined;
    const used = isMember(node) ? plainName(node) : callee?.type === "Identifier" ? callee.name : undefined;
    const bare = node.type === "TSParameterProperty" ? node.parameter : undefined;
    const binding = bare?.type === "AssignmentPattern" ? bare.left : bare;
    const declared = plainName(binding ?? Reflect.get(node, "id") ?? Reflect.get(node, "key"));
    if (literal !== undefined) outline.values.push(JSON.stringify(literal));
    if (operation) outline.operations.push(operation);
    if (used) outline.used.push(used);
    if (declared) outline.declared.push(declared);
    outline.pieces.push(`${node.type} ${literal ?? operation ?? Reflect.get(node, "name")}`);
    if (isFunction(node)) outline.functions++;
    for (const [, child] of childrenOf(node)) visit(child);
  }
  visit(program);
  return outline;
}

export function compareCode(before: readonly CodeOutline[], after: readonly CodeOutline[]): CodeChange {
  const [old, now] = [sumOf(before), sumOf(after)];
  const [addedLogic, addedValues] = [surplus(now.logic, old.logic), surplus(now.values, old.values)];
  const known = new Set([...old.logic, ...old.values]);
  return {
    hasGrown: addedLogic.length + addedValues.length > 0 || now.functions > old.functions,
    isAllKept: holdsInOrder(piecesOf(after), piecesOf(before)),
    addedLogic,
    removedLogic: surplus(old.logic, now.logic),
    novelties: [...addedLogic, ...addedValues].filter((each) => !known.has(each)),
    removedValues: surplus(old.values, now.values),
  };
}

const piecesOf = (outlines: readonly CodeOutline[]): string[] => outlines.flatMap(({ pieces }) => pieces);

function holdsInOrder(whole: readonly string[], part: readonly string[]): boolean {
  return whole.reduce((found, piece) => found + Number(piece === part[found]), 0) === part.length;
}

function sumOf(outlines: readonly CodeOutline[]): { logic: string[]; values: string[]; functions: number } {
  const declared = new Set(outlines.flatMap((outline) => outline.declared));
  return {
    logic: outlines.flatMap(({ operations, used }) => [...operations, ...used.filter((name) => !declared.has(name))]),
    values: outlines.flatMap(({ values }) => values),
    functions: outlines.reduce((sum, { functions }) => sum + functions, 0),
  };
}
