// The editor's entry, which the page loads on demand. Monaco needs a browser as soon as it is imported, so other
// folders import only types from this one. The editor holds no state of the app's: it is told what to show, and reports
// edits.

import type { TypeProblem } from "../chapters/judge.ts";
import type { Coverage } from "../insight/coverage.ts";
import type { Mutation } from "../insight/mutation.ts";
import { testLinesOf } from "../languages/languages.ts";
import type { RunReport } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import { CodeActions } from "./actions/code-actions.ts";
import type { ChangeHost } from "./actions/history.ts";
import { changeMarks, type Decoration, resultMarks } from "./decorations.ts";
import { EditorPane } from "./editor-pane.ts";
import { coverageMarks, mutantMarks, traceMarks } from "./insight-marks.ts";
import { Layers } from "./layers.ts";
import { marksOf } from "./marks.ts";
import { Models } from "./models.ts";
import { editor, type IDisposable, setUpMonaco } from "./monaco.ts";
import { listenForRuns, markedLineAbove, runMarks } from "./run-marks.ts";
import { checkTypes, setUpTypeChecker } from "./type-checker.ts";

export { setTheme } from "./themes.ts";
export { FilesChecker } from "./type-checker.ts";

export interface EditorEvents {
  onEdit(path: string, text: string): void;
  /** Go to Definition wants another file. */
  onGoTo(location: SourceLocation): void;
  /** The user has gone into this file's editor. */
  onFocus(file: string): void;
  /** The user wants only the test that starts here, or has asked for one with the cursor in none. */
  onRunTest(place: { file: string; line: number } | undefined): void;
  /** The user has put the cursor on this line. */
  onCursor(file: string, line: number): void;
}

/** What the editors show. */
export interface Shown {
  files: Files;
  /** One for each editor. */
  paths: readonly string[];
  /** The one of them that is being worked on. */
  active: string;
  isReadOnly(path: string): boolean;
  /** Whether tests get a mark that runs them. */
  marksTests: boolean;
}

/** Marks move with the text, so tests are looked for again only when typing pauses. */
const MARKING_PAUSE_MS = 200;
const [FONT_SIZE, LINE_HEIGHT] = [13.5, 22];

/** Monaco, showing one or two files of a workspace. Marks belong to a file, so they show in either editor. */
export class CodeEditor {
  readonly #elements: readonly HTMLElement[];
  readonly #events: EditorEvents;
  readonly #panes: EditorPane[] = [];
  readonly #models: Models;
  readonly #opener: IDisposable;
  /** The place to scroll to when each file is next in view. */
  readonly #places = new Map<string, SourceLocation>();
  readonly #layers = new Layers();
  readonly #lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
  readonly #followMotion = (): void =>
    this.#setOptions({ cursorBlinking: this.#lessMotion.matches ? "solid" : "blink" });
  #options: editor.IEditorOptions = {};
  #files: Files = {};
  #marksTests = false;
  #marking: ReturnType<typeof setTimeout> | undefined;
  #isShowing = false;
  #revealing = 0;

  /** Each element can hold an editor, which is made when it is first needed. */
  constructor(elements: readonly HTMLElement[], events: EditorEvents) {
    this.#elements = elements;
    this.#events = events;
    setUpMonaco();
    setUpTypeChecker();
    this.#models = new Models(events.onEdit);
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
  }

  /** With `canUndo`, Ctrl+Z takes back whatever this changes. */
  show({ files, paths, active, isReadOnly, marksTests }: Shown, canUndo: boolean): void {
    this.#isShowing = true;
    const hadFocus = this.#panes.some((pane) => pane.editor.hasTextFocus());
    const versions = this.#panes.map((pane) => pane.editor.getModel()?.getVersionId());
    for (const pane of this.#panes) pane.rememberView();
    if (files !== this.#files) this.#models.sync(files, canUndo);
    this.#files = files;
    for (const element of this.#elements.slice(this.#panes.length, paths.length)) this.#addPane(element);
    for (const [at, pane] of this.#panes.entries()) {
      const path = paths[at] ?? "";
      const model = this.#models.byPath.get(path) ?? null;
      pane.setModel(model, model?.getVersionId() !== versions[at]);
      pane.setState(isReadOnly(path), path === active);
    }
    // Keys must never go to a file other than the open one.
    if (hadFocus && !this.#paneOf(active)?.editor.hasTextFocus()) this.focus(active);
    this.#isShowing = false;
    if (paths.some((path) => this.#places.has(path))) this.#revealSoon();
    this.#marksTests = marksTests;
    clearTimeout(this.#marking);
    this.#marking = setTimeout(() => this.#markTests(), MARKING_PAUSE_MS);
  }

  /** Marks the tests that the text shows, whether or not they have run. */
  #markTests(): void {
    for (const { file = "" } of this.#panes) {
      const model = this.#models.byPath.get(file);
      if (model)
        this.#layers.set(model, "tests", runMarks(this.#marksTests ? testLinesOf(file, this.#files) : [], model));
    }
  }

  /** The test that the cursor is in. From a file with no tests, it goes by the cursor of the other editor. */
  #runTestAtCursor(from: EditorPane): void {
    this.#markTests();
    const places = [from, ...this.#panes].flatMap(({ file, editor: code }) => {
      const model = code.getModel();
      const line = model && markedLineAbove(model, code.getPosition()?.lineNumber ?? 0);
      return file && line ? [{ file, line }] : [];
    });
    this.#events.onRunTest(places[0]);
  }

  #addPane(element: HTMLElement): void {
    const pane: EditorPane = new EditorPane(element, this.#options, {
      onFocus: (file) => this.#isShowing || this.#events.onFocus(file),
      onCursor: this.#events.onCursor,
      onSwitch: () => this.#panes.find((other) => other !== pane && other.file)?.editor.focus(),
    });
    // On a narrow screen the code may come into view long after it was shown.
    pane.editor.onDidLayoutChange(() => this.#places.has(pane.file ?? "") && this.#revealSoon());
    // A place that is revealed late must not take the cursor from someone who has begun to type.
    pane.editor.onKeyDown(() => this.#revealIn(pane));
    listenForRuns(pane.editor, {
      onClick: (line) => this.#events.onRunTest({ file: pane.file ?? "", line }),
      onKey: () => this.#runTestAtCursor(pane),
    });
    this.#panes.push(pane);
  }

  #paneOf(path: string): EditorPane | undefined {
    return this.#panes.find(({ file }) => file === path);
  }

  #setOptions(options: editor.IEditorOptions): void {
    this.#options = { ...this.#options, ...options };
    for (const pane of this.#panes) pane.editor.updateOptions(options);
  }

  /** Sets the type to so many times its usual size. Large type needs less room between its lines. */
  setScale(scale: number): void {
    const lineHeight = Math.round(LINE_HEIGHT * (scale > 1 ? scale * 0.9 : 1));
    this.#setOptions({ fontSize: FONT_SIZE * scale, lineHeight });
  }

  /** Gives the keys to the file's editor. One that has yet to come into view gets them at the next frame. */
  focus(path: string): void {
    if (!this.#takeFocus(path)) requestAnimationFrame(() => this.#takeFocus(path));
  }

  #takeFocus(path: string): boolean {
    const pane = this.#paneOf(path);
    if (!pane) return false;
    this.#revealIn(pane);
    pane.editor.focus();
    return pane.editor.hasTextFocus();
  }

  /** Scrolls a file to a place and puts its cursor there, as soon as the file is in view. */
  reveal(place: SourceLocation): void {
    this.#places.set(place.file, place);
    this.#revealSoon();
  }

  /** Reveals these, and forgets the places that were still waiting. */
  revealOnly(places: readonly SourceLocation[]): void {
    this.#places.clear();
    for (const place of places) this.reveal(place);
  }

  /** It waits for the next frame, by when the page has its new layout. */
  #revealSoon(): void {
    cancelAnimationFrame(this.#revealing);
    this.#revealing = requestAnimationFrame(() => {
      for (const pane of this.#panes) this.#revealIn(pane);
    });
  }

  #revealIn(pane: EditorPane): void {
    const place = this.#places.get(pane.file ?? "");
    if (!place || pane.editor.getContainerDomNode().clientHeight === 0) return;
    this.#places.delete(place.file);
    pane.reveal(place);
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
    for (const [path, model] of this.#models.byPath)
      this.#layers.set(model, layer, shown ? marks(shown, path, model) : []);
  }

  /** Switches on quick fixes and refactorings for a workspace, until they are disposed of. */
  codeActions(host: ChangeHost): CodeActions {
    return new CodeActions(this.#models, host);
  }

  /** The type errors of the files on show, or `undefined` if they changed meanwhile. */
  checkTypes(): Promise<TypeProblem[] | undefined> {
    const files = this.#files;
    return checkTypes(this.#models.byPath, () => this.#files !== files);
  }

  dispose(): void {
    this.#lessMotion.removeEventListener("change", this.#followMotion);
    this.#opener.dispose();
    clearTimeout(this.#marking);
    cancelAnimationFrame(this.#revealing);
    for (const pane of this.#panes.splice(0)) pane.editor.dispose();
    this.#files = {};
    this.#models.sync({}, false);
  }
}
