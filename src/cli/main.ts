#!/usr/bin/env node
import { startCommandLine } from "./command-line.ts";

startCommandLine(
  new Map([
    ["run", async () => (await import("./run-command.ts")).runCommand],
    ["serve", async () => (await import("./serve-command.ts")).serveCommand],
    ["class", async () => (await import("./class-command.ts")).classCommand],
    ["verify", async () => (await import("./verify-command.ts")).verifyCommand],
  ]),
);
