// Instruments a file for mutation testing. `changes.ts` lists the defects, and `probe/mutant-runs.ts` switches them on.

import type * as t from "@babel/types";
import { PROBE } from "../../../engine/probe/protocol.ts";
import type { Mutant, Request } from "../../../engine/probe/sites.ts";
import { isFunction, isLoop } from "../compile/syntax-tree.ts";
import { changesTo, removalOf } from "./changes.ts";
import { isAction, isPartOfTests, type Path, type Source, spanOf } from "./syntax.ts";

const TURN = `${PROBE}.turn();`;

/**
 * Puts every mutant into the file at once, each behind a switch, so that it is compiled only once.
 *
 *     a < b    ->    (__probe.on(7) ? ((a) <= (b)) : (a < b))
 */
export function forMutants(source: Source, { path: file, firstId, code }: Request): Mutant[] {
  const mutants: Mutant[] = [];
  const textOf = (node: t.Node): string => source.textOf(node);
  function switchFor(node: t.Node, change: string, replacement: string): string {
    const id = firstId + mutants.length;
    mutants.push({ file, id, ...spanOf(node), change, replacement });
    return `${PROBE}.on(${id})`;
  }

  function visit(path: Path): void {
    const { node } = path;
    if (isAction(path)) {
      const removal = removalOf(node, textOf);
      // Without a semicolon in front, an opening parenthesis would join the line before.
      source.precede(path, removal ? `;if(!${switchFor(node, removal, ";")})` : ";");
    }
    for (const { words, replacement } of changesTo(path, textOf)) {
      source.wrap(node, `(${switchFor(node, words, `(${replacement})`)}?(${replacement}):(`, "))");
    }
  }

  // A test's own loop may wait on the code under test, so every loop is counted.
  source.walk(({ node }) => {
    if (isLoop(node) || (isFunction(node) && node.body.type === "BlockStatement"))
      source.surround(node.body as t.Statement, TURN);
  });
  if (code !== "none") source.walk(visit, code === "all" ? undefined : isPartOfTests);
  return mutants;
}
