// WebKitGTK has Safari's engine, JavaScriptCore. Safari itself is not tested.
import { findWebKit } from "../../scripts/browser.mjs";
import { expect, test } from "../support/playground.ts";
import { Tab } from "./tab.ts";
import { withWebKit } from "./webkit.ts";

const NOT_FOUND = "no WebKitGTK was found: install webkit2gtk-driver and xvfb";
const programs = findWebKit();

export function testInWebKit(title, body) {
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
