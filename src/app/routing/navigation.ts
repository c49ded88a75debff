// Turns an address into a screen. Opening one may take a while, so only the latest request is ever shown.
import { batch } from "@preact/signals";
import type { Step } from "../../chapters/chapter.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import type { Address } from "../base/address.ts";
import type { Notice, Notices } from "../base/notices.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Progress } from "../base/progress.ts";
import { chapterHref, type Route } from "../base/route.ts";
import type { Updates } from "../base/updates.ts";
import type { Catalogue } from "../catalogue/add-to-shelf.ts";
import { numberOf } from "../catalogue/course.ts";
import { openSandbox } from "../catalogue/sandbox.ts";
import { isShelfKey } from "../catalogue/shelf.ts";
import { chapterScope, stepKey } from "../desk/arrival.ts";
import type { Downloads } from "../desk/downloads.ts";
import type { Runs } from "../desk/runs.ts";
import { Lesson, type OpenChapter, openChapter } from "../lesson/lesson.ts";
import { PresentedStep } from "../lesson/presented-step.ts";
import type { HandIns } from "../replay/hand-ins.ts";
import { type Desk, lessonAt, type Screen, type Screens } from "./screens.ts";

/** Another address to show, and what to say on getting there. */
export interface Redirect {
  is: "redirect";
  href: string;
  notice?: Notice;
}

/** Opening an address may touch any of the user's work, so this folder needs most of the services before it. */
export interface RoutingNeeds extends Catalogue {
  address: Address;
  notices: Notices;
  preferences: Preferences;
  savedWork: SavedWork;
  progress: Progress;
  updates: Updates;
  downloads: Downloads;
  runs: Runs;
  handIns: HandIns;
  screens: Screens;
}

type OpenForTeacher = (route: Extract<Route, { is: "board" | "marks" }>) => Promise<Screen | Redirect>;

type Destination = Screen | Redirect | { is: "chapter"; open: OpenChapter; stepId: string | undefined };

const NOT_HERE: Screen = {
  is: "trouble",
  title: "This is not in this browser",
  detail:
    "The address names something that was opened from a link or a file. Open that again, or ask for a link made with Share.",
};

const OUTDATED: Screen = {
  is: "trouble",
  title: "There is a new version of Greenbar",
  detail: "Update to go on. Your work is kept.",
  remedy: "update",
};

const screenOf = (desk: Desk | undefined): Screen => (desk ? { is: "desk", desk } : NOT_HERE);

export class Navigation {
  readonly #app: RoutingNeeds;
  readonly #openForTeacher: OpenForTeacher;
  /** Counts navigations, so that a slow one cannot overtake a later one. */
  #turns = 0;

  /** The board and the marks come later in the order of imports, so the way to them is handed in. */
  constructor(app: RoutingNeeds, openForTeacher: OpenForTeacher) {
    this.#app = app;
    this.#openForTeacher = openForTeacher;
  }

  async goTo({ href, notice }: Omit<Redirect, "is">, replaces = false): Promise<void> {
    const { address, screens, notices } = this.#app;
    address.set(href, replaces || href === address.hash);
    screens.shown.value = { is: "loading" };
    await this.followAddress();
    if (notice) notices.show(notice);
  }

  /** Shows what the address names. */
  async followAddress(): Promise<void> {
    const { address, screens, notices, course, shelf, progress, updates } = this.#app;
    const turn = ++this.#turns;
    const { route } = address;
    const lesson = this.#lesson;
    if (route.is === "chapter" && route.chapterId === lesson?.chapter.id)
      return this.#showStep(lesson.open, route.stepId);

    notices.clear();
    screens.shown.value = { is: route.is === "home" ? "home" : "loading" };
    if (route.is === "home") {
      void course.refresh();
      await Promise.all([progress.load(), shelf.load()]);
      return;
    }
    // A page that has been open for a while must not fetch the chapters of a later version.
    const isOutdated = turn > 1 && route.is !== "sandbox" && updates.isOutdated();
    const found = await this.#destinationOf(route).catch((error: Error): Screen => {
      const title = `This ${route.is === "chapter" ? "chapter" : "page"} could not be opened`;
      return { is: "trouble", title, detail: error.message, remedy: "retry" };
    });
    const next = (await isOutdated) ? OUTDATED : found;
    if (turn !== this.#turns) return;
    if (next.is === "redirect") await this.goTo(next, true);
    else if (next.is === "chapter") this.#showStep(next.open, next.stepId);
    else screens.shown.value = next;
  }

  /** Takes in what a link carries, and says where to go. `query` is that of the link's own address. */
  async receiveLink(route: Extract<Route, { payload: string }>, query: string): Promise<Screen | Redirect> {
    return (await import("./receive.ts")).receiveLink(this.#app, route, query);
  }

  /** Next (1) carries the learner's code forward, and Back (-1) finds it as it was. A presenter leaves no mark. */
  turnPage(lesson: Lesson, offset: 1 | -1): void {
    const step = lesson.neighbour(offset);
    if (!step) return;
    const carries = offset === 1 && !this.#app.screens.wantsToPresent.peek();
    if (carries) lesson.leave();
    this.#app.address.set(chapterHref(lesson.chapter.id, step.id), false);
    this.#showStep(lesson.open, step.id, carries);
  }

  /** Puts a lesson on screen. A kata has no slides, so it is presented with the teacher's own code. */
  showLesson(lesson: Lesson): void {
    const { screens } = this.#app;
    const { chapter, step } = lesson;
    const number = numberOf(chapter.id);
    const title = number ? `${number}. ${chapter.title}` : chapter.title;
    const common = { title, scope: chapterScope(chapter.id), chapter, step, lesson };
    const hasSlides = screens.wantsToPresent.peek() && step.phase !== "kata";
    const presented = hasSlides ? new PresentedStep(this.#app, lesson) : undefined;
    screens.shown.value = screenOf(
      presented
        ? { ...common, is: "presented", presented, workspace: presented.workspace }
        : { ...common, is: "lesson", workspace: lesson.workspace },
    );
  }

  get #lesson(): Lesson | undefined {
    return lessonAt(this.#app.screens.desk.peek());
  }

  async #destinationOf(route: Route): Promise<Destination> {
    const app = this.#app;
    switch (route.is) {
      case "sandbox":
        return screenOf(await openSandbox(app, route.shelfKey));
      case "chapter":
        return this.#findChapter(route.chapterId, route.stepId);
      case "author": {
        const workspace = await app.shelf.openChapterDraft(route.id);
        return workspace ? { is: "author", workspace } : NOT_HERE;
      }
      case "hand-in": {
        const handIn = app.handIns.all[Number(route.id) - 1];
        return screenOf(handIn && (await (await import("../replay/replay.ts")).openHandIn(app, handIn)));
      }
      case "join":
        return { is: "join", code: route.id };
      case "board":
      case "marks":
        return this.#openForTeacher(route);
      case "link":
      case "carry":
      case "code":
        return this.receiveLink(route, app.address.query);
      default:
        return { is: "trouble", title: "There is no such page", detail: "The link may be incomplete." };
    }
  }

  async #findChapter(id: string, stepId: string | undefined): Promise<Destination> {
    const [open] = await Promise.all([openChapter(this.#app, id), this.#app.progress.load()]);
    if (open) return { is: "chapter", open, stepId };
    if (isShelfKey(id)) return NOT_HERE;
    const shelved = await this.#app.shelf.chapterNamed(id);
    if (shelved) return { is: "redirect", href: chapterHref(shelved.key, stepId) };
    return { is: "trouble", title: "There is no such chapter", detail: `No chapter here has the id "${id}".` };
  }

  /** Where the learner left off in this chapter, or else its first unfinished step. */
  #stepToResume({ chapter }: OpenChapter): Step {
    const { preferences, progress } = this.#app;
    const last = chapter.steps.find(({ id }) => `${chapter.id}/${id}` === preferences.lastStep.peek());
    const unfinished = chapter.steps.find(({ id }) => !progress.marks.peek().has(stepKey(chapter.id, id)));
    return last ?? unfinished ?? (chapter.steps[0] as Step);
  }

  #showStep(open: OpenChapter, stepId: string | undefined, byNext = false): void {
    const { address, screens, notices, preferences } = this.#app;
    const { chapter } = open;
    const step = chapter.steps.find(({ id }) => id === stepId) ?? this.#stepToResume(open);
    if (step.id !== stepId) address.set(chapterHref(chapter.id, step.id), true);
    batch(() => {
      const from = this.#lesson;
      const isLearner = !screens.wantsToPresent.peek();
      if (from?.step !== step) {
        notices.clear();
        this.showLesson(new Lesson(this.#app, open, step, isLearner ? from : undefined, byNext));
      }
      // A closing step that is only to be read has no Next, so coming to it finishes it.
      if (isLearner && step.phase === "read" && step === chapter.steps.at(-1)) this.#lesson?.finish();
      preferences.lastStep.value = `${chapter.id}/${step.id}`;
      if (stepId !== undefined && stepId !== step.id) {
        notices.show({
          text: `This chapter has no step "${stepId}". Any work of yours on it is under Earlier versions.`,
        });
      }
    });
  }
}
