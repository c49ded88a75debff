// Keeps the teacher's tables of marks over a reload. They are other people's work, so they have a database of their own,
// apart from saved work and from backups. This is a stored format.
import { type IDBPDatabase, openDB } from "idb";
import type { Material } from "../../chapters/material.ts";
import type { Marks } from "../../marking/marks.ts";
import type { HandInFile } from "../../sharing/hand-in-files.ts";
import type { Files } from "../../workspace/files.ts";

/** The format, which is the database's version. */
const MARKS_STORE_FORMAT = 1;

/** One exercise's table. */
export interface StoredTable {
  key: string;
  title: string;
  /** The copy that most of its first hand-ins carried. */
  claimed: Material;
  /** The teacher's own copy. Nothing is marked without it. */
  material?: Material;
  addedTests: Files;
  /** The heading of the column that it is sorted by. */
  sort: { by: string; isDescending: boolean };
  savedAt: number;
}

/** Its key is its table's, then `/` and a fingerprint of the file. It has no marks until it has been run. */
export interface StoredRow {
  key: string;
  read: HandInFile;
  marks?: Marks;
}

interface Records {
  tables: StoredTable;
  rows: StoredRow;
}

type Database = IDBPDatabase<{ [Store in keyof Records]: { key: string; value: Records[Store] } }>;

/** If storage is blocked or full, `onTrouble` hears of it, and the table lasts until the page closes. */
export class MarksStore {
  readonly #onTrouble: () => void;
  #database: Promise<Database> | undefined;

  constructor(onTrouble: () => void) {
    this.#onTrouble = onTrouble;
  }

  /** The records whose keys start with `prefix`. */
  async read<Store extends keyof Records>(store: Store, prefix: string): Promise<Records[Store][]> {
    const found = await this.#use((database) => database.getAll(store, keysFrom(prefix)));
    return (found ?? []) as Records[Store][];
  }

  async put<Store extends keyof Records>(store: Store, records: readonly Records[Store][]): Promise<void> {
    await this.#use((database) => {
      const transaction = database.transaction(store, "readwrite");
      return Promise.all([...records.map((record) => transaction.store.put(record)), transaction.done]);
    });
  }

  async remove(store: keyof Records, prefix: string): Promise<void> {
    await this.#use((database) => database.delete(store, keysFrom(prefix)));
  }

  async #use<T>(work: (database: Database) => Promise<T>): Promise<T | undefined> {
    try {
      this.#database ??= openDB("greenbar-marks", MARKS_STORE_FORMAT, {
        upgrade(created) {
          for (const store of ["tables", "rows"] as const) created.createObjectStore(store, { keyPath: "key" });
        },
      });
      return await work(await this.#database);
    } catch {
      this.#onTrouble();
      return undefined;
    }
  }
}

const keysFrom = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uFFFF`);
