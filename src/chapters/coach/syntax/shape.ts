// A tree as text that has no comments and no layout, so that two pieces of code can be compared.
import type * as t from "@babel/types";
import { localsIn, variablesIn } from "./names.ts";
import { literalOf } from "./tree.ts";

const LAYOUT_FIELD = /^(type|start|end|loc|range|extra|shorthand|sourceType|interpreter)$/;

/** The fields of a node that carry meaning. */
export function fieldsOf(node: t.Node): [key: string, value: unknown][] {
  return Object.entries(node).filter(([key]) => !LAYOUT_FIELD.test(key));
}

/** `standIns` gives other text for some nodes. A node whose stand-in is empty is left out. */
export function shapeOf(root: t.Node, standIns: ReadonlyMap<t.Node, string> = new Map()): string {
  function write(value: unknown): string {
    if (Array.isArray(value)) return value.map(write).filter(Boolean).join(",");
    if (typeof value !== "object" || value === null) return value ? String(value) : "";
    if (!("type" in value)) return JSON.stringify(value);
    const node = value as t.Node;
    if (node.type === "ParenthesizedExpression") return write(node.expression);
    if (node.type === "EmptyStatement" || standIns.get(node) === "") return "";
    if (literalOf(node) !== undefined) return JSON.stringify(literalOf(node));
    const fields = fieldsOf(node).flatMap(([key, field]) => {
      const text = (key === "name" && standIns.get(node)) || write(field);
      return text === "" ? [] : `${key}:${text}`;
    });
    return `${node.type}(${fields.join(" ")})`;
  }
  return write(root);
}

/** Stand-ins that number the variables and parameters under a node, so that their names do not matter. */
export function numberedLocals(root: t.Node, locals = [...localsIn(root)], mark = "#"): Map<t.Node, string> {
  const uses = variablesIn(root).filter(({ name }) => locals.includes(name));
  return new Map(uses.map((node) => [node, `${mark}${locals.indexOf(node.name)}`]));
}
