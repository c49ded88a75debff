// The IndexedDB calls behind `SavedWork`, and the rule for two tabs that changed one draft.

import { type IDBPDatabase, openDB } from "idb";
import { sameFiles } from "../workspace/files.ts";
import {
  type Records,
  SAVED_WORK_FORMAT,
  STORES,
  type StoredDraft,
  type StoreName,
  versionOf,
  type Write,
} from "./records.ts";

export type Database = IDBPDatabase<{ [Store in StoreName]: { key: string; value: Records[Store] } }>;

/** `onLost` hears that the connection has closed, as it must for a newer Greenbar in another tab. */
export async function openDatabase(onLost: () => void): Promise<Database> {
  const database: Database = await openDB("greenbar", SAVED_WORK_FORMAT, {
    upgrade(created) {
      for (const store of STORES) {
        if (!created.objectStoreNames.contains(store)) created.createObjectStore(store, { keyPath: "key" });
      }
    },
    blocking() {
      database.close();
      onLost();
    },
    terminated: onLost,
  });
  return database;
}

export function readAll<Store extends StoreName>(
  database: Database,
  store: Store,
  prefix: string,
): Promise<Records[Store][]> {
  return database.getAll(store, IDBKeyRange.bound(prefix, `${prefix}\uffff`)) as Promise<Records[Store][]>;
}

function clashes(stored: StoredDraft, draft: StoredDraft): boolean {
  return stored.writer !== draft.writer && stored.revision !== draft.basedOn && !sameFiles(stored.files, draft.files);
}

/**
 * Writes all or nothing. Where two tabs changed one draft, the later stands and the other is kept
 * as a version. Tells whether that happened.
 */
export async function writeAll(database: Database, writes: readonly Write[]): Promise<boolean> {
  const transaction = database.transaction(STORES, "readwrite");
  let clashed = false;

  async function writeDraft(draft: StoredDraft): Promise<void> {
    const stored = await transaction.objectStore("drafts").get(draft.key);
    const isLatest = !stored || stored.savedAt <= draft.savedAt || stored.revision === draft.basedOn;
    if (stored && clashes(stored, draft)) {
      clashed = true;
      await transaction
        .objectStore("versions")
        .put(versionOf(draft.key, (isLatest ? stored : draft).files, "From another tab"));
    }
    if (isLatest) await transaction.objectStore("drafts").put(draft);
  }

  const puts = writes.map(async ({ store, key, record }) => {
    if (!record) return transaction.objectStore(store).delete(key);
    return store === "drafts" ? writeDraft(record) : transaction.objectStore(store).put(record);
  });
  await Promise.all([...puts, transaction.done]);
  return clashed;
}
