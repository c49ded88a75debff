// Coverage, inserted defects and a trace's line, as decorations of one file.

import type { Span } from "../engine/probe/sites.ts";
import type { Coverage } from "../insight/coverage.ts";
import type { Mutation } from "../insight/mutation.ts";
import { gapText, lineText, missText, wasMissed } from "../insight/wording.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import { asCodeBlock, type Decoration, inlineMessage } from "./decorations.ts";
import { type editor, Range } from "./monaco.ts";

const rangeOf = ({ line, column, endLine, endColumn }: Span): Range => new Range(line, column, endLine, endColumn);

export function coverageMarks({ lines }: Coverage, path: string): Decoration[] {
  return lines
    .filter(({ file }) => file === path)
    .flatMap((covered) => {
      const { line, isReached, gaps } = covered;
      const reach = isReached ? (gaps.length > 0 ? "part" : "all") : "none";
      const options = {
        firstLineDecorationClassName: `reach reach-${reach}`,
        linesDecorationsTooltip: lineText(covered),
      };
      return [
        { range: new Range(line, 1, line, 1), options },
        ...gaps.map((gap) => ({
          range: rangeOf(gap),
          options: { inlineClassName: "unreached", hoverMessage: asCodeBlock(gapText(gap)) },
        })),
      ];
    });
}

/** Each change that no test noticed is outlined, and the first on its line is spelled out after it. */
export function mutantMarks({ judged }: Mutation, path: string, model: editor.ITextModel): Decoration[] {
  const missed = judged.filter(
    (mutant) => mutant.file === path && mutant.line <= model.getLineCount() && wasMissed(mutant),
  );
  const plain = (text: string): string => text.replaceAll("`", "");
  const notes = [...new Set(missed.map(({ line }) => line))].map((line) => {
    const [first, ...others] = missed.filter((mutant) => mutant.line === line);
    const text = `Unnoticed: ${plain(first?.change ?? "")}${others.length > 0 ? `, and ${others.length} more` : ""}`;
    const range = new Range(line, 1, line, model.getLineMaxColumn(line));
    return { range, options: { after: inlineMessage(text, "inline-problem") } };
  });
  const outlines = missed.map((mutant) => ({
    range: rangeOf(mutant),
    options: { className: "unnoticed", hoverMessage: asCodeBlock(plain(missText(mutant))) },
  }));
  return [...notes, ...outlines];
}

export function traceMarks({ file, line }: SourceLocation, path: string): Decoration[] {
  return file === path
    ? [{ range: new Range(line, 1, line, 1), options: { isWholeLine: true, className: "line-traced" } }]
    : [];
}
