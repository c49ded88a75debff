import { createServer } from "node:http";
import { expect, test, testFile } from "../support/playground.ts";

test("results tell failures from errors, show a diff, and lead to the line", async ({ app, page }) => {
  const body =
    "testA() { console.log(new Map([[1, 2n]])); this.assertEquals(1, 1); }\ntestB() { this.assertEquals({ n: 1 }, { n: 2 }); }\ntestC() { boom(); }\ntestD() { throw undefined; }";
  await app.openSandbox({
    "a.test.ts": testFile(body, 'import { boom } from "./boom";'),
    "boom.ts": 'interface A {\n  a: 1;\n}\n\nexport function boom() {\n  throw new TypeError("<b>bang</b>");\n}\n',
  });
  await app.run();
  await app.expectLight("red", "4 run, 3 failed");
  await expect(app.results.locator(".finding strong")).toHaveText(["Failure", "Error", "Error"]);
  await expect(app.results.locator(".diff-row:is(del, ins)")).toHaveText(["n: 1", "n: 2"]);
  await expect(app.results).toContainText("Threw undefined");
  await expect(app.output).toContainText("Map(1) { 1 => 2n }");
  await expect(page.locator(".mark-pass")).toHaveCount(1);
  await expect(page.locator(".mark-fail")).toHaveCount(3);

  await app.button("boom.ts:6").click();
  await expect(app.slot.locator(".active-line-number")).toHaveText("6");
  await expect(app.code).toContainText("TypeError: <b>bang</b>");
});

test("an endless test runs out of time, the others get their results, and a reload is safe", async ({ app, page }) => {
  await app.openSandbox({ "a.test.ts": testFile("testA() {}\ntestB() { for (;;) {} }\ntestC() {}") });
  await app.run(async () => {
    await app.button("Run").click();
    await app.expectLight("running", "SampleTest.testB");
    await expect(app.results).toContainText("testA");
  });
  await app.expectLight("red", "3 run, 1 failed");
  await expect(app.results).toContainText("Ran out of time after 5 s");

  await app.button("Run").click();
  await app.expectLight("running", "SampleTest.testB");
  await page.reload();
  await expect(app.code).toContainText("testB");
});

test("the time limit can be changed, and catches every kind of hang @slow", async ({ app }) => {
  await app.openSandbox();
  await app.setTimeLimit(2);
  await app.runFiles({
    "a.test.ts": testFile(
      "async testA() { for (;;) await 0; }\nasync testB() { await new Promise(() => {}); }\ntestC() {}",
    ),
  });
  await app.expectLight("red", "3 run, 2 failed");
  await expect(app.results).toContainText("after 2 s");
  await app.runFiles({ "a.test.ts": testFile("testA() {}", "for (;;) {}") });
  await app.expectLight("amber");
  await expect(app.results).toContainText("a.test.ts did not finish loading");
  await app.runFiles({ "a.test.ts": testFile("testA() {}") });
  await app.expectLight("green");
});

test("a flood of output is cut, and Stop ends it", async ({ app }) => {
  await app.openSandbox({ "a.test.ts": testFile('testA() { for (;;) console.log("x".repeat(1000)); }') });
  await app.setTimeLimit(600);
  await app.run(async () => {
    await app.button("Run").click();
    await expect(app.output).toContainText("The output was cut");
    await app.button("Stop").click();
  });
  await app.expectLight("amber");
  await expect(app.results).toContainText("The run was stopped");
  await expect(app.button("Stop")).toBeDisabled();
});

test("nothing is left over from one run to the next", async ({ app }) => {
  const body = `testA() {
    this.assertEquals([undefined, undefined], [globalThis.left, [].left]);
    globalThis.left = Array.prototype.left = 1;
    setInterval(() => this.fail(), 60_000);
  }`;
  await app.openSandbox({ "a.test.js": testFile(body) });
  await app.run();
  await app.run();
  await app.expectLight("green", "1 run, 0 failed");
});

test("a failure that nothing awaited is red", async ({ app }) => {
  await app.openSandbox();
  for (const stray of [
    "Promise.resolve().then(() => this.fail('stray'))",
    "setTimeout(() => this.fail('stray'), 50)",
  ]) {
    await app.runFiles({ "a.test.ts": testFile(`testA() { ${stray}; }`) });
    await app.expectLight("red");
    await expect(app.results).toContainText(/nothing awaited.*a\.test\.ts:3.*stray/);
  }
});

test("a syntax error is amber with its place, and no tests is never green", async ({ app }) => {
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": testFile("testA() { let = ; }") });
  await app.expectLight("amber");
  await expect(app.results).toContainText(/Syntax error.*a\.test\.ts:3.*Unexpected ";"/);
  await app.runFiles({ "a.test.ts": testFile("testA() {}").replace("export ", "") });
  await app.expectLight("none");
  await expect(app.results).toContainText("SampleTest is not exported");
});

test("nothing leaves the runner", async ({ page, site }) => {
  const requests = [];
  const server = createServer((request, response) => response.end(requests.push(request.url).toString()));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const body = `async testFetch() { await this.assertRejects(fetch("${url}", { mode: "no-cors" })); }
    async testImport() { await this.assertRejects(import("${url}a.js")); await this.assertRejects(eval('import("${url}b.js")')); }
    testScripts() { this.assertThrows(() => importScripts("${url}c.js")); }
    testStorage() { this.assertThrows(() => indexedDB.open("greenbar")); }
    testForgery() { postMessage({ is: "done" }); this.fail("still counted"); }`;
  await page.goto(`${site}#/sandbox`);
  await page
    .getByLabel("Open files")
    .setInputFiles({ name: "a.test.js", mimeType: "text/plain", buffer: Buffer.from(testFile(body)) });
  await expect(page.getByRole("status")).toContainText("5 run, 1 failed");
  await expect(page.getByRole("region", { name: "Results" })).toContainText("still counted");
  server.close();
  expect(requests).toEqual([]);
});
