// The editor's entry, which the page loads on demand. Monaco needs a browser as soon as it is imported, so other
// folders import only types from this one. The editor holds no state of the app's: it is told what to show, and reports
// edits.

import type { TypeProblem } from "../chapters/judge.ts";
import type { Coverage } from "../insight/coverage.ts";
import type { Mutation } from "../insight/mutation.ts";
import type { RunReport } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import { changeMarks, type Decoration, resultMarks } from "./decorations.ts";
import { coverageMarks, mutantMarks, traceMarks } from "./insight-marks.ts";
import { marksOf } from "./marks.ts";
import { Models } from "./models.ts";
import { editor, type IDisposable, setUpMonaco } from "./monaco.ts";
import { checkTypes, setUpTypeChecker } from "./type-checker.ts";

export { setTheme } from "./themes.ts";
export { FilesChecker } from "./type-checker.ts";

export interface EditorEvents {
  onEdit(path: string, text: string): void;
  /** Go to Definition wants another file. */
  onGoTo(location: SourceLocation): void;
  /** The user has put the cursor on this line. */
  onCursor(file: string, line: number): void;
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

/** A change seldom ends on its first line, so this many more are brought into view. */
const LINES_AFTER = 5;
const [FONT_SIZE, LINE_HEIGHT] = [13.5, 22];

/** Monaco, showing one file of a workspace. */
export class CodeEditor {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #models: Models;
  readonly #opener: IDisposable;
  readonly #views = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  readonly #decorations = new WeakMap<editor.ITextModel, Map<string, string[]>>();
  readonly #lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
  readonly #followMotion = (): void =>
    this.#editor.updateOptions({ cursorBlinking: this.#lessMotion.matches ? "solid" : "blink" });
  #files: Files = {};

  constructor(element: HTMLElement, events: EditorEvents) {
    setUpMonaco();
    setUpTypeChecker();
    this.#models = new Models(events.onEdit);
    this.#editor = editor.create(element, OPTIONS);
    this.#followMotion();
    this.#lessMotion.addEventListener("change", this.#followMotion);
    this.#opener = editor.registerEditorOpener({
      openCodeEditor: (_source, uri, at) => {
        const file = uri.path.slice(1);
        if (!at || !this.#models.byPath.has(file)) return false;
        const [line, column] = "lineNumber" in at ? [at.lineNumber, at.column] : [at.startLineNumber, at.startColumn];
        events.onGoTo({ file, line, column });
        return true;
      },
    });
    const tellCursor = (): void => {
      const [model, position] = [this.#editor.getModel(), this.#editor.getPosition()];
      if (model && position && this.#editor.hasTextFocus())
        events.onCursor(model.uri.path.slice(1), position.lineNumber);
    };
    this.#editor.onDidChangeCursorPosition(tellCursor);
    this.#editor.onDidFocusEditorText(tellCursor);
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

  /** Scrolls the open file to a line. With `focus`, the cursor goes there too. */
  reveal({ line, column }: SourceLocation, focus: boolean): void {
    this.#editor.layout();
    this.#editor.setPosition({ lineNumber: line, column });
    this.#editor.revealLinesInCenterIfOutsideViewport(line, line + LINES_AFTER, editor.ScrollType.Immediate);
    if (focus) this.#editor.focus();
  }

  /** Marks each test with its outcome, and puts each message on its line. */
  showResults(report: RunReport | undefined): void {
    this.#decorate("results", report && marksOf(report), resultMarks);
  }

  markChange(change: { before: Files; after: Files } | undefined): void {
    this.#decorate("change", change, changeMarks);
  }

  showCoverage(coverage: Coverage | undefined): void {
    this.#decorate("coverage", coverage, coverageMarks);
  }

  showMutants(mutation: Mutation | undefined): void {
    this.#decorate("mutants", mutation, mutantMarks);
  }

  showTraced(location: SourceLocation | undefined): void {
    this.#decorate("trace", location, traceMarks);
  }

  /** Replaces one layer of decorations in every file. With nothing to show, it clears the layer. */
  #decorate<T>(
    layer: string,
    shown: T | undefined,
    marks: (shown: T, path: string, model: editor.ITextModel) => Decoration[],
  ): void {
    for (const [path, model] of this.#models.byPath) {
      const layers = this.#decorations.get(model) ?? new Map<string, string[]>();
      layers.set(layer, model.deltaDecorations(layers.get(layer) ?? [], shown ? marks(shown, path, model) : []));
      this.#decorations.set(model, layers);
    }
  }

  /** The type errors of the files on show, or `undefined` if they changed meanwhile. */
  checkTypes(): Promise<TypeProblem[] | undefined> {
    const files = this.#files;
    return checkTypes(this.#models.byPath, () => this.#files !== files);
  }

  dispose(): void {
    this.#lessMotion.removeEventListener("change", this.#followMotion);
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
