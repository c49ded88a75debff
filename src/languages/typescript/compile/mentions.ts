// The names by which a file may call a method, so that a method which no file names can be known never to run.
import type * as js from "acorn";
import { ancestor } from "acorn-walk";
import { ANY_NAME } from "./module.ts";

/** The name in `a.name`, `a["name"]` or `name() {}`, unless it is worked out as the code runs. */
export function keyName(key: js.Expression | js.PrivateIdentifier, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** `b` for both `b()` and `a.b()`. */
export function calledName({ callee }: js.CallExpression): string | undefined {
  if (callee.type === "MemberExpression") return keyName(callee.property, callee.computed);
  return callee.type === "Identifier" ? callee.name : undefined;
}

/** Whether the node is a call that esbuild added to keep a function's name: `__name(() => {}, "a")`. */
export function isNaming(node: js.AnyNode | null | undefined): node is js.CallExpression {
  return node?.type === "CallExpression" && calledName(node) === "__name";
}

/**
 * Each property that the file reads, and each text that could be a name. A method's mentions of itself do not count.
 */
export function mentionsOf(program: js.Program): string[] {
  const names = new Set<string>();
  const add = (name: string | undefined, ancestors: js.AnyNode[]): void => {
    const isOwn = ancestors.some((node) => node.type === "MethodDefinition" && keyName(node.key, false) === name);
    if (name && !isOwn) names.add(name);
  };
  ancestor(program, {
    MemberExpression({ object, property, computed }, _state, ancestors) {
      add(keyName(property, computed) ?? (object.type === "ThisExpression" ? ANY_NAME : undefined), ancestors);
    },
    ObjectPattern({ properties }, _state, ancestors) {
      for (const each of properties) if (each.type === "Property") add(keyName(each.key, each.computed), ancestors);
    },
    Literal({ value }, _state, ancestors) {
      const isName = typeof value === "string" && /^[\p{ID_Continue}$]+$/u.test(value);
      if (isName && !isNaming(ancestors.at(-2))) add(value, ancestors);
    },
    CallExpression(node) {
      if (calledName(node) === "runExternalTest" && node.arguments[1]?.type !== "Literal") names.add(ANY_NAME);
    },
  });
  return [...names];
}
