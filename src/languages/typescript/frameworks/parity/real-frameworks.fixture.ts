// Runs a kata under the real Jest, Mocha, Jasmine or Vitest. The first three are installed apart, on first use.
import { execSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fullNameOf, statusOfTest } from "../../../../reports/run-report.ts";
import { folderWith } from "../../disk.fixture.ts";

const HOME = resolve("e2e/real-frameworks");
const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), "utf8"));

export function installRealFrameworks() {
  const isInstalled = Object.entries(readJson(HOME, "package-lock.json").packages).every(
    ([folder, { version, optional }]) =>
      folder === "" ||
      optional ||
      (existsSync(join(HOME, folder)) && readJson(HOME, folder, "package.json").version === version),
  );
  if (!isInstalled) execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { cwd: HOME });
}

const JASMINE_REPORTER = `const specs = [];
module.exports = class {
  specDone({ fullName, status }) { specs.push([fullName, status]); }
  jasmineDone() { require("fs").writeFileSync(".report.json", JSON.stringify(specs)); }
};`;

const likeJest = ({ testResults }) =>
  testResults.flatMap((file) =>
    file.assertionResults.map((test) => [[...test.ancestorTitles, test.title].join(" "), test.status]),
  );

/** For each tool: its command, and a way to get each test's full title and status from its report. */
const TOOLS = {
  jest: { command: "jest/bin/jest.js --ci --runInBand --json --outputFile=.report.json", read: likeJest },
  vitest: { command: "vitest/vitest.mjs run --maxWorkers=1 --reporter=json --outputFile=.report.json", read: likeJest },
  jasmine: { command: "jasmine/bin/jasmine.js --random=false --reporter=./.reporter.cjs", read: (specs) => specs },
  mocha: {
    command: "mocha/bin/mocha.js --reporter=json --reporter-option=output=.report.json",
    read: ({ passes, failures, pending }) =>
      Object.entries({ passed: passes, failed: failures, pending }).flatMap(([status, tests]) =>
        tests.map(({ fullTitle }) => [fullTitle, status]),
      ),
  },
};

/** Each test's title and outcome, sorted, and whether the tool's exit code says that all went well. */
export function runUnder(tool, files) {
  const folder = folderWith({ ...files, ".reporter.cjs": JASMINE_REPORTER });
  const packages = tool === "vitest" ? resolve("node_modules") : join(HOME, "node_modules");
  symlinkSync(packages, join(folder, "node_modules"), "junction");
  // Jest needs Babel to be told about ES modules, which is no part of any kata.
  if (tool === "jest")
    writeFileSync(join(folder, ".babelrc"), '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }');
  const [script, ...args] = TOOLS[tool].command.split(" ");
  // With CI set, Vitest writes no missing snapshot.
  const env = { ...process.env, CI: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(packages, script), ...args], {
    cwd: folder,
    env,
  });
  if (!existsSync(join(folder, ".report.json"))) throw new Error(`${tool} wrote no report:\n${stdout}${stderr}`);
  const outcomes = TOOLS[tool]
    .read(readJson(folder, ".report.json"))
    .map(([title, outcome]) => `${title}: ${/^(passed|failed)$/.test(outcome) ? outcome : "skipped"}`);
  return { outcomes: outcomes.sort(), isGreen: status === 0 };
}

const OUTCOMES = { pass: "passed", failure: "failed", error: "failed", skipped: "skipped" };

/** The same of one of Greenbar's reports. */
export function outcomesOf({ tests, light }) {
  const outcomes = tests.map((test) => `${fullNameOf(test, " ")}: ${OUTCOMES[statusOfTest(test)]}`);
  return { outcomes: outcomes.sort(), isGreen: light === "green" };
}
