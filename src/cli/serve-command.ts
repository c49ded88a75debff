// `greenbar serve`: the built site, and nothing else.
import { ADDRESS_FLAGS, listen, readAddress, site } from "./site-server.ts";
import { EXIT, readArguments } from "./usage.ts";

export async function serveCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("serve", args, ADDRESS_FLAGS);
  const address = readAddress("serve", { port: "4173", ...values }, positionals);
  for (const url of await listen(site(), address)) console.log(`Greenbar is at ${url}`);
  return EXIT.green;
}
