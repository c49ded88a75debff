// What a learner does most, for the browsers that do not run every test.
import { course } from "../../src/chapters/course.fixture.ts";
import { expect, test, testFile } from "../support/playground.ts";
import { CODE, GUIDE, OUTPUT, RESULTS, VERDICT } from "./tab.ts";

/** Applies and runs the solution of each step of a chapter. */
async function solve(tab, { id, steps }) {
  await tab.go(`#/chapter/${id}`);
  for (const step of steps) {
    await test.step(step.id, async () => {
      await tab.expect(`${GUIDE} h2`).toBe(step.title);
      if (step.solution !== step.start) await tab.press("Apply solution");
      await tab.run();
      const { lights = [""], output = [] } = step.expectation ?? {};
      await tab.expect(VERDICT, "data-light").toMatch(new RegExp(lights.join("|")));
      for (const text of output) await tab.expect(OUTPUT).toContain(text);
      await tab.expect(".step-verdict").toContain(step.expectation ? "As expected" : "Done.");
      if (step !== steps.at(-1)) await tab.press("Next");
    });
  }
}

/** `tab` is on the site already. `newColumn` is where its engine places the `new TypeError` that is thrown below. */
export async function tryMainPaths(tab, { newColumn }) {
  const { page } = tab;
  // An overflow that prints at every level can outlast the usual limit on a busy machine.
  await tab.setTimeLimit(60);
  for (const id of ["setup-errors", "suite-from-class"]) {
    const chapter = course.find((each) => each.id === id);
    await test.step(id, () => solve(tab, chapter));
  }

  await test.step("an endless loop runs out of time, and the other tests get their results", async () => {
    await tab.setTimeLimit(5);
    await tab.expectRun(
      { "a.test.ts": testFile("testA() {}\ntestB() { for (;;) {} }\ntestC() {}") },
      "red",
      "3 run, 1 failed",
    );
    await tab.expect(RESULTS).toMatch(/testB.*Ran out of time after 5 s.*testApassed.*testCpassed/);
  });

  await test.step("a failure that nothing awaited is red", async () => {
    const body = "testA() { Promise.resolve().then(() => this.fail('stray')); }";
    await tab.expectRun({ "a.test.ts": testFile(body) }, "red", "1 run");
    await tab.expect(RESULTS).toMatch(/nothing awaited.*a\.test\.ts:3.*stray/);
  });

  await test.step("a describe and it kata runs, with coverage", async () => {
    const files = {
      "sign.ts": "export function sign(n: number) {\n  if (n < 0) return -1;\n  return 1;\n}\n",
      "sign.test.ts": `import { sign } from "./sign";
        describe("sign", () => {
          it("is 1 for 5", () => expect(sign(5)).toBe(1));
          it("is 0 for 0", () => expect(sign(0)).toBe(0));
        });`,
    };
    await tab.expectRun(files, "red", "2 run, 1 failed");
    await tab.expect(RESULTS).toMatch(/is 0 for 0.*sign\.test\.ts:4/);
    await tab.press("Tools");
    await tab.expect('[aria-label="Coverage"]').toContain("2 of 3 statements and 1 of 2 branches");
  });

  await test.step("an error leads to its line, with none of the library's frames", async () => {
    const files = {
      "a.test.ts": testFile("testA() { boom(); }", 'import { boom } from "./größe";'),
      "größe.ts": 'interface A {\n  a: 1;\n}\n\nexport function boom() {\n  throw new TypeError("₩ 가 🙂");\n}\n',
    };
    await tab.expectRun(files, "red", "1 run, 1 failed");
    await tab.expect(".stack pre > :first-child").toBe(`at boom (größe.ts:6:${newColumn})`);
    await tab.expect(".stack pre > :nth-child(2):last-child").toBe("at testA (a.test.ts:3:11)");
    await tab.press("größe.ts:6");
    await tab.expect('[data-active="true"] .active-line-number').toBe("6");
    // The message may wrap, and the next row is then indented.
    await tab.expect(CODE).toMatch(/TypeError: +₩ +가 +🙂/);
  });

  let link = "";
  await test.step("what is typed just before a reload is kept", async () => {
    await page.keyboard.press("Home");
    await page.keyboard.type("return;");
    await tab.expect(VERDICT, "data-light").toBe("green");
    await tab.press("Share");
    const readLink = () => page.evaluate(() => document.querySelector('input[aria-label="Link"]')?.value ?? "");
    await expect.poll(readLink).toContain("#/link/");
    link = await readLink();
    await tab.press("Close");
    await page.click(CODE);
    await page.keyboard.type("//later");
    await page.reload();
    await tab.expect(CODE).toContain("//later");
    await tab.expect(VERDICT, "data-light").toBe("green");
  });

  await test.step("a link opens the code as it was shared", async () => {
    await tab.go("#/");
    await tab.expect("h2").toContain("Your shelf");
    await tab.go(link);
    await tab.expect(VERDICT).toContain("1 run, 0 failed");
    await tab.press("größe.ts");
    await tab.expect(CODE).toContain('return;throw new TypeError("₩ 가 🙂")');
    await tab.expect(CODE).not.toContain("//later");
  });
}
