// Picks the subcommand, answers --help and --version, and turns the result or the error into an exit code.
// `main.ts` and `project-main.ts` each give it their list of subcommands.
import { readFileSync } from "node:fs";
import { printable } from "../reports/printable.ts";
import { MANIFEST } from "./package-files.ts";
import { type CommandName, EXIT, helpFor, UsageError } from "./usage.ts";

/** Each command loads only what it needs. */
type Commands = ReadonlyMap<CommandName, () => Promise<(args: string[]) => Promise<number>>>;

async function dispatch(commands: Commands, [name, ...args]: string[]): Promise<number> {
  const help = helpFor([...commands.keys()]);
  const flags = [name, ...(args.includes("--") ? args.slice(0, args.indexOf("--")) : args)];
  if (name === "help" || flags.includes("--help") || flags.includes("-h")) {
    process.stdout.write(help);
    return EXIT.green;
  }
  if (flags.includes("--version") || name === "-v") {
    console.log(JSON.parse(readFileSync(MANIFEST, "utf8")).version);
    return EXIT.green;
  }
  if (name === undefined) throw new UsageError(`A command is needed.\n\n${help}`);
  const load = commands.get(name as CommandName);
  if (load) return (await load())(args);
  const kind = name.startsWith("-") ? "option" : "command";
  throw new UsageError(`There is no ${kind} "${name}". Start with ${[...commands.keys()].join(", ")} or --help.`);
}

export function startCommandLine(commands: Commands): void {
  // A reader such as `head` may leave before the report's end. That changes no verdict.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = EXIT.other;
  });

  dispatch(commands, process.argv.slice(2)).then(
    (code) => {
      process.exitCode ??= code;
    },
    (error: unknown) => {
      console.error(error instanceof UsageError ? `greenbar: ${printable(error.message)}` : error);
      process.exitCode = EXIT.other;
    },
  );
}
