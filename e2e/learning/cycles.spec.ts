import axe from "axe-core";
import { expect, test } from "../support/playground.ts";

const code = (...lines) => `export function fizzBuzz(turn: number): string {\n  ${lines.join("\n  ")}\n}\n`;
const tests = (...examples) => `import { TestCase } from "greenbar";
import { fizzBuzz } from "./fizzbuzz";

export class FizzBuzzTest extends TestCase {
${examples.map(([turn, word]) => `  test${turn}() { this.assertEquals("${word}", fizzBuzz(${turn})); }\n`).join("")}}
`;

async function openKata(app) {
  await app.open("chapter/kata-fizzbuzz");
  await app.page.getByRole("switch", { name: "Run as you type" }).uncheck();
}

async function write(app, path, text, light) {
  await app.tab(path).click();
  await app.replaceCode(text);
  await app.run();
  await app.expectLight(light);
}

/** Opens the review, and gives its dialog and its rows. */
async function review({ page, timeline }) {
  await timeline.getByRole("button", { name: "Review" }).click();
  const dialog = page.getByRole("dialog", { name: "Review" });
  return { dialog, cycles: dialog.getByRole("list", { name: "Cycles", exact: true }).getByRole("listitem") };
}

test("a kata done test-first and one that is pasted get different reviews, and a replay gets the same", async ({
  app,
  page,
  other,
}) => {
  await openKata(app);
  const turn = app.timeline.getByRole("group", { name: "Where you are in the cycle" }).locator("[aria-current]");
  await expect(app.button("Review")).toBeHidden();
  await write(app, "fizzbuzz.test.ts", tests([1, "1"]), "red");
  await expect(turn).toHaveText("Make it pass");
  await write(app, "fizzbuzz.ts", code('return "1";'), "green");
  await expect(turn).toHaveText("Refactor, or next test");
  await write(app, "fizzbuzz.ts", code("// The digits of the turn, whatever it is.", "return String(turn);"), "green");
  await write(app, "fizzbuzz.test.ts", tests([1, "1"], [3, "Fizz"]), "red");
  await write(app, "fizzbuzz.ts", code('return turn % 3 === 0 ? "Fizz" : String(turn);'), "green");

  const own = await review(app);
  const named = [/1 Test first/, /2 Refactoring/, /3 Test first.*“test3” failed at run \d/];
  await expect(own.cycles).toHaveText(named);
  await expect(own.dialog.getByRole("region", { name: "What to try next" })).toBeHidden();
  await own.cycles.last().getByRole("button").press("Enter");
  await expect(own.dialog.locator("ins")).toHaveText([/test3/, /"Fizz" : String/]);
  await page.keyboard.press("Escape");
  await expect(app.button("Review")).toBeFocused();

  await openKata(other);
  const whole = code(
    'if (turn % 15 === 0) return "FizzBuzz";',
    'if (turn % 3 === 0) return "Fizz";',
    'if (turn % 5 === 0) return "Buzz";',
    "return String(turn);",
  );
  await write(other, "fizzbuzz.ts", whole, "green");
  await write(other, "fizzbuzz.test.ts", tests([1, "1"], [3, "Fizz"]), "green");
  await other.button("Apply solution").click();
  await other.run();
  const pasted = await review(other);
  await expect(pasted.cycles).toHaveText([/1 Code with no test/, /2 Test after/, /3 Solution applied/]);
  const remarks = pasted.dialog.getByRole("region", { name: "What to try next" }).getByRole("listitem");
  await expect(remarks).toHaveText([/solution did the work/, /no test asked for/, /code came before its test/]);
  await other.button("See cycle 1").click();
  await expect(pasted.cycles.first().getByRole("button")).toBeFocused();
  await expect(pasted.cycles.first()).toContainText('return "Buzz"');
  await other.page.evaluate(axe.source);
  expect(await other.page.evaluate(async () => (await window.axe.run("dialog")).violations)).toEqual([]);

  await app.choose("Hand in");
  await page.getByLabel("Your name").fill("A learner");
  await other.page.goto(await app.takeLink());
  await expect(other.page.getByRole("region", { name: "Hand-in" })).toBeVisible();
  await expect((await review(other)).cycles).toHaveText(named);
});
