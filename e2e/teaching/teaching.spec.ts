import { fragmentOf, readLink } from "../../src/sharing/link.ts";
import { expect, test, testFile } from "../support/playground.ts";

const twiceTest = (method, from, to) =>
  testFile(`${method}() { this.assertEquals(${to}, twice(${from})); }`, 'import { twice } from "./twice";');
const twice = (body) => `export const twice = (n: number) => ${body};\n`;

test("a teacher makes an exercise, a learner solves it and hands in, and the teacher replays it", async ({
  app,
  page,
  other,
}) => {
  await app.openSandbox({
    "twice.ts": twice("0"),
    "given.test.ts": twiceTest("testTwo", 2, 4),
    "secret.test.ts": twiceTest("testSeven", 7, 14),
  });
  await app.choose("Make an exercise");
  await expect(page.getByRole("dialog")).toContainText("A link cannot keep tests secret");
  await page.getByLabel("Title").fill("Doubling");
  await page.getByLabel("Brief").fill("## Goal\n\nMake `twice` **double** a number.");
  await page.getByRole("combobox", { name: "given.test.ts" }).selectOption("Read-only");
  await page.getByRole("combobox", { name: "secret.test.ts" }).selectOption("Out of sight");
  await app.button("Make the exercise").click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const exercise = await app.takeLink();
  expect(exercise.length).toBeLessThan(1000);

  await other.page.goto(exercise);
  await expect(other.guide).toContainText("Make twice double a number.");
  await expect(other.page.getByRole("tab", { name: ".ts" })).toHaveText(["twice.ts", "given.test.ts"]);
  await other.tab("given.test.ts").click();
  await other.typeAtTop("//cheat");
  await expect(other.page.locator("#app").getByText("This file is read-only.")).toBeVisible();
  await expect(other.code).not.toContainText("cheat");
  await expect(other.button("Delete file")).toBeDisabled();
  await other.run();
  await other.expectLight("red");
  await other.tab("twice.ts").click();
  for (const [body, verdict] of [
    ["4", "Your code misses something"],
    ["2 * n", "Your code does all that the brief asks"],
  ]) {
    await other.replaceCode(twice(body));
    await other.run(() => other.button("Try the acceptance tests").click());
    await expect(other.page.getByRole("dialog")).toContainText(verdict);
    await other.button("Close").click();
  }
  // The link leads back to the learner's work.
  await other.page.goto(exercise);
  await expect(other.code).toContainText("2 * n");
  await expect(other.lights).toHaveCount(3);
  await other.choose("Hand in");
  await other.page.getByLabel("Your name").fill("<b>Learner</b>");
  const file = await other.download(() => other.button("Download as a file").click());
  const handIn = await other.takeLink();

  await page.goto(handIn);
  const guide = page.getByRole("region", { name: "Hand-in" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Handed in by <b>Learner</b>");
  await expect(guide.locator(".report-view")).toContainText("1 run, 0 failed");
  await expect(guide).not.toContainText("may have been changed");
  for (const name of ["Light 1: red", "Light 2: green", "Light 3: green", "Handed in: green"]) {
    await expect(app.button(name)).toBeVisible();
  }
  await app.run(() => app.button("Light 1: red").click());
  await app.expectLight("red", "1 run, 1 failed");
  await app.run(() => app.button("Next").click());
  await expect(app.code).toContainText("=> 4");
  await app.typeAtTop("//note");
  await expect(page.locator("#app").getByText("This file is read-only.")).toBeVisible();

  // A file that claims green, with a read-only test emptied, is still run on the teacher's tests.
  const forged = JSON.parse(file.buffer.toString());
  Object.assign(forged.code.files, { "twice.ts": twice("5"), "given.test.ts": testFile("testTwo() {}") });
  await app.pickFiles({ [file.name]: JSON.stringify({ ...forged, light: "green", summary: "1 run, 0 failed" }) });
  await expect(app.button("Handed in: red")).toBeVisible();
  await app.expectLight("red", "1 run, 1 failed");

  const changed = readLink(handIn.split("#/link/")[1]);
  changed.material.files["secret.test.ts"] = testFile("testSeven() {}");
  await page.goto(fragmentOf(changed));
  await expect(guide).toContainText("its tests may have been changed");
});

test("a timeline becomes a chapter that is edited, verified and shared @slow", async ({ app, page, other }) => {
  const one = twiceTest("testZero", 0, 0);
  const two = one.replace("\n}", "\ntestDoublesTwo() { this.assertEquals(4, twice(2)); }\n}");
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": one, "twice.ts": twice("0") });
  await app.runFiles({ "a.test.ts": two, "twice.ts": twice("0") });
  await app.runFiles({ "a.test.ts": two, "twice.ts": twice("n + n") });
  await app.choose("Make a chapter");
  await page.getByLabel("Title").fill("Doubling");
  await app.button("Write the chapter").click();

  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("article").locator("header .tag")).toHaveText(["read", "test", "fail", "pass"]);
  await expect(preview.getByRole("article", { name: "See it fail" })).toContainText("red; failing: testDoublesTwo");
  await expect(preview.getByRole("article", { name: "Write a test" })).toContainText("add the test testDoublesTwo.");
  await app.button("Verify").click();
  await expect(preview).toContainText("Verified: 4 steps as expected.");

  const text = (await app.download(() => app.button("Download").click())).buffer.toString();
  await app.replaceCode(text.replace("phase: pass", "phase: pas"));
  await expect(preview).toContainText('"phase" must be one of');
  await expect(app.button(`Go to line ${text.split("\n").indexOf("phase: pass") + 1}`)).toBeVisible();
  await expect(app.button("Share")).toBeDisabled();
  await app.replaceCode(`${text.replace("+export const twice = (n: number)", "+export const twice = (n: string)")}`);
  await app.button("Verify").click();
  await expect(preview).toContainText("1 of 4 steps not as expected.");
  await expect(preview).toContainText("A type error stands at a.test.ts");
  await app.replaceCode(text.replace("This is the code that the chapter starts from.", "Hello, **class**."));
  await page.reload();
  await expect(preview).toContainText("Hello, class.");

  await other.page.goto(await app.share());
  await expect(other.guide).toContainText("Hello, class.");
  await other.button("Next").click();
  await other.button("Apply solution").click();
  await other.run();
  await expect(other.guide).toContainText("As expected: red.");
  await other.page.getByRole("link", { name: "Greenbar" }).click();
  await expect(other.page.getByRole("link", { name: "Doubling" })).toContainText("Chapter: 1 solved, 1 applied");
});

test("a presenter steps through with a clicker, types, and gets back on track", async ({ app, page }) => {
  const press = (key) => page.keyboard.press(key);
  const title = app.guide.getByRole("heading", { level: 2 });
  const marked = page.locator(".line-changed");
  const typeSize = () => app.code.evaluate((lines) => Number.parseFloat(getComputedStyle(lines).fontSize));
  await app.open("chapter/money-3/same-test");
  const [usual, first] = [await typeSize(), await title.textContent()];
  await app.button("Present").click();
  await expect(app.timeline).toHaveCount(0);
  await expect(app.button("Share")).toHaveCount(0);
  await expect.poll(typeSize).toBe(usual * 1.5);
  await press("+");
  await expect.poll(typeSize).toBe(usual * 1.625);
  await press("-");

  await expect(app.guide.locator("ins").first()).toBeVisible();
  await expect(marked).toHaveCount(0);
  await press("PageDown");
  await expect(marked.first()).toBeVisible();
  await press("ArrowRight");
  await expect(title).not.toHaveText(first);
  await app.expectLight("idle");
  await app.run(() => press("ArrowRight"));
  await app.expectLight("red");

  await app.typeAtTop("oops(");
  await press("ArrowLeft");
  await press("-");
  await app.run(() => press("Control+Enter"));
  await app.expectLight("amber");
  await app.run(() => app.button("Return to the chapter's code").click());
  await app.expectLight("red");
  await app.typeAtTop("again(");
  await press("PageDown");
  await expect(app.code).not.toContainText("again");
  await press("PageUp");
  await app.expectLight("red");

  await page.reload();
  await expect(app.button("Exit")).toBeVisible();
  await press("Escape");
  await app.button("Earlier versions").click();
  await expect(page.getByRole("dialog").getByText("Typed while presenting")).toHaveCount(2);
  await page.goto("#/");
  await expect(page.locator('a[href="#/chapter/money-3"] .card-tally')).toHaveText(/^\d+ steps$/);
});
