// Splices in the calls by which statements and branches say that they were reached.
import type * as t from "@babel/types";
import { PROBE } from "../../../engine/probe/protocol.ts";
import type { CoverageSite, Request, Span } from "../../../engine/probe/sites.ts";
import { isFunction, nameOf } from "../compile/syntax-tree.ts";
import { coverOptionalLink } from "./optional-chains.ts";
import { isAction, isPartOfTests, type Path, type Source, spanOf, unwrap } from "./syntax.ts";

/** A function or class with no name takes one from where it is assigned, and would lose that behind a probe. */
function takesAName(value: t.Node): boolean {
  const node = unwrap(value);
  return isFunction(node) || node.type === "ClassExpression";
}

/** Makes each statement and each branch report that it was reached. */
export function forCoverage(source: Source, { path: file, firstId, code, testNames }: Request): CoverageSite[] {
  const sites: CoverageSite[] = [];
  const addSite = (span: Span, missed?: string): number =>
    firstId + sites.push({ file, id: firstId + sites.length, ...span, missed }) - 1;
  const hit = (node: t.Node, missed?: string): string => `${PROBE}.hit(${addSite(spanOf(node), missed)})`;
  const count = (expression: t.Node, missed?: string): void =>
    source.wrap(expression, `(${hit(expression, missed)},`, ")");

  /** A function that would be named after the variable gets the same name from a property. */
  function countAssigned({ left, right }: t.AssignmentExpression | t.AssignmentPattern, missed: string): void {
    count(right, missed);
    const target = unwrap(left);
    if (target.type === "Identifier" && takesAName(right)) {
      source.wrap(right, `{["${target.name}"]:`, `}["${target.name}"]`);
    }
  }

  /** Only the case at which the switch is entered counts, and not those that it then falls through. */
  function coverSwitch(node: t.SwitchStatement): void {
    const enter = (at: t.Node, missed: string): string => `if(!__matched){__matched=true;${hit(at, missed)}}`;
    source.wrap(node, "{let __matched=false;", "}");
    for (const each of node.cases) {
      const start = each.consequent[0]?.start ?? (each.end as number);
      source.insert(start, enter(each.test ?? each, "This case was never taken"));
    }
    if (node.cases.every(({ test }) => test)) {
      const unmatched = enter(node.discriminant, "This switch never met a value that has no case");
      source.insert((node.end as number) - 1, `${node.cases.length > 0 ? ";" : ""}default:${unmatched}`);
    }
  }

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
      case "AssignmentExpression":
        if (["||=", "&&=", "??="].includes(node.operator)) {
          countAssigned(node, `The right side of ${node.operator} was never needed`);
        }
        break;
      case "AssignmentPattern":
        countAssigned(node, "This default value was never used");
        break;
      case "OptionalMemberExpression":
      case "OptionalCallExpression":
        if (node.optional) coverOptionalLink(source, { ...path, node }, addSite);
        break;
      case "SwitchStatement":
        coverSwitch(node);
        break;
      case "CatchClause":
        // A catch with statements needs no site of its own: they show whether it was reached.
        if (node.body.body.length === 0) source.surround(node.body, hit(node, "This catch never caught anything"));
        break;
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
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
