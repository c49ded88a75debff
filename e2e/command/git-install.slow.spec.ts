import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "../support/terminal.ts";
import { expectUsableInstall } from "./installed-package.ts";

test("an install from a git URL runs and type-checks the library's examples, and serves", async ({ terminal }) => {
  test.slow();
  const tracked = await terminal.exec("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: process.cwd(),
  });
  const cwd = join(terminal.folder, "repo");
  for (const path of tracked.split("\0").filter(existsSync)) cpSync(path, join(cwd, path));
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) {
    await terminal.exec("git", args, { cwd });
  }
  await expectUsableInstall(terminal, `git+${pathToFileURL(cwd)}`);
});
