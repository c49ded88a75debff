// The defects that are inserted. Each is a slip that a programmer could make.
import type * as t from "@babel/types";
import { shorten } from "../../../xunit/show.ts";
import { isFunction, isLoop, nameOf } from "../compile/syntax-tree.ts";
import type { Path } from "./syntax.ts";

export interface Change {
  words: string;
  replacement: string;
}

type TextOf = (node: t.Node) => string;

const SWAPS: Record<string, string> = {
  "+": "-",
  "-": "+",
  "*": "/",
  "/": "*",
  "%": "*",
  "**": "*",
  "<<": ">>",
  ">>": "<<",
  "&": "|",
  "|": "&",
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
  "&&": "||",
  "||": "&&",
  "??": "&&",
  "+=": "-=",
  "-=": "+=",
  "*=": "/=",
  "/=": "*=",
  "++": "--",
  "--": "++",
};

const QUOTED_LENGTH = 30;

const quoted = (text: string): string =>
  `\`${shorten(text.replace(/\s+/g, " ").replaceAll("`", '"'), QUOTED_LENGTH)}\``;
const isText = ({ type }: t.Node): boolean => type === "StringLiteral" || type === "TemplateLiteral";

function swapped(from: string, write: (to: string) => string): Change[] {
  const to = SWAPS[from];
  return to ? [{ words: `\`${from}\` changed to \`${to}\``, replacement: write(to) }] : [];
}

function operatorChanges(node: t.Node, textOf: TextOf): Change[] {
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      // Subtracting texts is no slip that anyone makes.
      if (node.operator === "+" && (isText(node.left) || isText(node.right))) return [];
      return swapped(node.operator, (to) => `(${textOf(node.left)}) ${to} (${textOf(node.right)})`);
    case "AssignmentExpression":
      return isText(node.right)
        ? []
        : swapped(node.operator, (to) => `${textOf(node.left)} ${to} ${textOf(node.right)}`);
    case "UpdateExpression":
      return swapped(node.operator, (to) => (node.prefix ? to + textOf(node.argument) : textOf(node.argument) + to));
    case "UnaryExpression":
      if (node.operator !== "!" && node.operator !== "-") return [];
      return [{ words: `\`${node.operator}\` removed`, replacement: textOf(node.argument) }];
    default:
      return [];
  }
}

function otherConstant(node: t.Node): string | undefined {
  switch (node.type) {
    case "NumericLiteral":
      return String(node.value === 1 ? 0 : node.value + 1);
    case "BigIntLiteral":
      return `${BigInt(node.value) + 1n}n`;
    case "BooleanLiteral":
      return String(!node.value);
    case "StringLiteral":
      return node.value === "" ? '"x"' : '""';
    case "TemplateLiteral":
      return node.quasis.length === 1 && node.quasis[0]?.value.raw === "" ? '"x"' : '""';
    case "ArrayExpression":
      return node.elements.length > 0 ? "[]" : undefined;
    default:
      return undefined;
  }
}

/** A key, a module's name and a tagged template only look like values. */
function isValue({ parent, key }: Path): boolean {
  const above = parent?.node;
  if (above?.type === "CallExpression" && (above.callee.type === "Import" || nameOf(above.callee) === "require"))
    return false;
  return !["key", "source", "quasi", "exported", "local", "id"].includes(key) && above?.type !== "ImportAttribute";
}

function roleChanges({ node, parent, key }: Path): Change[] {
  const above = parent?.node as t.Node;
  const always = (value: string): Change => ({ words: `The condition made always ${value}`, replacement: value });
  if (key === "test" && above.type !== "SwitchCase")
    return isLoop(above) ? [always("false")] : [always("true"), always("false")];
  const isReturned =
    above.type === "ReturnStatement" || (key === "body" && isFunction(above) && node.type !== "BlockStatement");
  return isReturned && nameOf(node) !== "undefined"
    ? [{ words: "The result changed to `undefined`", replacement: "undefined" }]
    : [];
}

/** What an expression could be changed to. */
export function changesTo(path: Path, textOf: TextOf): Change[] {
  const { node } = path;
  const constant = isValue(path) ? otherConstant(node) : undefined;
  if (constant === undefined) return [...roleChanges(path), ...operatorChanges(node, textOf)];
  const subject = node.type === "TemplateLiteral" ? "This text" : quoted(textOf(node));
  return [{ words: `${subject} changed to \`${constant}\``, replacement: constant }];
}

/** What to call the removal of a statement, if the code could do without it and still compile. */
export function removalOf(node: t.Node, textOf: TextOf): string | undefined {
  if (node.type === "ExpressionStatement") {
    if (node.expression.type === "CallExpression" && node.expression.callee.type === "Super") return undefined;
    // A CommonJS export is no behaviour to test, just as an `export` is not.
    if (/^(module\.)?exports\b/.test(textOf(node))) return undefined;
  } else if (
    !/^(Throw|Break|Continue)Statement$/.test(node.type) &&
    !(node.type === "ReturnStatement" && !node.argument)
  ) {
    return undefined;
  }
  return `${quoted(textOf(node).replace(/;$/, ""))} removed`;
}
