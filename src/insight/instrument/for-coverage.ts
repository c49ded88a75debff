import type * as t from "@babel/types";
import { PROBE } from "../../engine/probe/protocol.ts";
import { isFunction, nameOf } from "../../engine/syntax-tree.ts";
import type { CoverageSite, Request } from "../sites.ts";
import { isAction, isPartOfTests, type Path, type Source, spanOf } from "./syntax.ts";

/** A function or class takes its name from where it is assigned, and would lose that inside parentheses. */
const takesAName = (node: t.Node): boolean => isFunction(node) || node.type === "ClassExpression";

/** Makes each statement and each branch report that it was reached. */
export function forCoverage(source: Source, { path: file, firstId, code, testNames }: Request): CoverageSite[] {
  const sites: CoverageSite[] = [];
  const hit = (node: t.Node, missed?: string): string =>
    `${PROBE}.hit(${firstId + sites.push({ file, id: firstId + sites.length, ...spanOf(node), missed }) - 1})`;
  const count = (expression: t.Node, missed?: string, at = expression): void =>
    source.wrap(expression, `(${hit(at, missed)},`, ")");

  function visit(path: Path): void {
    const { node } = path;
    if (isAction(path)) source.precede(path, `${hit(node)};`);
    if (isFunction(node)) {
      if (node.body.type !== "BlockStatement") count(node.body);
      else if (node.body.body.length === 0) source.surround(node.body, `${hit(node)};`);
    }
    switch (node.type) {
      case "IfStatement":
      case "ConditionalExpression": {
        const [yes, no] = ["true", "false"].map((way) => hit(node.test, `This condition was never ${way}`));
        source.wrap(node.test, "((", `)?(${yes},true):(${no},false))`);
        break;
      }
      case "LogicalExpression":
        count(node.right, `The right side of ${node.operator} was never needed`);
        break;
      case "AssignmentPattern":
        if (!takesAName(node.right)) count(node.right, "This default value was never used");
        break;
      case "SwitchCase": {
        const taken = `${hit(node.test ?? node, "This case was never taken")};`;
        source.insert(node.consequent[0]?.start ?? (node.end as number), taken);
        break;
      }
      case "ClassProperty":
      case "ClassPrivateProperty":
        if (node.value && !takesAName(node.value)) count(node.value);
    }
  }

  if (testNames.length > 0) source.walk(({ node }) => markTest(source, node, testNames));
  if (code !== "none") source.walk(visit, code === "all" ? undefined : isPartOfTests);
  return sites;
}

/** A program's own xUnit runs its tests, so each has to say when it is running. */
function markTest(source: Source, node: t.Node, testNames: readonly string[]): void {
  const place = node.type === "ClassMethod" ? testNames.indexOf(nameOf(node.key) ?? "") : -1;
  if (place < 0) return;
  const { body } = node as t.ClassMethod;
  source.surround(body, `const __entered=${PROBE}.enter(${place});try{`, `}finally{${PROBE}.exit(__entered)}`);
}
