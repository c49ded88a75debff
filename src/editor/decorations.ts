// Results and changes, as decorations of one file.

import { changedLines } from "../reports/line-diff.ts";
import type { Files } from "../workspace/files.ts";
import type { ResultMark } from "./marks.ts";
import { editor, Range } from "./monaco.ts";
import { RUNS_TEST } from "./run-marks.ts";

export type Decoration = editor.IModelDeltaDecoration;

const INLINE_LENGTH = 160;

/** Hovers take Markdown, and a message must stay text. */
export function asCodeBlock(text: string): { value: string } {
  return { value: text.replace(/^/gm, "    ") };
}

/** A message to show at the end of a line. */
export function inlineMessage(text: string, inlineClassName: string): editor.InjectedTextOptions {
  const flat = text.replace(/\s+/g, (space) => (/^ +$/.test(space) ? space : " "));
  const content = `  ${flat.length > INLINE_LENGTH ? `${flat.slice(0, INLINE_LENGTH)}…` : flat}`;
  return { content, inlineClassName, cursorStops: editor.InjectedTextCursorStops.None };
}

export function resultMarks(marks: readonly ResultMark[], path: string, model: editor.ITextModel): Decoration[] {
  const own = marks.filter(({ location }) => location.file === path && location.line <= model.getLineCount());
  return own.map(({ kind, location: { line }, text, canRun }) => {
    const range = new Range(line, 1, line, model.getLineMaxColumn(line));
    if (kind !== "fault" && kind !== "problem") {
      const glyphMarginClassName = `mark mark-${kind} ${canRun ? RUNS_TEST : ""}`;
      const options = { glyphMarginClassName, glyphMarginHoverMessage: asCodeBlock(text) };
      return { range: range.collapseToStart(), options };
    }
    const [hoverMessage, after] = [asCodeBlock(text), inlineMessage(text, `inline-${kind}`)];
    return {
      range,
      options: { isWholeLine: true, showIfCollapsed: true, className: `line-${kind}`, hoverMessage, after },
    };
  });
}

/** The lines that a change added, and the places where it only took lines away. */
export function changeMarks({ before, after }: { before: Files; after: Files }, path: string): Decoration[] {
  return changedLines(before[path] ?? "", after[path] ?? "").map(({ from, to }) => ({
    range: new Range(from, 1, Math.max(from, to), 1),
    options: { isWholeLine: true, className: to < from ? "line-cut" : "line-changed" },
  }));
}
