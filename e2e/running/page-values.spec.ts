// A browser's URLs, headers and blobs hide what Node's have as properties, so only a browser can check these.
import { expect, test } from "../support/playground.ts";

test("the page prints a browser's built-ins truthfully, and its assert compares them as Node's does", async ({
  app,
}) => {
  await app.openSandbox();
  await app.runFiles({
    "a.test.js": `import assert from "node:assert/strict";
      const url = (path) => new URL(path, "https://example.org");
      console.log(Promise.resolve(1), new Map([["a", 1]]).keys());
      console.log(new URLSearchParams("a=1"), new Headers({ b: "2" }), new Blob(["c"]));
      console.log(url("d"));
      it("same URLs", () => assert.deepEqual(url("a"), url("a")));
      it("other URLs", () => assert.deepEqual(url("a"), url("b")));
      it("causes", () => assert.deepEqual(new Error("e", { cause: 1 }), new Error("e", { cause: 2 })));
      it("misuse", () => expect(5).toBeTruthy(6));`,
  });
  await app.expectLight("red", "4 run, 3 failed");
  await expect(app.output).toContainText("Promise { <state unknown> } [Map Iterator] { <items unknown> }");
  await expect(app.output).toContainText("URLSearchParams { 'a' => '1' } Headers { 'b' => '2' }");
  await expect(app.output).toContainText("Blob { <contents unknown> }");
  await expect(app.output).toContainText("https://example.org/d");
  await expect(app.button("a.test.js:7")).toBeVisible();
});
