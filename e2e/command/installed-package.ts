import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { binOf } from "../../scripts/tools.mjs";
import { addressOf, expect, isWindows } from "../support/terminal.ts";

export const fences = (page, language) => [
  ...readFileSync(`docs/${page}`, "utf8").matchAll(new RegExp(`^\`\`\`${language}(?: (\\S+))?\n([^]*?)^\`\`\``, "gm")),
];
export const examplesOf = (page) => Object.fromEntries(fences(page, "ts").map(([, path, text]) => [path, text]));

/** Installs the package from the source into a new project, and uses its library, its types and its command there. */
export async function expectUsableInstall(terminal, source) {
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
  // Windows has a batch file there, whose server would outlive it.
  const [command, ...first] = isWindows
    ? [process.execPath, "node_modules/greenbar/lib/cli.js"]
    : [join(terminal.folder, "app/node_modules/.bin/greenbar")];
  const url = await addressOf(terminal.start(command, [...first, "serve", "--port", "0"], app));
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
}
