// Opens a class's database for `greenbar class` and `greenbar run --db`, the only two that need libsql.
import { basename } from "node:path";
import { newToken } from "../classroom/protocol.ts";
import { Classes } from "../classroom/server/classes.ts";
import { Database } from "../classroom/server/database.ts";
import { printableLine } from "../reports/printable.ts";
import type { RunReport } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import { causeOf, UsageError } from "./usage.ts";

export function openDatabase(file: string): Promise<Database> {
  return Database.open(file).catch((error: unknown) => {
    throw new UsageError(`The database ${file} cannot be used: ${causeOf(error)}.`);
  });
}

/** Gives a function that stores a run in the first class, under a learner named after the folder that the command runs in. */
export async function openRunRecorder(file: string): Promise<(files: Files, report: RunReport) => void> {
  const database = await openDatabase(file);
  process.once("exit", () => database.close());
  return (files, report) => {
    try {
      database.transaction(() => {
        const { classStore, runStore } = new Classes(database).first();
        const { id } = classStore.terminalLearner(printableLine(basename(process.cwd())) || "terminal");
        runStore.add(id, [{ key: newToken(), at: Date.now(), files, report }]);
      });
      database.tidy();
    } catch (error) {
      throw new UsageError(`The run was not stored in ${file}: ${causeOf(error)}.`);
    }
  };
}
