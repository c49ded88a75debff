import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { engineIn, testFile } from "../languages/typescript/engine.fixture.ts";
import { DiskSources } from "./disk-sources.ts";

it.each([
  ["a forgotten import", "", 'import { Dollar } from \\"./dollar\\";'],
  ["a misspelt file", 'import { Dollar } from "./dolar";', 'from \\"./dollar\\"'],
  ["a path with no ./", 'import { Dollar } from "dollar";', 'from \\"./dollar\\"'],
])("advice on %s sees a file that the run did not load", async (_, imports, cure) => {
  const folder = mkdtempSync(join(tmpdir(), "greenbar-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a.test.ts"), testFile("testA() { new Dollar(); }", imports));
  writeFileSync(join(folder, "dollar.ts"), "export class Dollar {}");
  const sources = new DiskSources([join(folder, "a.test.ts")]);
  expect(JSON.stringify(await engineIn(process.cwd()).run(sources))).toContain(cure);
  expect(Object.keys(sources.loaded).map((path) => basename(path))).not.toContain("dollar.ts");
});
