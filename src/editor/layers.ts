// Decorations in named layers, such as results and coverage, each of which is replaced whole.

import type { Decoration } from "./decorations.ts";
import { type editor, Range } from "./monaco.ts";

interface Layer {
  ids: string[];
  /** The options of its decorations, as JSON. */
  looks: string;
}

export class Layers {
  readonly #ofModel = new WeakMap<editor.ITextModel, Map<string, Layer>>();

  /** Any change makes Monaco draw every line again, so a layer that is as it should be is left alone. */
  set(model: editor.ITextModel, name: string, marks: Decoration[]): void {
    const layers = this.#ofModel.get(model) ?? new Map<string, Layer>();
    const { ids = [], looks: oldLooks = "[]" } = layers.get(name) ?? {};
    const looks = JSON.stringify(marks.map(({ options }) => options));
    const isInPlace = ({ range }: Decoration, at: number): boolean =>
      Range.equalsRange(model.getDecorationRange(ids[at] ?? ""), range);
    if (looks === oldLooks && marks.every(isInPlace)) return;
    this.#ofModel.set(model, layers.set(name, { ids: model.deltaDecorations(ids, marks), looks }));
  }
}
