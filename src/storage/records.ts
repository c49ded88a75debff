// The shape of each record of saved work. This is a stored format: every later release must open what this one wrote.

import type { Shared } from "../chapters/material.ts";
import type { Light, RunReport } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import { fingerprint } from "../workspace/fingerprint.ts";
import type { Splice } from "../workspace/splices.ts";

/** The format of saved work, which is the database's version. Format 2 added the shelf and the outbox. */
export const SAVED_WORK_FORMAT = 2;

/**
 * The code at one place. Its key is `sandbox/main`, `chapter/<chapter id>/<step id>`, `shared/<shelf key>/main`
 * for code from a link, or `author/<id>/main` for a chapter that is being written.
 */
export interface Draft {
  key: string;
  files: Files;
  /** The file that is open. */
  active: string;
  /** The fingerprint of the files that the draft began with. */
  began: string;
  /** The fingerprint of the step's starting code, as the chapter had it then. */
  basis: string;
  /** Whether the step's starting code is on offer, because these files may not fit the step. */
  offersStart: boolean;
  /** Whether the solution was applied here. */
  applied: boolean;
}

/** `writer` is a tab. `basedOn` is the revision that the tab read, which tells a change from a clash. */
export interface StoredDraft extends Draft {
  savedAt: number;
  writer: string;
  revision: string;
  basedOn?: string;
}

/** Code that was set aside when something replaced it. Its key is its draft's, then `@` and a fingerprint. */
export interface Version {
  key: string;
  draftKey: string;
  files: Files;
  reason: string;
  savedAt: number;
}

/** The marks that a step can have, which say how the learner got past it. The best is first. */
export const FINISHES = ["solved", "applied", "skipped"] as const;

/** A step that the learner has got past, under its draft's key. */
export interface StepProgress {
  key: string;
  how: (typeof FINISHES)[number];
  savedAt: number;
}

export interface StoredRun {
  at: number;
  light: Light;
  stepId?: string;
  /** What changed since the page's run before. The first run starts from no files. The result is JSON under `/` and `/0`, `/1`… */
  splices: Splice[];
}

/** Runs that one tab made one after another. Its key starts as their drafts' keys do. */
export interface RunPage {
  key: string;
  runs: StoredRun[];
}

/** A learner's own to-do item, or their tick on one of the chapter's. Its key is `chapter/<chapter id>/<text>`. */
export interface TodoNote {
  key: string;
  text: string;
  done: boolean;
  isOwn: boolean;
  addedAt: number;
}

/** What came by link or file, or was made here. Its key starts with `~`, and serves as its chapter id. */
export interface ShelfItem extends Shared {
  key: string;
  title: string;
  summary: string;
  stepIds: string[];
  /** The id in a written chapter's own text, by which other chapters name it. */
  ownId?: string;
  savedAt: number;
}

/** A run that the class server does not have yet. Its key starts with the id of the learner's membership. */
export interface WaitingRun {
  key: string;
  /** By the learner's clock. */
  at: number;
  assignmentId: number;
  stepId: string;
  files: Files;
  report: RunReport;
}

/** A verdict that the class server does not have yet. Its key starts apart from the runs', where no earlier page looks. */
export interface WaitingVerdict extends Omit<WaitingRun, "files" | "report"> {
  /** The run that was judged. A step may also get its mark with none. */
  runKey?: string;
  isDone: boolean;
  /** Whether the step's solution had been applied. */
  isApplied: boolean;
  acceptance?: { light: Light; passed: number; total: number };
}

export interface Records {
  drafts: StoredDraft;
  versions: Version;
  progress: StepProgress;
  runs: RunPage;
  todos: TodoNote;
  shelf: ShelfItem;
  outbox: WaitingRun | WaitingVerdict;
}

export type StoreName = keyof Records;

export const STORES: StoreName[] = ["drafts", "versions", "progress", "runs", "todos", "shelf", "outbox"];

/** A write without a record removes the one with that key. */
export type Write = { [Store in StoreName]: { store: Store; key: string; record?: Records[Store] } }[StoreName];

export function versionOf(draftKey: string, files: Files, reason: string): Version {
  return { key: `${draftKey}@${fingerprint(files)}`, draftKey, files, reason, savedAt: Date.now() };
}
