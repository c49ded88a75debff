import axe from "axe-core";
import { fragmentOf } from "../../src/sharing/link.ts";
import { expect, test, testFile } from "../support/playground.ts";

const files = {
  "test/sum.test.ts": testFile("testSum() { this.assertEquals(3, sum(1, 2)); }", 'import { sum } from "../src/sum";'),
  "src/sum.ts": "// Sum of two.\nexport const sum = (a: number, b: number) => a + b;\n",
  "src/deep/other.ts": "export const other = '<b>sum</b>';\n",
};

test("a workspace with folders has a tree and a search, which work by keyboard", async ({ app, page }) => {
  const { keyboard } = page;
  const item = (name) => page.getByRole("treeitem", { name });
  const violations = () => page.evaluate(async () => (await window.axe.run(".explorer")).violations);
  await app.open("sandbox");
  await page.evaluate(axe.source);
  await expect(app.button("Files and search")).toHaveCount(0);
  await page.goto(fragmentOf({ kind: "work", code: { files } }));
  await expect(page.getByRole("treeitem")).toHaveText(["src", "deep", "other.ts", "sum.ts", "test", "sum.test.ts"]);

  await keyboard.press("ControlOrMeta+Shift+F");
  await expect(page.getByRole("searchbox", { name: "Find in files" })).toBeFocused();
  for (const key of ["ArrowDown", "Home", "ArrowRight", "ArrowLeft"]) await keyboard.press(key);
  await expect(item("deep")).toHaveAttribute("aria-expanded", "false");
  expect(await violations()).toEqual([]);
  for (const key of ["ArrowDown", "Enter"]) await keyboard.press(key);
  await expect(app.editorOf("src/sum.ts")).toBeFocused();

  await keyboard.press("ControlOrMeta+Shift+F");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await keyboard.type("SUM<");
  await expect(page.getByText("1 match in 1 file")).toBeVisible();
  await expect(item("<b>sum</b>")).toBeVisible();
  expect(await violations()).toEqual([]);
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
  await expect(app.editorOf("src/deep/other.ts")).toBeFocused();
  await keyboard.type("sum_");
  await expect(app.code).toContainText("<b>sum_sum</b>");

  await app.button("Files and search").click();
  await page.reload();
  await expect(app.button("Files and search")).toHaveAttribute("aria-expanded", "false");
});
