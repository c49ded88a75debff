// Covers the two ways of a `?.`: it stops at null or undefined, or it goes on. `probe/chain-probes.ts` has the
// other half. Each part of a chain must still be evaluated once, and a method must keep its `this`.
import type * as t from "@babel/types";
import { PROBE } from "../../../engine/probe/protocol.ts";
import type { Span } from "../../../engine/probe/sites.ts";
import { type Path, type Source, unwrap } from "./syntax.ts";

type Link = t.OptionalMemberExpression | t.OptionalCallExpression;
type Member = t.MemberExpression | t.OptionalMemberExpression;

const NEVER_STOPPED = "This ?. never met null or undefined";
const NEVER_WENT_ON = "This ?. never had a value to go on with";

const isLink = (node: t.Node): node is Link =>
  node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression";

/** What stands before the link's `?.`. */
const headOf = (link: Link): t.Node => (link.type === "OptionalCallExpression" ? link.callee : link.object);

/** The `a.f` of `a.f?.()`. Passing it through a probe would part the method from its object. */
function methodOf(link: Link): Member | undefined {
  const callee = link.type === "OptionalCallExpression" ? unwrap(link.callee) : undefined;
  return callee?.type === "MemberExpression" || callee?.type === "OptionalMemberExpression" ? callee : undefined;
}

/** Whether a later `?.` of the same chain passes this link's result through a probe. */
function feedsALaterLink({ node, parent }: Path): boolean {
  if (parent?.node.type === "TSNonNullExpression") return feedsALaterLink(parent);
  if (!parent || !isLink(parent.node) || headOf(parent.node) !== node) return false;
  return (parent.node.optional && !methodOf(parent.node)) || feedsALaterLink(parent);
}

/** `a?.b` becomes `link(…, a)?.b`, and `a.f?.(x)` becomes `mayCall(…, a).f?.(...calls(…), x)`. */
export function coverOptionalLink(
  source: Source,
  path: Path<Link>,
  addSite: (span: Span, missed: string) => number,
): void {
  const { node } = path;
  const span = source.spanAfter(headOf(node), "?.");
  const wentOn = addSite(span, NEVER_WENT_ON);
  const method = methodOf(node);
  // Each probe starts with a space, since a keyword may stand right before it.
  if (!method) {
    const stopped = addSite(span, NEVER_STOPPED);
    source.wrap(headOf(node), ` ${PROBE}.link(${stopped},${wentOn},${feedsALaterLink(path)},`, ")");
    return;
  }

  // `super` is no value, and a probe around the `a?.b` of `a?.b.f` would end that chain before `.f`.
  const isMidChain = method.type === "OptionalMemberExpression" && !method.optional;
  const stopped = method.object.type === "Super" || isMidChain ? undefined : addSite(span, NEVER_STOPPED);
  if (stopped !== undefined) source.wrap(method.object, ` ${PROBE}.mayCall(${stopped},`, ")");
  const [first] = (node as t.OptionalCallExpression).arguments;
  source.insert(first?.start ?? (node.end as number) - 1, `...${PROBE}.calls(${wentOn},${stopped}),`);
}
