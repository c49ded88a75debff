import { join } from "node:path";
import { expect, test } from "../support/terminal.ts";
import { examplesOf, expectUsableInstall, fences } from "./installed-package.ts";

test("an install from a tarball runs and type-checks the library's examples, and serves", async ({ terminal }) => {
  test.slow();
  // The build is fresh, and other tests read it, so it is not made again.
  const args = ["pack", "--ignore-scripts", "--json", "--pack-destination", terminal.folder];
  const [{ filename }] = JSON.parse(await terminal.exec("npm", args, { cwd: process.cwd() }));
  await expectUsableInstall(terminal, join(terminal.folder, filename));
});

test("the command's manual shows what it really prints", async ({ terminal }) => {
  terminal.write(examplesOf("command.md"));
  const transcripts = fences("command.md", "console");
  expect(transcripts.length).toBeGreaterThan(1);
  for (const [, , transcript] of transcripts) {
    const [call, ...printed] = transcript.split("\n");
    const { out } = await terminal.greenbar(...call.replace("$ npx greenbar ", "").split(" "));
    expect(out).toBe(printed.join("\n"));
  }
});
