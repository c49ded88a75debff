#!/usr/bin/env node
import { startCommandLine } from "./command-line.ts";

startCommandLine(
  new Map([
    ["run", async () => (await import("./run-command.ts")).runCommand],
    ["serve", async () => (await import("./serve-command.ts")).serveCommand],
    ["verify", async () => (await import("./verify-command.ts")).verifyCommand],
  ]),
);
