// The marks in the margin that run one test, and the key that does the same.

import { editor, KeyCode, KeyMod, Range } from "./monaco.ts";

/** A margin's mark with this class runs the test on its line. */
export const RUNS_TEST = "mark-run";

export function runMarks(lines: readonly number[], model: editor.ITextModel): editor.IModelDeltaDecoration[] {
  return lines.map((line) => {
    const column = model.getLineFirstNonWhitespaceColumn(line);
    return {
      range: new Range(line, column, line, column + 1),
      options: {
        glyphMarginClassName: `mark ${RUNS_TEST}`,
        glyphMarginHoverMessage: { value: "Click to run only this test" },
        stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
      },
    };
  });
}

/** The nearest line with such a mark, at or above this one. */
export function markedLineAbove(model: editor.ITextModel, line: number): number | undefined {
  const lines = model
    .getAllMarginDecorations()
    .filter(({ options }) => options.glyphMarginClassName?.includes(RUNS_TEST))
    .map(({ range }) => range.startLineNumber)
    .filter((marked) => marked <= line);
  return lines.length > 0 ? Math.max(...lines) : undefined;
}

export function listenForRuns(
  code: editor.IStandaloneCodeEditor,
  { onClick, onKey }: { onClick(line: number): void; onKey(): void },
): void {
  code.onMouseDown(({ target, event }) => {
    const [model, line] = [code.getModel(), target.position?.lineNumber];
    const isInMargin = event.leftButton && target.type === editor.MouseTargetType.GUTTER_GLYPH_MARGIN;
    if (isInMargin && model && line && markedLineAbove(model, line) === line) onClick(line);
  });
  code.addAction({
    id: "greenbar.runOneTest",
    label: "Run Only This Test",
    keybindings: [KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.Enter],
    contextMenuGroupId: "navigation",
    run: onKey,
  });
}
