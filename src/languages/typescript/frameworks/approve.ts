// Works out the files that approving snapshots gives. The page's Approve and the command's `--update` both use it.
// It needs the parser, so the page loads it on demand.

import type * as t from "@babel/types";
import type { SnapshotOffer } from "../../../reports/run-report.ts";
import { inlineLiteral } from "../../../spec/snapshots/inline-text.ts";
import { withSnapshots } from "../../../spec/snapshots/snap-file.ts";
import type { Files } from "../../../workspace/files.ts";
import type { Read } from "../../../workspace/sources.ts";
import { childrenOf, nameOf, parseSource } from "../compile/syntax-tree.ts";

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The new text of each file that changes. It throws, naming the cause, if any snapshot cannot be written. */
export function approved(offers: readonly SnapshotOffer[], read: Read): Files {
  const files = [...new Set(offers.map(({ file }) => file))];
  return Object.fromEntries(
    files.map((file) => [
      file,
      withOffers(
        file,
        read(file),
        offers.filter((offer) => offer.file === file),
      ),
    ]),
  );
}

function withOffers(file: string, source: string | undefined, offers: SnapshotOffer[]): string {
  const changes = offers.map(({ change }) => change);
  const [first] = changes;
  if (changes.some(({ is, text }) => is !== first?.is || (is === "file" && text !== first.text))) {
    throw new Error(`${file} is the snapshot of different values, so no one text can match them all.`);
  }
  if (first?.is === "file") return first.text;
  if (first?.is !== "stored") return withInline(file, source ?? "", offers);
  const stored = changes.flatMap((change) => (change.is === "stored" ? [[change.key, change.text] as const] : []));
  return withLineEndsOf(source ?? "", withSnapshots(file, source, first.form, stored));
}

function withInline(file: string, source: string, offers: SnapshotOffer[]): string {
  const tree = parseSource(file, source);
  const edits = new Map<number, Edit>();
  for (const offer of offers) {
    const { line = 0, column = 0 } = offer.calledAt ?? {};
    const call = inlineCallAt(tree, line, column - 1);
    if (!call) throw new Error(`The inline snapshot at ${file}:${line} is not in a call that can be rewritten.`);
    const edit = editFor(call, source, offer.change);
    if ((edits.get(edit.start) ?? edit).text !== edit.text) {
      throw new Error(`The inline snapshot at ${file}:${line} is given different values. Use toMatchSnapshot there.`);
    }
    edits.set(edit.start, edit);
  }
  return [...edits.values()]
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

/** Engines differ on the column that they give a call, so this takes the innermost one around the place. */
function inlineCallAt(node: t.Node, line: number, column: number): t.CallExpression | undefined {
  const order = (place: { line: number; column: number }): number => place.line - line || place.column - column;
  if (node.loc && (order(node.loc.start) > 0 || order(node.loc.end) < 0)) return undefined;
  const inner = childrenOf(node).flatMap(([, child]) => inlineCallAt(child, line, column) ?? [])[0];
  const isInline = node.type === "CallExpression" && /^to\w+InlineSnapshot$/.test(nameOf(node.callee) ?? "");
  return inner ?? (isInline ? node : undefined);
}

function editFor(call: t.CallExpression, source: string, change: SnapshotOffer["change"]): Edit {
  const nameEnd = call.callee.end ?? 0;
  const indent = /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", nameEnd - 1) + 1))?.[0] ?? "";
  const text = withLineEndsOf(source, inlineLiteral(change.text, indent));
  const properties = change.is === "inline" && change.hasProperties ? call.arguments[0] : undefined;
  const old = call.arguments[properties ? 1 : 0];
  if (old) return { start: old.start ?? 0, end: old.end ?? 0, text };
  const at = properties?.end ?? (call.end ?? 1) - 1;
  return { start: at, end: at, text: properties ? `, ${text}` : text };
}

function withLineEndsOf(source: string, text: string): string {
  return source.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}
