#!/usr/bin/env node
// The command inside a downloaded project. Its other subcommands would need the whole site.
import { startCommandLine } from "./command-line.ts";
import { runCommand } from "./run-command.ts";

startCommandLine(new Map([["run", async () => runCommand]]));
