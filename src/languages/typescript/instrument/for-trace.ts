// Instruments a file for a trace. `probe/traced-run.ts` answers the calls.

import type * as t from "@babel/types";
import { PROBE } from "../../../engine/probe/protocol.ts";
import type { FunctionSite, Request } from "../../../engine/probe/sites.ts";
import { isFunction, nameOf } from "../compile/syntax-tree.ts";
import { isAction, type Path, type Source, spanOf } from "./syntax.ts";

const FRAME = "__frame";
const CLOSE = `}catch(__thrown){${FRAME}.value=__thrown;${FRAME}.hasThrown=true;throw __thrown}finally{${PROBE}.leave(${FRAME})}`;

/** The variables that a parameter binds. */
function namesIn(node: t.Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return node.name === "this" ? [] : [node.name];
    case "TSParameterProperty":
      return namesIn(node.parameter);
    case "AssignmentPattern":
      return namesIn(node.left);
    case "RestElement":
      return namesIn(node.argument);
    case "ObjectProperty":
      return namesIn(node.value);
    case "ObjectPattern":
      return node.properties.flatMap(namesIn);
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    default:
      return [];
  }
}

/** A function with no name goes by what it is assigned to, or by the call that it is given to. */
function titleOf({ node, parent }: Path<t.Function>, source: Source): string {
  const above = parent?.node;
  const own = "key" in node ? nameOf(node.key) : "id" in node ? nameOf(node.id) : undefined;
  if (own !== undefined) return own;
  if (above?.type === "CallExpression" && above.callee !== node) {
    const [first] = above.arguments;
    const callee = nameOf(above.callee) ?? "a call";
    return first?.type === "StringLiteral" ? `${callee} ${source.textOf(first)}` : `${callee}'s function`;
  }
  const target = above && Reflect.get(above, ["id", "key", "left"].find((key) => key in above) ?? "");
  return nameOf(target) ?? "function";
}

function isInFunction({ parent }: Path): boolean {
  return parent !== undefined && (isFunction(parent.node) || isInFunction(parent));
}

/** Makes each function tell of its call and its end, and keep note of the line that it has come to. */
export function forTrace(source: Source, { path: file, firstId }: Request): FunctionSite[] {
  const sites: FunctionSite[] = [];

  function trace(path: Path<t.Function>): void {
    const { node } = path;
    const span = spanOf(node);
    const parameters = node.params.flatMap(namesIn);
    const id = firstId + sites.length;
    sites.push({ file, id, ...span, name: titleOf(path, source), parameters });
    // Before `super()` a constructor has no `this`.
    const isConstructor = node.type === "ClassMethod" && node.kind === "constructor";
    const self = isConstructor ? "new.target" : "key" in node ? "this" : "undefined";
    const open = `const ${FRAME}=${PROBE}.call(${id},${span.line},${self},[${parameters}]);try{`;
    if (node.body.type === "BlockStatement") source.surround(node.body, open, `${FRAME}.line=${span.endLine}${CLOSE}`);
    else source.wrap(node.body, `{${open}return ${FRAME}.value=(`, `)${CLOSE}}`);
  }

  source.walk((path) => {
    const { node } = path;
    if (isFunction(node)) trace({ ...path, node });
    else if (isAction(path) && isInFunction(path)) {
      source.precede(path, `${FRAME}.line=${spanOf(node).line};`);
      if (node.type === "ReturnStatement" && node.argument) source.wrap(node.argument, ` ${FRAME}.value=(`, ")");
    }
  });
  return sites;
}
