import puppeteer from "puppeteer-core";
import { findFirefox } from "../scripts/browser.mjs";
import { course } from "../src/chapters/course.fixture.ts";
import { fragmentOf } from "../src/sharing/link.ts";
import { expect, test, testFile } from "./playground.ts";

const VERDICT = '[role="status"]';
const RESULTS = '[aria-label="Results"]';
const OUTPUT = '[aria-label="Output"]';
const GUIDE = '[aria-label="Step"]';
const CODE = ".monaco-editor .view-lines";

const NOT_FOUND = "no Firefox was found: install it, or set FIREFOX_PATH";
const executablePath = findFirefox();

/** The page, through Puppeteer, since Playwright drives only its own build of Firefox. */
class Tab {
  constructor(page) {
    this.page = page;
  }

  /** Asserts on an element's text, or on one of its attributes, and waits until that holds. */
  expect(selector, attribute) {
    const read = (selector, attribute) => {
      const element = document.querySelector(selector);
      return (attribute ? element?.getAttribute(attribute) : element?.textContent.replaceAll("\u00a0", " ")) ?? "";
    };
    return expect.poll(() => this.page.evaluate(read, selector, attribute), { message: selector, intervals: [50] });
  }

  async press(name) {
    const click = (name) => {
      const button = [...document.querySelectorAll("button:enabled")].find((each) =>
        (each.ariaLabel ?? each.textContent).startsWith(name),
      );
      button?.click();
      return button !== undefined;
    };
    await expect.poll(() => this.page.evaluate(click, name), { message: name, intervals: [50] }).toBe(true);
  }

  async run() {
    const runs = await this.page.$eval(VERDICT, (verdict) => Number(verdict.dataset.run));
    await this.press("Run");
    await this.expect(VERDICT, "data-run").toBe(String(runs + 1));
  }

  /** Changes the address without loading the page again. */
  go(fragment) {
    return this.page.evaluate((hash) => void location.assign(hash), fragment);
  }

  /** Code that comes by link runs unasked. */
  async expectRun(files, light, summary) {
    await this.go(fragmentOf({ kind: "work", code: { files } }));
    await this.expect(VERDICT).toContain(summary);
    await this.expect(VERDICT, "data-light").toBe(light);
  }
}

async function solve(tab, { id, steps }) {
  const lastJudged = steps.findLast(({ expectation }) => expectation);
  await tab.go(`#/chapter/${id}`);
  for (const step of steps) {
    await test.step(step.id, async () => {
      await tab.expect(`${GUIDE} h2`).toBe(step.title);
      if (step.solution !== step.start) await tab.press("Apply solution");
      await tab.run();
      const { lights = [""], output = [] } = step.expectation ?? {};
      await tab.expect(VERDICT, "data-light").toMatch(new RegExp(lights.join("|")));
      for (const text of output) await tab.expect(OUTPUT).toContain(text);
      // The coach's trials take longer than the run, so only the last of them is waited for.
      if (step === lastJudged) await tab.expect(".step-verdict").toContain("As expected");
      if (step !== steps.at(-1)) await tab.press("Next");
    });
  }
}

async function tryMainPaths(tab, site) {
  const { page } = tab;
  await page.goto(site);
  for (const id of ["setup-errors", "suite-from-class"]) {
    const chapter = course.find((each) => each.id === id);
    await test.step(id, () => solve(tab, chapter));
  }

  await test.step("an endless loop runs out of time, and the other tests get their results", async () => {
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
    await tab.expect('[aria-label="Coverage"]').toContain("2 of 3 statements and 1 of 2 branches");
  });

  await test.step("an error leads to its line, with none of the library's frames", async () => {
    const files = {
      "a.test.ts": testFile("testA() { boom(); }", 'import { boom } from "./größe";'),
      "größe.ts": 'interface A {\n  a: 1;\n}\n\nexport function boom() {\n  throw new TypeError("₩ 가 🙂");\n}\n',
    };
    await tab.expectRun(files, "red", "1 run, 1 failed");
    await tab.expect(".stack pre").toMatch(/^at boom \(größe\.ts:6:9\)\nat \S*testA \(a\.test\.ts:3:11\)$/);
    await tab.press("größe.ts:6");
    await tab.expect(".active-line-number").toBe("6");
    await tab.expect(CODE).toContain("TypeError: ₩ 가 🙂");
  });

  let link = "";
  await test.step("what is typed just before a reload is kept", async () => {
    await page.keyboard.press("Home");
    await page.keyboard.type("return;");
    await tab.expect(VERDICT, "data-light").toBe("green");
    await tab.press("Share");
    link = await (await page.waitForSelector('input[aria-label="Link"]')).evaluate((input) => input.value);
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

// The list of results shows a skipped test's title, and not its reason.
test(`the main paths work in Firefox${executablePath ? "" : ` (${NOT_FOUND})`}`, async ({ site }) => {
  test.skip(!executablePath && !process.env.GREENBAR_NEEDS_FIREFOX, NOT_FOUND);
  expect(executablePath, NOT_FOUND).toBeDefined();
  test.slow();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    timeout: 90_000,
    // The test is over before optimising the compiler could pay.
    extraPrefsFirefox: { "javascript.options.wasm_optimizingjit": false },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await tryMainPaths(new Tab(page), site);
    // Firefox passes on the runner's unawaited failure, although the runner has dealt with it.
    expect(errors.filter((message) => message !== "AssertionError: stray")).toEqual([]);
  } finally {
    await browser.close();
  }
});
