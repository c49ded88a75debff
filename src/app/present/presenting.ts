import { batch } from "@preact/signals";
import { entriesOf } from "../../reports/entries.ts";
import { notice } from "../base/notice.ts";
import { preferences } from "../base/preferences.ts";
import { forgetRun, run } from "../desk/runs.ts";
import { desk, isPresenting, wantsToPresent } from "../desk/screen.ts";
import { closeProbe, goToTraceStep, traceAt, tracing } from "../insight/insight.ts";
import type { Beat, Stage } from "../lesson/stage.ts";
import { showLesson, turnPage } from "../routing/navigation.ts";

const SCALE = { least: 1, most: 3, step: 0.125 };

/** The address says so too, so that a reload or a bookmark comes back to it. */
export function setPresenting(isOn: boolean): void {
  const query = new URLSearchParams(location.search);
  if (isOn) query.set("present", "");
  else query.delete("present");
  const search = query.size > 0 ? `?${String(query).replace(/=(?=&|$)/g, "")}` : "";
  history.replaceState(null, "", location.pathname + search + location.hash);
  const { lesson, stage, workspace } = desk.peek() ?? {};
  batch(() => {
    wantsToPresent.value = isOn;
    if (lesson) showLesson(lesson);
    notice.value = stage?.hasTyping ? { text: "What you typed is under Earlier versions." } : undefined;
    // The code on screen stays there until the teacher moves on.
    if (isOn && workspace) desk.peek()?.stage?.workspace.show(workspace.files.peek());
  });
  if (!isOn && document.fullscreenElement) void document.exitFullscreen();
}

export function resize(direction: 1 | -1): void {
  const { presentScale } = preferences;
  presentScale.value = Math.min(SCALE.most, Math.max(SCALE.least, presentScale.peek() + direction * SCALE.step));
}

function play(stage: Stage, beat: Beat): void {
  stage.moveTo(beat);
  if (beat === "run") void runAndShow(stage);
  else forgetRun();
}

/** Large type leaves room for few lines, so the one that went wrong is brought into view. */
async function runAndShow({ workspace }: Stage): Promise<void> {
  const report = (await run())?.report;
  const places = report ? entriesOf(report).flatMap(({ issues }) => issues.map(({ location }) => location)) : [];
  const place = places.find((location) => location?.file === workspace.active.peek());
  if (place) workspace.goTo(place, false);
}

export function getBackOnTrack(stage: Stage): void {
  stage.showScript();
  play(stage, stage.beat.peek());
}

/** One press forwards or back, through an open trace or else the chapter. Where there is no script to follow, forwards runs the code. */
export function advance(offset: 1 | -1): void {
  if (tracing.peek()) {
    if (!goToTraceStep(traceAt.peek() + offset) && offset === 1) closeProbe(tracing);
    return;
  }
  const { stage, lesson } = desk.peek() ?? {};
  const beat = stage?.beats[stage.beats.indexOf(stage.beat.peek()) + offset];
  if (stage && beat) play(stage, beat);
  else if (lesson?.neighbour(offset)) {
    turnPage(lesson, offset);
    const earlier = offset === -1 ? desk.peek()?.stage : undefined;
    if (earlier) for (const each of earlier.beats) play(earlier, each);
  } else if (!stage && offset === 1) void run();
}

export function toggleFullScreen(): void {
  (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(
    () => {},
  );
}

/** A clicker's keys work even in the editor. The others are the editor's while it has the focus. */
const CLICKER: Record<string, () => void> = { PageDown: () => advance(1), PageUp: () => advance(-1) };
const KEYS: Record<string, () => void> = {
  ArrowRight: () => advance(1),
  ArrowDown: () => advance(1),
  ArrowLeft: () => advance(-1),
  ArrowUp: () => advance(-1),
  "+": () => resize(1),
  "=": () => resize(1),
  "-": () => resize(-1),
  f: toggleFullScreen,
  Escape: () => (tracing.peek() ? closeProbe(tracing) : setPresenting(false)),
};

export function watchPresenterKeys(): void {
  const leaveEditor = (): void => (document.activeElement as HTMLElement | null)?.blur();
  const isIn = (target: EventTarget | null, selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  addEventListener(
    "keydown",
    (event) => {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      if (!isPresenting.peek() || ctrlKey || metaKey || altKey || isIn(target, "dialog")) return;
      const isTyping = isIn(target, ".editor, input, select");
      if (isTyping && key === "Escape") {
        // A list of suggestions takes the first Escape.
        if (!document.querySelector(".suggest-widget.visible")) setTimeout(leaveEditor);
        return;
      }
      const act = CLICKER[key] ?? (isTyping ? undefined : KEYS[key]);
      if (!act) return;
      event.preventDefault();
      event.stopPropagation();
      if (isTyping) leaveEditor();
      act();
    },
    { capture: true },
  );
}
