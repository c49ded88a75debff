// Present: the desk in large type for a room, moved on by a clicker one slide at a time.
import { batch } from "@preact/signals";
import { entriesOf } from "../../reports/entries.ts";
import type { Address } from "../base/address.ts";
import type { Notices } from "../base/notices.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Runs } from "../desk/runs.ts";
import type { Insight } from "../insight/insight.ts";
import type { PresentedStep, Slide } from "../lesson/presented-step.ts";
import type { Navigation } from "../routing/navigation.ts";
import { lessonAt, type Screens } from "../routing/screens.ts";

const SCALE = { least: 1, most: 3, step: 0.125 };

interface Needs {
  address: Address;
  notices: Notices;
  preferences: Preferences;
  runs: Runs;
  insight: Insight;
  screens: Screens;
  navigation: Navigation;
}

export class Presenter {
  readonly #app: Needs;

  constructor(app: Needs) {
    this.#app = app;
  }

  setPresenting(isOn: boolean): void {
    const { address, screens, navigation, notices } = this.#app;
    // With the flag in the address, a reload or a bookmark comes back to Present.
    address.setFlag("present", isOn);
    const desk = screens.desk.peek();
    const lesson = lessonAt(desk);
    const hasTyping = this.#presented?.hasTyping;
    batch(() => {
      screens.wantsToPresent.value = isOn;
      if (lesson) navigation.showLesson(lesson);
      notices.show(hasTyping ? { text: "What you typed is under Earlier versions." } : undefined);
      // The code on screen stays there until the teacher moves on.
      if (isOn && desk) this.#presented?.workspace.show(desk.workspace.files.peek());
    });
  }

  resize(direction: 1 | -1): void {
    const { presentScale } = this.#app.preferences;
    presentScale.value = Math.min(SCALE.most, Math.max(SCALE.least, presentScale.peek() + direction * SCALE.step));
  }

  /** Puts the chapter's code back after the teacher has typed. */
  getBackOnTrack(presented: PresentedStep): void {
    presented.showChapterCode();
    this.#play(presented, presented.slide.peek());
  }

  /** One press forwards or back, through an open trace or else the chapter. With no slides, forwards runs the code. */
  advance(offset: 1 | -1): void {
    const { insight, screens, navigation, runs } = this.#app;
    if (insight.tracing.peek()) {
      if (!insight.moveInTrace(insight.traceAt.peek() + offset) && offset === 1) insight.close("tracing");
      return;
    }
    const presented = this.#presented;
    const lesson = lessonAt(screens.desk.peek());
    const slide = presented?.slides[presented.slides.indexOf(presented.slide.peek()) + offset];
    if (presented && slide) this.#play(presented, slide);
    else if (lesson?.neighbour(offset)) {
      navigation.turnPage(lesson, offset);
      const earlier = offset === -1 ? this.#presented : undefined;
      if (earlier) for (const each of earlier.slides) this.#play(earlier, each);
    } else if (!presented && offset === 1) void runs.run();
  }

  /** Closes an open trace, or else ends Present. */
  escape(): void {
    const { insight } = this.#app;
    if (insight.tracing.peek()) insight.close("tracing");
    else this.setPresenting(false);
  }

  get #presented(): PresentedStep | undefined {
    const desk = this.#app.screens.desk.peek();
    return desk?.is === "presented" ? desk.presented : undefined;
  }

  #play(presented: PresentedStep, slide: Slide): void {
    presented.moveTo(slide);
    if (slide === "run") void this.#runAndShow(presented);
    else this.#app.runs.forget();
  }

  /** Large type leaves room for few lines, so the one that went wrong is brought into view. */
  async #runAndShow({ workspace }: PresentedStep): Promise<void> {
    const report = (await this.#app.runs.run())?.report;
    const places = report ? entriesOf(report).flatMap(({ issues }) => issues.map(({ location }) => location)) : [];
    const place = places.find((location) => location?.file === workspace.active.peek());
    if (place) workspace.goTo(place, false);
  }
}
