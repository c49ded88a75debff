// Reads what a settings script exports, without running it. Whatever only running could tell is a `Computed`.

import type * as t from "@babel/types";
import { nameOf, parseSource } from "../compile/syntax-tree.ts";

/** Stands for the script's own folder, at the start of a path. */
export const HERE = "<here>";

/** The key of an object's further settings, which a spread or a later statement adds. */
export const MORE = "...";

export class Computed {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

const GIVES_ITS_LAST = /^(define(Config|Project)|mergeConfig|Object\.freeze|fileURLToPath|require\.resolve)$/;
const JOINS_PATHS = /^(path\.)?(join|resolve)$/;
const OWN_FOLDER = /^(__dirname|import\.meta\.dirname|process\.cwd\(\))$/;

/** It throws if the script cannot be parsed. */
export function exportedValueOf(path: string, text: string): unknown {
  const sourceOf = (node: t.Node): string => text.slice(node.start ?? 0, node.end ?? 0);
  const constants = new Map<string, unknown>();

  function objectOf({ properties }: t.ObjectExpression): object {
    const entries = properties.flatMap((property): [string, unknown][] => {
      if (property.type === "SpreadElement") {
        const spread = read(property.argument);
        return spread instanceof Computed ? [[MORE, spread]] : Object.entries(Object(spread));
      }
      const key = property.computed ? undefined : nameOf(property.key);
      const isPlain = key !== undefined && property.type === "ObjectProperty";
      return [[key ?? MORE, isPlain ? read(property.value) : new Computed(sourceOf(property))]];
    });
    return Object.fromEntries(entries);
  }

  function joined(parts: unknown[], separator: string): string | undefined {
    return parts.every((part) => typeof part === "string") ? parts.join(separator) : undefined;
  }

  function read(node: t.Node): unknown {
    return (OWN_FOLDER.test(sourceOf(node)) ? HERE : plainValueOf(node)) ?? new Computed(sourceOf(node));
  }

  function plainValueOf(node: t.Node): unknown {
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "NullLiteral":
        return false;
      case "RegExpLiteral":
        return new RegExp(node.pattern, node.flags.replace(/[gy]/g, ""));
      case "Identifier":
        return node.name === "undefined" ? false : constants.get(node.name);
      case "TemplateLiteral": {
        const parts = node.quasis.flatMap(({ value }, at) => [
          value.cooked,
          ...node.expressions.slice(at, at + 1).map(read),
        ]);
        return joined(parts, "");
      }
      case "BinaryExpression": {
        const [left, right] = [read(node.left), read(node.right)];
        if (node.operator === "*" && typeof left === "number" && typeof right === "number") return left * right;
        return node.operator === "+" ? joined([left, right], "") : undefined;
      }
      case "ArrayExpression":
        return node.elements.flatMap((item) => {
          if (item?.type === "SpreadElement") return read(item.argument);
          return item ? [read(item)] : [];
        });
      case "ObjectExpression":
        return objectOf(node);
      case "ParenthesizedExpression":
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return read(node.expression);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        return read(node.body);
      case "BlockStatement": {
        const [only] = node.body;
        return only?.type === "ReturnStatement" && only.argument ? read(only.argument) : undefined;
      }
      case "NewExpression":
        return nameOf(node.callee) === "URL" ? joined([HERE, ...node.arguments.slice(0, 1).map(read)], "/") : undefined;
      case "CallExpression":
        if (JOINS_PATHS.test(sourceOf(node.callee))) return joined(node.arguments.map(read), "/");
        return GIVES_ITS_LAST.test(sourceOf(node.callee)) ? node.arguments.map(read).at(-1) : undefined;
      default:
        return undefined;
    }
  }

  let exported: unknown = new Computed("an export");
  const others: string[] = [];
  for (const statement of parseSource(path, text).program.body) {
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (statement.type === "VariableDeclaration") {
      for (const { id, init } of statement.declarations) if (init) constants.set(nameOf(id) ?? "", read(init));
    } else if (statement.type === "ExportDefaultDeclaration") exported = read(statement.declaration);
    else if (statement.type === "TSExportAssignment") exported = read(statement.expression);
    else if (assignment?.type === "AssignmentExpression" && sourceOf(assignment.left) === "module.exports")
      exported = read(assignment.right);
    else if (statement.type.endsWith("Statement") && statement.type !== "EmptyStatement")
      others.push(sourceOf(statement));
  }
  if (exported instanceof Computed) return { [MORE]: exported };
  return others[0] === undefined ? exported : { ...Object(exported), [MORE]: new Computed(others[0]) };
}
