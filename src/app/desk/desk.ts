// A desk is code beside its results. There are four kinds, and `routing/screens.ts` has their union, `Desk`.
// This is what the kinds share, for the features that need not tell them apart.
import type { Chapter, Step } from "../../chapters/chapter.ts";
import type { Workspace } from "./workspace.ts";

export interface AnyDesk {
  title: string;
  workspace: Workspace;
  /** The chapter that the code belongs to, if any. It says how the code is run. */
  chapter: Chapter | undefined;
}

/** A desk whose work is the user's own, and is saved. */
export interface SavedDesk extends AnyDesk {
  /** How the keys of its drafts, versions and runs start. */
  scope: string;
  /** Where it is in its chapter. */
  step: Step | undefined;
}
