// `greenbar class`: serves the site and the class's API on one port, and prints the addresses to open.
import { Hono } from "hono";
import { renderUnicodeCompact } from "uqr";
import { isLoopback } from "../classroom/protocol.ts";
import { classApi, openClassroom } from "../classroom/server/api.ts";
import { printable } from "../reports/printable.ts";
import { openDatabase } from "./class-database.ts";
import { ADDRESS_FLAGS, listen, readAddress, site } from "./site-server.ts";
import { terminalPalette } from "./terminal.ts";
import { causeOf, EXIT, readArguments } from "./usage.ts";

const POLL_EVERY_MS = 1000;
/** Ctrl+C, a closed terminal, `kill`, Ctrl+\ and Windows's Ctrl+Break. */
const STOP_SIGNALS = ["SIGINT", "SIGHUP", "SIGTERM", "SIGQUIT", "SIGBREAK"];

export async function classCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("class", args, { ...ADDRESS_FLAGS, db: { type: "string" } });
  // Not the port of `serve`, so that a browser's offline copy of that site is never taken for this one.
  const address = readAddress("class", { port: "4180", ...values }, positionals);
  const { db: file = "greenbar-class.db" } = values;
  const database = await openDatabase(file);
  const classroom = openClassroom(database);
  const { classStore, board } = classroom;
  const logError = (error: unknown): void => console.error(`greenbar: ${printable(causeOf(error))}`);

  const addresses = await listen(new Hono().route("/api", classApi(classroom, logError)).route("/", site()), address);
  board.addresses = addresses;
  setInterval(() => {
    try {
      board.poll();
      database.tidy();
    } catch (error) {
      logError(error);
    }
  }, POLL_EVERY_MS);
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
  console.log(welcome(addresses, classStore.joinCode, classStore.teacherToken, file));
  return EXIT.green;
}

function welcome(addresses: readonly string[], joinCode: string, token: string, file: string): string {
  const shared = addresses.filter((address) => !isLoopback(address));
  const joins = (shared.length > 0 ? shared : addresses).map((address) => `${address}#/join/${joinCode}`);
  const { white, bgBlack } = terminalPalette();
  // The QR code's characters are its light squares, so it must be white on black whatever the terminal's theme.
  const code = renderUnicodeCompact(joins[0] ?? "", { border: 2 })
    .split("\n")
    .map((row) => bgBlack(white(row)));
  const reach =
    shared.length > 0
      ? "Anyone on this network who has the join address can join. The traffic is not encrypted."
      : "Only this computer can reach these. To open the class to the room, start it again with --host 0.0.0.0";
  return [
    ...joins.map((join) => `Learners join at ${join}`),
    "",
    ...code,
    "",
    `Your board is at ${addresses.at(-1)}#/board/${token}`,
    "Keep that address to yourself: it shows everyone's work.",
    "",
    reach,
    `The class is stored in ${printable(file)}. Press Ctrl+C to end.`,
  ].join("\n");
}
