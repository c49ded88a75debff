import { expect, test, testFile } from "../support/playground.ts";

const DOLLAR = { "dollar.ts": "export class Dollar {}" };

test("mistakes are explained in plain words, by code that is fetched only then", async ({ app, page }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("/advise-") && fetched.push(request.url()));
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": testFile("  testA() { this.fail(); }") });
  await app.expectLight("red");
  expect(fetched).toEqual([]);

  await app.runFiles({
    "a.test.ts": testFile("  testA() { new Dollar(); }", 'import Dollar from "./dollar";'),
    ...DOLLAR,
  });
  await app.expectLight("amber");
  await expect(app.results).toContainText('Put braces round the name: import { Dollar } from "./dollar";');
  expect(fetched).toHaveLength(1);

  await app.runFiles({ "a.test.ts": testFile("  testA() {\n    new Dollar();\n  }"), ...DOLLAR });
  await app.expectLight("red");
  await expect(app.results).toContainText(/Dollar is not defined.*import \{ Dollar \} from "\.\/dollar";/);
  await expect(app.code).toContainText("Dollar is not imported");

  await app.runFiles({ "a.test.ts": testFile("  testA() {\n    this.fail();\n\n  testB() {\n  }") });
  await app.expectLight("amber");
  await expect(app.results).toContainText(/a\.test\.ts:3.*Add a "\}" after line 4\.\s+The compiler says at line 6/);
});

test("a method that asserts and never runs is a warning under a green bar", async ({ app }) => {
  await app.openSandbox();
  await app.runFiles({
    "a.test.ts": testFile("  testA() { this.assert(1); }\n\n  adds() {\n    this.assertEquals(4, 1 + 2);\n  }"),
  });
  await app.expectLight("green", "1 warning");
  await expect(app.results).toContainText(/Warning.*a\.test\.ts:5.*Rename it testAdds\./);
  await expect(app.code).toContainText("adds never runs");
});

test("a run still gets its verdict when the advice cannot be fetched @slow", async ({ app, context }) => {
  await context.route("**/advise-*.js", (route) => route.fulfill({ status: 503 }));
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": testFile("  testA() { new Dollar(); }"), ...DOLLAR });
  await app.expectLight("red");
  await expect(app.results).toContainText("Dollar is not defined");
});

test("a run does not wait for ever for its advice @slow", async ({ app, context }) => {
  await context.route("**/advise-*.js", () => {});
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": testFile("  testA() { new Dollar(); }"), ...DOLLAR });
  await app.expectLight("red");
});

test("a failed assertion of a program's own xUnit is marked at its call", async ({ app }) => {
  await app.openSandbox();
  await app.runFiles({
    "main.ts": 'import { assertEquals } from "./xunit";\n\nassertEquals(5, 2 + 2);\n',
    "xunit.ts": 'export function assertEquals(a: number, b: number) {\n  if (a !== b) throw new Error("Unequal");\n}\n',
  });
  await app.expectLight("red");
  await expect(app.button("main.ts:3")).toBeVisible();
});
