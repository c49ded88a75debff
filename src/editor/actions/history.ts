// Makes a change to several files, and undoes and redoes it as one.
//
// Monaco keeps an undo history for each file, and those stay in charge. This only remembers each change as texts before
// and after. When an undo takes one file from the one text to the other, the change's other files are taken along.

import { changedPaths, type Files, limitRefusal, pickFiles, sameFiles } from "../../workspace/files.ts";
import type { SourceLocation } from "../../xunit/fault.ts";
import { type Models, pushEdits } from "../models.ts";
import { applyChange, type Change, changeRefusal, editsTo, withPath } from "./change.ts";

/** The workspace that changes are made to. */
export interface ChangeHost {
  files(): Files;
  isReadOnly(path: string): boolean;
  /** Must bring the models up to date before it returns. The cursor goes to `place`, if there is one. */
  onChangeFiles(files: Files, place: SourceLocation | undefined): void;
  /** Something was not done, or was done only in part. */
  onRefuse(reason: string): void;
}

/** The files of a change at one end of it. A file that does not exist there is left out. */
interface Side {
  files: Files;
  /** Where the cursor goes if its own file is no more. */
  place: SourceLocation | undefined;
}

interface Made {
  before: Side;
  after: Side;
  moved: Change["moved"];
  /** What could still be redone in a file when an undo took the file away, as one text for each redo. */
  futures: Map<string, string[]>;
}

type Direction = "undo" | "redo";

const MOST_REMEMBERED = 200;

const ends = ({ before, after }: Made, direction: Direction): [from: Side, to: Side] =>
  direction === "undo" ? [after, before] : [before, after];

export class ChangeHistory {
  readonly #models: Models;
  readonly #host: ChangeHost;
  readonly #made: Made[] = [];

  constructor(models: Models, host: ChangeHost) {
    this.#models = models;
    this.#host = host;
  }

  /** Makes a change that was worked out from `basis`, with the cursor at `origin`. Gives the reason if it cannot. */
  make(change: Change, basis: Files, origin: SourceLocation): string | undefined {
    const files = this.#host.files();
    if (!sameFiles(files, basis)) return "The code changed meanwhile, so nothing was done. Try again.";
    const { edits, moved, select } = change;
    const touched = [...edits.map(({ path }) => path), ...(moved ? [moved.from] : [])];
    // The offsets count in the models' texts, whose line ends may differ from the workspace's.
    const before = { ...files, ...this.#textsOf(touched) };
    const after = applyChange(before, change);
    const refusal = changeRefusal(before, after, this.#host.isReadOnly) ?? limitRefusal(after);
    if (refusal) return refusal;

    const paths = changedPaths(before, after);
    const side = (all: Files): Files => pickFiles(all, (path) => paths.includes(path));
    const arrival = select && locationIn(after, select.path, select.start);
    const place = moved ? { file: moved.to, line: 1, column: 1 } : arrival;
    this.#made.push({
      before: { files: side(before), place: origin },
      after: { files: side(after), place },
      moved,
      futures: new Map(),
    });
    if (this.#made.length > MOST_REMEMBERED) this.#made.shift();
    for (const path of paths) this.#models.quietly(path, (model) => pushEdits(model, editsTo(path, edits)));
    this.#host.onChangeFiles(after, place);
    return undefined;
  }

  /** One press of Undo or Redo in a file. */
  travel(path: string, direction: Direction): void {
    const model = this.#models.byPath.get(path);
    if (!model) return;
    const text = model.getValue();
    const candidates = this.#made.filter((made) => ends(made, direction)[0].files[path] === text);
    if (candidates.length === 0) return void model[direction]();

    // A file that a change created or renamed has no history of its own from before that.
    const hasOwn = direction === "undo" ? model.canUndo() : model.canRedo();
    if (hasOwn) this.#models.quietly(path, () => model[direction]());
    const reached = model.getValue();
    const made = candidates.findLast((each) => !hasOwn || ends(each, direction)[1].files[path] === reached);
    const refusal = made && this.#takeAlong(made, direction, path);
    if (made && !refusal) return;
    if (hasOwn) this.#host.onChangeFiles({ ...this.#host.files(), [path]: reached }, undefined);
    const done = direction === "undo" ? "undone" : "redone";
    if (refusal) this.#host.onRefuse(`${hasOwn ? `Only ${path} was` : "Nothing was"} ${done}. ${refusal}`);
  }

  /** Takes all of a change's files to its other end, unless that would lose what was written in one of them since. */
  #takeAlong(made: Made, direction: Direction, current: string): string | undefined {
    const [from, to] = ends(made, direction);
    const paths = Object.keys({ ...from.files, ...to.files });
    const files = { ...this.#host.files(), ...this.#textsOf(paths) };
    const edited = paths.find((path) => files[path] !== from.files[path] && files[path] !== to.files[path]);
    if (edited) return `The same change touched ${edited}, which has changed since.`;

    const moved = made.moved && direction === "undo" ? { from: made.moved.to, to: made.moved.from } : made.moved;
    const isKept = (path: string): boolean => !paths.includes(path) || Object.hasOwn(to.files, path);
    const next = pickFiles({ ...withPath(files, moved), ...to.files }, isKept);
    const refusal =
      changeRefusal(files, next, this.#host.isReadOnly) ?? (direction === "redo" ? limitRefusal(next) : undefined);
    if (refusal) return refusal;

    for (const path of paths) {
      const text = to.files[path];
      if (text !== undefined) this.#bring(path, text, direction);
      else if (direction === "undo") made.futures.set(path, this.#futureOf(path));
    }
    this.#host.onChangeFiles(next, isKept(current) ? undefined : to.place);
    if (direction === "redo") {
      for (const [path, texts] of made.futures) this.#restoreFuture(path, texts);
      made.futures.clear();
    }
    return undefined;
  }

  /** Brings a file to a text by way of its own history, so that its next undo or redo goes on from there. */
  #bring(path: string, text: string, direction: Direction): void {
    this.#models.quietly(path, (model) => {
      const isThere = (): boolean => model.getValue() === text;
      if (direction === "undo") {
        while (!isThere() && model.canUndo()) model.undo();
        if (!isThere()) model.setValue(text);
        return;
      }
      if (!isThere() && model.canRedo()) model.redo();
      if (!isThere()) pushEdits(model, [{ start: 0, end: model.getValueLength(), text }]);
    });
  }

  #futureOf(path: string): string[] {
    const texts: string[] = [];
    this.#models.quietly(path, (model) => {
      while (model.canRedo()) {
        model.redo();
        texts.push(model.getValue());
      }
    });
    return texts;
  }

  #restoreFuture(path: string, texts: readonly string[]): void {
    this.#models.quietly(path, (model) => {
      for (const text of texts) pushEdits(model, [{ start: 0, end: model.getValueLength(), text }]);
      for (const _ of texts) model.undo();
    });
  }

  #textsOf(paths: readonly string[]): Files {
    const models = [...this.#models.byPath].filter(([path]) => paths.includes(path));
    return Object.fromEntries(models.map(([path, model]) => [path, model.getValue()]));
  }
}

function locationIn(files: Files, file: string, offset: number): SourceLocation {
  const lines = (files[file] ?? "").slice(0, offset).split("\n");
  return { file, line: lines.length, column: (lines.at(-1) ?? "").length + 1 };
}
