// WebKitGTK has Safari's engine, JavaScriptCore. Safari itself is not tested.
import { once } from "node:events";
import { createServer } from "node:http";
import { findWebKit } from "../../scripts/browser.mjs";
import { coachingAt } from "../../src/chapters/checks.ts";
import { course } from "../../src/chapters/course.fixture.ts";
import { applySplices } from "../../src/workspace/splices.ts";
import { expect, test, testFile } from "../support/playground.ts";
import { tryFaultPlaces } from "./fault-places.ts";
import { tryMainPaths } from "./main-paths.ts";
import { CODE, GUIDE, OUTPUT, RESULTS, Tab } from "./tab.ts";
import { withWebKit } from "./webkit.ts";

const NOT_FOUND = "no WebKitGTK was found: install webkit2gtk-driver and xvfb";
const programs = findWebKit();

function testInWebKit(title, body) {
  // The list of results shows a skipped test's title, and not its reason.
  test(`${title} in WebKitGTK${programs ? "" : ` (${NOT_FOUND})`}`, async ({ site }) => {
    test.skip(!programs && !process.env.GREENBAR_NEEDS_WEBKIT, NOT_FOUND);
    expect(programs, NOT_FOUND).toBeDefined();
    test.setTimeout(600_000);
    await withWebKit(programs, async (page) => {
      await page.goto(site);
      await body(new Tab(page));
      expect(await page.errors()).toEqual([]);
    });
  });
}

testInWebKit("the main paths work", (tab) => tryMainPaths(tab, { newColumn: 13 }));

testInWebKit("each fault is at its line", tryFaultPlaces);

test("each fault is at the same line in Chromium", async ({ app, page }) => {
  await app.open("sandbox");
  await tryFaultPlaces(new Tab(page));
});

/** Pastes over the whole of the open file. */
async function replaceCode({ page }, text) {
  await page.click(CODE);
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
    await tab.expect(CODE).toContain("class ");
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

testInWebKit("nothing leaves the runner", async (tab) => {
  const requests = [];
  const server = createServer((request, response) => response.end(requests.push(request.url).toString()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  const body = `async testFetch() { await this.assertRejects(fetch("${url}", { mode: "no-cors" })); }
    async testImport() { await this.assertRejects(async () => eval('import("${url}a.js")')); }
    testScripts() { this.assertThrows(() => importScripts("${url}b.js")); }
    testBlob() {
      const code = 'globalThis.ran = true; importScripts("${url}c.js")';
      this.assertThrows(() => importScripts(URL.createObjectURL(new Blob([code], { type: "text/javascript" }))));
      this.assertTrue(globalThis.ran);
    }
    testStorage() { this.assertThrows(() => indexedDB.open("greenbar")); }
    testForgery() { postMessage({ is: "done" }); this.fail("still counted"); }`;
  try {
    await tab.expectRun({ "a.test.js": testFile(body) }, "red", "6 run, 1 failed");
    await tab.expect(RESULTS).toContain("still counted");
    expect(requests).toEqual([]);
  } finally {
    server.close();
  }
});
