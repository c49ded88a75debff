import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { binOf } from "../../../scripts/tools.mjs";
import { statusOfTest } from "../../reports/run-report.ts";
import { KATAS, TEST_FILES } from "../../spec/parity/katas.fixture.ts";
import { engine, engineIn } from "./engine.fixture.ts";

const root = realpathSync(mkdtempSync(join(tmpdir(), "greenbar-katas-")));
const OUTCOMES = { pass: "passed", failure: "failed", error: "failed", skipped: "skipped" };
let underVitest = [];

beforeAll(() => {
  const config = { resolve: { tsconfigPaths: true }, test: { globals: true, include: TEST_FILES, maxWorkers: 2 } };
  for (const [kata, files] of Object.entries(KATAS)) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, kata, path)), { recursive: true });
      writeFileSync(join(root, kata, path), text);
    }
  }
  writeFileSync(join(root, "vitest.config.mjs"), `export default ${JSON.stringify({ ...config, cacheDir: ".cache" })}`);
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  const args = ["run", "--reporter=json", "--outputFile=report.json", "--allowOnly", "--configLoader=native"];
  spawnSync(process.execPath, [resolve(binOf("vitest")), ...args], { cwd: root });
  underVitest = JSON.parse(readFileSync(join(root, "report.json"), "utf8"))
    .testResults.map((file) => ({ ...file, path: relative(root, file.name).replaceAll("\\", "/") }))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .flatMap(({ path, assertionResults }) =>
      assertionResults.map(({ ancestorTitles, title, status }) => {
        const outcome = status === "todo" ? "skipped" : status;
        return `${[path, ...ancestorTitles, title].join(" > ")}: ${outcome}`;
      }),
    );
}, 120_000);
afterAll(() => rmSync(root, { recursive: true }));

describe.each([
  ["the page's rules", () => engine],
  ["the command's rules, with Vitest installed", (kata) => engineIn(join(root, kata))],
])("under %s, every test has the name, the place in the order and the outcome that Vitest gives it", (_, engineFor) => {
  it.each(Object.keys(KATAS))("%s", async (kata) => {
    const { tests, problems } = await engineFor(kata).runFiles(KATAS[kata]);
    const outcomes = tests.map((test) => {
      const name = [...test.groups, test.className, test.method].filter(Boolean).join(" > ");
      return `${kata}/${name}: ${OUTCOMES[statusOfTest(test)]}`;
    });
    expect(problems).toEqual([]);
    expect(outcomes).toEqual(underVitest.filter((line) => line.startsWith(`${kata}/`)));
    expect(outcomes.join()).toMatch(/passed.*failed|failed.*passed/);
  });
});
