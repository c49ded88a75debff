// A kata, and a teacher's exercise, in which the learner's own tests are tried on right code and on faulty versions.
import { course } from "../../src/chapters/course.fixture.ts";
import { expect, test, testFile } from "../support/playground.ts";

/** Presses the button, and gives the panel once its result is there. */
async function tryFaultyVersions(app) {
  const panel = app.page.getByRole("region", { name: "Faulty versions" });
  await app.run(() => app.button("Try the faulty versions").click());
  await expect(panel.locator('[data-audit="finished"]')).toBeVisible({ timeout: 60_000 });
  return panel;
}

async function write(app, path, text) {
  await app.tab(path).click();
  await app.replaceCode(text);
}

test("a kata is done only when the learner's own tests are right, and enough", async ({ app, page }) => {
  test.setTimeout(180_000);
  const { solution } = course.find(({ id }) => id === "kata-fizzbuzz").steps[0];
  const verdict = app.guide.locator("[data-step]");
  const dialog = page.getByRole("dialog");
  await app.open("chapter/kata-fizzbuzz");

  // There is no code yet.
  await write(
    app,
    "fizzbuzz.test.ts",
    `import { fizzBuzz, divides } from "./fizzbuzz";
it("six", () => expect(fizzBuzz(6)).toBe("Fizz"));
it("fifteen", () => expect(fizzBuzz(15)).toBe("Fizz"));
it("helper", () => expect(divides(3, 6)).toBe(true));
it("words", () => expect(() => fizzBuzz(0)).toThrow("Too low"));
it("peeks", () => expect(String(fizzBuzz)).not.toContain("100"));`,
  );
  const panel = await tryFaultyVersions(app);
  await expect(panel).toContainText("Your tests catch 1 of 9 faulty versions.");
  await expect(panel).toContainText(/fifteen disagrees with the brief.*FizzBuzz/s);
  await expect(panel).toContainText("3 tests set aside");
  await expect(panel).toContainText("Is 5 the only turn");
  await expect(panel).not.toContainText("It says Buzz for 5");
  await app.button("What does it do wrong?").click();
  await expect(panel).toContainText("It says Buzz for 5");

  await app.button("Try the acceptance tests").click();
  await expect(dialog).toContainText("Your next test: Plain numbers give their digits.");
  await expect(dialog).not.toContainText("Multiples");
  await app.button("Put it on my to-do list").click();
  await expect(page.getByRole("checkbox", { name: "Test: Plain numbers give their digits" })).toBeAttached();

  // A pasted solution with a token test.
  await write(app, "fizzbuzz.ts", solution["fizzbuzz.ts"]);
  const imports = 'import { fizzBuzz } from "./fizzbuzz";';
  await write(app, "fizzbuzz.test.ts", testFile('testOne() { this.assertEquals("1", fizzBuzz(1)); }', imports));
  await app.button("Try the acceptance tests").click();
  await expect(dialog).toContainText("Your tests catch 0 of 9", { timeout: 60_000 });
  await app.button("Close").click();
  await expect(verdict).toContainText("The acceptance tests pass, but your tests catch 0 of 9");
  await expect(verdict).toHaveAttribute("data-step", "practising");

  await write(app, "fizzbuzz.test.ts", testFile("testSlow() { for (;;); }"));
  await app.button("Try the faulty versions").click();
  await expect(panel.getByRole("progressbar")).toBeVisible();
  await app.button("Cancel").click();
  await expect(panel).toContainText("Stopped before the end");

  await write(app, "fizzbuzz.test.ts", `// Mine\n${solution["fizzbuzz.test.ts"]}`);
  await tryFaultyVersions(app);
  await expect(panel).toContainText("Your tests catch 9 of 9");
  await expect(verdict).toHaveAttribute("data-step", "met", { timeout: 30_000 });
});

test("an exercise carries a solution, which the learner's tests are tried on and their editor never has @slow", async ({
  app,
  page,
  other,
}) => {
  test.setTimeout(180_000);
  const solution = "export function isAdult(age: number): boolean {\n  return age >= 18;\n}\n";
  const ages = (body) => testFile(body, 'import { isAdult } from "./age";');
  const [adult, child] = [
    "testEighteen() { this.assertTrue(isAdult(18)); }",
    "testSeventeen() { this.assertFalse(isAdult(17)); }",
  ];
  await app.openSandbox({ "age.ts": solution, "age.test.ts": "", "teacher.test.ts": ages(`${adult}\n${child}`) });
  await app.choose("Make an exercise");
  const dialog = page.getByRole("dialog");
  await page.getByLabel("Title").fill("Of age");
  await page.getByLabel("Brief").fill("`isAdult` is true from 18 on.");
  await page.getByRole("combobox", { name: "teacher.test.ts" }).selectOption("Out of sight");
  await page.getByRole("combobox", { name: "age.ts" }).selectOption("Solution");
  await expect(dialog).toContainText("A link cannot keep a solution secret");
  const starter = page.getByLabel("Starter code for age.ts");
  const stub = await starter.inputValue();
  await starter.fill(`// Your turn\n${solution.replaceAll("\n", " ")}`);
  await app.button("Make the exercise").click();
  await expect(dialog.getByRole("alert")).toContainText("would start with your solution");
  await starter.fill(stub);
  await app.button("Make the exercise").click();
  await expect(dialog).toContainText("3 faulty versions, each with one inserted defect", { timeout: 60_000 });
  const link = await app.takeLink();
  expect(link).toContain("#/link/2/");

  await other.page.goto(link);
  await other.tab("age.ts").click();
  await expect(other.code).toContainText("Not implemented");
  await expect(other.page.getByRole("button", { name: /solution/ })).toHaveCount(0);
  await write(other, "age.test.ts", ages("testForty() { this.assertTrue(isAdult(40)); }"));
  await expect(await tryFaultyVersions(other)).toContainText(/catch 1 of 3.*a test called “Eighteen”/s);
  await write(other, "age.test.ts", ages(adult));
  await write(other, "age.ts", "export const isAdult = (age: number) => age > 17;");
  await tryFaultyVersions(other);
  await expect(other.guide.locator("[data-step]")).toHaveAttribute("data-step", "met");

  // The hand-in is of the exercise on the teacher's shelf.
  await other.choose("Hand in");
  await other.page.getByLabel("Your name").fill("Learner");
  await page.goto(await other.takeLink());
  const handIn = page.getByRole("region", { name: "Hand-in" });
  await expect(handIn).toContainText("2 run, 0 failed");
  await expect(handIn).not.toContainText("may have been changed");
});
