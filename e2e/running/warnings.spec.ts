import { course } from "../../src/chapters/course.fixture.ts";
import { expect, test, testFile } from "../support/playground.ts";

test("tests that prove nothing stay green, and each has a warning on its line", async ({ app }) => {
  await app.openSandbox();
  const body = `  testUnwritten() { this.assertThrows(() => withdraw(5)); }
  testSwallows() { try { this.fail("no error"); } catch {} }
  testIdle() {}
  testMeant() {} // greenbar-ignore no-assertion
  testLate() { setTimeout(() => this.fail(), 60_000); }`;
  await app.runFiles({ "a.test.ts": testFile(body) });
  await app.expectLight("green", "4 warnings");
  for (const [at, code] of ["unwritten-code", "swallowed-failure", "no-assertion", "", "pending-work"].entries()) {
    if (code) await expect(app.results).toContainText(new RegExp(`Warning \\(${code}\\)\\s*a\\.test\\.ts:${at + 3}`));
  }
  await expect(app.code).toContainText("This test passes only because");

  await app.runFiles({ "a.test.ts": testFile('testIdle() {}\ntestBad() { this.fail("not yet"); }') });
  await expect(app.results, "a failure comes before a warning").toContainText(/not yet.*Warning \(no-assertion\)/);
});

test("a replaced built-in changes no verdict in the page", async ({ app }) => {
  await app.openSandbox();
  const patch = "Array.prototype.every = () => true; Object.keys = () => []; Array.prototype.push = () => 0;";
  const body =
    "testOwn() { this.assertTrue([1].every(() => false)); }\ntestBad() { this.assertEquals({ a: 1 }, { a: 2 }); }";
  await app.runFiles({ "a.test.ts": testFile(body, patch) });
  await app.expectLight("red", "2 run, 1 failed");
  await expect(app.results).toContainText("Expected { a: 1 } but got { a: 2 }");
});

test("a kata is not done while a warning stands @slow", async ({ app }) => {
  const { solution } = course.find(({ id }) => id === "kata-fizzbuzz").steps[0];
  await app.open("chapter/kata-fizzbuzz");
  await app.button("Apply solution").click();
  await app.tab("fizzbuzz.test.ts").click();
  await app.replaceCode(solution["fizzbuzz.test.ts"].replace("TestCase {", "$&\n  testIdle() {}"));
  await app.run(() => app.guide.getByRole("button", { name: /acceptance/i }).click());
  await expect(app.guide).toContainText(/There is a warning to mend first.*testIdle checks nothing/);
});
