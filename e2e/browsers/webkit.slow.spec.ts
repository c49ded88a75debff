import { coachingAt } from "../../src/chapters/checks.ts";
import { course } from "../../src/chapters/course.fixture.ts";
import { applySplices } from "../../src/workspace/splices.ts";
import { expect } from "../support/playground.ts";
import { tryMainPaths } from "./main-paths.ts";
import { GUIDE, OUTPUT } from "./tab.ts";
import { testInWebKit } from "./test-in-webkit.ts";

testInWebKit("the main paths work", (tab) => tryMainPaths(tab, { newColumn: 13 }));

/** Pastes over the whole of the open file. */
async function replaceCode({ page }, text) {
  // WebDriver clicks the middle of an element, and that of a long file's lines is out of view.
  await page.click('.editor-slot[data-active="true"] .monaco-editor');
  await page.keyboard.press("Control", "a");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

// A step's own solution needs no trials, so the main paths leave the coach's runner untried.
testInWebKit("the coach judges other answers to the steps that print an error", async (tab) => {
  await tab.setTimeLimit(60);
  for (const [id, stepId] of [
    ["setup-errors", "log-why"],
    ["suite-from-class", "load-overflow"],
  ]) {
    const { steps, coaching } = course.find((each) => each.id === id);
    const { title, solution } = steps.find((each) => each.id === stepId);
    const { answers } = coachingAt(coaching, stepId);
    await tab.go(`#/chapter/${id}/${stepId}`);
    await tab.expect(`${GUIDE} h2`).toBe(title);
    await tab.press("xunit.ts");
    await tab.expect('[data-active="true"] [aria-label^="Code editor"]', "aria-label").toContain("xunit.ts");
    for (const [kind, verdict] of [
      ["wrong", "does not print the error"],
      ["right", "As expected"],
    ]) {
      const { splices } = answers.find((answer) => answer.kind === kind);
      await replaceCode(tab, applySplices(solution, splices)["xunit.ts"]);
      // On a busy machine the coach may give up, and say so. It remembers its trials, so another run gets further.
      await expect(async () => {
        await tab.press("Run");
        await tab.expect(".step-verdict").toContain(verdict);
      }).toPass({ timeout: 180_000 });
    }
  }
  await tab.expect(OUTPUT).toContain("Maximum call stack size exceeded");
});
