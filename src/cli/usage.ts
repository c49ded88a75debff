// What the subcommands share: exit codes, the help text, reading flags, and plain words for what went wrong.
import { type ParseArgsConfig, parseArgs } from "node:util";
import { LIMITS } from "../workspace/limits.ts";

/** `greenbar run` exits 0 on green, 1 on red and 2 otherwise. The other commands follow it. */
export const EXIT = { green: 0, red: 1, other: 2 } as const;

/** A mistake in how the command was called, or in what it was pointed at. It is shown with no stack. */
export class UsageError extends Error {}

const HELP = {
  run: `greenbar run [files or folders]   Run tests. The default is this folder.
    --reporter NAME    text (the default), junit, tap, json, xml or html
    --output FILE      Write the report there. The terminal still gets the text.
    --filter TEXT      Run only tests whose Class.method, or titles, hold the text
    --timeout MS       The limit for one test, as 5000 (the default) or 5s
    --strict           Exit with 2 if the run is green and has a warning
    --update           Write the snapshots that are missing or differ, and run again
    --watch            Run again whenever a file changes
    --coverage         Then list the code that no test reached
    --mutate           Then insert defects, and list those that no test noticed
    --db FILE          Store the result in a class's database`,
  serve: `greenbar serve                    Serve the playground.
    --port NUMBER      The default is 4173. With 0, any free port is used.
    --host ADDRESS     The default is 127.0.0.1, which only this machine reaches`,
  class: `greenbar class                    Serve the playground to a class, with a live board.
    --port NUMBER      The default is 4180
    --host ADDRESS     The default is 127.0.0.1. With 0.0.0.0, the room can join.
    --db FILE          The default is greenbar-class.db
    --class NAME       Print this class's addresses first, and make it if it is new
    --list             Only print every class's addresses. A server may be running.`,
  mark: `greenbar mark EXERCISE HAND-INS...
                                    Mark hand-ins: files, folders or zips. EXERCISE is your
                                    .greenbar file, link or chapter, or a built-in chapter's id.
    --tests FILE       Add tests that the learners never had. It may be repeated.
    --reporter NAME    text (the default), csv, json, html or gradescope
    --output FILE      Write the report there. The terminal still gets the text.
    --timeout MS       The limit for one test, as 5000 (the default) or 5s`,
  verify: `greenbar verify CHAPTER.md...     Replay each step against its expected result.
                                    A folder stands for its .md files.
    --show             Print what each step really gives, and the final files`,
};

export type CommandName = keyof typeof HELP;

export const helpFor = (commands: readonly CommandName[]): string => `Usage: greenbar <command> [options]

  ${commands.map((name) => HELP[name]).join("\n\n  ")}

  greenbar --help, greenbar --version

Exit codes: 0 for green, 1 for red, 2 for anything else.
"greenbar run" is no sandbox: the code can do whatever you can.
`;

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>;

export function readArguments<F extends Flags>(command: string, args: string[], options: F): Parsed<F> {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const type = Object.hasOwn(options, token.name) ? options[token.name]?.type : undefined;
    if (!type) {
      const known = Object.keys(options).map((name) => `--${name}`);
      throw new UsageError(`"${command}" has no option ${token.rawName}. It has ${known.join(", ")}.`);
    }
    if (type === "boolean" && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
    if (type === "string" && (!token.value || (!token.inlineValue && token.value.startsWith("-")))) {
      throw new UsageError(`${token.rawName} needs a value.`);
    }
  }
  return parseArgs({ args, options, allowPositionals: true });
}

const DAY_MS = 24 * 60 * 60 * 1000;

export function readTimeout(text: string | undefined): number {
  if (text === undefined) return LIMITS.timeMs;
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(m?s)?$/.exec(text) ?? [];
  const ms = Number(amount) * (unit === "s" ? 1000 : 1);
  if (ms >= 1 && ms <= DAY_MS) return ms;
  throw new UsageError(`--timeout must be from 1 ms to a day, written as 500 or 2s. It is "${text}".`);
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EADDRINUSE: "that port is in use. Choose another with --port",
  EADDRNOTAVAIL: "that is not an address of this machine",
};

/** Why a call to the system failed, in plain words. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
