import { basename } from "node:path";
import { newToken } from "../classroom/protocol.ts";
import { Database } from "../classroom/server/database.ts";
import { Ledger } from "../classroom/server/ledger.ts";
import { Roll } from "../classroom/server/roll.ts";
import { printableLine } from "../reports/printable.ts";
import type { RunReport } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import { causeOf, UsageError } from "./usage.ts";

export function openDatabase(file: string): Promise<Database> {
  return Database.open(file).catch((error: unknown) => {
    throw new UsageError(`The database ${file} cannot be used: ${causeOf(error)}.`);
  });
}

/** Gives a way to store a terminal's runs. They go under the name of the folder that the command runs in. */
export async function runKeeper(file: string): Promise<(files: Files, report: RunReport) => void> {
  const database = await openDatabase(file);
  process.once("exit", () => database.close());
  return (files, report) => {
    try {
      const { id } = new Roll(database).terminal(printableLine(basename(process.cwd())) || "terminal");
      new Ledger(database).add(id, [{ key: newToken(), at: Date.now(), files, report }]);
    } catch (error) {
      throw new UsageError(`The run was not stored in ${file}: ${causeOf(error)}.`);
    }
  };
}
