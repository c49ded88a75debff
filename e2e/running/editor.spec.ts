import { NEW_BUILT_INS } from "../../src/editor/new-built-ins.fixture.ts";
import { expect, test, testFile } from "../support/playground.ts";

async function name(app, button, text) {
  await app.button(button).click();
  await app.page.getByLabel("File name").fill(text);
  await app.page.keyboard.press("Enter");
}

test("completion and hover know the library", async ({ app, page }) => {
  await app.openSandbox();
  await app.code.getByText("assertTrue").hover();
  await page.keyboard.press("Escape");
  await app.goToLine(9);
  await page.keyboard.type("\nthis.assertClo");
  await expect(page.getByRole("listbox", { name: "Suggest" })).toContainText("assertCloseTo");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.press("ControlOrMeta+i");
  await expect(page.getByRole("tooltip").first()).toContainText("is a number within");
});

test("underlines follow the other files, and none is false @slow", async ({ app, page }) => {
  const fields = "name = 1; result = 2; path = 3; nodes = 4; log = 5; test = 6; override setUp() {}";
  await app.openSandbox({
    "a.test.ts": testFile(`${fields}\ntestA() { this.assertEquals(1, one); }`, 'import { one } from "./größe";'),
    "b.ts": "const name = 1;",
    "c.ts": "const name = 2;",
  });
  await expect(app.verdict).toContainText("1 type error");
  await expect(app.underlines).toHaveCount(1);
  await name(app, "Add file", "größe");
  await expect(app.editor).toBeFocused();
  await page.keyboard.type('export const one: number = "";');
  await expect(app.results).toContainText("größe.ts:1");
  await expect(app.verdict).toContainText("1 type error");
  await app.tab("a.test.ts").click();
  await expect(app.code).toContainText("testA");
  await expect(page.locator(".editor-slot", { has: app.editorOf("a.test.ts") }).locator(app.underlines)).toHaveCount(0);
});

test("the editor agrees with the runner about a field set from a parameter @slow", async ({ app }) => {
  await app.openSandbox();
  await app.runFiles({
    "main.ts": "class A { twice = this.n * 2; constructor(public n: number) {} }\nconsole.log(new A(1).twice);",
  });
  await expect(app.output).toContainText("NaN");
  await expect(app.results).toContainText("'n' is used before its initialization");
});

test("new built-ins are no type errors @slow", async ({ app }) => {
  await app.openSandbox();
  await app.runFiles({
    "a.test.ts": testFile(`
      testUnion() { this.assertEquals(2, new Set([1]).union(new Set([2])).size); }
      testGroup() { this.assertEquals([1], Object.groupBy([1], () => "a").a); }
      testUsing() { using r = { [Symbol.dispose]() {} }; }`),
    "others.ts": NEW_BUILT_INS.join("\n"),
    // This one error shows that the checker has been through all the files.
    "wrong.ts": 'const wrong: number = "";',
  });
  await app.expectLight("green", "3 run, 0 failed");
  await expect(app.results).toContainText("wrong.ts:1");
  await expect(app.verdict).toContainText(/(?<!\d)1 type error/);
});

test("files can be renamed and deleted, with a reason for a refusal and an undo @slow", async ({ app, page }) => {
  await app.openSandbox();
  await app.tab("stack.ts").click();
  await name(app, "Rename file", "Stack.test.ts");
  await expect(page.getByText("There is already a file named stack.test.ts.")).toBeVisible();
  await name(app, "Rename file", " ");
  await expect(page.getByText("A file needs a name.")).toBeVisible();
  await name(app, "Rename file", "pile.ts");
  await expect(app.tab("pile.ts")).toBeVisible();
  await app.run();
  await app.expectLight("green", "2 run, 0 failed");

  await app.button("Delete file").click();
  await expect(app.tab("pile.ts")).toBeHidden();
  await app.button("Undo").click();
  await expect(app.code).toContainText("class Stack<T>");
});

test("undo changes only the open file", async ({ app, page }) => {
  await app.openSandbox({ "a.ts": "", "b.ts": "" });
  await app.typeAtTop("//first");
  await app.tab("b.ts").click();
  await app.typeAtTop("//second");
  await app.tab("a.ts").click();
  await app.typeAtTop("");
  for (let press = 0; press < 4; press++) await page.keyboard.press("ControlOrMeta+z");
  await expect(app.code).toHaveText("");
  await app.tab("b.ts").click();
  await expect(app.code).toHaveText("//second");
});

test("Escape and then Tab leave the editor, as the page says", async ({ app, page }) => {
  await app.openSandbox();
  await expect(page.getByText("Esc Tab leaves the editor")).toBeVisible();
  await app.goToLine(3);
  await page.keyboard.press("Tab");
  await expect(app.editor).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("switch", { name: "Run as you type" })).toBeFocused();
});

test("no shortcut takes a character that is typed with Alt or AltGr", async ({ app, page }) => {
  await app.openSandbox();
  await app.goToLine(9);
  const taken = await page.evaluate(() => {
    const keyCodes = [...Array(43).keys()]
      .map((at) => 48 + at)
      .concat(186, 187, 188, 189, 190, 191, 192, 219, 220, 221, 222, 226);
    const chords = keyCodes.flatMap((keyCode) =>
      [0, 1, 2, 3].map((bits) => ({ keyCode, ctrlKey: bits > 1, shiftKey: bits % 2 > 0 })),
    );
    const press = (chord) => new KeyboardEvent("keydown", { ...chord, altKey: true, bubbles: true, cancelable: true });
    return chords.filter((chord) => !document.activeElement.dispatchEvent(press(chord)));
  });
  expect(taken).toEqual([]);
});

test("the sandbox runs as you type", async ({ app, page }) => {
  await app.open("sandbox");
  await app.expectLight("green", "2 run, 0 failed");
  await app.goToLine(9);
  await page.keyboard.type("\nthis.fail();");
  await app.expectLight("red", "2 run, 1 failed");
});

/** Runs in the page: waits of about a second end only when `release` is called, however slowly the test types. */
function holdPauses() {
  const [{ setTimeout }, held] = [window, []];
  window.setTimeout = (callback, ms, ...rest) =>
    ms > 800 && ms < 1000 ? -held.push(callback) : setTimeout(callback, ms, ...rest);
  function release() {
    window.setTimeout = setTimeout;
    for (const callback of held) callback();
  }
  return { release };
}

for (const [place, line, light] of [
  ["a file", 1, "amber"],
  ["a test", 9, "red"],
]) {
  test(`a name that is half typed in ${place} leaves no light, until the typing stops @slow`, async ({ app, page }) => {
    await app.open("sandbox");
    await app.expectLight("green");
    await app.goToLine(line);
    await app.run(() => page.keyboard.press("Enter"));
    const lights = await app.lights.count();
    const pauses = await page.evaluateHandle(holdPauses);
    await page.keyboard.type("con", { delay: 300 });
    await expect(app.verdict).toHaveAttribute("data-run", "2");
    await app.run(() => pauses.evaluate(({ release }) => release()));
    await app.expectLight(light);
    await expect(app.results).toContainText("con is not defined");
    await expect(app.lights).toHaveCount(lights + 1);
  });
}

test("Open files reads any encoding, and refuses what it cannot hold without losing anything @slow", async ({
  app,
  page,
}) => {
  await app.openSandbox();
  await app.pickFiles({ "big.ts": "x".repeat(1024 * 1024 + 1) });
  await expect(page.getByText("big.ts is over the limit of 1 MB")).toBeVisible();
  await expect(app.tab("stack.ts")).toBeVisible();
  await app.runFiles({ "main.ts": Buffer.from('\uFEFFconsole.log("₩ 가 🙂");\r\n', "utf16le") });
  await expect(page.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText(["main.ts"]);
  await expect(app.output).toContainText("₩ 가 🙂");
});
