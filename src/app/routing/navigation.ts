import { batch } from "@preact/signals";
import type { Step } from "../../chapters/chapter.ts";
import { type Notice, notice } from "../base/notice.ts";
import { preferences } from "../base/preferences.ts";
import { chapterHref, hrefOf, parseRoute, type Route } from "../base/route.ts";
import { loadProgress, progress } from "../base/saving.ts";
import { isOutdated } from "../base/updates.ts";
import { numberOf, refreshCatalogue } from "../catalogue/course.ts";
import { openSandbox } from "../catalogue/sandbox.ts";
import { isShelfKey, loadShelf, openWriting, writtenChapter } from "../catalogue/shelf.ts";
import { chapterScope, stepKey } from "../desk/arrival.ts";
import { desk, isEmbedded, type Screen, screen, wantsToPresent } from "../desk/screen.ts";
import { Lesson, type OpenChapter, openChapter } from "../lesson/lesson.ts";
import { Stage } from "../lesson/stage.ts";

/** Another address to show, and what to say on getting there. */
export interface Redirect {
  is: "redirect";
  href: string;
  notice?: Notice;
}

type Place = Screen | Redirect | { is: "chapter"; open: OpenChapter; stepId: string | undefined };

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

/** Counts navigations, so that a slow one cannot overtake a later one. */
let navigation = 0;

function currentLesson(): Lesson | undefined {
  return desk.peek()?.lesson;
}

/** A frame shares its history with the page around it, and must not fill that. */
function setAddress(href: string, replaces: boolean): void {
  history[replaces || isEmbedded ? "replaceState" : "pushState"](null, "", href);
}

export async function goTo({ href, notice: said }: Omit<Redirect, "is">, replaces = false): Promise<void> {
  setAddress(href, replaces || href === location.hash);
  screen.value = { is: "loading" };
  await followAddress();
  if (said) notice.value = said;
}

/** Shows what the address names. */
export async function followAddress(): Promise<void> {
  const turn = ++navigation;
  const route = parseRoute(location.hash);
  const lesson = currentLesson();
  if (route.page === "chapter" && route.chapterId === lesson?.chapter.id) return showStep(lesson.open, route.stepId);

  notice.value = undefined;
  screen.value = { is: route.page === "home" ? "home" : "loading" };
  if (route.page === "home") {
    void refreshCatalogue();
    await Promise.all([loadProgress(), loadShelf()]);
    return;
  }
  // A page that has been open for a while must not fetch the chapters of a later version.
  const isMixed = turn > 1 && route.page !== "sandbox" && isOutdated();
  const place = await placeOf(route).catch((error: Error): Screen => {
    const title = `This ${route.page === "chapter" ? "chapter" : "page"} could not be opened`;
    return { is: "trouble", title, detail: error.message, remedy: "retry" };
  });
  const next = (await isMixed) ? OUTDATED : place;
  if (turn !== navigation) return;
  if (next.is === "redirect") await goTo(next, true);
  else if (next.is === "chapter") showStep(next.open, next.stepId);
  else screen.value = next;
}

async function placeOf(route: Route): Promise<Place> {
  switch (route.page) {
    case "sandbox":
      return (await openSandbox(route.shelfKey)) ?? NOT_HERE;
    case "chapter":
      return chapterPlace(route.chapterId, route.stepId);
    case "author": {
      const workspace = await openWriting(route.id);
      return workspace ? { is: "author", workspace } : NOT_HERE;
    }
    case "hand-in":
      return (await (await import("../replay/replay.ts")).openHandIn(Number(route.id))) ?? NOT_HERE;
    case "join":
      return { is: "join", code: route.id };
    case "board": {
      const { keepToken, openRun } = await import("../classroom/board.ts");
      if (!route.token) return route.runId ? openRun(route.runId) : { is: "board" };
      keepToken(route.token);
      return { is: "redirect", href: hrefOf("board") };
    }
    case "link":
    case "code":
      return (await import("./receive.ts")).receiveLink(route);
    default:
      return { is: "trouble", title: "There is no such page", detail: "The link may be incomplete." };
  }
}

async function chapterPlace(id: string, stepId: string | undefined): Promise<Place> {
  const [open] = await Promise.all([openChapter(id), loadProgress()]);
  if (open) return { is: "chapter", open, stepId };
  if (isShelfKey(id)) return NOT_HERE;
  const shelved = await writtenChapter(id);
  if (shelved) return { is: "redirect", href: chapterHref(shelved.key, stepId) };
  return { is: "trouble", title: "There is no such chapter", detail: `No chapter here has the id "${id}".` };
}

/** Where the learner left off in this chapter, or else its first unfinished step. */
function stepToResume({ chapter }: OpenChapter): Step {
  const last = chapter.steps.find(({ id }) => `${chapter.id}/${id}` === preferences.lastStep.peek());
  const unfinished = chapter.steps.find(({ id }) => !progress.peek().has(stepKey(chapter.id, id)));
  return last ?? unfinished ?? (chapter.steps[0] as Step);
}

/** Puts a lesson on screen. A kata has no script, so it is presented with the teacher's own code. */
export function showLesson(lesson: Lesson): void {
  const { id, title, program } = lesson.chapter;
  const number = numberOf(id);
  const stage = wantsToPresent.peek() && lesson.step.phase !== "kata" ? new Stage(lesson) : undefined;
  screen.value = {
    ...{ is: "desk", title: number ? `${number}. ${title}` : title, scope: chapterScope(id), program, lesson, stage },
    workspace: (stage ?? lesson).workspace,
  };
}

function showStep(open: OpenChapter, stepId: string | undefined, byNext = false): void {
  const { chapter } = open;
  const step = chapter.steps.find(({ id }) => id === stepId) ?? stepToResume(open);
  if (step.id !== stepId) setAddress(chapterHref(chapter.id, step.id), true);
  batch(() => {
    const from = currentLesson();
    const isLearner = !wantsToPresent.peek();
    if (from?.step !== step) {
      notice.value = undefined;
      showLesson(new Lesson(open, step, isLearner ? from : undefined, byNext));
    }
    // No Next follows a closing word, so coming to it is all there is to do.
    if (isLearner && step.phase === "read" && step === chapter.steps.at(-1)) currentLesson()?.finish();
    preferences.lastStep.value = `${chapter.id}/${step.id}`;
    if (stepId !== undefined && stepId !== step.id) {
      notice.value = {
        text: `This chapter has no step "${stepId}". Any work of yours on it is under Earlier versions.`,
      };
    }
  });
}

/** Next (1) carries the learner's code forward, and Back (-1) finds it as it was. A presenter leaves no mark. */
export function turnPage(lesson: Lesson, offset: 1 | -1): void {
  const step = lesson.neighbour(offset);
  if (!step) return;
  const carries = offset === 1 && !wantsToPresent.peek();
  if (carries) lesson.leave();
  setAddress(chapterHref(lesson.chapter.id, step.id), false);
  showStep(lesson.open, step.id, carries);
}
