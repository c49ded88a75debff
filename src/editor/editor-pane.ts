// One Monaco editor, showing one file. `code-editor.ts` has one or two of these, over the same models.

import type { SourceLocation } from "../xunit/fault.ts";
import { editor, KeyCode } from "./monaco.ts";

export interface PaneEvents {
  onFocus(file: string): void;
  onCursor(file: string, line: number): void;
  /** F6 was pressed. */
  onSwitch(): void;
}

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  readOnlyMessage: { value: "This file is read-only." },
  padding: { top: 10, bottom: 10 },
  glyphMargin: true,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 14,
  folding: false,
  stickyScroll: { enabled: false },
  minimap: { enabled: false },
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  hideCursorInOverviewRuler: true,
  // A scrollbar that fades keeps the browser drawing frames, which a run then competes with.
  scrollbar: { vertical: "visible", verticalScrollbarSize: 10, useShadows: false, alwaysConsumeMouseWheel: false },
  wordWrap: "on",
  wrappingIndent: "indent",
  fixedOverflowWidgets: true,
  renderLineHighlightOnlyWhenFocus: true,
  bracketPairColorization: { enabled: false },
  // With this on, a paste lands some time after its key, and a run that follows at once misses it.
  pasteAs: { enabled: false },
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "smart",
  acceptSuggestionOnCommitCharacter: false,
  // Quick fixes wake the type checker at each move of the cursor. Ctrl+. still offers them.
  lightbulb: { enabled: editor.ShowLightbulbIconMode.Off },
};

/** A change seldom ends on its first line, so this many more are brought into view. */
const LINES_AFTER = 5;

/** Where each file was scrolled to, and its cursor, whichever pane showed it last. */
const views = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();

export class EditorPane {
  readonly editor: editor.IStandaloneCodeEditor;
  #settings = "";

  constructor(element: HTMLElement, options: editor.IEditorOptions, events: PaneEvents) {
    this.editor = editor.create(element, { ...OPTIONS, ...options });
    const tellCursor = (): void => {
      const position = this.editor.getPosition();
      if (this.file && position && this.editor.hasTextFocus()) events.onCursor(this.file, position.lineNumber);
    };
    this.editor.onDidChangeCursorPosition(tellCursor);
    this.editor.onDidFocusEditorText(() => {
      if (this.file) events.onFocus(this.file);
      tellCursor();
    });
    this.editor.addAction({
      id: "greenbar.otherEditor",
      label: "Go to the Other Editor",
      keybindings: [KeyCode.F6],
      run: events.onSwitch,
    });
    letTabLeaveAfterEscape(element);
    void document.fonts.load(`1em ${OPTIONS.fontFamily}`).then(editor.remeasureFonts, () => {});
  }

  get file(): string | undefined {
    return this.editor.getModel()?.uri.path.slice(1);
  }

  /** Call this before the model is changed or taken away. */
  rememberView(): void {
    const model = this.editor.getModel();
    if (model) views.set(model, this.editor.saveViewState());
  }

  /** With no model, the pane is empty. `isReplaced` says that the model's text has just been set. */
  setModel(model: editor.ITextModel | null, isReplaced: boolean): void {
    const isOther = model !== this.editor.getModel();
    if (isOther) this.editor.setModel(model);
    if (model && (isOther || isReplaced)) this.editor.restoreViewState(views.get(model) ?? null);
  }

  /** Only the open file's pane is a tab stop, so Escape and then Tab leave both panes. */
  setState(readOnly: boolean, isActive: boolean): void {
    const ariaLabel = `Code editor, ${this.file ?? "no file"}. Press Escape and then Tab to leave it.`;
    const options = { readOnly, ariaLabel, tabIndex: isActive ? 0 : -1 };
    const settings = JSON.stringify(options);
    if (settings !== this.#settings) this.editor.updateOptions(options);
    this.#settings = settings;
  }

  /** Puts the cursor at a place, and scrolls to it. */
  reveal({ line, column }: SourceLocation): void {
    this.editor.layout();
    this.editor.setPosition({ lineNumber: line, column });
    const [first, last] = [
      this.editor.getTopForLineNumber(line),
      this.editor.getBottomForLineNumber(line + LINES_AFTER),
    ];
    const { Immediate } = editor.ScrollType;
    if (last - first > this.editor.getLayoutInfo().height * 0.8) this.editor.revealLineNearTop(line, Immediate);
    else this.editor.revealLinesInCenterIfOutsideViewport(line, line + LINES_AFTER, Immediate);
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
