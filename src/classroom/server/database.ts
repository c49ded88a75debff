// The class's SQLite file, behind a few methods. The two stores hold the queries, and `migrations.ts` the tables.
import { accessSync, closeSync, constants, openSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type Libsql from "libsql";
import { MIGRATIONS } from "./migrations.ts";

/** Marks an SQLite file as ours: "GrBr". */
const APPLICATION_ID = 0x47724272;
/** How long to wait while another process writes, as `greenbar run --db` does. */
const BUSY_MS = 5000;

type Value = string | number | null | undefined;

/** An SQLite file, brought up to the newest schema. A write that has returned is on the disk. */
export class Database {
  readonly #connection: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement<[Value[]]>>();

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
      database.#prepare(migrations);
    } catch (error) {
      database.close();
      throw (error as { code?: string }).code === "SQLITE_NOTADB" ? new Error("it is not an SQLite file") : error;
    }
    return database;
  }

  #prepare(migrations: readonly string[]): void {
    this.exec(`PRAGMA busy_timeout = ${BUSY_MS}`);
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

  /** Does all of the work or none. */
  transaction<T>(work: () => T): T {
    this.exec("BEGIN IMMEDIATE");
    try {
      const result = work();
      this.exec("COMMIT");
      return result;
    } catch (error) {
      // On a full disk SQLite has rolled back already, and a second try would hide the cause.
      if (this.#connection.inTransaction) this.exec("ROLLBACK");
      throw error;
    }
  }

  close(): void {
    this.#connection.close();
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
