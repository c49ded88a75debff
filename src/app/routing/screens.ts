// What the page shows. `Navigation` sets it, and everything else follows from it.
import { computed, type Signal, signal } from "@preact/signals";
import type { Preferences } from "../base/preferences.ts";
import type { SandboxDesk } from "../catalogue/sandbox.ts";
import type { Workspace } from "../desk/workspace.ts";
import type { Lesson, LessonDesk } from "../lesson/lesson.ts";
import type { PresentedDesk } from "../lesson/presented-step.ts";
import type { ReplayDesk } from "../replay/replay.ts";

/** A desk with the user's own work on it. */
export type OwnDesk = SandboxDesk | LessonDesk | PresentedDesk;

/** Code beside its results. */
export type Desk = OwnDesk | ReplayDesk;

export type Screen =
  | { is: "desk"; desk: Desk }
  | { is: "author"; workspace: Workspace }
  | { is: "join"; code: string }
  | { is: "home" | "loading" | "board" | "marks" }
  | { is: "trouble"; title: string; detail: string; remedy?: "retry" | "update" };

/** The lesson at a desk, whether it is being worked or presented. */
export function lessonAt(desk: Desk | undefined): Lesson | undefined {
  return desk?.is === "lesson" || desk?.is === "presented" ? desk.lesson : undefined;
}

/** The "Run as you type" setting that applies at a desk. A presented step and a replay have none. */
export function liveSwitchAt(desk: Desk | undefined, preferences: Preferences): Signal<boolean> | undefined {
  if (desk?.is === "sandbox") return preferences.liveInSandbox;
  return desk?.is === "lesson" ? preferences.liveInChapters : undefined;
}

export class Screens {
  readonly shown = signal<Screen>({ is: "loading" });
  readonly desk = computed(() => (this.shown.value.is === "desk" ? this.shown.value.desk : undefined));
  /** Whether Present is switched on. It applies to every desk but a replay. */
  readonly wantsToPresent = signal(false);
  readonly isPresenting = computed(
    () => this.wantsToPresent.value && this.desk.value !== undefined && this.desk.value.is !== "replay",
  );

  constructor(wantsToPresent: boolean) {
    this.wantsToPresent.value = wantsToPresent;
  }
}
