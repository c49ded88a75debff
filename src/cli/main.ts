#!/usr/bin/env node
// The `greenbar` command. Each subcommand is a file of its own, loaded only when it is called.
import { startCommandLine } from "./command-line.ts";

startCommandLine(
  new Map([
    ["run", async () => (await import("./run-command.ts")).runCommand],
    ["serve", async () => (await import("./serve-command.ts")).serveCommand],
    ["class", async () => (await import("./class-command.ts")).classCommand],
    ["mark", async () => (await import("./mark-command.ts")).markCommand],
    ["verify", async () => (await import("./verify-command.ts")).verifyCommand],
  ]),
);
