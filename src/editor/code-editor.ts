import type { TypeProblem } from "../chapters/judge.ts";
import type { Files } from "../engine/workspace.ts";
import { changedLines } from "../reports/line-diff.ts";
import type { RunReport } from "../reports/run-report.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import { type Mark, marksOf } from "./marks.ts";
import { Models } from "./models.ts";
import { editor, type IDisposable, Range } from "./monaco.ts";
import { checkTypes } from "./type-checker.ts";

export { setTheme } from "./themes.ts";
export { FilesChecker } from "./type-checker.ts";

export interface EditorEvents {
  onEdit(path: string, text: string): void;
  /** Go to Definition wants another file. */
  onGoTo(location: SourceLocation): void;
}

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Code editor. Press Escape and then Tab to leave it.",
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  readOnlyMessage: { value: "This file is read-only." },
  padding: { top: 14, bottom: 14 },
  glyphMargin: true,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 14,
  folding: false,
  stickyScroll: { enabled: false },
  minimap: { enabled: false },
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, useShadows: false, alwaysConsumeMouseWheel: false },
  wordWrap: "on",
  wrappingIndent: "indent",
  fixedOverflowWidgets: true,
  bracketPairColorization: { enabled: false },
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "smart",
  acceptSuggestionOnCommitCharacter: false,
  // Quick fixes wake the type checker at each move of the cursor. Ctrl+. still offers them.
  lightbulb: { enabled: editor.ShowLightbulbIconMode.Off },
};

const INLINE_LENGTH = 160;
/** A change seldom ends on its first line, so this many more are brought into view. */
const LINES_AFTER = 5;
const [FONT_SIZE, LINE_HEIGHT] = [13.5, 22];

/** Monaco, showing one file of a workspace. */
export class CodeEditor {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #models: Models;
  readonly #opener: IDisposable;
  readonly #views = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  readonly #decorations = new WeakMap<editor.ITextModel, string[]>();
  readonly #changeMarks = new WeakMap<editor.ITextModel, string[]>();
  #files: Files = {};

  constructor(element: HTMLElement, events: EditorEvents) {
    this.#models = new Models(events.onEdit);
    this.#editor = editor.create(element, OPTIONS);
    this.#opener = editor.registerEditorOpener({
      openCodeEditor: (_source, uri, at) => {
        const file = uri.path.slice(1);
        if (!at || !this.#models.byPath.has(file)) return false;
        const [line, column] = "lineNumber" in at ? [at.lineNumber, at.column] : [at.startLineNumber, at.startColumn];
        events.onGoTo({ file, line, column });
        return true;
      },
    });
    letTabLeaveAfterEscape(element);
    void document.fonts.load(`1em ${OPTIONS.fontFamily}`).then(editor.remeasureFonts, () => {});
  }

  /** With `canUndo`, Ctrl+Z takes back whatever this changes. */
  show(files: Files, active: string, canUndo: boolean): void {
    const shown = this.#editor.getModel();
    const view = this.#editor.saveViewState();
    const isReplaced = shown !== null && files !== this.#files && shown.getValue() !== files[active];
    if (files !== this.#files) this.#models.sync(files, canUndo);
    this.#files = files;
    const model = this.#models.byPath.get(active) ?? null;
    if (shown) this.#views.set(shown, view);
    if (model !== shown) this.#editor.setModel(model);
    if (model && (model !== shown || isReplaced)) this.#editor.restoreViewState(this.#views.get(model) ?? null);
  }

  setReadOnly(readOnly: boolean): void {
    this.#editor.updateOptions({ readOnly });
  }

  /** Sets the type to so many times its usual size. Large type needs less room between its lines. */
  setScale(scale: number): void {
    const lineHeight = Math.round(LINE_HEIGHT * (scale > 1 ? scale * 0.9 : 1));
    this.#editor.updateOptions({ fontSize: FONT_SIZE * scale, lineHeight });
  }

  /** Marks the lines that a change added, and the places where it only took lines away. */
  markChange(change: { before: Files; after: Files } | undefined): void {
    for (const [path, model] of this.#models.byPath) {
      const stretches = change ? changedLines(change.before[path] ?? "", change.after[path] ?? "") : [];
      const decorations = stretches.map(({ from, to }) => ({
        range: new Range(from, 1, Math.max(from, to), 1),
        options: { isWholeLine: true, className: to < from ? "line-cut" : "line-changed" },
      }));
      this.#changeMarks.set(model, model.deltaDecorations(this.#changeMarks.get(model) ?? [], decorations));
    }
  }

  /** Scrolls the open file to a line. With `focus`, the cursor goes there too. */
  reveal({ line, column }: SourceLocation, focus: boolean): void {
    this.#editor.layout();
    this.#editor.setPosition({ lineNumber: line, column });
    this.#editor.revealLinesInCenterIfOutsideViewport(line, line + LINES_AFTER, editor.ScrollType.Immediate);
    if (focus) this.#editor.focus();
  }

  /** Marks each test with its outcome, and puts each message on its line. */
  showResults(report: RunReport | undefined): void {
    const marks = report ? marksOf(report) : [];
    for (const [path, model] of this.#models.byPath) {
      const own = marks.filter(({ location }) => location.file === path && location.line <= model.getLineCount());
      const decorations = own.map((mark) => decorationOf(mark, model));
      this.#decorations.set(model, model.deltaDecorations(this.#decorations.get(model) ?? [], decorations));
    }
  }

  /** The type errors of the files on show, or `undefined` if they changed meanwhile. */
  checkTypes(): Promise<TypeProblem[] | undefined> {
    const files = this.#files;
    return checkTypes(this.#models.byPath, () => this.#files !== files);
  }

  dispose(): void {
    this.#opener.dispose();
    this.#editor.dispose();
    this.#files = {};
    this.#models.sync({}, false);
  }
}

function letTabLeaveAfterEscape(element: HTMLElement): void {
  let escaped = false;
  const listen = (event: KeyboardEvent): void => {
    if (escaped && event.key === "Tab") event.stopPropagation();
    if (event.key !== "Shift") escaped = event.key === "Escape";
  };
  element.addEventListener("keydown", listen, { capture: true });
}

/** Hovers take Markdown, and a message must stay text. */
function asCodeBlock(text: string): { value: string } {
  return { value: text.replace(/^/gm, "    ") };
}

function decorationOf(
  { kind, location: { line }, text }: Mark,
  model: editor.ITextModel,
): editor.IModelDeltaDecoration {
  const range = new Range(line, 1, line, model.getLineMaxColumn(line));
  if (kind !== "fault" && kind !== "problem") {
    const options = { glyphMarginClassName: `mark mark-${kind}`, glyphMarginHoverMessage: asCodeBlock(text) };
    return { range: range.collapseToStart(), options };
  }
  const flat = text.replace(/\s+/g, (space) => (/^ +$/.test(space) ? space : " "));
  const content = `  ${flat.length > INLINE_LENGTH ? `${flat.slice(0, INLINE_LENGTH)}…` : flat}`;
  return {
    range,
    options: {
      isWholeLine: true,
      showIfCollapsed: true,
      className: `line-${kind}`,
      hoverMessage: asCodeBlock(text),
      after: { content, inlineClassName: `inline-${kind}`, cursorStops: editor.InjectedTextCursorStops.None },
    },
  };
}
