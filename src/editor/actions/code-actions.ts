// Quick fixes, refactorings, rename and completion's imports, for every editor that shows a workspace's files.
// The type checker's worker is asked only when the user asks, so none of this slows typing or the first verdict.

import { type Files, sameFiles } from "../../workspace/files.ts";
import type { SourceLocation } from "../../xunit/fault.ts";
import { type Models, rangeIn } from "../models.ts";
import { editor, type IDisposable, type IPosition, type IRange, KeyCode, KeyMod, languages, Range } from "../monaco.ts";
import { readyWorker, syncedWorker } from "../type-checker.ts";
import {
  type ActionService,
  type Change,
  type Importable,
  type Offer,
  readOnlyRefusal,
  type Stretch,
} from "./change.ts";
import { ChangeHistory, type ChangeHost } from "./history.ts";

const LANGUAGE = "typescript";
const ACCEPT = "greenbar.acceptOffer";
const WRITABLE = "!editorReadonly";

/** `all` is Ctrl+.'s menu, and `fixes` an error's hover. */
type Menu = "all" | "fixes" | "refactorings";

/** What was asked, and of which files. */
interface Asked {
  key: string;
  basis: Files;
  offers: Promise<Offer[]>;
}

const pathOf = (model: editor.ITextModel): string => model.uri.path.slice(1);

const failure = (error: unknown): string => `The type checker could not work that out. ${String(error).split("\n")[0]}`;

function stretchOf(model: editor.ITextModel, range: IRange): Stretch {
  const [start, end] = [Range.getStartPosition(range), Range.getEndPosition(range)];
  return { path: pathOf(model), start: model.getOffsetAt(start), end: model.getOffsetAt(end) };
}

function locationOf(model: editor.ITextModel, { lineNumber, column }: IPosition): SourceLocation {
  return { file: pathOf(model), line: lineNumber, column };
}

/** Monaco's providers and keys are global, so there is one of these at a time, for as long as its workspace is shown. */
export class CodeActions {
  readonly #models: Models;
  readonly #host: ChangeHost;
  readonly #history: ChangeHistory;
  readonly #registered: IDisposable[];
  #asked: Asked | undefined;
  #isDisposed = false;

  constructor(models: Models, host: ChangeHost) {
    this.#models = models;
    this.#host = host;
    this.#history = new ChangeHistory(models, host);
    this.#registered = [
      languages.registerCodeActionProvider(LANGUAGE, {
        provideCodeActions: (model, range, { only }) => this.#codeActions(model, range, only),
      }),
      languages.registerRenameProvider(LANGUAGE, {
        resolveRenameLocation: (model, position) => this.#nameAt(model, position),
        provideRenameEdits: (model, position, name) => this.#rename(model, position, name),
      }),
      languages.registerCompletionItemProvider(LANGUAGE, {
        provideCompletionItems: (model, position) => this.#completions(model, position),
      }),
      editor.registerCommand(ACCEPT, (_services, accept: () => void) => accept()),
      this.#menuKey("all", "Quick Fix...", "editor.action.quickFix", KeyMod.CtrlCmd | KeyCode.Period),
      this.#menuKey(
        "refactorings",
        "Refactor...",
        "editor.action.refactor",
        KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyR,
      ),
      this.#historyKey("undo", [KeyMod.CtrlCmd | KeyCode.KeyZ]),
      this.#historyKey("redo", [KeyMod.CtrlCmd | KeyCode.KeyY, KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ]),
    ];
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const each of this.#registered) each.dispose();
  }

  /** Renames a file, and mends the imports of it and in it. Gives the reason if it cannot. */
  async moveFile(from: string, to: string): Promise<string | undefined> {
    const basis = this.#host.files();
    const hasScripts = [...this.#models.byPath.values()].some((model) => model.getLanguageId() === LANGUAGE);
    let change: Change = { edits: [], moved: { from, to } };
    try {
      if (hasScripts) change = await (await this.#service()).moveFile(from, to, Object.keys(basis));
    } catch (error) {
      return failure(error);
    }
    return this.#isDisposed ? undefined : this.#history.make(change, basis, { file: from, line: 1, column: 1 });
  }

  #service(): Promise<ActionService> {
    return readyWorker(this.#models.byPath, () => this.#isDisposed);
  }

  /**
   * Monaco drops a menu that is not ready a quarter of a second after the cursor or an underline last moved. So the
   * offers are fetched first, and Monaco's own command then finds them waiting.
   */
  #menuKey(menu: Menu, label: string, command: string, key: number): IDisposable {
    return editor.addEditorAction({
      id: `greenbar.${menu}`,
      label,
      precondition: `${WRITABLE} && editorHasCodeActionsProvider`,
      keybindings: [key],
      keybindingContext: "editorTextFocus",
      contextMenuGroupId: "1_modification",
      contextMenuOrder: 1,
      run: async (shown) => {
        const [model, selection] = [shown.getModel(), shown.getSelection()];
        if (!model || !selection) return;
        const { basis, offers } = this.#ask(stretchOf(model, selection), menu);
        await offers;
        const isUnmoved = shown.getModel() === model && selection.equalsRange(shown.getSelection());
        if (isUnmoved && shown.hasTextFocus() && sameFiles(basis, this.#host.files())) shown.trigger(menu, command, {});
      },
    });
  }

  #historyKey(direction: "undo" | "redo", keybindings: number[]): IDisposable {
    return editor.addEditorAction({
      id: `greenbar.${direction}`,
      label: direction,
      precondition: WRITABLE,
      keybindings,
      keybindingContext: "editorTextFocus",
      run: (shown) => {
        const model = shown.getModel();
        if (model) this.#history.travel(pathOf(model), direction);
      },
    });
  }

  #ask(at: Stretch, menu: Menu): Asked {
    const [key, basis] = [JSON.stringify([at, menu]), this.#host.files()];
    if (this.#asked?.key !== key || this.#asked.basis !== basis)
      this.#asked = { key, basis, offers: this.#offers(at, menu) };
    return this.#asked;
  }

  async #offers(at: Stretch, menu: Menu): Promise<Offer[]> {
    const isAllowed = ({ edits }: Offer): boolean => !edits.some(({ path }) => this.#host.isReadOnly(path));
    try {
      const service = await this.#service();
      const fixes = menu === "refactorings" ? [] : (await service.quickFixes(at, menu === "all")).filter(isAllowed);
      // Beside a fix, refactorings are wanted only for what has been selected.
      if (menu === "fixes" || (fixes.length > 0 && at.start === at.end)) return fixes;
      return [...fixes, ...(await service.refactorings(at)).filter(isAllowed)];
    } catch (error) {
      this.#asked = undefined;
      this.#host.onRefuse(failure(error));
      return [];
    }
  }

  async #codeActions(model: editor.ITextModel, range: Range, only?: string): Promise<languages.CodeActionList> {
    const menu = only === undefined ? "all" : only === "quickfix" ? "fixes" : "refactorings";
    const { basis, offers } = this.#ask(stretchOf(model, range), menu);
    const origin = locationOf(model, range.getStartPosition());
    const actions = (await offers).map((offer) => {
      const { title, kind } = offer;
      return { title, kind, command: { id: ACCEPT, title, arguments: [() => this.#accept(offer, basis, origin)] } };
    });
    return { actions, dispose() {} };
  }

  #accept(offer: Offer, basis: Files, origin: SourceLocation): void {
    const refusal = this.#history.make(offer, basis, origin);
    const { select } = offer;
    if (refusal) this.#host.onRefuse(refusal);
    if (refusal || !select) return;
    const files = this.#host.files();
    const arrive = (): boolean => {
      const model = this.#models.byPath.get(select.path);
      const shown = editor.getEditors().find((each) => each.getModel() === model && each.hasTextFocus());
      if (!model || !shown || files !== this.#host.files()) return false;
      shown.setSelection(rangeIn(model, select));
      if (offer.kind === "refactor.extract") shown.trigger("extract", "editor.action.rename", {});
      return true;
    };
    // An editor that has yet to come into view gets the keys in the next frame.
    if (!arrive()) requestAnimationFrame(arrive);
  }

  async #nameAt(model: editor.ITextModel, at: IPosition): Promise<languages.RenameLocation & languages.Rejection> {
    const here = Range.fromPositions(at);
    const stretch = stretchOf(model, here);
    const found = await (await this.#service()).nameAt(stretch);
    if (found.is === "refused") return { range: here, text: "", rejectReason: found.reason };
    const range = rangeIn(model, found.name);
    const rejectReason = readOnlyRefusal(found.paths, this.#host.isReadOnly);
    return { range, text: model.getValueInRange(range), rejectReason };
  }

  /** Monaco would make the edits as one undo for each file, so they are made here and it is given none. */
  async #rename(model: editor.ITextModel, at: IPosition, name: string): Promise<languages.WorkspaceEdit> {
    const [basis, stretch] = [this.#host.files(), stretchOf(model, Range.fromPositions(at))];
    const outcome = await (await this.#service()).rename(stretch, name.trim());
    if (this.#isDisposed) return { edits: [] };
    const refusal =
      outcome.is === "refused" ? outcome.reason : this.#history.make(outcome.change, basis, locationOf(model, at));
    if (refusal) this.#host.onRefuse(refusal);
    return { edits: [], rejectReason: refusal } as languages.WorkspaceEdit;
  }

  /** Monaco's own completion has the names that are in scope, and these are listed with them. */
  async #completions(model: editor.ITextModel, at: IPosition): Promise<languages.CompletionList> {
    const { word, startColumn } = model.getWordUntilPosition(at);
    if (word === "") return { suggestions: [], incomplete: true };
    const range = new Range(at.lineNumber, startColumn, at.lineNumber, at.column);
    const stretch = stretchOf(model, range);
    const importables = await (await syncedWorker(this.#models.byPath)).importables(stretch);
    if (model.isDisposed()) return { suggestions: [] };
    const { Class, Function: Callable, Interface, Variable } = languages.CompletionItemKind;
    const kinds = { class: Class, function: Callable, type: Interface, value: Variable };
    const itemOf = ({ name, specifier, kind, edits }: Importable): languages.CompletionItem => ({
      label: { label: name, description: `import from "${specifier}"` },
      kind: kinds[kind],
      insertText: name,
      // This is where TypeScript sorts such names: after all that is in scope.
      sortText: "16",
      range,
      additionalTextEdits: edits.map((edit) => ({ range: rangeIn(model, edit), text: edit.text })),
    });
    // An edit below the cursor would be out of place after the next keystroke.
    const above = importables.filter(({ edits }) => edits.every(({ end }) => end <= stretch.start));
    return { suggestions: above.map(itemOf) };
  }
}
