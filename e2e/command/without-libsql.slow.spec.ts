// libsql is optional: npm leaves it out on a system that it does not support, or installs it with no native part.
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { testFile } from "../support/playground.ts";
import { addressOf, expect, test } from "../support/terminal.ts";

const INSTALLS = { "no libsql": [], "libsql but not its binary": ["libsql", "@neon-rs/load"] };

for (const [name, packages] of Object.entries(INSTALLS)) {
  test(`with ${name}, only class and --db refuse, and say what is missing`, async ({ terminal }) => {
    const modules = join(terminal.folder, "node_modules");
    for (const path of ["package.json", "lib", "dist/index.html"])
      cpSync(path, join(modules, "greenbar", path), { recursive: true });
    for (const each of packages) cpSync(join("node_modules", each), join(modules, each), { recursive: true });
    symlinkSync(resolve("node_modules/esbuild"), join(modules, "esbuild"), "junction");
    cpSync("e2e/frozen/chapter-1.md", join(terminal.folder, "chapter.md"));
    terminal.write({ "a.test.ts": testFile("testA() { this.assertTrue(true); }") });
    const start = (...args) => terminal.start(process.execPath, [join(modules, "greenbar/lib/cli.js"), ...args]);

    expect(await start("run").ended).toMatchObject({ code: 0, err: "" });
    expect(await start("verify", "chapter.md").ended).toMatchObject({ code: 0, err: "" });
    const url = await addressOf(start("serve", "--port", "0"));
    expect(await (await fetch(url)).text()).toContain("<title>Greenbar");

    const err =
      'greenbar: The database class.db cannot be used: the "libsql" package is not installed, or has no build for this machine.\n';
    expect(await start("run", "--db", "class.db").ended).toEqual({ code: 2, out: "", err });
    expect(await start("class", "--port", "0", "--db", "class.db").ended).toEqual({ code: 2, out: "", err });
    expect(existsSync(join(terminal.folder, "class.db"))).toBe(false);
  });
}
