import { cpSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { binOf } from "../../scripts/tools.mjs";
import { addressOf, expect, test } from "../support/terminal.ts";

const checkout = { cwd: process.cwd() };
const fences = (page, language) => [
  ...readFileSync(`docs/${page}`, "utf8").matchAll(new RegExp(`^\`\`\`${language}(?: (\\S+))?\n([^]*?)^\`\`\``, "gm")),
];
const examplesOf = (page) => Object.fromEntries(fences(page, "ts").map(([, path, text]) => [path, text]));

const SOURCES = {
  async "a tarball"(terminal) {
    // The build is fresh, and other tests read it, so it is not made again.
    const args = ["pack", "--ignore-scripts", "--json", "--pack-destination", terminal.folder];
    return join(terminal.folder, JSON.parse(await terminal.exec("npm", args, checkout))[0].filename);
  },
  async "a git URL"(terminal) {
    const tracked = await terminal.exec(
      "git",
      ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
      checkout,
    );
    const cwd = join(terminal.folder, "repo");
    for (const path of tracked.split("\0").filter(existsSync)) cpSync(path, join(cwd, path));
    const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
    for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) {
      await terminal.exec("git", args, { cwd });
    }
    return `git+${pathToFileURL(cwd)}`;
  },
};

for (const [name, makeSource] of Object.entries(SOURCES)) {
  test(`an install from ${name} runs and type-checks the library's examples, and serves`, async ({ terminal }) => {
    test.slow();
    const source = await makeSource(terminal);
    const compilerOptions = { strict: true, module: "nodenext", target: "es2022", noEmit: true, types: [] };
    terminal.write({
      "app/package.json": '{ "type": "module" }',
      "app/tsconfig.json": JSON.stringify({ compilerOptions }),
      ...Object.fromEntries(Object.entries(examplesOf("library.md")).map(([path, text]) => [`app/${path}`, text])),
    });
    const app = { cwd: "app" };
    await terminal.exec("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], app);

    expect(await terminal.exec("npx", ["--no", "greenbar", "run"], app)).toMatch(/\n10 run, 0 failed\n$/);
    await terminal.exec(process.execPath, [resolve(binOf("typescript"))], app);
    const command = join(terminal.folder, "app/node_modules/.bin/greenbar");
    const url = await addressOf(terminal.start(command, ["serve", "--port", "0"], app));
    expect(await (await fetch(url)).text()).toContain("<title>Greenbar");
    expect(await (await fetch(`${url}chapters/setup-errors.md`)).text()).toContain("id: setup-errors");

    // With the compiler, the command and the site gone, the library still loads.
    const script = `import { rmSync, readdirSync } from "node:fs";
      const lib = readdirSync("node_modules/greenbar/lib").filter((file) => !/^(index|library-)/.test(file));
      for (const path of ["esbuild", "greenbar/dist", ...lib.map((file) => "greenbar/lib/" + file)])
        rmSync("node_modules/" + path, { recursive: true });
      const { TestCase } = await import("greenbar");
      console.log((await new (class extends TestCase { testA() {} })().run()).summary());`;
    expect(await terminal.exec(process.execPath, ["--input-type=module", "-e", script], app)).toBe("1 run, 0 failed\n");
  });
}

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
