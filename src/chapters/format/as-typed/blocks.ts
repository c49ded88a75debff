// Splits a chapter's rows into fences and single lines of text. Unlike Markdown, it finds a fence inside a list too.

export interface Fence {
  is: "fence";
  /** That of its opening backticks. */
  line: number;
  /** As typed, from the opening backticks to the closing ones. */
  rows: string[];
  ticks: string;
  /** What follows the opening backticks. */
  info: string;
  /** The rows between, without the fence's own indentation. */
  content: string[];
  isClosed: boolean;
}

export type Block = Fence | { is: "text"; line: number; text: string };

/** With ordinary spaces for the no-break and wide ones, and without the characters that take no room. */
export function plainSpaces(text: string): string {
  return text.replace(/[\u200B\u2060\uFEFF\u00AD]/g, "").replace(/[\u00A0\u2000-\u200A\u202F\u3000]/g, " ");
}

const OPENING = /^([ \t]*)(```+(?=[^`]*$)|~~~+)(.*)$/;

export function blocksIn(rows: readonly string[], from: number): Block[] {
  const blocks: Block[] = [];
  let isInList = false;
  for (let at = from; at < rows.length; at++) {
    const text = rows[at] ?? "";
    const [, indent = "", ticks, info = ""] = OPENING.exec(plainSpaces(text)) ?? [];
    if (/^\S/.test(text)) isInList = /^([-*+]|\d+[.)])\s/.test(text);
    // Outside a list, four spaces make an example of whatever follows.
    if (!ticks || (!isInList && /^( {4}|\t)/.test(indent))) {
      blocks.push({ is: "text", line: at + 1, text });
      continue;
    }
    const closing = new RegExp(`^[ \\t]{0,${indent.length + 3}}${ticks}+[ \\t]*$`);
    let end = at + 1;
    while (end < rows.length && !closing.test(plainSpaces(rows[end] ?? ""))) end++;
    const outdent = new RegExp(`^[ \\t]{0,${indent.length}}`);
    const content = rows.slice(at + 1, end).map((row) => row.replace(outdent, ""));
    const isClosed = end < rows.length;
    blocks.push({
      is: "fence",
      line: at + 1,
      rows: rows.slice(at, end + 1),
      ticks,
      info: info.trim(),
      content,
      isClosed,
    });
    at = end;
  }
  return blocks;
}
