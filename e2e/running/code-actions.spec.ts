import { expect, test } from "../support/playground.ts";

const HEAD = 'import { TestCase } from "greenbar";\n\nexport class LeapTest extends TestCase {\n';

/** What one does with the keyboard alone. */
function keysOf(page) {
  const offer = (title) => page.getByRole("option", { name: title }).first();
  return {
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Takes the first line of the Ctrl+. menu, which must be this one. */
    async take(title) {
      await page.keyboard.press("ControlOrMeta+.");
      await expect(offer(title)).toHaveClass(/focused/);
      await page.keyboard.press("Enter");
    },
    async name(before, after) {
      const box = page.getByRole("textbox", { name: /^Rename input/ });
      await expect(box).toBeFocused();
      await expect(box).toHaveValue(before);
      await box.fill(after);
      await page.keyboard.press("Enter");
    },
  };
}

test("a first cycle with quick fixes alone", async ({ app, page }) => {
  const [{ code }, { press, take, name }] = [app, keysOf(page)];
  await app.openSandbox({ "leap.test.ts": `${HEAD}\n}\n` });
  await app.tab("leap.test.ts").click();
  await press("ControlOrMeta+Home", "ArrowDown", "ArrowDown", "ArrowDown");
  await page.keyboard.type("testLeaps() { this.assertTrue(isLeapYear(2024)); }");

  await take("Create leap.ts with function isLeapYear");
  await expect(code).toContainText("export function isLeapYear(value: number): boolean");
  await app.run(() => press("ControlOrMeta+Enter"));
  await app.expectLight("red", "1 run, 1 failed");
  await expect(app.results).toContainText("Not implemented");

  // The stub's body is selected, so typing replaces it.
  await page.keyboard.type("return value % 4 === 0;");
  await app.run(() => press("ControlOrMeta+Enter"));
  await app.expectLight("green", "1 run, 0 failed");

  await press("ArrowLeft", ...Array("value % 4 === 0".length).fill("Shift+ArrowLeft"));
  await take("Extract function");
  await name("newFunction", "isFourth");
  await expect(code).toContainText("return isFourth(value);");
  await expect(code).toContainText("function isFourth(value: number)");
  await app.run(() => press("ControlOrMeta+Enter"));
  await app.expectLight("green", "1 run, 0 failed");

  await page.reload();
  await app.tab("leap.ts").click();
  await expect(code).toContainText("return isFourth(value);");
});

test("a change to several files is one undo in any of them, and loses nothing written since @slow", async ({
  app,
  page,
}) => {
  const [{ code }, { press, take, name }] = [app, keysOf(page)];
  const [undo, redo] = ["ControlOrMeta+z", "ControlOrMeta+Shift+z"];
  await app.openSandbox({ "main.ts": "new Dollar(5);" });
  await app.tab("main.ts").click();
  await take("Create dollar.ts with class Dollar");
  await expect(code).toContainText("export class Dollar");
  await page.keyboard.type("/**/");

  await app.tab("main.ts").click();
  await press(undo);
  await expect(page.getByText("Only main.ts was undone. The same change touched dollar.ts")).toBeVisible();
  await press(redo);
  await app.tab("dollar.ts").click();
  await press(undo, undo);
  await expect(app.tab("dollar.ts")).toBeHidden();
  await expect(code).toHaveText("new Dollar(5);");
  await press(redo);
  await expect(code).toContainText('import { Dollar } from "./dollar";');
  await app.tab("dollar.ts").click();
  await press(redo);
  await expect(code).toContainText("/**/export class Dollar");

  await press("ControlOrMeta+Home", "End", "ArrowLeft", "ArrowLeft", "F2");
  await name("Dollar", "Money");
  await expect(code).toContainText("class Money");
  await app.button("Rename file").click();
  await page.getByLabel("File name").fill("money.ts");
  await press("Enter");
  await expect(app.tab("money.ts")).toBeVisible();
  await expect(code).toContainText("class Money");
  await app.tab("main.ts").click();
  await expect(code).toContainText('import { Money } from "./money";');
  await press(undo, undo);
  await expect(code).toContainText('import { Dollar } from "./dollar";');
  await app.tab("dollar.ts").click();
  await expect(code).toContainText("class Dollar");

  // Completion adds the import too.
  await press("ControlOrMeta+End");
  await page.keyboard.type("assertTr");
  await expect(page.getByRole("listbox", { name: "Suggest" })).toContainText("assertTrue");
  await press("Tab");
  await expect(code).toContainText('import { assertTrue } from "greenbar";');
});

test("nothing changes a read-only file @slow", async ({ app, page, other }) => {
  await app.openSandbox({
    "mine.ts": 'import { Given } from "./given";\nnew Given().fly(swim());\nexport const one = 1;',
    "given.ts": 'import { one } from "./mine";\nexport class Given {}',
  });
  await app.choose("Make an exercise");
  await page.getByLabel("Title").fill("Given");
  await page.getByLabel("Brief").fill("Go on.");
  await page.getByRole("combobox", { name: "given.ts" }).selectOption("Read-only");
  await app.button("Make the exercise").click();
  await other.page.goto(await app.takeLink());
  await expect(other.code).toBeVisible();

  const { press } = keysOf(other.page);
  await other.tab("mine.ts").click();
  await press("ControlOrMeta+Home", "ArrowDown", "End", "ControlOrMeta+.");
  await expect(other.page.getByRole("listbox", { name: "Action Widget" }).getByRole("option")).toHaveText([
    "Create function swim in this file",
    "Create swim.ts with function swim",
  ]);
  const refusal = "That would change given.ts, which is read-only.";
  await press("Escape", "ControlOrMeta+End", ...Array(" = 1;".length).fill("ArrowLeft"), "F2");
  await expect(other.slot.getByText(refusal)).toBeVisible();
  await other.button("Rename file").click();
  await other.page.getByLabel("File name").fill("yours.ts");
  await press("Enter");
  await expect(other.page.locator("form").getByRole("alert")).toHaveText(refusal);
});
