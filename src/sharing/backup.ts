// A backup is all of one browser's saved work in a `.greenbar` file. This makes, checks and restores one.

import * as v from "valibot";
import { runReport } from "../reports/report-schema.ts";
import { FINISHES, type Records, STORES, type StoreName } from "../storage/records.ts";
import { isReadablePage } from "../storage/run-history.ts";
import type { SavedWork } from "../storage/saved-work.ts";
import { sameFiles } from "../workspace/files.ts";
import { checked, code, count, material, splice, texts, time } from "./schemas.ts";

/** The newest format of backups that this version reads. */
export const BACKUP_FORMAT = 2;

/** The outbox belongs to a membership of a class, which stays in its browser. */
type Stores = { [Store in Exclude<StoreName, "outbox">]: Records[Store][] };

/** All saved work, and the preferences. */
export interface Backup {
  kind: "backup";
  at: number;
  stores: Stores;
  preferences: Record<string, string | number | boolean>;
}

const key = v.string();
const text = v.string();
const flag = v.boolean();

// Saved code may be over a workspace's limits, since typing never refuses, and it must still come back.
const backup = v.object({
  kind: v.literal("backup"),
  at: time,
  preferences: v.record(text, v.union([text, v.number(), flag])),
  stores: v.object({
    drafts: v.array(
      v.object({
        key,
        files: texts,
        active: text,
        began: text,
        basis: text,
        offersStart: flag,
        applied: flag,
        savedAt: time,
        writer: text,
        revision: text,
        basedOn: v.optional(text),
      }),
    ),
    versions: v.array(v.object({ key, draftKey: text, files: texts, reason: text, savedAt: time })),
    progress: v.array(v.object({ key, how: v.picklist(FINISHES), savedAt: time })),
    runs: v.array(
      v.pipe(
        v.object({
          key,
          runs: v.array(
            v.object({
              at: time,
              light: v.picklist(["green", "red", "amber", "none"]),
              stepId: v.optional(text),
              splices: v.array(splice),
            }),
          ),
        }),
        v.check((page) => isReadablePage(page, (report) => v.is(runReport, report))),
      ),
    ),
    todos: v.array(v.object({ key, text, done: flag, isOwn: flag, addedAt: count })),
    shelf: v.array(
      v.object({
        key,
        title: text,
        summary: text,
        stepIds: v.array(text),
        ownId: v.optional(text),
        savedAt: time,
        material: v.optional(material),
        code: v.optional(code),
      }),
    ),
  }),
});

export const savedRecords = backup.entries.stores;

export function readBackup(data: unknown): Backup {
  return checked(backup, data, "file");
}

async function readStores(work: SavedWork): Promise<Stores> {
  const entries = await Promise.all(
    STORES.filter((store) => store !== "outbox").map(async (store) => [store, await work.read(store, "")]),
  );
  return Object.fromEntries(entries);
}

export async function makeBackup(work: SavedWork, preferences: Backup["preferences"]): Promise<Backup> {
  return { kind: "backup", at: Date.now(), preferences, stores: await readStores(work) };
}

/**
 * Adds a backup to what is saved, and takes nothing away. Code that it replaces is kept as a
 * version, a step keeps its better mark, and a timeline keeps its later runs.
 */
export async function restoreBackup(work: SavedWork, { stores }: Pick<Backup, "stores">): Promise<void> {
  const present = await readStores(work);
  const byKey = <T extends { key: string }>(records: T[]): Map<string, T> =>
    new Map(records.map((record) => [record.key, record]));
  const [drafts, marks, pages] = [byKey(present.drafts), byKey(present.progress), byKey(present.runs)];

  for (const store of ["versions", "todos", "shelf"] as const) {
    for (const record of stores[store]) work.put(store, record);
  }
  for (const draft of stores.drafts) {
    const files = drafts.get(draft.key)?.files;
    if (files && !sameFiles(files, draft.files)) work.keepVersion(draft.key, files, "Before a backup was restored");
    work.saveDraft(draft);
  }
  for (const mark of stores.progress) {
    const known = marks.get(mark.key);
    if (!known || FINISHES.indexOf(mark.how) < FINISHES.indexOf(known.how)) work.put("progress", mark);
  }
  for (const page of stores.runs) {
    if (page.runs.length > (pages.get(page.key)?.runs.length ?? 0)) work.put("runs", page);
  }
  await work.settled();
}
