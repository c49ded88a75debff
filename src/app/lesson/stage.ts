import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Files, sameFiles } from "../../workspace/files.ts";
import { savedWork } from "../base/saving.ts";
import { Workspace } from "../desk/workspace.ts";
import type { Lesson } from "./lesson.ts";

/** What one press of a clicker does to a step. */
export type Beat = "show" | "apply" | "run";

/**
 * A step as it is presented. It has a workspace of its own, so the teacher's drafts and progress
 * stay as they are. What the teacher types is kept as a version of the step.
 */
export class Stage {
  readonly workspace: Workspace;
  readonly beats: readonly Beat[];
  readonly beat: Signal<Beat> = signal("show");
  /** Whether the code on screen is not the chapter's. */
  readonly isOffTrack: ReadonlySignal<boolean> = computed(() => !sameFiles(this.workspace.files.value, this.#script()));
  hasTyping = false;
  readonly #lesson: Lesson;
  #typingSince = Date.now();

  constructor(lesson: Lesson) {
    const { step } = lesson;
    const draft = lesson.workspace.draft.peek();
    const changes = step.solution !== step.start;
    // Where the next step is only the run of this one's change, the result waits for that.
    const isRunLater = step.expectation && lesson.neighbour(1)?.expectation === step.expectation;
    const runs = (changes || step.expectation) && !isRunLater;
    this.beats = ["show", ...(changes ? ["apply" as const] : []), ...(runs ? ["run" as const] : [])];
    this.#lesson = lesson;
    this.workspace = new Workspace(draft, {
      save: ({ key, files }) => {
        this.hasTyping = true;
        const version = { draftKey: key, files, reason: "Typed while presenting", savedAt: Date.now() };
        savedWork.put("versions", { ...version, key: `${key}@typed-${this.#typingSince}` });
      },
    });
    this.workspace.show(step.start);
    const place = lesson.workspace.target.peek();
    if (place) this.workspace.goTo(place.location, false);
  }

  /** Goes to a beat. A run is of whatever is on screen, and the other beats put the chapter's code there. */
  moveTo(beat: Beat): void {
    this.beat.value = beat;
    if (beat !== "run") this.showScript();
  }

  showScript(): void {
    this.#typingSince = Date.now();
    this.workspace.show(this.#script(), this.#lesson.step.start);
  }

  #script(): Files {
    return this.beat.value === "show" ? this.#lesson.step.start : this.#lesson.step.solution;
  }
}
