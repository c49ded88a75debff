// A brief seldom fixes all the words of an error, and a learner's test often does. Such a test fails on the reference
// and is no misreading. It is told from a wrong one by giving the reference's errors the words that it asks for.

import type * as t from "@babel/types";
import type { Files } from "../../workspace/files.ts";
import { descendants, treesOf } from "../coach/syntax/tree.ts";
import { type AuditRuns, passesIn, type Results } from "./audit-runs.ts";

/** How many whole messages are tried. Each costs a run. */
const MOST_MESSAGES = 8;

/** Some text that a simple pattern would match. */
function matchFor(pattern: string): string {
  return pattern
    .replace(/^\^|\$$|\\b|[()]|\.[*?]/g, "")
    .replace(/\\d[+*]?/g, "0")
    .replace(/(\\s|\.)[+*]|\\s/g, " ")
    .replace(/\\(.)/g, "$1");
}

function wordsIn(node: t.Node): string[] {
  if (node.type === "StringLiteral") return [node.value];
  return node.type === "RegExpLiteral" ? [matchFor(node.pattern)] : [];
}

/** The text behind a value as a failure shows it, such as `'too low'` or `[RangeError: too low]`. */
function textOf(shown: string): string {
  const pattern = /^\/(.*)\/\w*$/s.exec(shown)?.[1];
  if (pattern !== undefined) return matchFor(pattern);
  const text = /^(['"`])(.*)\1$/s.exec(shown)?.[2] ?? /^\[?\w*Error: (.*?)\]?$/m.exec(shown)?.[1];
  return (text ?? shown).replace(/\\(['"\\])/g, "$1");
}

/** Those of the failing tests that pass once the reference's errors are worded as they expect. */
export async function failingOnWords(
  failing: readonly string[],
  plain: Results,
  { reference, own, runs }: { reference: Files; own: Files; runs: AuditRuns },
): Promise<string[]> {
  if (failing.length === 0 || !Object.values(reference).some((text) => /\bthrow\b/.test(text))) return [];
  const faultIn = ({ byTest }: Results, id: string) => byTest.get(id)?.fault;
  const written = treesOf(own).flatMap(({ program }) => descendants(program).flatMap(wordsIn));
  const expected = failing.map((id) => textOf(faultIn(plain, id)?.expected ?? ""));
  const text = [...new Set([...expected, ...written])].join(" ");
  const lengthened = await runs.on(reference, { words: { text, isWhole: false } });
  const found = failing.filter((id) => passesIn(lengthened, id));

  // A test that compares the whole message still fails, and now for another reason.
  const reasonIn = (results: Results, id: string): string =>
    `${faultIn(results, id)?.message} ${faultIn(results, id)?.actual}`;
  const exacting = failing.filter((id) => !found.includes(id) && reasonIn(lengthened, id) !== reasonIn(plain, id));
  const messages = new Set(exacting.map((id) => expected[failing.indexOf(id)] as string));
  for (const message of [...messages].slice(0, MOST_MESSAGES)) {
    const reworded = await runs.on(reference, { words: { text: message, isWhole: true } });
    found.push(...exacting.filter((id) => passesIn(reworded, id)));
  }
  return found;
}
