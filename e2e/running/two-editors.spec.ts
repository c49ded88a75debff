import { expect, test } from "../support/playground.ts";

const [TEST, CODE] = ["leap-year.test.ts", "leap-year.ts"];

test("a test and its code are on show together, where there is room and until that is switched off", async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  const editors = page.getByRole("textbox", { name: "Code editor" });
  async function layout() {
    const [first, second] = await Promise.all([TEST, CODE].map((file) => app.codeOf(file).boundingBox()));
    return second.x > first.x + 100 ? "side by side" : "stacked";
  }

  await app.open("chapter/first-steps/common-pass");
  await expect(app.tab(CODE)).toHaveAttribute("aria-selected", "true");
  await expect(editors).toHaveCount(2);
  await expect(page.locator(".editor :focus")).toHaveCount(0);
  expect(await layout()).toBe("stacked");
  await app.run();
  await expect(app.codeOf(TEST)).toContainText("Expected");

  await test.step("the keys go to the file that was chosen, and each has its own undo", async () => {
    await app.tab(TEST).click();
    await expect(app.editorOf(TEST)).toBeFocused();
    await keyboard.type("/*one*/");
    await keyboard.press("F6");
    await expect(app.editorOf(CODE)).toBeFocused();
    await expect(app.tab(CODE)).toHaveAttribute("aria-selected", "true");
    await keyboard.type("two");
    await expect(app.codeOf(CODE)).toContainText("two");
    await keyboard.press("ControlOrMeta+z");
    await expect(app.codeOf(CODE)).not.toContainText("two");
    await expect(app.codeOf(TEST)).toContainText("/*one*/");
  });

  await test.step("a run in the same instant as a paste has the pasted code", async () => {
    await keyboard.press("ControlOrMeta+a");
    await app.run(() =>
      app.editor.evaluate((element) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", "export const isLeapYear = (year: number) => year % 4 === 0;");
        element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        element.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, bubbles: true }));
      }),
    );
    await app.expectLight("green", "2 run, 0 failed");
  });

  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(layout).toBe("side by side");
  await test.step("code gets a wide screen's room, and a pane is moved from where it stands", async () => {
    const widthOf = async (part) => Math.round((await part.boundingBox()).width);
    expect(await widthOf(app.slot)).toBeGreaterThan(560);
    const before = await widthOf(app.guide);
    await page.getByRole("separator", { name: "Width of the step" }).press("ArrowRight");
    await expect.poll(() => widthOf(app.guide)).toBe(Math.round(before + 0.02 * 1920));
  });
  await page.setViewportSize({ width: 390, height: 844 });
  await app.tab("Code").click();
  await expect(editors).toHaveCount(1);
  await expect(app.editorOf(CODE)).toBeAttached();
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.button("Present").click();
  await expect(editors).toHaveCount(2);

  await app.button("Test and code together").click();
  await expect(editors).toHaveCount(1);
  await page.reload();
  await expect(app.button("Test and code together")).toHaveAttribute("aria-pressed", "false");
  await expect(editors).toHaveCount(1);
});
