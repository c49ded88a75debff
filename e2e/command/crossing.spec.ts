// The page and the command are bundled apart. What one of them writes must mean the same to the other.
import { mergeTests } from "@playwright/test";
import { test as inBrowser, testFile } from "../support/playground.ts";
import { expect, test as inTerminal } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

const SAMPLE = {
  "size.ts": 'export const size = (text?: string) => text?.length ?? "₩ 가 🙂";\n',
  "a.test.ts": testFile(
    `testPasses() { console.log("said"); this.assertEquals(1, size("a")); return new TreeNode("kept"); }
    async testOuter() { this.assertTrue(true); await this.runIndependentTest(this, "inner"); }
    inner() { this.assertEquals("<]]>", size("ab")); }`,
    'import { TreeNode } from "greenbar"; import { size } from "./size";',
  ),
};

/** A report without its times, which differ from run to run. */
const timeless = (report) =>
  report
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z?/g, "")
    .replace(/(durationMs\D*|time=")[\d.e-]+/g, "$1")
    .replace(/[\d.,]+ m?s\b/g, "");

/** A program that has the text of an XML file in `xml`, and the whole library in `greenbar`. */
const programWith = (xml, body) => ({
  "main.ts": `import * as greenbar from "greenbar";\nconst xml = ${JSON.stringify(xml)};\n${body}`,
});

test("each report is the same from the page and from the command, and the XML opens in both @slow", async ({
  app,
  page,
  terminal,
}) => {
  terminal.write(SAMPLE);
  await app.openSandbox();
  await app.runFiles(SAMPLE);
  await app.openTools();
  const measured = await terminal.greenbar("run", "--coverage");
  await expect(page.getByRole("region", { name: "Coverage" })).toContainText(/The tests reach.*/.exec(measured.out)[0]);

  await app.button("Reports").click();
  const forms = { junit: "JUnit XML", tap: "TAP", json: "JSON", html: "HTML", xml: "Node-tree XML" };
  const [fromPage, fromCommand] = [{}, {}];
  for (const [form, button] of Object.entries(forms)) {
    fromPage[form] = String((await app.download(() => app.button(button).click())).buffer);
    fromCommand[form] = (await terminal.greenbar("run", "--reporter", form)).out;
    expect.soft(timeless(fromPage[form]), form).toBe(timeless(fromCommand[form]));
  }
  expect(fromPage.xml).toMatch(/Written by XmlNodeWriter.*<TestResult>.*<ResultGroup>.*<TestRecord>/s);

  await app.openResult(fromCommand.xml);
  await expect(page.getByRole("dialog").locator(".report-view")).toContainText(/3 run, 1 failed.*Expected '<]]>'/s);
  const read = `const { XmlNodeReader, TestResult, ResultGroup, TestRecord } = greenbar;
    console.log("Read:", new XmlNodeReader([TestResult, ResultGroup, TestRecord]).readXml(xml).runCount);`;
  terminal.write(programWith(fromPage.xml, read));
  expect((await terminal.greenbar("run", "main.ts")).out).toContain("Read: 3");
});

test("the library's classes have their true names in both, and in the XML that code writes", async ({
  app,
  page,
  terminal,
}) => {
  const files = {
    "main.ts": `import * as greenbar from "greenbar";
      const { TestCase, TestSuite, TreeNode, XmlNodeWriter } = greenbar;
      const misnamed = Object.entries(greenbar).filter(([name, value]) => /^[A-Z]/.test(name) && value.name !== name);
      console.log("Misnamed:", misnamed.length);
      class OwnTest extends TestCase { testA() { this.assertEquals(1, 1); } }
      new XmlNodeWriter().writeXmlFile(await new OwnTest().run(), "result.xml");
      const tree = new TreeNode();
      tree.createNewChild(TestSuite).createNewChild(OwnTest);
      new XmlNodeWriter().writeXmlFile(tree, "tree.xml");`,
  };
  terminal.write(files);
  expect((await terminal.greenbar("run", "main.ts")).out).toContain("Misnamed: 0");
  await app.openSandbox();
  await app.runFiles(files);
  await expect(app.output).toContainText("Misnamed: 0");
  const written = async (name) => String((await app.download(() => app.button(`Download ${name}`).click())).buffer);
  const [result, tree] = [await written("result.xml"), await written("tree.xml")];
  expect(tree).toMatch(/<TreeNode>.*<TestSuite>.*<OwnTest>/s);
  expect(timeless(tree)).toBe(timeless(terminal.read("tree.xml")));
  expect(timeless(result)).toBe(timeless(terminal.read("result.xml")));

  const read = `class OwnTest extends greenbar.TestCase {}
    const reader = new greenbar.XmlNodeReader([greenbar.TreeNode, greenbar.TestSuite, OwnTest]);
    console.log(reader.readXml(xml).getAllSubNodes().at(-1)?.nodePath());`;
  await app.runFiles(programWith(terminal.read("tree.xml"), read));
  await expect(app.output).toContainText("TreeNode / TestSuite / OwnTest");

  await app.openTools();
  await app.button("Reports").click();
  await app.openResult(result);
  await expect(page.getByRole("dialog").locator(".report-view")).toContainText("1 run, 0 failed");
});

test("a chapter that the page wrote is verified by the command @slow", async ({ app, page, terminal }) => {
  const tests = testFile("testOne() { this.assertEquals(1, one); }", 'import { one } from "./one";');
  await app.openSandbox();
  await app.runFiles({ "a.test.ts": tests, "one.ts": "export const one: number = 0;\n" });
  await app.runFiles({ "a.test.ts": tests, "one.ts": "export const one = 1;\n" });
  await app.choose("Make a chapter");
  await page.getByLabel("Title").fill("One");
  await app.button("Write the chapter").click();
  await expect(page.getByRole("region", { name: "Preview" }).getByRole("article").first()).toBeVisible();
  const { name, buffer } = await app.download(() => app.button("Download").click());
  terminal.write({ [name]: buffer });
  expect(await terminal.greenbar("verify", name)).toMatchObject({
    code: 0,
    out: expect.stringContaining("as expected"),
  });
});
