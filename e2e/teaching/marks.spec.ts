import { readFileSync } from "node:fs";
import { mergeTests } from "@playwright/test";
import axe from "axe-core";
import { strToU8, zipSync } from "fflate";
import { EXERCISE, feeOf, handInOf, NO_CAP, RIGHT, suite, testFirst } from "../../src/marking/hand-ins.fixture.ts";
import { fileTextOf } from "../../src/sharing/greenbar-file.ts";
import { fragmentOf } from "../../src/sharing/link.ts";
import { test as inBrowser } from "../support/playground.ts";
import { expect, test as inTerminal } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

const OWN_COPY = { kind: "work", material: EXERCISE };
const MORE_TESTS = suite("MoreTest", ["testHalfAnHourOver", 2, 1.5]);
const FORMULA = '=HYPERLINK("x") <b>Learner</b>';
const ALTERED = { ...EXERCISE, files: { ...EXERCISE.files, "hidden.test.ts": suite("HiddenTest", ["testA", 0, 1]) } };

/** Thirty files: 20 are done, 8 are not, one is cut short, and one is no hand-in. */
function classOfThirty() {
  const learners = (from, count, editsOf) =>
    Array.from({ length: count }, (_, at) => handInOf(`Learner ${from + at}`, editsOf(from + at)));
  const handIns = [
    ...learners(1, 3, testFirst),
    ...learners(4, 16, (number) => [{ "fee.ts": `// ${number}\n${RIGHT}` }]),
    ...learners(20, 6, () => [{ "fee.ts": NO_CAP }]),
    handInOf("Loops", [{ "fee.ts": feeOf("while (hours === 20); return hours === 3 ? 4 : 0;") }]),
    handInOf("Alters", [{ "fee.ts": NO_CAP }], ALTERED),
    handInOf(FORMULA, testFirst()),
  ];
  return {
    ...Object.fromEntries(handIns.map((handIn, at) => [`class/${at + 1}_file/work.greenbar`, fileTextOf(handIn)])),
    "class/cut.greenbar": fileTextOf(handIns[0]).slice(0, 400),
    "class/essay.txt": "I did not get to it.",
  };
}

const zipOf = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))));

const sortedLines = (csv) => csv.split("\r\n").sort();

test("a class of 30 is marked in the page, and the command gives the same figures @slow", async ({
  app,
  page,
  terminal,
}) => {
  test.slow();
  const zip = zipOf(classOfThirty());
  terminal.write({ "class.zip": zip, "parking.greenbar": fileTextOf(OWN_COPY) });
  await page.goto(fragmentOf(OWN_COPY));
  await app.setTimeLimit(2);
  await page.goto("#/");
  await page.getByRole("link", { name: "Open the marks" }).click();
  await page.getByLabel("Add hand-ins").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer: zip });

  const table = page.getByRole("table", { name: "Marks" });
  const names = table.getByRole("rowheader").locator("bdi");
  const row = (name) => table.getByRole("row").filter({ has: page.getByText(name, { exact: true }) });
  await app.button("Stop").click();
  await expect(page.getByText(/^Stopped after \d+ of 30$/)).toBeVisible();
  await expect(app.button("Export CSV")).toBeDisabled();
  await app.button("Go on marking").click();
  const summary = page.getByText("20 of 28 done, and 2 files not marked");
  await expect(summary).toBeVisible({ timeout: 120_000 });

  for (const [name, cells] of [
    ["Learner 1", ["Done", "3 of 3", "2 of 2", "0"]],
    ["Learner 4", ["Done", "3 of 3", "0 of 1", "0"]],
    ["Learner 20", ["Not done", "1 of 3", /Expected 12 but got 38\./]],
    ["Loops", ["Not done", "2 of 3", /Ran out of time/]],
    ["Alters", ["Not done", "1 of 3", /Its copy differs from yours in hidden.test.ts/]],
    [FORMULA, ["Done", "3 of 3"]],
    ["class.zip/class/cut.greenbar", ["Damaged", /incomplete/]],
    ["class.zip/class/essay.txt", ["Stray"]],
  ]) {
    await expect(row(name).getByRole("cell"), name).toContainText(cells);
  }
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run({ iframes: false })).violations)).toEqual([]);

  const exported = (await app.download(() => app.button("Export CSV").click())).buffer.toString();
  expect(exported).toContain(`"'=HYPERLINK(""x"") <b>Learner</b>"`);
  const command = await terminal.greenbar(
    "mark",
    "parking.greenbar",
    "class.zip",
    "--timeout",
    "2s",
    "--reporter",
    "csv",
  );
  expect(sortedLines(command.out)).toEqual(sortedLines(exported));

  await app.button("Acceptance tests").click();
  await page.reload();
  await expect(summary).toBeVisible();
  await expect(names.nth(2)).toHaveText("Alters");
  await expect(names.nth(9)).toHaveText("Loops");

  await page.getByRole("link", { name: "Alters" }).click();
  const replay = page.getByRole("region", { name: "Hand-in" });
  await expect(replay).toContainText("Not done: 1 of 3 acceptance tests pass.");
  await expect(replay.locator(".report-view")).toContainText("3 run, 2 failed");
  await page.getByRole("link", { name: "Next hand-in" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Handed in by Learner 20");
  await page.getByRole("link", { name: "Previous hand-in" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Handed in by Alters");
  await page.getByRole("link", { name: "All marks" }).click();
  await expect(summary).toBeVisible();
});

test("marking waits for the teacher's own copy, and counts the tests that they add", async ({ app, page }) => {
  await page.goto("#/");
  await app.drop({
    "a.greenbar": fileTextOf(handInOf("Alters", [{ "fee.ts": NO_CAP }], ALTERED)),
    "b.greenbar": fileTextOf(handInOf("Learner", testFirst())),
  });
  const rows = page.getByRole("table", { name: "Marks" }).getByRole("row");
  await expect(page.getByText("Your copy of this exercise is not in this browser.")).toBeVisible();
  await expect(rows).toContainText(["Name", "Waiting", "Waiting"]);
  await page.getByLabel("Paste your link to it").fill(`https://example.invalid/${fragmentOf(OWN_COPY)}`);
  await app.button("Mark with this").click();
  await expect(rows).toContainText(["Name", /Not done\s*1 of 3/, /Done\s*3 of 3/]);

  const more = { name: "more.test.ts", mimeType: "text/plain", buffer: Buffer.from(MORE_TESTS) };
  await page.getByLabel("Add tests").setInputFiles(more);
  await expect(rows).toContainText(["Name", /Not done\s*1 of 4/, /Not done\s*3 of 4/]);
  await app.button("Remove more.test.ts").click();
  await expect(page.getByText("1 of 2 done")).toBeVisible();

  await app.button("Delete this table").click();
  await app.button("Delete").click();
  await expect(page.getByRole("heading", { name: "Mark a class" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Mark a class" })).toBeVisible();
});

test("greenbar mark writes JSON and Gradescope's results, and names a mistake in the call @slow", async ({
  terminal,
}) => {
  terminal.write({
    "parking.greenbar": fileTextOf(OWN_COPY),
    "more.test.ts": MORE_TESTS,
    "in/a.greenbar": fileTextOf(handInOf("A", [{ "fee.ts": `Math.min = () => 7;\n${RIGHT}` }])),
    "in/b.greenbar": fileTextOf(handInOf("B", testFirst())),
  });
  const mark = (...args) => terminal.greenbar("mark", "parking.greenbar", ...args);
  const json = await mark("in", "--reporter", "json");
  expect([json.code, JSON.parse(json.out)]).toMatchObject([
    0,
    {
      format: 1,
      handIns: [
        { name: "A", file: "in/a.greenbar", status: "not done", acceptance: { passed: 0, total: 3 } },
        { name: "B", file: "in/b.greenbar", status: "done", acceptance: { passed: 3, total: 3 } },
      ],
    },
  ]);
  const graded = JSON.parse((await mark("in/b.greenbar", "--tests", "more.test.ts", "--reporter", "gradescope")).out);
  expect([graded.score, graded.tests.at(-1)]).toMatchObject([3, { score: 0, visibility: "after_published" }]);

  for (const [args, cause] of [
    [["in", "--reporter", "gradescope"], "one hand-in at a time, and these are 2"],
    [["in", "--tests", "gone.test.ts"], "there is no file gone.test.ts"],
    [["in", "--reporter", "tap"], 'no reporter "tap"'],
  ]) {
    expect(await mark(...args)).toMatchObject({ code: 2, out: "", err: expect.stringContaining(cause) });
  }
});

test("the marks as JSON keep every field of format 1", async ({ terminal }) => {
  const whole = fileTextOf(handInOf("Learner 1", testFirst()));
  const files = { "a.greenbar": whole, "cut.greenbar": whole.slice(0, 300) };
  terminal.write({ ...files, "more.test.ts": MORE_TESTS, "parking.greenbar": fileTextOf(OWN_COPY) });
  const args = [...Object.keys(files), "--tests", "more.test.ts", "--reporter", "json"];
  const { out } = await terminal.greenbar("mark", "parking.greenbar", ...args);
  expect(JSON.parse(out)).toMatchObject(JSON.parse(readFileSync("e2e/frozen/marks/report-1.json", "utf8")));
});
