import { readFileSync } from "node:fs";
import { get } from "node:http";
import { Parser } from "tap-parser";
import { Playground, testFile } from "../support/playground.ts";
import { addressOf, expect, isWindows, NO_CTRL_C, test } from "../support/terminal.ts";

const GREEN = testFile("testA() {}");
const RED = testFile("testA() {}\ntestB() { this.assertEquals(1, 2); }");

test("run exits 0 on green, 1 on red and 2 otherwise", async ({ terminal }) => {
  terminal.write({
    "green/a.test.ts": GREEN,
    "green/unrelated.ts": "let = ;",
    "green/node_modules/b.test.ts": RED,
    "red/not-named-so.ts": RED,
    "amber/a.test.ts": "let = ;",
    "none/a.ts": "",
    "program/main.ts": 'console.log("testA: 1 run, 1 failed");',
  });
  const ending = async (...args) => {
    const { code, out } = await terminal.greenbar("run", ...args);
    return [code, out.split("\n").at(-2)];
  };
  expect(await ending("green")).toEqual([0, "1 run, 0 failed"]);
  expect(await ending("red", "green/a.test.ts")).toEqual([1, "3 run, 1 failed"]);
  expect(await ending("red", "--filter", "SampleTest.testA")).toEqual([0, "1 run, 0 failed"]);
  expect(await ending("red", "--filter", "nothing")).toEqual([2, "0 run, 0 failed"]);
  expect(await ending()).toEqual([2, "3 run, 1 failed"]);
  expect(await ending("none")).toEqual([2, "0 run, 0 failed"]);
  expect(await ending("program")).toEqual([1, "1 run, 1 failed"]);
});

test("--strict exits 2 on a green run with a warning, and changes nothing else", async ({ terminal }) => {
  terminal.write({
    "idle.test.ts": GREEN,
    "meant.test.ts": testFile("testA() {} // greenbar-ignore no-assertion"),
    "red.test.ts": RED,
  });
  const exitOf = async (...args) => (await terminal.greenbar("run", ...args)).code;
  expect([await exitOf("idle.test.ts"), await exitOf("idle.test.ts", "--strict")]).toEqual([0, 2]);
  expect([await exitOf("meant.test.ts", "--strict"), await exitOf("red.test.ts", "--strict")]).toEqual([0, 1]);
});

test("colour is for a terminal alone, and NO_COLOR is honoured", async ({ terminal }) => {
  terminal.write({ "a.test.ts": RED });
  expect((await terminal.greenbarOnScreen({}, "run", "--output", "a.txt")).out).toContain("\x1b[31m");
  expect(terminal.read("a.txt")).not.toContain("\x1b");
  expect((await terminal.greenbarOnScreen({ NO_COLOR: "1" }, "run")).out).not.toContain("\x1b");
  expect((await terminal.greenbar("run")).out).toBe(terminal.read("a.txt"));
});

test("a hang, an exit and a file that does not compile still give a whole report", async ({ terminal }) => {
  terminal.write({
    "a.test.ts": testFile(
      'testA() { for (;;) {} }\ntestB() { process.exit(0); }\ntestC() { process.stdout.write("ok 9\\n"); }',
    ),
    "b.test.ts": "let = ;",
    "c.test.ts": testFile("testA() {}", "process.exit(0);"),
  });
  const { code, out } = await terminal.greenbar("run", "--reporter", "tap", "--timeout", "2s");
  const [, { count, pass, failures }] = Parser.parse(out, { strict: true }).find(([kind]) => kind === "complete");
  expect([code, count, pass]).toEqual([2, 5, 1]);
  expect(failures.map(({ diag }) => diag.message).join("\n")).toMatch(
    /out of time after 2 s.*\n.*process\.exit\(0\).*\nUnexpected ";"\n.*c\.test\.ts did not finish loading/,
  );
});

test("an interrupted run still writes its report", async ({ terminal }) => {
  test.skip(isWindows, NO_CTRL_C);
  const body = 'testA() {}\ntestB() { writeFileSync("begun", ""); for (;;) {} }';
  terminal.write({ "a.test.ts": testFile(body, 'import { writeFileSync } from "node:fs";') });
  const run = terminal.startGreenbar("run", "--reporter", "json", "--output", "out/a.json", "--timeout", "100s");
  await expect(() => terminal.read("begun")).toPass();
  run.child.kill("SIGINT");
  expect((await run.ended).code).toBe(2);
  expect(JSON.parse(terminal.read("out/a.json"))).toMatchObject({ light: "amber", problems: [{ kind: "stopped" }] });
});

test("packages and node: modules can be imported, and every encoding reads alike", async ({ terminal }) => {
  const imports = 'import { sep } from "node:path"; import sign from "sign";';
  const source = testFile('testA() { this.assertEquals(["€é", 1], [sign, sep.length]); }', imports);
  terminal.write({
    "node_modules/sign/index.js": 'module.exports = "€é";',
    "bom.test.ts": `\uFEFF${source.replaceAll("\n", "\r\n")}`,
    "wide.test.ts": Buffer.from(`\uFEFF${source}`, "utf16le"),
    "größe #1/legacy.test.ts": Buffer.from(source.replace("€", "\x80"), "latin1"),
  });
  expect(await terminal.greenbar("run")).toMatchObject({ code: 0, out: expect.stringMatching(/3 run, 0 failed\n$/) });
});

test("--watch runs again when an imported file changes or a test file appears", async ({ terminal }) => {
  const imports = 'import { n } from "../src/n";';
  terminal.write({
    "test/a.test.ts": testFile("testA() { this.assertEquals(2, n); }", imports),
    "src/n.ts": "export const n = 1;",
  });
  const run = terminal.startGreenbar("run", "--watch", "test");
  await expect.poll(() => run.err).toContain("Watching for changes");
  expect(run.out).toContain("1 run, 1 failed");
  await expect(async () => {
    terminal.write({ "src/n.ts": "export const n = 2;" });
    await expect.poll(() => run.out, { timeout: 5000 }).toContain("1 run, 0 failed");
  }).toPass();
  terminal.write({ "test/b.test.ts": GREEN });
  await expect.poll(() => run.out).toContain("2 run, 0 failed");
  test.skip(isWindows, NO_CTRL_C);
  run.child.kill("SIGINT");
  expect((await run.ended).code).toBe(0);
});

test("a wrong call gets a plain message", async ({ terminal }) => {
  terminal.write({ "a.test.ts": GREEN, "notes.txt": "", "p/a/main.ts": "", "p/b/main.ts": "" });
  for (const [call, message] of [
    ["walk", 'There is no command "walk"'],
    ["run --reportr tap", "has no option --reportr. It has --reporter,"],
    ["run --reporter", "--reporter needs a value"],
    ["run --reporter pdf", 'no reporter "pdf". Choose from text, junit, tap, json, xml, html'],
    ["run --timeout soon", "--timeout must be"],
    ["run gone", "gone cannot be read: there is no such file or folder"],
    ["run notes.txt", "notes.txt is not a .ts"],
    ["run p", "several programs here: p/a/main.ts, p/b/main.ts"],
    ["run --output p", "cannot be written to p: it is a folder"],
    ["run --output a.test.ts", "one of the source files"],
    ["serve --port 99999", "--port must be"],
    ["verify", "needs a chapter"],
    ["verify gone.md", "gone.md cannot be read"],
  ]) {
    const { code, err } = await terminal.greenbar(...call.split(" "));
    expect([code, err.split("\n").length, err]).toEqual([2, 2, expect.stringContaining(message)]);
  }
  expect(terminal.read("a.test.ts")).toBe(GREEN);
  expect((await terminal.greenbar("--version")).out).toBe(`${JSON.parse(readFileSync("package.json")).version}\n`);
  expect(await terminal.greenbar("run", "--help")).toMatchObject({
    code: 0,
    out: expect.stringContaining("--reporter"),
  });
});

test("verify names the line of each step that differs, type errors included", async ({ terminal }) => {
  const chapter = /````markdown\n([\s\S]*?)````/.exec(readFileSync("docs/chapters.md", "utf8"))[1];
  const lineOf = (text) => chapter.split("\n").findIndex((row) => row.includes(text)) + 1;
  terminal.write({
    "good.md": Buffer.from(`\uFEFF${chapter.replaceAll("\n", "\r\n")}`, "utf16le"),
    "light.md": chapter.replace("size += 1", "size += 0"),
    "types.md": chapter.replace("size = 0", "size: string = 0"),
    "hunk.md": chapter.replace("-    return true;", "-    return false;"),
  });
  const { code, out } = await terminal.greenbar("verify", ".");
  expect(code).toBe(1);
  const wrong = `${lineOf("### Count")}: step "push-pass" is not as expected\n`;
  expect(out).toContain("good.md: 3 steps as expected");
  expect(out).toContain(`light.md:${wrong}  The bar should be green, but it is red.`);
  expect(out).toContain(`types.md:${wrong}  A type error stands at stack.ts:2`);
  expect(out).toContain(`hunk.md:${lineOf("+  private size")}: This hunk does not match stack.ts`);
  expect(out).toMatch(/4 chapters verified, 3 failed\n$/);
});

test("serve gives the playground, compressed, on loopback", async ({ terminal, page }) => {
  const url = await addressOf(terminal.startGreenbar("serve", "--port", "0"));
  const { hostname, port } = new URL(url);
  expect(hostname).toBe("127.0.0.1");
  const wasm = page.waitForResponse(/\.wasm$/);
  await page.goto(`${url}#/sandbox`);
  await new Playground(page).expectLight("green");
  expect((await wasm).headers()).toMatchObject({ "content-encoding": "gzip", "content-type": "application/wasm" });

  for (const path of ["/../package.json", "/%2e%2e/package.json", "/assets/..%2f..%2fpackage.json"]) {
    const response = await new Promise((resolve) => get({ hostname, port, path }, resolve));
    expect([400, 404]).toContain(response.resume().statusCode);
  }
  expect(await terminal.greenbar("serve", "--port", port)).toMatchObject({
    code: 2,
    err: expect.stringContaining("that port is in use"),
  });
});
