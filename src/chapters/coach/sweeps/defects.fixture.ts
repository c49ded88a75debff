// Inserts defects, one at a time, in the lines of code that a step's solution changes.
import { diffLines } from "diff";
import MagicString from "magic-string";
import { holdsTests } from "../../../languages/languages.ts";
import { isScript } from "../../../languages/typescript/basics.ts";
import { changesTo, removalOf } from "../../../languages/typescript/instrument/changes.ts";
import { isAction, Source } from "../../../languages/typescript/instrument/syntax.ts";
import { run } from "../coach.fixture.ts";

function changedLines(before, after) {
  const lines = new Set();
  let line = 1;
  for (const { added, removed, count } of diffLines(before, after, { ignoreWhitespace: true })) {
    for (let n = 0; n < count && !removed; n++, line++) if (added) lines.add(line);
  }
  return lines;
}

/** A variable or a field that is read for its value. */
function isRead({ node, parent: { node: above }, key }) {
  if (node.type !== "Identifier" && node.type !== "MemberExpression") return false;
  if (key === "left") return above.type === "BinaryExpression";
  return /^(right|arguments|expressions|init|consequent|alternate)$/.test(key) || above.type === "ReturnStatement";
}

/** The first number or text that each of these nodes gives while the chapter's tests run. */
async function firstValues({ program }, files, path, nodes) {
  const text = new MagicString(files[path]);
  for (const [n, { start, end }] of nodes.entries()) text.appendRight(start, `__first(${n}, `).prependLeft(end, ")");
  const spy = `function __first(n, value) {
    if (/number|string/.test(typeof value)) console.log("first " + JSON.stringify([n, value]));
    return value;
  }`;
  const { output } = await run({ ...files, [path]: `${text}\n${spy}` }, program);
  const pairs = output.flatMap((line) => (line.text.startsWith("first [") ? [JSON.parse(line.text.slice(6))] : []));
  return new Map(pairs.reverse().map(([n, value]) => [nodes[n], JSON.stringify(value)]));
}

/**
 * The slips that "Test my tests" inserts, and one that it does not: a variable replaced by the value that it has in
 * the chapter's first test, which is how a learner's shortcut looks.
 */
export async function defectsOf(chapter, { start, solution }) {
  const defects = [];
  for (const [path, text] of Object.entries(solution)) {
    if (!isScript(path) || path === chapter.program || holdsTests(path, solution)) continue;
    const lines = changedLines(start[path] ?? "", text);
    const source = new Source(path, text);
    const textOf = (node) => source.textOf(node);
    const add = (node, words, replacement) =>
      defects.push({
        words: `${text.split("\n")[node.loc.start.line - 1].trim()} → ${words}`,
        files: { ...solution, [path]: text.slice(0, node.start) + replacement + text.slice(node.end) },
      });
    const reads = [];
    source.walk((at) => {
      if (!lines.has(at.node.loc.start.line)) return;
      const removal = isAction(at) && removalOf(at.node, textOf);
      if (removal) add(at.node, "removed", ";");
      for (const { words, replacement } of changesTo(at, textOf)) add(at.node, words, `(${replacement})`);
      if (isRead(at)) reads.push(at.node);
    });
    for (const [node, value] of await firstValues(chapter, solution, path, reads))
      add(node, `\`${textOf(node)}\` fixed at ${value}`, `(${value})`);
  }
  return defects;
}
