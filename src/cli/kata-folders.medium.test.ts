// Each folder runs twice: from the disk as the command finds it, and opened as the page opens it. The two must agree.
import { describe, expect, it } from "vitest";
import { measureCoverage } from "../insight/coverage.ts";
import { folderWith } from "../languages/typescript/disk.fixture.ts";
import { engine, engineIn } from "../languages/typescript/engine.fixture.ts";
import { KATA_FOLDERS } from "../languages/typescript/settings/folders.fixture.ts";
import { REPORTERS } from "../reports/reporters.ts";
import { readPicked } from "../sharing/picked.ts";
import { DiskSources } from "./disk-sources.ts";

async function onDisk(files, targets = ["."]) {
  const [before, folder] = [process.cwd(), folderWith(files)];
  // Kits are bundled from the project's own folder, so the page's run has fetched them already.
  process.chdir(folder);
  try {
    return await engineIn(folder).run(new DiskSources(targets));
  } finally {
    process.chdir(before);
  }
}

async function expectInBoth(files, { light, summary, says, warnings = [] }) {
  const picked = await readPicked(
    Object.entries(files).map(([path, text]) => ({ path: `kata/${path}`, file: new Blob([text]) })),
  );
  for (const report of [await engine.runFiles(picked.files), await onDisk(files)]) {
    const text = REPORTERS.text.write(report, { read: (path) => files[path] });
    expect(report.light, text).toBe(light);
    if (summary) expect(report.summary, text).toBe(summary);
    if (says) expect(text).toContain(says);
    expect(
      (report.warnings ?? []).map(({ code, location }) => `${code} ${location.file}`),
      text,
    ).toEqual(warnings);
  }
}

it.each(Object.entries(KATA_FOLDERS))("gives %s the result of its own framework", (_, { files, ...result }) =>
  expectInBoth(files, result),
);

const PASS = 'it("passes", () => expect(1).toBe(1));';
const FAIL = 'it("fails", () => expect(1).toBe(2));';
const npmTest = (test, more) => ({ "package.json": JSON.stringify({ scripts: { test }, ...more }, null, 2) });
const green = (count, more) => ({ light: "green", summary: `${count} run, 0 failed`, ...more });

describe("settings", () => {
  it.each([
    [
      "Jest's, in TypeScript, with set-up, names for paths and cleared mocks",
      {
        "jest.config.ts": `import type { Config } from "jest"; import { createDefaultPreset } from "ts-jest";
          const config: Config = { ...createDefaultPreset(), projects: ["<rootDir>"], clearMocks: true, globals: { LIMIT: 3 },
            setupFilesAfterEnv: ["<rootDir>/setup"], moduleNameMapper: { "^~/(.*)$": "<rootDir>/src/$1" } };
          export default config;`,
        "setup.ts": "expect.extend({ toBeOne: (n) => ({ pass: n === 1, message: () => '' }) });",
        "src/one.ts": "export const one = 1;",
        "a.test.ts": `import { one } from "~/one"; const spy = jest.fn();
          it.each([1, 2])("%i", () => { spy(); expect(spy.mock.calls.length * one * LIMIT / 3).toBeOne(); });`,
      },
      green(2),
    ],
    [
      "Jest's, which leave a test file out",
      { ...npmTest("jest", { jest: { testMatch: ["**/*-test.js"] } }), "a/b-test.js": PASS, "c.test.js": FAIL },
      green(1, { warnings: ["file-not-run c.test.js"] }),
    ],
    [
      "Jest's, under which a file in __tests__ must have a test",
      { ...npmTest("jest"), "__tests__/a.js": PASS, "__tests__/b.js": "1;" },
      { light: "amber", says: "__tests__/b.js has no tests" },
    ],
    [
      "Jest's time limit and fake timers",
      {
        "jest.config.json": '{ "testTimeout": 20, "fakeTimers": { "enableGlobally": true } }',
        "a.test.js":
          'it("is fake", () => expect(jest.getTimerCount()).toBe(0)); it("waits", () => new Promise(() => {}));',
      },
      { light: "red", summary: "2 run, 1 failed", says: "after 0.02 s" },
    ],
    [
      "Vitest's",
      {
        "vitest.config.mts": `export default defineConfig({ resolve: { alias: { "@": path.resolve(__dirname, "src") } },
          test: { setupFiles: "./setup.js", exclude: [...configDefaults.exclude, "old"] } });`,
        "setup.js": 'import { afterEach, expect } from "vitest"; afterEach(() => expect(globalThis.open).toBe(0));',
        "src/door.js": "globalThis.open = 1;",
        "a.test.js": 'import { it } from "vitest"; import "@/door"; it("opens", () => {});',
        "old/b.test.js": "not even code",
      },
      { light: "red", summary: "1 run, 1 failed" },
    ],
    [
      "Mocha's, with exported hooks, one top level and one copy of each file",
      {
        ...npmTest(
          "npm run lint && nyc mocha -r ts-node/register -r chai/register-expect --require hooks.js 'spec/**/*.js'",
        ),
        ".mocharc.yml": "ignore:\n  - spec/slow/**\n",
        "log.js": "module.exports = [];",
        "hooks.js":
          'const log = require("./log"); exports.mochaHooks = { beforeAll() { this.n = 7; log.push("all"); }, beforeEach: () => { log.push("each"); } };',
        "spec/a.js": 'it("a", () => expect(require("../log")).to.eql(["all", "each"]));',
        "spec/b/b.js":
          'it("b", function () { expect([this.n, ...require("../../log")]).to.eql([7, "all", "each", "z", "each"]); });',
        "spec/z.js": 'afterEach(() => { require("../log").push("z"); });',
        "spec/slow/c.js": FAIL,
      },
      green(2),
    ],
    [
      "Mocha's, with a last hook that fails",
      {
        ...npmTest("mocha"),
        "test/a.js": `after(() => { throw new Error("left open"); }); ${PASS}`,
        "test/b.js": PASS,
      },
      { light: "red", summary: "2 run, 0 failed", says: "left open" },
    ],
    [
      "Mocha's, which name only what a build would make",
      { ...npmTest("tsc && mocha dist/test/*.js"), "test/a.test.ts": PASS, "dist/test/a.test.js": FAIL },
      green(1),
    ],
    [
      "Jasmine's, with helpers",
      {
        "spec/support/jasmine.json":
          '{ "spec_dir": "spec", "spec_files": ["**/*[sS]pec.js", "!old/*"], "helpers": ["helpers/**/*.js"] }',
        "spec/helpers/count.js": "let count = 0; beforeEach(() => { globalThis.count = ++count; });",
        "spec/aSpec.js": 'it("a", () => { expect(count).toBeGreaterThan(0); });',
        "spec/bSpec.js": 'it("b", () => { expect(count).toBeGreaterThan(0); });',
        "spec/old/cSpec.js": FAIL,
        "spec/fixture.js": 'throw new Error("not for Jasmine");',
      },
      green(2),
    ],
    [
      "three frameworks side by side",
      {
        "package.json": '{ "scripts": { "test:jest": "jest", "test:mocha": "nyc mocha" } }',
        "jest.config.js":
          'module.exports = { roots: ["<rootDir>/test/jest"], moduleNameMapper: pathsToModuleNameMapper(paths) };',
        ".mocharc.js": 'module.exports = { spec: "test/mocha/*.spec.ts" };',
        "vitest.config.ts": 'export default { test: { include: ["test/vitest/**/*.{spec,test}.{js,ts}"] } };',
        "test/jest/a.spec.ts": PASS,
        "test/mocha/a.spec.ts": PASS,
        "test/vitest/a.spec.ts": PASS,
        "test/golden-master-text-test.ts": 'throw new Error("for another tool");',
      },
      green(3),
    ],
    [
      "none, for Greenbar's own tests",
      {
        ...npmTest("jest", { jest: { testMatch: ["**/a.js"] } }),
        "a.js": PASS,
        "b.test.ts":
          'import { TestCase } from "greenbar"; export class B extends TestCase { testB() { this.fail(); } }',
      },
      { light: "red", summary: "2 run, 1 failed" },
    ],
  ])("follows %s", (_, files, result) => expectInBoth(files, result));

  it.each([
    [
      npmTest("jest", { jest: { globalSetup: "./up.js" } }),
      '"globalSetup": "./up.js" in package.json is not supported',
    ],
    [npmTest("mocha --check-leaks"), '"checkLeaks" in package.json is not supported'],
    [npmTest("karma start"), '"test": "karma" in package.json is not supported'],
    [{ ".mocharc.json": '{ "require": "./none.js" }' }, "There is no set-up file none.js"],
    [{ ".mocharc.json": '{ "require" }' }, ".mocharc.json cannot be read"],
    [{ "jest.config.js": "module.exports = { setupFiles: find() };" }, '"setupFiles" in jest.config.js cannot be read'],
    [{ "jest.config.js": "const a = {}; a.setupFiles = []; module.exports = a;" }, "What a.setupFiles = []; adds"],
    [{ "b.js": 'const test = require("tape"); test("b", (t) => t.end());' }, "b.js cannot run: it is written for tape"],
    [{ "b.test.js": 'import test from "ava";' }, "it is written for AVA"],
    [{ "test/b.js": 'QUnit.test("b", () => {});' }, "it is written for QUnit"],
  ])("is not green with %j", (files, says) =>
    expectInBoth({ ...files, "test/a.test.js": PASS }, { light: "amber", says }),
  );

  it("warns of a setting that cannot make a failing test pass", () =>
    expectInBoth(
      { ...npmTest("jest --env=jsdom"), "a.test.js": PASS },
      green(1, { warnings: ["unsupported-setting package.json"] }),
    ));
});

describe("a script of bare assertions", () => {
  const script = (sum) => `const assert = require("assert"); assert.equal(1 + 2, ${sum});`;

  it.each([
    [{ "check.js": script(3) }, { light: "green" }],
    [{ "sum.test.js": script(4) }, { light: "red" }],
    [
      { "aTest.js": script(3), "bTest.js": script(4) },
      { light: "red", says: "bTest.js" },
    ],
    [{ "aTest.js": `${script(3)} process.exit(0);`, "bTest.js": script(4) }, { light: "amber" }],
    [{ "main.js": "", "test/sum.js": script(4) }, { light: "red" }],
    [{ "aTest.js": 'const assert = require("assert"); function never() { assert(false); }' }, { light: "amber" }],
    [{ "GameTest.js": 'console.log("Got 3 failures");' }, { light: "amber", says: "made no assertion" }],
    [{ "sum.js": 'const assert = require("assert"); exports.sum = (a) => assert(a);' }, { light: "none" }],
    [{ "SumTest.ts": "class SumTest { testSum() { console.log(this.assertTrue(true)); } }" }, { light: "none" }],
    [{ "a.test.js": PASS, "tools/check.js": script(4) }, green(1)],
  ])("in %j is %j", expectInBoth);

  it("runs when it is named, whatever else is there", async () => {
    const report = await onDisk({ "a.test.js": PASS, "check.js": `${script(4)} exports.a = 1;` }, ["check.js"]);
    expect([report.mode, report.light]).toEqual(["program", "red"]);
  });
});

it("counts only what the tests load as the learner's code", async () => {
  const { files } = KATA_FOLDERS["tool-file-coverage"];
  const all = { ...files, "scripts/deploy.js": "console.log(1);", "jest.config.js": "module.exports = {};" };
  const report = await engine.runFiles(all);
  const run = (probed, options) => engine.runFiles(probed, options);
  const coverage = await measureCoverage({ files: all, report, run, instrument: engine.instrument, timeLimitMs: 5000 });
  expect(
    JSON.stringify(coverage)
      .match(/[\w.-]+\.m?[jt]s\b/g)
      .filter((name) => !name.startsWith("one.")),
  ).toEqual([]);
});
