import { mergeTests } from "@playwright/test";
import { unzipSync } from "fflate";
import { expect, test as inBrowser, testFile } from "../support/playground.ts";
import { test as inTerminal } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

const KATA = {
  "tsconfig.json": '{ // as a teacher left it\n"compilerOptions": { "strict": true, "paths": { "@/*": ["./*"] }, } }',
  "leap.cjs": "exports.isLeap = (year) => year % 4 === 0;",
  "calendar.ts":
    'import { isLeap } from "./leap.cjs";\nexport const daysIn = (year: number) => (isLeap(year) ? 366 : 365);',
  "calendarSpec.ts": `import assert from "node:assert/strict";
import { expect, xit } from "@jest/globals";
import { daysIn } from "@/calendar";

describe("A year", () => {
  it("has 365 days", () => assert.deepEqual([daysIn(2023)], [365]));
  xit("has 366 in 2024", () => {
    jest.useFakeTimers({ now: new Date(2024, 5, 1) });
    expect(daysIn(new Date().getFullYear())).toBe(366);
  });
  xit("has 365 in 1900", () => {
    expect({ days: daysIn(1900) }).toEqual({ days: 365 });
  });
});
`,
};

test("a Jest kata runs with its types, turns on one test at a time, and runs as a Node project", async ({
  app,
  page,
  terminal,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": testFile("testA() { const n: number = ''; }") });
  await expect(app.underlines).toHaveCount(1);
  expect(fetched.filter((url) => /kit-(matchers|assert|clock)|spec-types/.test(url))).toEqual([]);

  await app.runFiles({
    ...KATA,
    "wrong.ts": 'import { daysIn } from "@/calendar";\nexpect(daysIn(1)).toBeSplendid();',
  });
  await app.expectLight("green", "1 run, 0 failed");
  await expect(app.results).toContainText("2 tests skipped. Next: has 366 in 2024");
  await expect(app.results).toContainText("Property 'toBeSplendid' does not exist");
  await expect(app.verdict).toContainText("1 type error");

  const turnOn = () => app.button("Turn on the next test").click();
  await app.run(turnOn);
  await app.expectLight("green", "2 run, 0 failed");
  await expect(app.code).toContainText(/\sit\("has.366/);
  await app.run(turnOn);
  await app.expectLight("red", "3 run, 1 failed");
  await expect(app.results.locator(".value-diff")).toContainText("days: 366");
  await expect(app.button("calendarSpec.ts:12")).toBeVisible();
  await expect(app.button("Turn on the next test")).toBeHidden();

  terminal.write(unzipSync((await app.download(() => app.choose("Download as a Node project"))).buffer));
  terminal.write({ "sandbox/leap.cjs": "exports.isLeap = (year) => year === 2024;" });
  const project = { cwd: "sandbox" };
  await terminal.exec("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"], project);
  expect(await terminal.exec("npm", ["test"], project)).toMatch(/calendarSpec.ts > A year\n.*\n3 run, 0 failed\n$/s);
});

test("a skipped test in a read-only file is left as it is @slow", async ({ app, page, other }) => {
  await app.openSandbox({ "mine.js": "", "given.test.js": 'xit("waits", () => {});' });
  await app.choose("Make an exercise");
  await page.getByLabel("Title").fill("Waiting");
  await page.getByLabel("Brief").fill("Wait.");
  await page.getByRole("combobox", { name: "given.test.js" }).selectOption("Read-only");
  await app.button("Make the exercise").click();

  await other.page.goto(await app.takeLink());
  await expect(other.code).toBeVisible();
  await other.run();
  await other.expectLight("none");
  await expect(other.results).toContainText("given.test.js is read-only, so the next cannot be turned on.");
  await expect(other.button("Turn on the next test")).toBeHidden();
});
