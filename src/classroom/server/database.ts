// The class's SQLite file, behind a few methods. The two stores hold the queries, and `migrations.ts` the tables.
import { accessSync, closeSync, constants, openSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type Libsql from "libsql";
import { MIGRATIONS } from "./migrations.ts";

/** Marks an SQLite file as ours: "GrBr". */
const APPLICATION_ID = 0x47724272;
/** How long to wait while another program writes, as `greenbar run --db` does, or reads what has to be erased. */
const BUSY_MS = 5000;
const RETRY_MS = 20;

type Value = string | number | null | undefined;

/** Another program was in the way for too long. The message is fit for a user. */
export class BusyError extends Error {}

const isBusy = (error: unknown): boolean => String((error as { code?: string }).code).startsWith("SQLITE_BUSY");

/** A write that waits its turn. */
interface Pending {
  /** When it gives up, by `performance.now()`. */
  until: number;
  /** Makes the changes, and gives a way to tell the caller that they are on the disk. */
  make(): () => void;
  reject(error: unknown): void;
}

/**
 * An SQLite file, brought up to the newest schema. A write that has returned is on the disk.
 *
 * libsql does not reset a statement that met a lock, and the connection then commits nothing more. So every change is
 * made in a transaction that has taken the lock first.
 */
export class Database {
  readonly #connection: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement<[Value[]]>>();
  readonly #pending: Pending[] = [];
  /** What `tidy` has left to do. An earlier server may have been stopped with deleted rows in the log. */
  readonly #owed = { rebuild: false, emptyLog: true, copyLog: false };

  private constructor(connection: Libsql.Database) {
    this.#connection = connection;
  }

  /** It throws, with the cause, if the file cannot be written or is not one that this version can use. */
  static async open(file: string, migrations = MIGRATIONS): Promise<Database> {
    // It is an optional package with a native part, so nothing else may import it but for its types.
    const { default: Connection } = await import("libsql").catch(() => {
      throw new Error('the "libsql" package is not installed, or has no build for this machine');
    });
    // libsql would take some names for the address of a remote database.
    const path = resolve(file);
    // The file holds the teacher's token, so only its owner may read it. SQLite also writes beside it.
    closeSync(openSync(path, "a", 0o600));
    accessSync(dirname(path), constants.W_OK);
    const database = new Database(new Connection(path));
    try {
      database.#blocking(() => database.#prepare(migrations));
    } catch (error) {
      database.close();
      throw (error as { code?: string }).code === "SQLITE_NOTADB" ? new Error("it is not an SQLite file") : error;
    }
    return database;
  }

  #prepare(migrations: readonly string[]): void {
    const isEmpty = this.number("SELECT count(*) FROM sqlite_schema") === 0;
    if (!isEmpty && this.number("PRAGMA application_id") !== APPLICATION_ID)
      throw new Error("it is another program's database");
    this.exec(
      "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON",
    );
    this.transaction(() => {
      const version = this.number("PRAGMA user_version");
      if (version > migrations.length) throw new Error(`it is in format ${version}, which needs a newer Greenbar`);
      for (const migration of migrations.slice(version)) this.exec(migration);
      this.exec(`PRAGMA user_version = ${migrations.length}; PRAGMA application_id = ${APPLICATION_ID}`);
    });
  }

  exec(sql: string): void {
    this.#connection.exec(sql);
  }

  /** Gives the id of the row that it inserted, or `undefined` if it changed none. */
  run(sql: string, ...values: Value[]): number | undefined {
    if (!this.#connection.inTransaction) throw new Error("A change was made outside a transaction.");
    const { changes, lastInsertRowid } = this.#statement(sql).run(bindable(values));
    return changes > 0 ? Number(lastInsertRowid) : undefined;
  }

  one<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#statement(sql).get(bindable(values)) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#statement(sql).all(bindable(values)) as Row[];
  }

  /** The first column of the first row. */
  number(sql: string, ...values: Value[]): number {
    return Number(Object.values(this.one<object>(sql, ...values) ?? {})[0] ?? 0);
  }

  /** Does all of the work or none. It waits for another program's lock, and so does the whole process. */
  transaction<T>(work: () => T): T {
    this.#blocking(() => this.exec("BEGIN IMMEDIATE"));
    return this.#finish(work);
  }

  /** A transaction for a server, which goes on serving while this waits. Writes are made in the order of asking. */
  write<T>(work: () => T): Promise<T> {
    return new Promise((resolve, reject) => {
      const make = (): (() => void) => {
        const result = work();
        return () => resolve(result);
      };
      this.#pending.push({ until: performance.now() + BUSY_MS, make, reject });
      if (this.#pending.length === 1) setImmediate(() => this.#writePending());
    });
  }

  /** A write that deletes. It resolves only once no trace of the rows is on the disk. */
  async erase(work: () => void): Promise<void> {
    await this.write(work);
    this.#owed.rebuild = true;
    for (const until = performance.now() + BUSY_MS; performance.now() < until; await pause(RETRY_MS))
      if (this.tidy()) return;
    throw new BusyError(
      "Another program is reading the class's database, so what you deleted is off the board but still on the disk. " +
        "Close that program, and the server will erase it.",
    );
  }

  /**
   * Brings the file up to date with its write-ahead log, so that it is whole by itself, and finishes any erasing.
   * It never waits, and tells whether all is done.
   */
  tidy(): boolean {
    const owed = this.#owed;
    if (owed.rebuild) {
      // `secure_delete` misses the copies that a row leaves when it is moved between pages. A full disk gets one try.
      owed.rebuild = false;
      owed.emptyLog = true;
      owed.rebuild = !this.#tryTo("VACUUM");
    }
    if (owed.emptyLog || owed.copyLog) {
      const sql = `PRAGMA wal_checkpoint(${owed.emptyLog ? "TRUNCATE" : "PASSIVE"})`;
      const [done] = this.all<{ busy: number; log: number; checkpointed: number }>(sql);
      if (!done || done.busy || done.checkpointed < done.log) return false;
      owed.emptyLog = false;
      owed.copyLog = false;
    }
    return !owed.rebuild;
  }

  /** Tidies for the last time, waiting if need be, and tells whether the file is now whole without its log. */
  settle(): boolean {
    this.#owed.emptyLog = true;
    return this.#blocking(() => this.tidy());
  }

  close(): void {
    this.#connection.close();
  }

  /** Writes that came together share one commit, so a busy room does not wait for the disk once for each. */
  #writePending(): void {
    const writes = this.#pending.splice(0);
    try {
      if (this.#tryTo("BEGIN IMMEDIATE")) {
        for (const answer of this.#finish(() => writes.map((write) => this.#makeApart(write)))) answer();
        return;
      }
    } catch (error) {
      for (const { reject } of writes) reject(error);
      return;
    }
    for (const write of writes) {
      if (performance.now() < write.until) this.#pending.push(write);
      else
        write.reject(
          new BusyError("Another program has locked the class's database, so nothing was changed. Try again."),
        );
    }
    if (this.#pending.length > 0) void pause(RETRY_MS).then(() => this.#writePending());
  }

  /** A write that throws is undone, and the others in its transaction stand. */
  #makeApart({ make, reject }: Pending): () => void {
    this.exec("SAVEPOINT write");
    try {
      const answer = make();
      this.exec("RELEASE write");
      return answer;
    } catch (error) {
      // On a full disk SQLite has undone them all.
      if (!this.#connection.inTransaction) throw error;
      this.exec("ROLLBACK TO write; RELEASE write");
      return () => reject(error);
    }
  }

  #finish<T>(work: () => T): T {
    try {
      const result = work();
      this.exec("COMMIT");
      this.#owed.copyLog = true;
      return result;
    } catch (error) {
      // On a full disk SQLite has rolled back already, and a second try would hide the cause.
      if (this.#connection.inTransaction) this.exec("ROLLBACK");
      throw error;
    }
  }

  /** Gives false if another program's lock was in the way. */
  #tryTo(sql: string): boolean {
    try {
      this.exec(sql);
      return true;
    } catch (error) {
      if (isBusy(error)) return false;
      throw error;
    }
  }

  /** Lets SQLite itself wait for locks during the work. At all other times it gives up at once. */
  #blocking<T>(work: () => T): T {
    this.exec(`PRAGMA busy_timeout = ${BUSY_MS}`);
    try {
      return work();
    } finally {
      this.exec("PRAGMA busy_timeout = 0");
    }
  }

  #statement(sql: string): Libsql.Statement<[Value[]]> {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare<[Value[]]>(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

function bindable(values: Value[]): Value[] {
  return values.map((value) => value ?? null);
}
