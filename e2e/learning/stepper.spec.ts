import { expect, test } from "../support/playground.ts";

const runByKeys = (app) => app.run(() => app.page.keyboard.press("ControlOrMeta+Enter"));

test("a typed solution is accepted, and a wrong one is told what differs @slow", async ({ app, page }) => {
  await app.open("chapter/setup-errors/print");
  await expect(page.getByRole("switch", { name: "Run as you type" })).not.toBeChecked();
  await app.run();
  await expect(app.guide).toContainText("This is still the starting code");

  await app.goToLine(37);
  await page.keyboard.type("\nconsole.log(name);");
  await runByKeys(app);
  await expect(app.guide).toContainText("The bar should be red, but it is green.");
  await expect(app.guide).toContainText('The output should have "testResult: 1 run, 1 failed".');

  await page.keyboard.type('\nconsole.log(name + ": " + new TestCaseTest(name).run().summary());');
  await runByKeys(app);
  await app.expectLight("red", "4 run, 1 failed");
  await expect(app.guide).toContainText("As expected: red.");

  await app.button("Next").click();
  await app.expectLight("idle");
  await app.run();
  await expect(app.output).toContainText("testTemplateMethodtestTemplateMethod: 1 run, 0 failed");
  await expect(app.guide).toContainText("The bar should be green, but it is red.");
});

test("a pass step is not done while a type error stands @slow", async ({ app }) => {
  await app.open("chapter/setup-errors/log-pass");
  await app.typeAtTop('const n: number = "";\n');
  await app.run();
  await app.expectLight("green");
  await expect(app.guide).toContainText("A type error stands at main.ts:1");
});

test("Apply solution and Reset can be undone, and the attempt outlives a reload @slow", async ({ app, page }) => {
  await app.open("chapter/setup-errors/break");
  await expect(app.guide.locator("ins")).toContainText('"2 run, 0 failed"');
  await app.typeAtTop("// my attempt\n");
  await app.button("Apply solution").click();
  await expect(app.code).not.toContainText("my attempt");
  await app.button("Undo").click();
  await expect(app.code).toContainText("my attempt");
  await app.button("Reset").click();
  await expect(app.code).not.toContainText("my attempt");
  await app.button("Undo").click();
  await expect(app.code).toContainText("my attempt");

  await app.button("Apply solution").click();
  await page.reload();
  await expect(app.code).toContainText("2 run, 0 failed");
  await app.button("Earlier versions").click();
  await app.button("Restore").first().click();
  await app.goToLine(1);
  await expect(app.code).toContainText("my attempt");
});

test("a jump keeps the learner's code, and offers the step's starting code @slow", async ({ app, page }) => {
  await app.open("chapter/setup-errors/break");
  await app.typeAtTop("// mine\n");
  const edited = await page.getByRole("tablist", { name: "Files" }).getByRole("tab", { selected: true }).innerText();
  await page.getByRole("button", { name: /^Step 2 of/ }).click();
  await page.getByRole("link", { name: "See all seven pass" }).click();
  await expect(page).toHaveURL(/teardown-pass$/);
  await expect(page.getByRole("dialog")).toBeHidden();
  await app.tab(edited).click();
  await app.goToLine(1);
  await expect(app.code).toContainText("// mine");
  await app.button("Use the starting code").click();
  await app.run();
  await app.expectLight("green", "7 run, 0 failed");
  await page.goBack();
  await expect(page).toHaveURL(/break$/);
  await app.goToLine(1);
  await expect(app.code).toContainText("// mine");
});

test("the solutions can be switched between and compared", async ({ app, page }) => {
  await app.open("chapter/setup-errors/log-test");
  await page.getByRole("link", { name: "Solution 3: report it" }).click();
  await expect(page).toHaveURL(/report-test$/);
  await app.button("Compare solutions").click();
  await app.button("xunit.ts").click();
  const endings = page.getByRole("dialog").getByRole("figure");
  await expect(endings).toContainText(["Solution 1", "Solution 2", "testHaveSetUpError"]);
  await expect(endings.first().locator("ins")).toHaveCount(0);
});

test("a real overflow shows its own error, with its repeated lines folded @slow", async ({ app }) => {
  await app.open("chapter/suite-from-class/wart-fail");
  await app.run();
  await app.expectLight("red", "8 run, 1 failed");
  await expect(app.output).toContainText(
    /lines above repeat×[\d,]{3,}.*Maximum call stack size exceeded.*8 run, 1 failed$/,
  );
  await expect(app.output).not.toContainText("The output was cut");
});

test("a chapter's markup stays text, and a mistake in it has a line", async ({ app, page }) => {
  const head = "---\nformat: 1\nid: mine\ntitle: Mine\n---\n```ts a.ts\n```\n## E\n### S\n```step\nid: s\nphase: ";
  const prose = '<img src=x onerror="throw 1"> [go](javascript:throw(1)) ![far](http://127.0.0.1:9/a.png)';
  await page.route("**/mine.md", (route) => route.fulfill({ body: `${head}read\n\`\`\`\n${prose}` }));
  await page.route("**/wrong.md", (route) => route.fulfill({ body: `${head}reed\n\`\`\`` }));
  await app.open("chapter/mine");
  await expect(app.guide).toContainText('<img src=x onerror="throw 1"> go far');
  await expect(app.guide.locator(".prose :is(a, img)")).toHaveCount(0);
  await page.goto("#/chapter/wrong");
  await expect(page.getByRole("main")).toContainText('Line 12: "phase" must be one of');
  await page.goto("#/chapter/absent");
  await expect(page.getByRole("heading")).toHaveText("There is no such chapter");
});

test("a phone shows one pane at a time, with the bar and Run under each", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/chapter/setup-errors/log-fail");
  await app.run();
  await expect(app.verdict).toBeInViewport({ ratio: 1 });
  await expect(app.code).toBeHidden();
  await app.tab("Results").click();
  await page.getByRole("button", { name: "testSetUpError failed" }).click();
  await expect(app.code).toContainText("testSetUpError()");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
