import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Files, sameFiles } from "../../workspace/files.ts";
import type { SavedDesk } from "../desk/desk.ts";
import { Workspace, type WorkspaceNeeds } from "../desk/workspace.ts";
import type { Lesson } from "./lesson.ts";

export interface PresentedDesk extends SavedDesk {
  is: "presented";
  lesson: Lesson;
  presented: PresentedStep;
}

/** A step is shown in up to three slides: its starting code, its change applied, and the run. */
export type Slide = "show" | "apply" | "run";

/**
 * A step as it is presented. It has a workspace of its own, so the teacher's drafts and progress
 * stay as they are. What the teacher types is kept as a version of the step.
 */
export class PresentedStep {
  readonly workspace: Workspace;
  readonly slides: readonly Slide[];
  readonly slide: Signal<Slide> = signal("show");
  /** Whether the code on screen is not the chapter's. */
  readonly isOffTrack: ReadonlySignal<boolean> = computed(
    () => !sameFiles(this.workspace.files.value, this.#chapterCode()),
  );
  hasTyping = false;
  readonly #lesson: Lesson;
  #typingSince = Date.now();

  constructor(app: WorkspaceNeeds, lesson: Lesson) {
    const { step } = lesson;
    const draft = lesson.workspace.draft.peek();
    const changes = step.solution !== step.start;
    // Where the next step is only the run of this one's change, the result waits for that.
    const isRunLater = step.expectation && lesson.neighbour(1)?.expectation === step.expectation;
    const runs = (changes || step.expectation) && !isRunLater;
    this.slides = ["show", ...(changes ? ["apply" as const] : []), ...(runs ? ["run" as const] : [])];
    this.#lesson = lesson;
    this.workspace = new Workspace(app, draft, {
      save: ({ key, files }) => {
        this.hasTyping = true;
        const version = { draftKey: key, files, reason: "Typed while presenting", savedAt: Date.now() };
        app.savedWork.put("versions", { ...version, key: `${key}@typed-${this.#typingSince}` });
      },
    });
    this.workspace.show(step.start);
    const target = lesson.workspace.target.peek();
    if (target?.is === "change") this.workspace.goToChange(target);
    else if (target) this.workspace.goTo(target.location, false);
  }

  /** Goes to a slide. A run is of whatever is on screen, and the other slides put the chapter's code there. */
  moveTo(slide: Slide): void {
    this.slide.value = slide;
    if (slide !== "run") this.showChapterCode();
  }

  showChapterCode(): void {
    this.#typingSince = Date.now();
    this.workspace.show(this.#chapterCode(), this.#lesson.step.start);
  }

  #chapterCode(): Files {
    return this.slide.value === "show" ? this.#lesson.step.start : this.#lesson.step.solution;
  }
}
