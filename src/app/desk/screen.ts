import { computed, signal } from "@preact/signals";
import type { Files } from "../../workspace/files.ts";
import { hasFlag } from "../base/route.ts";
import type { Lesson } from "../lesson/lesson.ts";
import type { Stage } from "../lesson/stage.ts";
import type { Replay } from "../replay/replay.ts";
import type { Workspace } from "./workspace.ts";

/** Code beside its results: a sandbox, a step of a chapter, or a learner's hand-in. */
export interface Desk {
  is: "desk";
  title: string;
  workspace: Workspace;
  /** How the keys of its drafts, versions and runs start. A hand-in has none. */
  scope?: string;
  /** The file to run in program mode. */
  program?: string;
  /** What Reset loads in a sandbox. */
  start?: Files;
  lesson?: Lesson;
  /** The lesson as it is being presented. */
  stage?: Stage;
  replay?: Replay;
}

export type Screen =
  | Desk
  | { is: "author"; workspace: Workspace }
  | { is: "join"; code: string }
  | { is: "home" | "loading" | "board" }
  | { is: "trouble"; title: string; detail: string; remedy?: "retry" | "update" };

export const screen = signal<Screen>({ is: "loading" });

export const desk = computed((): Desk | undefined => (screen.value.is === "desk" ? screen.value : undefined));

/** The compact view, for a frame in another page. */
export const isEmbedded = hasFlag("embed");

/** Whether Present is switched on. It applies to every desk but a hand-in's. */
export const wantsToPresent = signal(hasFlag("present"));
export const isPresenting = computed(() => wantsToPresent.value && desk.value !== undefined && !desk.value.replay);
