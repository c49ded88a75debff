// `greenbar class`: serves the site and its classes' API on one port, and prints the addresses to open.
import { existsSync } from "node:fs";
import { Hono } from "hono";
import { renderUnicodeCompact } from "uqr";
import * as v from "valibot";
import { CLASS_LIMITS, isLoopback } from "../classroom/protocol.ts";
import { classApi } from "../classroom/server/api.ts";
import type { ClassStore } from "../classroom/server/class-store.ts";
import { Classes } from "../classroom/server/classes.ts";
import { displayName } from "../classroom/server/requests.ts";
import { printable, printableLine } from "../reports/printable.ts";
import { counted } from "../reports/wording.ts";
import { openDatabase } from "./class-database.ts";
import { ADDRESS_FLAGS, addressesOf, listen, readAddress, site } from "./site-server.ts";
import { terminalPalette } from "./terminal.ts";
import { causeOf, EXIT, readArguments, UsageError } from "./usage.ts";

const FLAGS = {
  ...ADDRESS_FLAGS,
  db: { type: "string" },
  class: { type: "string", multiple: true },
  list: { type: "boolean" },
} as const;

const POLL_EVERY_MS = 1000;
/** Ctrl+C, a closed terminal, `kill`, Ctrl+\ and Windows's Ctrl+Break. */
const STOP_SIGNALS = ["SIGINT", "SIGHUP", "SIGTERM", "SIGQUIT", "SIGBREAK"];

const logError = (error: unknown): void => console.error(`greenbar: ${printable(causeOf(error))}`);

export async function classCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("class", args, FLAGS);
  // Not the port of `serve`, so that a browser's offline copy of that site is never taken for this one.
  const address = readAddress("class", { port: "4180", ...values }, positionals);
  const { db: file = "greenbar-class.db" } = values;
  const names = (values.class ?? []).map(readName);
  if (values.list && names.length === 0 && !existsSync(file))
    throw new UsageError(`There is no database ${file}, so there is no class to list.`);
  const classes = new Classes(await openDatabase(file));
  const chosen = prepare(classes, names, file);
  settleAtExit(classes, file);
  const all = classes.all.map(({ classStore }) => classStore);
  if (values.list) {
    const addresses = addressesOf({ address: address.host, port: address.port });
    console.log(all.map((each) => listing(each, addresses)).join("\n\n"));
    return EXIT.green;
  }

  const app = new Hono().route("/api", classApi(classes, logError)).route("/", site());
  classes.addresses = await listen(app, address);
  setInterval(() => {
    try {
      classes.poll();
      classes.database.tidy();
    } catch (error) {
      logError(error);
    }
  }, POLL_EVERY_MS);
  const others = all.filter((each) => each !== chosen);
  console.log(welcome(classes.addresses, chosen, others, file));
  return EXIT.green;
}

function readName(given: string): string {
  const { success, output } = v.safeParse(displayName, given);
  if (success) return output;
  throw new UsageError(`--class must be a name of 1 to ${CLASS_LIMITS.nameCharacters} characters. It is "${given}".`);
}

/** Makes the classes that are new, and gives the one to print first. */
function prepare(classes: Classes, names: readonly string[], file: string): ClassStore {
  try {
    return classes.database.transaction(() => classes.prepare(names)).classStore;
  } catch (error) {
    throw new UsageError(`The database ${file} cannot be used: ${causeOf(error)}.`);
  }
}

/** However the process ends, it leaves a file that can be copied alone. */
function settleAtExit({ database }: Classes, file: string): void {
  process.once("exit", () => {
    try {
      if (!database.settle())
        console.error(`greenbar: Another program has ${printable(file)} open. Keep its -wal file with it.`);
    } catch (error) {
      logError(error);
    }
  });
  // Closing the terminal may send its signal twice, and the second must not cut the first one's work short.
  for (const signal of STOP_SIGNALS) process.on(signal, () => process.exit(EXIT.green));
}

function joinAddresses({ joinCode }: ClassStore, addresses: readonly string[]): string[] {
  const shared = addresses.filter((address) => !isLoopback(address));
  return (shared.length > 0 ? shared : addresses).map((address) => `${address}#/join/${joinCode}`);
}

const boardAddress = ({ teacherToken }: ClassStore, addresses: readonly string[]): string =>
  `${addresses.at(-1)}#/board/${teacherToken}`;

const headingOf = ({ name, size }: ClassStore): string => `${printableLine(name)}, with ${counted(size, "learner")}`;

function listing(classStore: ClassStore, addresses: readonly string[]): string {
  return [
    headingOf(classStore),
    ...joinAddresses(classStore, addresses).map((join) => `  Learners join at ${join}`),
    `  Its board is at ${boardAddress(classStore, addresses)}`,
  ].join("\n");
}

function welcome(
  addresses: readonly string[],
  chosen: ClassStore,
  others: readonly ClassStore[],
  file: string,
): string {
  const joins = joinAddresses(chosen, addresses);
  const { white, bgBlack } = terminalPalette();
  // The QR code's characters are its light squares, so it must be white on black whatever the terminal's theme.
  const code = renderUnicodeCompact(joins[0] ?? "", { border: 2 })
    .split("\n")
    .map((row) => bgBlack(white(row)));
  const reach = !addresses.every(isLoopback)
    ? "Anyone on this network who has the join address can join. The traffic is not encrypted."
    : "Only this computer can reach these. To open the class to the room, start it again with --host 0.0.0.0";
  return [
    ...(others.length > 0 ? [headingOf(chosen)] : []),
    ...joins.map((join) => `Learners join at ${join}`),
    "",
    ...code,
    "",
    `Your board is at ${boardAddress(chosen, addresses)}`,
    "Keep that address to yourself: it shows everyone's work.",
    "",
    ...others.flatMap((other) => [listing(other, addresses), ""]),
    reach,
    `The ${others.length > 0 ? "classes are" : "class is"} stored in ${printable(file)}. Press Ctrl+C to end.`,
  ].join("\n");
}
