// A lesson is the learner at one step of a chapter: their draft there, and the mark that they earn.
import { type Chapter, parentOf, type Step } from "../../chapters/chapter.ts";
import type { Material } from "../../chapters/material.ts";
import type { Draft } from "../../storage/records.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import { fingerprint } from "../../workspace/fingerprint.ts";
import type { Progress } from "../base/progress.ts";
import type { Catalogue } from "../catalogue/add-to-shelf.ts";
import { isShelfKey } from "../catalogue/shelf.ts";
import { arrive, chapterScope, stepKey } from "../desk/arrival.ts";
import type { SavedDesk } from "../desk/desk.ts";
import { Workspace, type WorkspaceNeeds } from "../desk/workspace.ts";
import { TodoList } from "./todo-list.ts";

export interface LessonDesk extends SavedDesk {
  is: "lesson";
  lesson: Lesson;
}

interface Needs extends WorkspaceNeeds {
  progress: Progress;
}

/** A chapter with the learner's drafts. These are all in memory, so that a change of step is immediate. */
export interface OpenChapter {
  /** Its id is its key on the shelf, if it is from there. */
  chapter: Chapter;
  material: Material;
  drafts: Map<string, Draft>;
  todo: TodoList;
}

export async function openChapter(app: Needs & Catalogue, id: string): Promise<OpenChapter | undefined> {
  const { course, shelf, savedWork } = app;
  const item = isShelfKey(id) ? await shelf.item(id) : undefined;
  const material = isShelfKey(id) ? item?.material : ({ is: "listed", id } as const);
  if (!material) return undefined;
  const [loaded, drafts, notes] = await Promise.all([
    course.load(material),
    savedWork.read("drafts", chapterScope(id)),
    savedWork.read("todos", ""),
  ]);
  if (!loaded) return undefined;
  const chapter = { ...loaded, id, title: item?.title ?? loaded.title };
  return {
    chapter,
    material,
    drafts: new Map(drafts.map((draft) => [draft.key, draft])),
    todo: new TodoList(chapter, notes, savedWork),
  };
}

export class Lesson {
  readonly open: OpenChapter;
  readonly chapter: Chapter;
  readonly step: Step;
  readonly workspace: Workspace;
  readonly #progress: Progress;
  #arrived: { began: string; files: Files } | undefined;

  constructor(app: Needs, open: OpenChapter, step: Step, from: Lesson | undefined, byNext: boolean) {
    const { chapter, drafts } = open;
    const { savedWork, notices, progress } = app;
    this.#progress = progress;
    this.open = open;
    this.chapter = chapter;
    this.step = step;
    const { draft, isCarried, displaced } = arrive({
      chapter,
      step,
      drafts,
      finished: { has: (key) => progress.isFinished(key) },
      from: from?.workspace.draft.peek(),
      byNext,
    });
    this.workspace = new Workspace(app, draft, {
      fixed: pickFiles(step.start, (path) => [...chapter.readOnly, ...(step.readOnly ?? [])].includes(path)),
      save(changed) {
        drafts.set(changed.key, changed);
        savedWork.saveDraft(changed);
      },
    });
    if (isCarried) this.workspace.update({});
    this.#showPlaceToWork();
    if (displaced) {
      savedWork.keepVersion(draft.key, displaced, "Before newer code was carried here");
      notices.show({ text: "Your newer code came along. What you had at this step is under Earlier versions." });
    }
  }

  /** The step that far from this one, in reading order. */
  neighbour(offset: number): Step | undefined {
    return this.chapter.steps[this.chapter.steps.indexOf(this.step) + offset];
  }

  /** Whether the chapter's code for this step is no longer what the draft started from. */
  get hasChanged(): boolean {
    return this.workspace.draft.value.basis !== fingerprint(this.step.start);
  }

  /** The code that the learner came to this step with. A draft keeps only its fingerprint, so it is looked for. */
  get arrived(): Files {
    const { began } = this.workspace.draft.peek();
    if (this.#arrived?.began === began) return this.#arrived.files;
    const parent = parentOf(this.chapter, this.step);
    const before = parent && this.#draftAt(parent)?.files;
    const known = [
      this.step.start,
      this.workspace.files.peek(),
      ...[...this.open.drafts.values()].map(({ files }) => files),
    ];
    this.#arrived = { began, files: known.find((files) => fingerprint(files) === began) ?? before ?? this.step.start };
    return this.#arrived.files;
  }

  /** Whether what a run shows here is owed to an applied solution. */
  get isApplied(): boolean {
    return this.#wasApplied(this.step);
  }

  applySolution(): void {
    const before = this.workspace.files.peek();
    const change = this.workspace.changeBetween(before, this.step.solution);
    const applied = this.workspace.draft.peek().applied || change !== undefined;
    this.workspace.replace(
      { ...this.#settled(), files: this.step.solution, applied },
      "Before Apply solution",
      "Applied the solution.",
    );
    if (change) this.workspace.goToChange(change);
  }

  reset(): void {
    const { start } = this.step;
    const change = { ...this.#settled(), files: start, began: fingerprint(start), applied: false };
    this.workspace.replace(change, "Before Reset", "Loaded this step's starting code.");
    this.#showPlaceToWork();
  }

  /** Begins the step again, from the learner's own code in place of the chapter's. */
  beginWith(files: Files): void {
    const change = { ...this.#settled(), files, began: fingerprint(files), applied: false };
    this.workspace.replace(change, "Before going on from your own code", "Loaded your code from the last chapter.");
  }

  beganWith(files: Files): boolean {
    return this.workspace.draft.value.began === fingerprint(files);
  }

  /** Keeps the present code, and puts away the offer of the starting code. */
  keepOwnCode(): void {
    this.workspace.update(this.#settled());
  }

  /** Marks the step finished, and with it the edit before it if the two share one expected result. */
  finish(): void {
    const parent = parentOf(this.chapter, this.step);
    const shared = parent?.expectation && parent.expectation === this.step.expectation ? [parent] : [];
    for (const step of [this.step, ...shared]) {
      if (step === this.step || this.#draftAt(step))
        this.#progress.mark(this.#keyOf(step), this.#wasApplied(step) ? "applied" : "solved");
    }
  }

  /** The learner goes on. A step that was not finished is marked for what it was. */
  leave(): void {
    if (this.step.phase === "read") this.finish();
    else this.#progress.mark(this.#keyOf(this.step), this.#wasApplied(this.step) ? "applied" : "skipped");
  }

  /** A step that only runs the code owes its result to the edit before it. */
  #wasApplied(step: Step | undefined): boolean {
    if (!step || step.phase === "read") return false;
    const isOnlyARun = step.solution === step.start;
    return this.#draftAt(step)?.applied === true || (isOnlyARun && this.#wasApplied(parentOf(this.chapter, step)));
  }

  #keyOf(step: Step): string {
    return stepKey(this.chapter.id, step.id);
  }

  #draftAt(step: Step): Draft | undefined {
    return this.open.drafts.get(this.#keyOf(step));
  }

  #settled(): Partial<Draft> {
    return { offersStart: false, basis: fingerprint(this.step.start) };
  }

  #showPlaceToWork(): void {
    const change = this.workspace.changeBetween(this.step.solution, this.step.start);
    if (change?.file === this.workspace.active.peek()) this.workspace.goToChange(change);
  }
}
