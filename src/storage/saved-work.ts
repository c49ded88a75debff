// The page's one way to its saved work. A write returns at once, and waits in memory until `database.ts` has stored it.
// If the page closes first, a journal in localStorage carries it to the next visit.

import type { Files } from "../workspace/files.ts";
import { type Database, openDatabase, readAll, writeAll } from "./database.ts";
import { localNames, readLocal, removeLocal, writeLocal } from "./local.ts";
import { type Draft, type Records, type StoreName, versionOf, type Write } from "./records.ts";

export type SaveStatus = "saved" | "saving" | "failed";

export interface SaveListener {
  onStatus(status: SaveStatus): void;
  /** Another tab had changed the same draft. Its code is now a version. */
  onClash(): void;
  /** Something that the user would miss has been read or written. */
  onWork?(): void;
}

const JOURNAL = "unsaved:";

/** A database that another tab holds up must not hold up the page. */
const READ_LIMIT_MS = 4000;

/** The stores whose content a user would miss. The others fill without the user's doing, or only when these do. */
const WORK_STORES: readonly StoreName[] = ["drafts", "progress", "shelf", "todos"];

const idOf = ({ store, key }: Write): string => `${store}:${key}`;

/** Everything that a learner has stored. What cannot be written yet stays in memory, and reads still see it. */
export class SavedWork {
  readonly #listener: SaveListener;
  readonly #writer = crypto.getRandomValues(new Uint32Array(2)).join("-");
  readonly #unsaved = new Map<string, Write>();
  /** The revision of each draft as this tab read it. */
  readonly #revisions = new Map<string, string>();
  #database: Promise<Database> | undefined;
  #flushing: Promise<void> | undefined;
  #saves = 0;

  constructor(listener: SaveListener) {
    this.#listener = listener;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  /** The records whose keys start with `prefix`. */
  async read<Store extends StoreName>(store: Store, prefix: string): Promise<Records[Store][]> {
    const unsavedBefore = this.#unsavedIn(store, prefix);
    const stored = await new Promise<Records[Store][]>((resolve, reject) => {
      const timer = setTimeout(reject, READ_LIMIT_MS);
      this.#open()
        .then((database) => readAll(database, store, prefix))
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    }).catch(() => {
      this.#listener.onStatus("failed");
      return [];
    });
    if (stored.length > 0) this.#noteWork(store);
    for (const record of stored) if ("revision" in record) this.#revisions.set(record.key, record.revision);
    const records = new Map<string, object | undefined>(stored.map((record) => [record.key, record]));
    for (const { key, record } of [...unsavedBefore, ...this.#unsavedIn(store, prefix)]) records.set(key, record);
    return [...records.values()].filter((record) => record !== undefined) as Records[Store][];
  }

  saveDraft(draft: Draft): void {
    const stamp = { savedAt: Date.now(), writer: this.#writer, revision: `${this.#writer}-${this.#saves++}` };
    this.put("drafts", { ...draft, ...stamp, basedOn: this.#revisions.get(draft.key) });
  }

  keepVersion(draftKey: string, files: Files, reason: string): void {
    this.put("versions", versionOf(draftKey, files, reason));
  }

  put<Store extends StoreName>(store: Store, record: Records[Store]): void {
    this.#write({ store, key: record.key, record } as Write);
    this.#noteWork(store);
  }

  remove(store: StoreName, key: string): void {
    this.#write({ store, key });
  }

  /** Resolves once everything so far is written, or has failed to be. */
  async settled(): Promise<void> {
    await this.#flushing;
  }

  /** A closing page may abort its transactions. This leaves what is unsaved for the next visit to write. */
  writeJournal(): void {
    if (this.hasUnsaved) writeLocal(JOURNAL + this.#writer, [...this.#unsaved.values()]);
  }

  #noteWork(store: StoreName): void {
    if (WORK_STORES.includes(store)) this.#listener.onWork?.();
  }

  #unsavedIn(store: StoreName, prefix: string): Write[] {
    return [...this.#unsaved.values()].filter((write) => write.store === store && write.key.startsWith(prefix));
  }

  #open(): Promise<Database> {
    const forget = (): void => {
      this.#database = undefined;
    };
    this.#database ??= openDatabase(forget).then(recoverJournals);
    this.#database.catch(forget);
    return this.#database;
  }

  #write(write: Write): void {
    this.#unsaved.set(idOf(write), write);
    this.#flushing ??= this.#flush();
  }

  async #flush(): Promise<void> {
    this.#listener.onStatus("saving");
    try {
      while (this.hasUnsaved) {
        const database = await this.#open();
        const writes = [...this.#unsaved.values()];
        if (await writeAll(database, writes)) this.#listener.onClash();
        for (const write of writes) if (this.#unsaved.get(idOf(write)) === write) this.#unsaved.delete(idOf(write));
      }
      removeLocal(JOURNAL + this.#writer);
    } catch {
      // What is unsaved stays so, and the next write tries it again.
    }
    this.#flushing = undefined;
    this.#listener.onStatus(this.hasUnsaved ? "failed" : "saved");
  }
}

async function recoverJournals(database: Database): Promise<Database> {
  for (const name of localNames(JOURNAL)) {
    const writes = readLocal(name);
    // A journal that cannot be written now is left for a later visit.
    if (Array.isArray(writes))
      await writeAll(database, writes).then(
        () => removeLocal(name),
        () => {},
      );
  }
  return database;
}
