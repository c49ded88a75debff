// Makes starter code from a teacher's solution, and tells whether some starter code gives the solution away.

import type * as t from "@babel/types";
import { isFunction, nameOf } from "../../languages/typescript/compile/syntax-tree.ts";
import { numberedLocals, shapeOf } from "../coach/syntax/shape.ts";
import { descendants, treeOf, unexported } from "../coach/syntax/tree.ts";

const STUB = 'throw new Error("Not implemented");';
const IS_TYPE = /^TS(Interface|TypeAlias|Enum)Declaration$/;

const namesIn = (node: t.Node): string[] =>
  descendants(node).flatMap((each) => (each.type === "Identifier" ? each.name : []));

function declaredBy(statement: t.Statement): (string | undefined)[] {
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  if (statement.type === "VariableDeclaration") return statement.declarations.map(({ id }) => nameOf(id));
  return "id" in statement ? [nameOf(statement.id)] : [];
}

function isPublic(member: t.Node): boolean {
  const isHidden = member.type === "StaticBlock" || member.type.startsWith("ClassPrivate");
  return !isHidden && (Reflect.get(member, "accessibility") ?? "public") === "public";
}

/** What the file exports, with nothing in its functions, and with none of its helpers or comments. */
export function stubsOf(path: string, text: string): string {
  const slice = (from: number | null | undefined, to: number | null | undefined): string =>
    text.slice(from as number, to as number);

  function emptied(node: t.Node, indent: string): string {
    if (isFunction(node)) {
      const isConstructor = node.type === "ClassMethod" && node.kind === "constructor";
      const call = descendants(node.body).find(
        (each) => each.type === "CallExpression" && each.callee.type === "Super",
      );
      const inside = isConstructor ? call && `${slice(call.start, call.end)};` : STUB;
      return `${slice(node.start, node.body.start)}${inside ? `{\n${indent}  ${inside}\n${indent}}` : "{}"}`;
    }
    if (node.type === "ClassBody") {
      const members = node.body.filter(isPublic).map((member) => `${indent}  ${emptied(member, `${indent}  `)}\n`);
      return `{\n${members.join("\n")}${indent}}`;
    }
    // The outermost functions and classes in it are emptied, and the text between them stays.
    let [made, at] = ["", node.start as number];
    for (const part of descendants(node).filter((each) => isFunction(each) || each.type === "ClassBody")) {
      if ((part.start as number) < at) continue;
      made += slice(at, part.start) + emptied(part, indent);
      at = part.end as number;
    }
    return made + slice(at, node.end);
  }

  const { body } = treeOf(path, text).program;
  const isExport = (statement: t.Statement): boolean =>
    statement.type.startsWith("Export") || /^(module\.)?exports\b/.test(slice(statement.start, statement.end));
  const stubs = new Map(body.filter(isExport).map((statement) => [statement, emptied(statement, "")]));
  // A map visits what is added to it on the way, so this keeps all that the stubs themselves still name.
  for (const stub of stubs.values()) {
    const named = namesIn(treeOf(path, stub).program);
    for (const statement of body.filter((each) => !stubs.has(each))) {
      const isNeeded = declaredBy(statement).some((name) => name !== undefined && named.includes(name));
      if (isNeeded) stubs.set(statement, emptied(statement, ""));
    }
  }
  return body.flatMap((statement) => (stubs.has(statement) ? `${stubs.get(statement)}\n` : [])).join("\n");
}

/** Whether the text holds all of the solution's code, whatever its comments, layout and names of variables. */
export function givesAway(path: string, solution: string, otherPath: string, other: string): boolean {
  function shapesOf(file: string, text: string): string[] {
    const statements = treeOf(file, text).program.body.map(unexported);
    return statements
      .filter(({ type }) => type !== "ImportDeclaration" && !IS_TYPE.test(type))
      .map((node) => shapeOf(node, numberedLocals(node)));
  }
  const [wanted, present] = [shapesOf(path, solution), shapesOf(otherPath, other)];
  if (solution.trim() !== "" && other.includes(solution.trim())) return true;
  return wanted.length > 0 && wanted.every((shape) => present.includes(shape));
}
