// What the use of something unwritten tells about it: the names and types of its parameters, and its own type.

import type { Project } from "./project.ts";
import { type Call, callOf, isReserved, lastNameOf, type Node, type Type, ts, usesOf } from "./syntax.ts";

export interface Parameter {
  name: string;
  type: string | undefined;
  isRest: boolean;
}

const ASSERTS_TRUTH = /^(assert|assertTrue|assertFalse)$/;
const COMPARES_TWO = /^(assert(Equals|NotEquals|Same|CloseTo)|(deep)?(strict)?equal)$/i;
const MATCHES_ONE = /^(toBe|toEqual|toStrictEqual|toBeCloseTo|toBe(Greater|Less)Than\w*|equals?|eql)$/;

/** A type as it would be declared: `number`, and not `5`. One that tells nothing is `undefined`. */
export function typeText({ checker }: Project, type: Type | undefined): string | undefined {
  const { Any, Unknown, Never, Null, Undefined, Void } = ts.TypeFlags;
  if (!type || type.flags & (Any | Unknown | Never | Null | Undefined | Void)) return undefined;
  const widened = checker.getWidenedType(checker.getBaseTypeOfLiteralType(type));
  return checker
    .typeToString(widened, undefined, ts.TypeFormatFlags.NoTruncation)
    .replace(/\b(never|undefined)\[\]/g, "unknown[]")
    .replaceAll("; }", " }");
}

function typeOf(project: Project, value: Node | undefined): string | undefined {
  if (!value) return undefined;
  // The class of a `new` may be the very thing that is not written yet.
  const made = ts.isNewExpression(value) ? lastNameOf((value as Call).expression) : undefined;
  return typeText(project, project.checker.getTypeAtLocation(value)) ?? made;
}

function nameFor(argument: Node, type = ""): string {
  const written = lastNameOf(argument)?.replace(/^#/, "");
  const className = /^[A-Z]\w*(?=<|$)/.exec(type)?.[0];
  const name = written && written !== "undefined" ? written : className;
  if (name) {
    const lower = /^[A-Z_\d]+$/.test(name) ? name.toLowerCase() : name.charAt(0).toLowerCase() + name.slice(1);
    return isReserved(lower) ? "value" : lower;
  }
  if (type.endsWith("[]")) return "items";
  if (type.startsWith("(")) return "callback";
  if (type.startsWith("{")) return "options";
  return { string: "text", boolean: "flag" }[type] ?? "value";
}

export function parametersOf(project: Project, call: Call | undefined): Parameter[] {
  const given = call?.arguments ?? [];
  const parameters = given.map((argument, at) => {
    const isRest = ts.isSpreadElement(argument) && at === given.length - 1;
    const value = isRest ? argument.expression : argument;
    const type = typeOf(project, value);
    return { name: nameFor(value, type), type: isRest && !type?.endsWith("[]") ? "unknown[]" : type, isRest };
  });
  const taken = parameters.map(({ name }) => name);
  return parameters.map((parameter) => {
    if (parameters.every((other) => other === parameter || other.name !== parameter.name)) return parameter;
    let number = 1;
    while (taken.includes(parameter.name + number)) number++;
    taken.push(parameter.name + number);
    return { ...parameter, name: parameter.name + number };
  });
}

/** The type that the code around an expression wants of it. An assertion tells by what it compares it with. */
export function wantedType(project: Project, value: Node, followsVariable = true): string | undefined {
  const { parent } = value;
  if (ts.isParenthesizedExpression(parent)) return wantedType(project, parent, followsVariable);
  if (ts.isIfStatement(parent)) return "boolean";
  if (ts.isPrefixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.ExclamationToken ? "boolean" : "number";
  if (ts.isBinaryExpression(parent) && /^([=!]==?|[<>]=?|[-+*/%]?=|[-*/%])$/.test(parent.operatorToken.getText()))
    return typeOf(project, parent.left === value ? parent.right : parent.left);
  if (ts.isVariableDeclaration(parent) && !parent.type) {
    if (!followsVariable) return undefined;
    const { checker } = project;
    const variable = checker.getSymbolAtLocation(parent.name);
    return usesOf(parent.name.getText(), value.getSourceFile())
      .filter((use) => checker.getSymbolAtLocation(use) === variable)
      .map((use) => wantedType(project, use, false))
      .find(Boolean);
  }
  if (ts.isCallExpression(parent) && parent.expression !== value) {
    const [first, second] = parent.arguments ?? [];
    const callee = lastNameOf(parent.expression) ?? "";
    if (value === first && ASSERTS_TRUTH.test(callee)) return "boolean";
    if ((value === first || value === second) && COMPARES_TWO.test(callee))
      return typeOf(project, value === first ? second : first);
    if (callee === "expect") return matchedType(project, parent);
  }
  return typeText(project, project.checker.getContextualType(value));
}

/** The type that `expect(…).toBe(3)` and its like ask for. */
function matchedType(project: Project, expectCall: Node): string | undefined {
  let matcher = expectCall;
  while (ts.isPropertyAccessExpression(matcher.parent)) matcher = matcher.parent;
  if (!MATCHES_ONE.test(lastNameOf(matcher) ?? "")) return undefined;
  const type = typeOf(project, callOf(matcher)?.arguments?.[0]);
  return type && matcher.getText().includes(".resolves.") ? `Promise<${type}>` : type;
}
