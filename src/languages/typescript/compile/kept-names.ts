// esbuild renames a variable that shadows another, and keeps every function's name by a call to its helper `__name`.
// Such a call would be part of the function's source, which would then not run anywhere else: in `new Function`, or in
// a worker. So a call is dropped where JavaScript gives that name anyway, and is spelled out where it does not.
//
//     const a = __name(() => 1, "a")     ->   const a = () => 1
//     const a2 = __name(() => 1, "a")    ->   const a2 = Object.defineProperty(() => 1, "name", { value: "a" })
import type * as js from "acorn";
import { ancestor } from "acorn-walk";
import type MagicString from "magic-string";
import { textOf } from "./free-names.ts";
import { isNaming, keyName } from "./mentions.ts";
import type { Parsed } from "./rewrite.ts";

const HELPER = /^var __name = \(target, value\) => __defProp/m;
const PURE = "/* @__PURE__ */ ";

/** The name that a class was written with, from the `static { __name(this, "A"); }` that esbuild gave it. */
export function keptNameOf({ body }: js.Class): string | undefined {
  const first = body.body.find(({ type }) => type === "StaticBlock");
  const statement = first?.type === "StaticBlock" ? first.body[0] : undefined;
  const call = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return isNaming(call) ? textOf(call.arguments[1]) : undefined;
}

export function dropNamingHelper({ code, program }: Parsed, text: MagicString): void {
  if (!HELPER.test(code)) return;

  /** Takes the node away with the line that it stood on. */
  function removeLine({ start, end }: js.Node): void {
    const lineBreak = code.lastIndexOf("\n", start);
    text.remove(code.slice(lineBreak, start).trim() === "" ? lineBreak : start, end);
  }

  // The walk comes to a declared function before the call that follows it.
  const declared = new Set<string | undefined>();
  ancestor(program, {
    FunctionDeclaration: ({ id }) => declared.add(id?.name),
    CallExpression(call, _state, ancestors) {
      const [subject, label] = call.arguments;
      const name = textOf(label);
      if (call.callee.type !== "Identifier" || !isNaming(call) || !subject || !label || name === undefined) return;
      const [parent, block, , Class, holder] = ancestors.slice(-6, -1).reverse() as js.AnyNode[];
      const start = code.endsWith(PURE, call.start) ? call.start - PURE.length : call.start;

      const isDeclaredSo = subject.type === "Identifier" && subject.name === name && declared.has(name);
      if (isDeclaredSo && parent?.type === "ExpressionStatement") {
        removeLine(parent);
      } else if (block?.type === "StaticBlock" && subject.type === "ThisExpression" && nameOf(Class, holder) === name) {
        removeLine(block.body.length === 1 ? block : (parent as js.Node));
      } else if (/Function|Class/.test(subject.type) && nameOf(subject, parent, call) === name) {
        text.remove(start, subject.start).remove(subject.end, call.end);
      } else {
        text.update(call.callee.start, call.callee.end, "Object.defineProperty");
        text.update(label.start, label.end, `"name", { value: ${JSON.stringify(name)}, configurable: true }`);
      }
    },
  });
}

/** The name that JavaScript gives a function or a class: its own, or that of what it is assigned to. */
function nameOf(node: js.AnyNode | undefined, parent: js.AnyNode | undefined, value = node): string | undefined {
  if (node && "id" in node && node.id?.type === "Identifier") return node.id.name;
  switch (parent?.type) {
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? parent.id.name : undefined;
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left.type === "Identifier" ? parent.left.name : undefined;
    case "Property":
    case "PropertyDefinition":
      return parent.value === value ? keyName(parent.key, parent.computed) : undefined;
    default:
      return undefined;
  }
}
