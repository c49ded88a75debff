import { expect, test, testFile } from "../support/playground.ts";

test("the page compiles by tsconfig.json, follows package.json, and runs a subclass in any file", async ({ app }) => {
  await app.openSandbox();
  await app.runFiles({
    "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    "package.json": '{ "imports": { "#base": "./base.js" } }',
    "base.ts": 'import { TestCase } from "greenbar"; export abstract class Base extends TestCase {}',
    "SumTest.ts": `import { Base } from "#base";
      function twice(_t: object, _k: string, d: PropertyDescriptor) { const f = d.value; d.value = () => 2 * f(); }
      class Sum { @twice two() { return 2; } }
      export class SumTest extends Base { testTwice() { this.assertEquals(4, new Sum().two()); } }`,
  });
  await app.expectLight("green");
  await expect(app.results).toContainText("testTwice");

  await app.runFiles({ "a.test.ts": testFile("  testSum() { this.fail(); }\n  testSum() {}") });
  await app.expectLight("amber");
  await expect(app.results).toContainText("testSum on line 3 never ran");
});
