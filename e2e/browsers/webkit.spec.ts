// What Safari's engine does in its own way: stacks, and the sandbox. The longer walks are in webkit.slow.spec.ts.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test, testFile } from "../support/playground.ts";
import { tryFaultPlaces } from "./fault-places.ts";
import { RESULTS, Tab } from "./tab.ts";
import { testInWebKit } from "./test-in-webkit.ts";

testInWebKit("each fault is at its line @slow", tryFaultPlaces);

test("each fault is at the same line in Chromium @slow", async ({ app, page }) => {
  await app.open("sandbox");
  await tryFaultPlaces(new Tab(page));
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
