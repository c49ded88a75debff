// What users stored with one release must open whole in every later one.
import { readFileSync } from "node:fs";
import { expect, test } from "../support/playground.ts";

const sample = (name) => readFileSync(`e2e/frozen/${name}`, "utf8");

/** Puts saved work in the browser as an earlier version left it. */
async function seed(page, name) {
  await page.goto("icon.svg");
  await page.evaluate(
    async ({ database = "greenbar", version, stores, localStorage: items }) => {
      Object.assign(localStorage, items);
      const request = indexedDB.open(database, version);
      request.onupgradeneeded = () => {
        for (const [store, records] of Object.entries(stores)) {
          const created = request.result.createObjectStore(store, { keyPath: "key" });
          for (const record of records) created.put(record);
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    JSON.parse(sample(name)),
  );
  await page.goto("./");
}

test("saved work of format 1 opens whole, and links, hand-ins and chapters of format 1 open on top of it", async ({
  app,
  page,
}) => {
  await seed(page, "saved-work-1.json");
  await expect(page.locator('a[href="#/chapter/first-steps"]')).toContainText("1 solved");
  await page.getByRole("link", { name: "Continue" }).click();
  await app.goToLine(1);
  await expect(app.code).toContainText("// mine");
  await expect(app.guide).toContainText("My own item");
  await expect(app.guide).not.toContainText("This chapter has changed");
  await app.open("sandbox");
  await expect(app.code).toContainText('"₩ 가 🙂"');
  await app.button("Light 1: green").click();
  await expect(page.getByRole("dialog")).toContainText("testStartsEmpty");
  await app.button("Close").click();
  await app.button("Earlier versions").click();
  await expect(page.getByRole("dialog")).toContainText("Before Open files");
  await app.button("Close").click();
  await app.button("Settings").click();
  await expect(page.getByLabel("Time limit")).toHaveValue("7");
  await app.button("Close").click();

  const links = JSON.parse(sample("links-1.json"));
  const heading = page.getByRole("heading", { level: 1 });
  await page.goto(links.code);
  await expect(heading).toHaveText("Shared code");
  await expect(app.code).toContainText('export const size = "₩ 가 🙂";');
  await page.goto(links.step);
  await expect(page).toHaveURL(/same-test$/);
  await app.goToLine(1);
  await expect(app.code).toContainText("// at a step");
  await page.goto(links.chapter);
  await expect(heading).toHaveText("Counting");
  await page.goto(links.exercise);
  await expect(app.guide).toContainText("Say Fizz for threes");
  await expect(app.tab("fizzbuzz.test.ts")).toHaveAttribute("title", "Read-only");
  for (const open of [
    () => page.goto(links["hand-in"]),
    () => app.drop({ "a.greenbar": sample("hand-in-1.greenbar") }),
  ]) {
    await app.goHome();
    await open();
    await expect(heading).toHaveText("Handed in by Learner 1");
    await expect(app.button("Light 1: red")).toBeVisible();
    await expect(page.locator(".report-view")).toContainText("8 run, 0 failed");
    await expect(page.getByText("may have been changed")).toHaveCount(0);
  }

  await app.drop({ "frozen.md": sample("chapter-1.md") });
  await expect(heading).toHaveText("Format 1: every setting");
  await page.goto("#/");
  await app.button("Edit a copy of Format 1: every setting").click();
  await app.button("Verify").click();
  await expect(page.getByText("Verified: 3 steps as expected.")).toBeVisible();
  await expect(page.locator("[data-saving]")).toHaveText("Saved");
});

test("a chapter of format 2 opens, is coached by its checks, and verifies @slow", async ({ app, page }) => {
  await page.goto("#/");
  await app.drop({ "frozen.md": sample("chapter-2.md") });
  await expect(app.guide).toContainText("Add a test that 3, doubled, is 6.");
  await expect(app.guide).not.toContainText("squaring");
  await app.button("Apply solution").click();
  await app.button("Next").click();
  await app.replaceCode("export const double = (n: number) => n && 6;");
  await app.run();
  await expect(app.guide).toContainText("5 doubled is not 10");

  await page.goto("#/");
  await app.button("Edit a copy of Doubling").click();
  await app.button("Verify").click();
  await expect(page.getByText("Verified: 2 steps as expected, and 4 other answers.")).toBeVisible();

  await page.goto("#/");
  await app.drop({ "kata.md": sample("chapter-2-kata.md") });
  await expect(app.tab("price.ts")).toHaveAttribute("title", "Read-only");
  await page.goto("#/");
  await app.button("Edit a copy of Half price").click();
  await app.button("Verify").click();
  await expect(page.getByText("Verified: 1 step as expected.")).toBeVisible();
  await expect(page.getByText("The reference passes, and the model tests catch 1 of 1 faulty version")).toBeVisible();
});

const SAME_WORK = {
  "saved work of format 2": ({ page }) => seed(page, "saved-work-2.json"),
  async "a backup of format 1"(app) {
    await app.page.goto("#/");
    await app.pickFiles({ "backup.greenbar": sample("backup-1.greenbar") });
  },
};

for (const [name, open] of Object.entries(SAME_WORK)) {
  test(`${name} opens whole`, async ({ app, page }) => {
    await open(app);
    await expect(page.getByRole("link", { name: /^Counting/ })).toHaveText([/Being written/, /Chapter/]);
    await page.getByRole("link", { name: "FizzBuzz for Monday" }).click();
    await expect(page.getByRole("region", { name: "Code" })).toContainText("There is no turn");
    await expect(app.lights).toHaveCount(2);
    await page.goto("#/sandbox");
    await expect(app.lights).toHaveCount(4);
    await expect(page.getByRole("switch", { name: "Run as you type" })).not.toBeChecked();
  });
}

const MIXED = /3 run, 2 failed.*broken\.test\.ts.*testOuter.*<i>soft<\/i>.*inner.*Expected 1 but got 2.*₩ 가 🙂/s;

/** What the page shows of each saved result, and how many records the library finds in it. */
const RESULTS = {
  "result-1-command.xml": [/2 run, 1 failed.*testFails.*red apple/s, 2],
  "result-1-page-green.xml": [/2 run, 0 failed.*StackTest/s, 2],
  "result-1-page-tests.xml": [MIXED, 3],
  "result-1-page-program.xml": [/4 run, 1 failed/, 0],
  "result-1-page-code.xml": [/1 run, 0 failed.*OwnTest/s, 1],
  "result-1-first-page-tests.xml": [MIXED, 3],
  "result-1-first-page-program.xml": [/4 run, 1 failed/, 0],
};

test("saved results of format 1 open in the page and in the built library, whoever wrote them @slow", async ({
  app,
  page,
}) => {
  const { ResultGroup, TestRecord, TestResult, XmlNodeReader } = await import("../../lib/index.js");
  const reader = new XmlNodeReader([TestResult, ResultGroup, TestRecord]);
  await app.openSandbox();
  await app.openTools();
  await app.button("Reports").click();
  const opened = page.getByRole("dialog").locator(".report-view");
  for (const [name, [shown, records]] of Object.entries(RESULTS)) {
    await app.openResult(sample(name), name);
    await expect(opened).toContainText(`saved in ${name}`);
    await expect(opened).toContainText(shown);
    expect(reader.readXml(sample(name)).records, name).toHaveLength(records);
  }
});

test("a table of marks and a frame's Full page link, both of format 1, open whole @slow", async ({ app, page }) => {
  await seed(page, "marks/table-1.json");
  await page.goto("#/marks");
  const rows = page.getByRole("table", { name: "Marks" }).getByRole("row");
  await expect(rows).toContainText(["Name", /cut.greenbar\s*Damaged/, /Learner 1.*Not done\s*3 of 4/]);
  const exported = await app.download(() => app.button("Export CSV").click());
  expect(exported.buffer.toString()).toContain('"Learner 1","a.greenbar","not done",3,4,"","",2,2,0');
  await app.button("Remove more.test.ts").click();
  await expect(rows.last()).toContainText(/Done\s*3 of 3/);
  await page.getByRole("link", { name: "Learner 1" }).click();
  await expect(app.button("Light 1: red")).toBeVisible();

  await page.goto(JSON.parse(sample("carried-work-1.json")).link);
  await expect(app.code).toContainText("// from the frame");
  await expect(app.lights).toHaveCount(1);
});
