import { readFileSync } from "node:fs";
import { expect, test, testFile } from "../support/playground.ts";

async function downloaded(app, button) {
  const download = app.page.waitForEvent("download");
  await app.button(button).click();
  return readFileSync(await (await download).path());
}

test("soft failures and subtests show, each report downloads, and the XML opens again", async ({ app, page }) => {
  const body = `async testOuter() {
    this.catchAndReport(() => this.fail("<i>soft</i>"));
    await this.runIndependentTest(this, "inner");
    new XmlNodeWriter().writeXmlFile(this, "mine.xml");
  }
  inner() { this.assertEquals(1, 2); }`;
  await app.openSandbox({ "a.test.ts": testFile(body, 'import { XmlNodeWriter } from "greenbar";') });
  await app.run();
  await app.expectLight("red", "2 run, 2 failed");
  await expect(app.results.locator(".tests .tests")).toContainText(/inner.*Expected 1 but got 2/);
  await expect(app.results).toContainText("<i>soft</i>");
  expect(String(await downloaded(app, "Download mine.xml"))).toContain("<SampleTest>");

  await app.openTools();
  await app.button("Reports").click();
  const starts = { Text: "a.test.ts", "JUnit XML": "<?xml", TAP: "TAP version 14", JSON: "{", HTML: "<!doctype html>" };
  for (const [form, start] of Object.entries(starts)) {
    const text = String(await downloaded(app, form));
    expect([text.slice(0, start.length), text]).toEqual([start, expect.stringContaining("Expected 1 but got 2")]);
  }
  const xml = await downloaded(app, "Node-tree XML");
  await app.button("Close").click();

  await app.runFiles({ "a.test.ts": testFile("testA() {}") });
  await app.button("Reports").click();
  const open = (buffer) =>
    page.getByLabel("Open a saved result").setInputFiles({ name: "old.xml", mimeType: "text/xml", buffer });
  await open(xml.subarray(0, 400));
  await expect(page.getByRole("dialog")).toContainText(/old\.xml could not be opened.*not well-formed/);
  await open(xml);
  await expect(page.getByRole("dialog")).toContainText(/2 run, 2 failed.*testOuter.*<i>soft<\/i>.*inner/s);
  await app.button("Close").click();
  await app.expectLight("green", "1 run, 0 failed");
});
