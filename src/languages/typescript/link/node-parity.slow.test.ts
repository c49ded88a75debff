// The loader against Node itself: the same files must print the same, and succeed or fail alike.
import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { folderWith } from "../disk.fixture.ts";
import { engine, engineIn, printed } from "../engine.fixture.ts";
import { REFUSED, SOUND, SOUND_IN_COMMAND, THROWING, tangles } from "./node-parity.fixture.ts";

/** What Node made of the program, and the reports of the command's engine and of the page's. */
async function runEverywhere(program, hasPage = true) {
  const files = { "package.json": '{ "type": "module" }', ...program };
  const folder = folderWith(files);
  const main = Object.keys(files).find((path) => path.startsWith("main."));
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { status, stdout } = spawnSync(process.execPath, [main], { cwd: folder, encoding: "utf8", env });
  const reports = [await engineIn(folder).runFiles(files), ...(hasPage ? [await engine.runFiles(files)] : [])];
  return { status, lines: stdout.split("\n").slice(0, -1), reports };
}

async function expectAsNode(program, exitCode, light, hasPage) {
  const { status, lines, reports } = await runEverywhere(program, hasPage);
  expect(status).toBe(exitCode);
  for (const report of reports) {
    expect([report.problems, printed(report).flatMap((text) => text.split("\n"))]).toEqual([[], lines]);
    expect(report.light).toBe(light);
  }
}

describe("as under Node", () => {
  it.each(Object.entries(SOUND))("%s", (_, program) => expectAsNode(program, 0, "green"));
  it.each(Object.entries(SOUND_IN_COMMAND))("%s", (_, program) => expectAsNode(program, 0, "green", false));
  it.each(Object.entries(THROWING))("%s", (_, program) => expectAsNode(program, 1, "red"));

  it.each([1, 2, 3])("tangles of imports, awaits and errors run in the same order, for seed %i", (seed) =>
    expectAsNode(tangles(seed), 0, "green"),
  );

  it.each(Object.entries(REFUSED))("%s is refused", async (_, [program, words]) => {
    const { status, lines, reports } = await runEverywhere(program);
    expect([status, lines]).toEqual([1, []]);
    for (const { light, output, problems } of reports) {
      const said = problems.map(({ location, message }) => `${location.file}: ${message}`);
      expect([light, output, said]).toEqual(["amber", [], [expect.stringContaining(words)]]);
    }
  });
});

// Node has had `import.meta.main` only since 22.18, so these are checked against what its manual says.
describe("import.meta.main", () => {
  it("starts a program that asks whether it is the one being run", async () => {
    const main = `import { pathToFileURL } from "node:url";
      function main() { console.log("testSum: 1 run, 1 failed"); }
      if (import.meta.main || import.meta.url === pathToFileURL(process.argv[1]).href) main();`;
    const report = await engineIn(folderWith({})).runFiles({ "main.js": main });
    expect([report.light, report.summary]).toEqual(["red", "1 run, 1 failed"]);
  });

  it("is true in a program's main file, and in no other", async () => {
    const says = "console.log(import.meta.main);";
    expect(printed(await engine.runFiles({ "main.ts": `import "./a"; ${says}`, "a.ts": says }))).toEqual([
      "false",
      "true",
    ]);
    const files = { "a.test.ts": `import "./main"; it("a", () => { ${says} });`, "main.ts": says };
    expect(printed(await engine.runFiles(files))).toEqual(["false", "false"]);
  });
});
