// The workspace's files as Monaco's models, which any number of editors can show.

import type { Files } from "../workspace/files.ts";
import { editor, Range, Uri } from "./monaco.ts";

/**
 * The type checker knows a text by its path and version. A file that is deleted and made again
 * must therefore not count its versions from 1 again.
 */
const lastVersions = new Map<string, number>();

/** One Monaco model for each file, so that each has its own undo history. */
export class Models {
  readonly byPath = new Map<string, editor.ITextModel>();
  readonly #onEdit: (path: string, text: string) => void;
  /** Each model's text, which is cheaper to compare than to ask for. */
  readonly #texts = new Map<string, string>();
  #isSyncing = false;

  constructor(onEdit: (path: string, text: string) => void) {
    this.#onEdit = onEdit;
  }

  /** Makes the models match `files`. With `canUndo`, Ctrl+Z takes a change back. */
  sync(files: Files, canUndo: boolean): void {
    this.#isSyncing = true;
    for (const [path, model] of this.byPath) {
      if (Object.hasOwn(files, path)) continue;
      lastVersions.set(path, model.getVersionId());
      model.dispose();
      this.byPath.delete(path);
      this.#texts.delete(path);
    }
    for (const [path, text] of Object.entries(files)) {
      const model = this.byPath.get(path);
      if (!model) this.#create(path, text);
      else if (this.#texts.get(path) !== text) replaceText(model, text, canUndo);
      this.#texts.set(path, text);
    }
    this.#isSyncing = false;
  }

  /** Changes a file's model, if it has one, and reports no edit. The caller must tell the workspace. */
  quietly(path: string, change: (model: editor.ITextModel) => void): void {
    const model = this.byPath.get(path);
    if (!model) return;
    this.#isSyncing = true;
    try {
      change(model);
    } finally {
      this.#isSyncing = false;
    }
    this.#texts.set(path, model.getValue());
  }

  #create(path: string, text: string): void {
    const model = editor.createModel("", languageOf(path), Uri.file(path));
    while (model.getVersionId() <= (lastVersions.get(path) ?? 0)) model.setValue("");
    replaceText(model, text, false);
    model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    model.onDidChangeContent(() => {
      if (this.#isSyncing) return;
      const edited = model.getValue();
      this.#texts.set(path, edited);
      this.#onEdit(path, edited);
    });
    this.byPath.set(path, model);
  }
}

function languageOf(path: string): string {
  if (path.endsWith(".md")) return "markdown";
  return /\.[cm]?[jt]s$/.test(path) ? "typescript" : "plaintext";
}

interface Offsets {
  start: number;
  end: number;
}

export function rangeIn(model: editor.ITextModel, { start, end }: Offsets): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Makes the edits as one undo of their own. */
export function pushEdits(model: editor.ITextModel, edits: readonly (Offsets & { text: string })[]): void {
  const operations = edits.map((edit) => ({ range: rangeIn(model, edit), text: edit.text }));
  model.pushStackElement();
  model.pushEditOperations(null, operations, () => null);
  model.pushStackElement();
}

function replaceText(model: editor.ITextModel, text: string, canUndo: boolean): void {
  if (canUndo) {
    pushEdits(model, [{ start: 0, end: model.getValueLength(), text }]);
  } else {
    model.setValue(text);
    model.setEOL(editor.EndOfLineSequence.LF);
  }
  editor.setModelMarkers(model, "types", []);
}
