// Where a teacher gives a solution and no faulty versions, inserted defects stand in for them.

import type { Mutant } from "../../engine/probe/sites.ts";
import { isFunction, nameOf } from "../../languages/typescript/compile/syntax-tree.ts";
import type { Files } from "../../workspace/files.ts";
import { descendants, treeOf } from "../coach/syntax/tree.ts";
import { wordsOfName } from "./acceptance.ts";
import type { FaultyVersion } from "./reference.ts";

/** How many defects are tried on the teacher's tests, and how many of those a learner gets. */
const MOST_TRIED = 48;
const MOST_KEPT = 16;

/** The mutant as a change to the text, with a sentence that names the function that it is in. */
function versionOf(
  { file, line, column, endLine, endColumn, change, replacement }: Mutant,
  code: Files,
): FaultyVersion {
  const text = code[file] as string;
  const starts = [0, ...[...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map((end) => end.index + end[0].length)];
  const [start, end] = [(starts[line - 1] as number) + column - 1, (starts[endLine - 1] as number) + endColumn - 1];
  const around = descendants(treeOf(file, text).program).filter(
    (node) => (node.start as number) <= start && end <= (node.end as number),
  );
  const named = around.find((node) => isFunction(node) || node.type === "VariableDeclarator");
  const owner = named && nameOf(Reflect.get(named, "id") ?? Reflect.get(named, "key"));
  // A statement that opened with a parenthesis would join a line before it that has no semicolon.
  const opensStatement = around.some((node) => node.type === "ExpressionStatement" && node.start === start);
  const inserted = opensStatement && replacement !== ";" ? `void 0, ${replacement}` : replacement;
  return { says: `In \`${owner ?? file}\`: ${change}.`, splices: [[file, start, end, inserted]] };
}

/** Versions to try, spread evenly over the code. */
export function versionsOf(mutants: readonly Mutant[], code: Files): FaultyVersion[] {
  const inOrder = mutants.toSorted((a, b) => a.id - b.id);
  const stride = Math.max(1, inOrder.length / MOST_TRIED);
  return inOrder
    .filter((_, at) => Math.floor(at / stride) > Math.floor((at - 1) / stride))
    .map((mutant) => versionOf(mutant, code));
}

/**
 * The versions to keep, given the teacher's test that catches each. One that none catches may be no fault at all, and
 * is dropped. Each test's versions take turns, so that the few that are kept ask for different things.
 */
export function keptOf(tried: readonly FaultyVersion[], catches: readonly (string | null)[]): FaultyVersion[] {
  const caught = tried.flatMap((version, at) => {
    const test = catches[at];
    if (!test) return [];
    const turn = catches.slice(0, at).filter((other) => other === test).length;
    const hint = `The teacher catches it with a test called “${wordsOfName(test)}”.`;
    return { version: { ...version, hint }, turn };
  });
  return caught
    .sort((a, b) => a.turn - b.turn)
    .slice(0, MOST_KEPT)
    .map(({ version }) => version);
}
