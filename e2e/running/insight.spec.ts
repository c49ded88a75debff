import { expect, test, testFile } from "../support/playground.ts";

const FILES = {
  "count.ts": `export function countTo(n: number) {
  if (n < 0) {
    throw new RangeError();
  }
  let i = 0;
  while (i < n) i++;
  return i;
}
`,
  "count.test.ts": testFile(
    "setUp() {}\ntestThree() {\n  this.assertEquals(3, countTo(3));\n}\ntestZero() {\n  countTo(0);\n}",
    'import { countTo } from "./count";',
  ),
};

test("coverage, inserted defects and a trace follow the verdict, and leave it alone", async ({ app, page }) => {
  const [coverage, defects, trace] = ["Coverage", "Inserted defects", "Trace"].map((name) =>
    page.getByRole("region", { name }),
  );
  await app.openSandbox();
  await app.runFiles(FILES);
  await expect(app.button("Trace")).toBeHidden();
  await app.openTools();
  await expect(coverage).toContainText("The tests reach 5 of 6 statements and 1 of 2 branches.");
  await expect(page.locator(".reach-none")).toHaveAttribute("title", "No test reaches this line.");
  await expect(page.locator(".reach-part")).toHaveAttribute("title", /This condition was never true/);
  await app.goToLine(7);
  await expect(coverage).toContainText("Line 7: Run by SampleTest.testThree, SampleTest.testZero.");

  await app.button("Test my tests").click();
  await expect(defects).toContainText("The tests noticed 8 of 11 changes (2 by never ending).");
  await expect(defects.getByRole("listitem")).toHaveText([
    "count.ts:2 The condition made always false, and no test failed.",
    "count.ts:3 throw new RangeError() removed, and no test reaches it.",
    "count.ts:5 0 changed to 1, and no test failed.",
  ]);
  await expect(app.code).toContainText("Unnoticed: 0 changed to 1");

  await app.button("Trace").click();
  await expect(trace.getByRole("listitem")).toHaveText([
    "→ SampleTest.setUp()",
    "← setUp ended",
    "→ SampleTest.testThree()",
    "→ countTo(n: 3)",
    "← countTo returned 3",
    "← testThree ended",
  ]);
  const expectLine = async (file, text) => {
    await expect(app.tab(file)).toHaveAttribute("aria-selected", "true");
    const top = async (locator) => (await locator.boundingBox())?.y;
    const line = app.code.locator(".view-line", { hasText: text });
    await expect.poll(async () => (await top(page.locator(".line-traced"))) - (await top(line))).toBe(0);
  };
  await expectLine("count.test.ts", "setUp");
  await trace.getByRole("slider").fill("5");
  await expectLine("count.ts", "return");
  await app.button("Earlier").click();
  await expectLine("count.ts", "countTo");
  await trace.getByRole("combobox").selectOption("SampleTest.testZero");
  await expect(trace).toContainText("countTo(n: 0)");
  await app.button("Close the trace").click();
  await expect(app.verdict).toHaveAttribute("data-run", "2");
  await expect(app.lights).toHaveCount(2);

  // Each of these changes takes half a second to try, which leaves time to stop.
  await app.openFiles({
    "a.ts": `export const a = [${Array(40).fill(7)}];`,
    "a.test.ts": testFile(
      "async testA() { await new Promise((done) => setTimeout(done, 500, a)); }",
      'import { a } from "./a";',
    ),
  });
  await app.button("Test my tests").click();
  await expect(defects).toContainText(/Change [2-9] of 41/);
  await app.button("Cancel").click();
  await expect(defects).toContainText(/The tests noticed 0 of \d+ changes?\. \d+ more were not tried\./);
  await app.run();
  await app.expectLight("green");
});

test("a presenter steps through the recursion of a program with the clicker @slow", async ({ app, page }) => {
  await page.goto("?present#/chapter/suite-from-class/wart-fail");
  const trace = page.getByRole("region", { name: "Trace" });
  await app.button("Trace").click();
  await trace.getByRole("combobox").selectOption("testSuiteFromTestCase");
  await expect(trace).toContainText("The trace reached its limit");
  await expect(trace.getByText("TestCaseTest.testSuiteFromTestCase()")).toHaveCount(1);
  await page.keyboard.press("PageDown");
  await expect(trace).toContainText("2 of ");
  await trace.getByRole("slider").fill("1500");
  await expect(trace.locator('[aria-current="step"]')).toContainText(/depth \d\d/);
  await app.expectLight("red", "8 run, 1 failed");
});
