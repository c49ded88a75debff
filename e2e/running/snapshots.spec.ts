import { mergeTests } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { expect, test as inBrowser } from "../support/playground.ts";
import { test as inTerminal } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

const KATA = {
  "bill.test.js": `import { bill } from "./bill";
jest.mock("./prices", () => ({ tea: 2 }));
test("stored", () => expect(bill(3)).toMatchSnapshot());
test("new", () => expect([bill(1)]).toMatchSnapshot());
test("inline", () => expect(bill(2)).toMatchInlineSnapshot());
`,
  "bill.js":
    'import { tea } from "./prices";\nexport const bill = (cups) => "Tea x" + cups + "\\nTotal " + cups * tea;',
  "prices.js": "export const tea = Math.random();",
  "__snapshots__/bill.test.js.snap": 'exports[`stored 1`] = `\n"Tea x3\nTotal 7"\n`;\n',
  "lamp.spec.js":
    'it("spies", () => { spyOn(Math, "abs").and.returnValue(1); expect(Math.abs(5) === 1).toBeTrue(); });',
};

test("snapshots are approved one at a time or all at once, and Undo takes that back", async ({ app }) => {
  await app.openSandbox();
  await app.pickFiles({
    "bill.zip": zipSync(Object.fromEntries(Object.entries(KATA).map(([path, text]) => [path, strToU8(text)]))),
  });
  await expect(app.tab("bill.test.js")).toBeVisible();
  await app.run();
  await app.expectLight("red", "4 run, 3 failed");
  await expect(app.results).toContainText("3 snapshots to look at: 2 new, 1 changed");
  await expect(app.results.locator(".value-diff").first()).toContainText(/Total 7.*Total 6/s);

  await app.run(() => app.results.getByRole("button", { name: "Approve", exact: true }).first().click());
  await app.expectLight("red", "4 run, 2 failed");
  await app.run(() => app.button("Approve all").click());
  await app.expectLight("green", "4 run, 0 failed");
  await app.button("Undo").click();
  await app.run();
  await app.expectLight("red", "4 run, 2 failed");
});

test("the command writes snapshots only with --update", async ({ terminal }) => {
  terminal.write(KATA);
  expect(await terminal.greenbar("run")).toMatchObject({ code: 1, out: expect.stringContaining('- Total 7"') });
  expect(terminal.read("bill.test.js")).toBe(KATA["bill.test.js"]);
  expect(await terminal.greenbar("run", "--update")).toMatchObject({
    code: 0,
    err: "Wrote 2 snapshots to __snapshots__/bill.test.js.snap\nWrote 1 snapshot to bill.test.js\n",
  });
  expect(terminal.read("bill.test.js")).toContain('Snapshot(`\n  "Tea x2\n  Total 4"\n`)');

  terminal.write({ "dice.test.js": 'test("rolls", () => expect(Math.random()).toMatchSnapshot());' });
  expect((await terminal.greenbar("run", "--update")).code).toBe(1);
});
