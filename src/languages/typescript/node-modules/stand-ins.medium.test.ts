// Each program runs twice on the real engine: with the page's stand-ins, and with Node's own modules on a real folder.

import { posix } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { sourcesOf } from "../../../engine/engine.ts";
import { folderWith } from "../disk.fixture.ts";
import { engine, engineIn, kitsAsked, printed } from "../engine.fixture.ts";
import { path } from "./kit/path.ts";

const DATA = { "data/a.txt": "größe €\n", "data/sub/b": "", "data/z 1.csv": "1,2" };

const CALLS = `
fs.readFileSync(at("data/a.txt"), "utf8")
fs.readFileSync(at("data/a.txt"))
fs.readFileSync(at("data/a.txt"), { encoding: "latin1" })
fs.readFileSync(at("data/a.txt"), "base64")
fs.readFileSync(at("data/a.txt"), "klingon")
fs.readFileSync(new URL("./data/z 1.csv", import.meta.url)) + ""
fs.readFileSync(__dirname + "/data/sub/../a.txt").length
fs.readFileSync(__dirname + "/data/none/../a.txt")
fs.readFileSync(__dirname + "/data/a.txt/")
fs.readFileSync(__dirname + "/../data/a.txt").length
fs.readFileSync(at("data"))
fs.readFileSync(at("none.txt"))
fs.readFileSync("")
fs.readFileSync()
fs.readdirSync(at("data"))
fs.readdirSync(at("data"), { recursive: true }).sort()
fs.readdirSync(at("data"), { withFileTypes: true }).map((each) => [each.name, each.isFile(), each.isDirectory(), each.parentPath])
fs.readdirSync(at("data/a.txt"))
fs.readdirSync(at("none"))
[fs.existsSync(at("data")), fs.existsSync(at("data/sub/b")), fs.existsSync(at("constructor")), fs.existsSync()]
[fs.statSync(at("data/a.txt")).size, fs.lstatSync(at("data")).isDirectory(), fs.statSync(at("x"), { throwIfNoEntry: false })]
fs.statSync(at("none"))
fs.accessSync(at("data/a.txt"), fs.constants.R_OK)
fs.accessSync(at("none"))
fs.realpathSync(__dirname + "/data/../data/a.txt")
fs.readFile(at("data/a.txt"))
new Promise((done) => fs.readFile(at("data/a.txt"), "utf8", (...answer) => done(answer)))
new Promise((done) => fs.readFile(at("none"), (error, text) => done([error.code, text])))
util.promisify(fs.readdir)(at("data/sub"))
readFile(at("data/z 1.csv"), "utf-8")
fs.promises.readFile(at("none"))
fs.promises.stat(at("data/sub/b")).then((stats) => [stats.size, stats.isFile()])
[__filename, import.meta.dirname, import.meta.filename, url.fileURLToPath(import.meta.url), process.argv.slice(1)]
[url.pathToFileURL("/a b/c#d?%.txt").href, url.pathToFileURL("/a/").href, url.fileURLToPath("file:///a%20b/%C3%B6")]
url.fileURLToPath("https://example.org/a")
url.fileURLToPath("a.txt")
url.fileURLToPath("file:///a%2Fb")
path.join("a", 1)
[path.format({ name: "a", ext: "txt" }), path.format({ root: "/", base: "a" }), path.posix.sep, os.EOL]
util.format("%s has %d %j", "a", 2, { b: [1] }, "more")
util.inspect(new Map([[1, { a: { b: { c: {} } } }]]))
[util.isDeepStrictEqual([1], ["1"]), util.isDeepStrictEqual({ a: NaN }, { a: NaN }), util.types.isDate(new Date())]
util.promisify(setTimeout)(1, "late")
util.promisify(3)
new Promise((done) => util.callbackify(async (n) => n + 1)(1, (...answer) => done(answer)))
["hex", "base64url", "utf16le", "ascii"].map((name) => Buffer.from("ö€?>", "utf8").toString(name))
[Buffer.from("w7bigqw", "base64") + "", Buffer.from("c3b6zz", "hex"), Buffer.from("ab", "ucs2"), Buffer.alloc(3, "ab")]
[Buffer.concat([Buffer.from("ab"), Buffer.from([99])]).slice(1), Buffer.byteLength("€"), Buffer.alloc(52)]
[Buffer.from("abc").includes("bc"), Buffer.from("a").compare(Buffer.from("ab")), JSON.stringify(Buffer.from("a"))]
Buffer.from(1)
Buffer.from("a").toString("klingon")
new Promise((done) => process.nextTick(done, "tick"))
new Promise((done) => setImmediate(done, global === globalThis))
[process.hrtime().length, typeof process.hrtime.bigint(), process.env.NO_SUCH_SETTING, require("process") === process]`
  .trim()
  .split("\n");

/** The words of a wrong argument's error are our own, so only a disk's are compared. */
const TABLE = `import fs from "node:fs"; import { readFile } from "fs/promises"; import * as path from "path";
import url from "node:url"; import util from "util"; import os from "os";
const at = (name) => path.join(__dirname, name);
for (const call of [${CALLS.map((call) => `() => ${call}`).join(",\n")}]) {
  try {
    console.log(util.inspect(await call(), { breakLength: Infinity, compact: true }));
  } catch ({ name, code, errno, syscall, path, message }) {
    console.log(name, code, errno, syscall, path, syscall && message);
  }
}`;

async function inBoth(main) {
  const files = { ...DATA, "main.mjs": main };
  const folder = folderWith(files);
  const [page, node] = await Promise.all([engine.runFiles(files), engineIn(folder).run(sourcesOf(files))]);
  const outcome = (report) => ({
    light: report.light,
    lines: printed(report).map((line) => line.replaceAll(folder, "/workspace")),
  });
  return { page: outcome(page), node: outcome(node) };
}

it.skipIf(process.platform !== "linux")("gives Node's own result, or its error, for each call of a table", async () => {
  const { page, node } = await inBoth(TABLE);
  expect(node.lines).toHaveLength(CALLS.length);
  const byCall = ({ lines }) => Object.fromEntries(CALLS.map((call, at) => [call, lines[at]]));
  expect(byCall(page)).toEqual(byCall(node));
});

it("gives Node's result for any paths", () => {
  const paths = fc.array(fc.constantFrom("/", "/", ".", "..", "a", "b.c", ".d")).map((parts) => parts.join(""));
  fc.assert(
    fc.property(paths, paths, (a, b) => {
      const results = (each) => [
        ...["normalize", "dirname", "basename", "extname", "isAbsolute"].map((name) => each[name](a)),
        [each.join(a, b), each.resolve("/x/y", a, b), each.relative(`/${a}`, `/${b}`)],
        // Given an ending, Node keeps the slashes of "//".
        !a.endsWith("/") && each.basename(a, ".c"),
        // Node's own parts disagree with its `extname` for "/..".
        !/^\/\.\.\/*$/.test(a) && each.parse(a),
      ];
      expect(results(path)).toEqual(results(posix));
    }),
    { numRuns: 1000, seed: 18 },
  );
});

it.each([
  ['process.stdout.write("a"); process.stdout.write("b\\nc");', "green"],
  ["process.exitCode = 3;", "red"],
  ['console.log("bye"); try { process.exit(1); } catch {} console.log("never");', "red"],
  ['process.exit(0); throw new Error("never");', "green"],
  ['process.on("exit", () => { process.exitCode = 1; }); process.exit();', "red"],
])("ends %s as Node does", async (main, light) => {
  const { page, node } = await inBoth(main);
  expect(page).toEqual(node);
  expect(page.light).toBe(light);
});

it.each(['fs.writeFileSync("a.txt", "")', 'fs.promises.mkdir("a")', 'fs.createWriteStream("a.txt")'])(
  "refuses %s, even to a test that expects an error",
  async (call) => {
    const test = `const fs = require("fs"); it("writes", () => expect(() => ${call}).toThrow());`;
    const { light, tests } = await engine.runFiles({ "a.test.js": test });
    expect(light).toBe("red");
    expect(tests[0].faults[0].message).toContain("can read its files but not change them");
  },
);

it("has nothing but the workspace on its disk", async () => {
  const main =
    'const fs = require("fs"); console.log(fs.readdirSync("/"), fs.readdirSync(process.cwd()), process.env);';
  expect(printed(await engine.runFiles({ "main.js": main, LICENSE: "" }))).toEqual([
    "[ 'workspace' ] [ 'LICENSE', 'main.js' ] {}",
  ]);
});

it("is loaded only for code that asks for it", async () => {
  kitsAsked.length = 0;
  const report = await engine.runFiles({ "main.ts": "const process = 1; console.log(process, __dirname);" });
  expect([report.light, kitsAsked]).toEqual(["green", []]);
});
