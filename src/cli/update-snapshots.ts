// `greenbar run --update`: writes the snapshots that a run found missing or different.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { approved } from "../languages/typescript/frameworks/approve.ts";
import { printableLine } from "../reports/printable.ts";
import type { SnapshotOffer } from "../reports/run-report.ts";
import { counted } from "../reports/wording.ts";
import { type DiskSources, readText } from "./disk-sources.ts";
import { causeOf, UsageError } from "./usage.ts";

/** Gives a line for each file that it wrote. It writes none unless the new text of each can be worked out. */
export function updateSnapshots(offers: readonly SnapshotOffer[], sources: DiskSources): string {
  const read = (path: string): string | undefined => {
    const text = readText(path);
    // An inline snapshot's place is one in the text that ran.
    if ((sources.known(path) ?? text) !== text) throw new Error(`${path} changed during the run. Run again.`);
    return text;
  };
  try {
    const files = Object.entries(approved(offers, read));
    for (const [path, text] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    const countIn = (path: string): string => counted(offers.filter(({ file }) => file === path).length, "snapshot");
    return files.map(([path]) => `Wrote ${countIn(path)} to ${printableLine(path)}\n`).join("");
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    throw new UsageError(path ? `A snapshot cannot be written to ${path}: ${causeOf(error)}.` : causeOf(error));
  }
}
