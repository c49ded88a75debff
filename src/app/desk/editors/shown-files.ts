// The files that are on show: the open one, and with two editors its test or its code too.
import { computed, type ReadonlySignal } from "@preact/signals";
import type { Chapter, Step } from "../../../chapters/chapter.ts";
import { sameFiles } from "../../../workspace/files.ts";
import type { Workspace } from "../workspace.ts";
import { type Pair, pairFor } from "./pairing.ts";
import { type Places, placesOfChange, placesOfStep } from "./places.ts";

export interface ShownSource {
  workspace: Workspace;
  chapter?: Chapter;
  step?: Step;
}

export class ShownFiles {
  /** Where to scroll to. It changes only when the code is replaced whole. */
  readonly places: ReadonlySignal<Places>;
  /** What two editors show, or would show. Typing never changes it, so no file moves from under the cursor. */
  readonly pair: ReadonlySignal<Pair | undefined>;
  /** One for each editor. */
  readonly paths: ReadonlySignal<readonly string[]>;
  /** Whether a test can be run alone. A program runs its tests in its own way. */
  readonly marksTests: boolean;

  constructor({ workspace, chapter, step }: ShownSource, wantsTwo: ReadonlySignal<boolean>) {
    this.marksTests = !chapter?.program;
    this.places = computed(() => {
      const isReplaced = workspace.replacements.value > 0;
      const files = workspace.files.peek();
      const isStart = step && sameFiles(files, step.start);
      const ofChange = placesOfChange(isReplaced && !isStart ? workspace.filesBefore : files, files);
      return chapter && step && ofChange.about.length === 0 ? placesOfStep(chapter, step) : ofChange;
    });

    let last: { pair: Pair | undefined; places: Places; paths: readonly string[] } | undefined;
    this.pair = computed(() => {
      const [active, places, paths] = [workspace.active.value, this.places.value, workspace.paths.value];
      const isNewCode = places !== last?.places;
      const about = isNewCode ? places.about : paths.filter((path) => !last?.paths.includes(path));
      const shown = last?.pair;
      const stays =
        !isNewCode && about.length === 0 && shown?.includes(active) && shown.every((path) => paths.includes(path));
      const likely = places.places.map(({ file }) => file);
      const pair = stays ? shown : pairFor({ files: workspace.files.peek(), active, chapter, about, shown, likely });
      last = { pair, places, paths };
      return pair;
    });
    this.paths = computed(() => (wantsTwo.value && this.pair.value) || [workspace.active.value]);
  }
}
