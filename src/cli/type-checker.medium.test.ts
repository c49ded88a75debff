import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, expect, it } from "vitest";
import { builtInTypes } from "../../scripts/built-in-types.mjs";
import { specTypes } from "../../scripts/spec-types.mjs";
import { NEW_BUILT_INS } from "../editor/new-built-ins.fixture.ts";
import { KATAS } from "../spec/parity/katas.fixture.ts";

const lib = mkdtempSync(join(tmpdir(), "greenbar-types-"));
afterAll(() => rmSync(lib, { recursive: true }));
mkdirSync(join(lib, "types"));
writeFileSync(join(lib, "spec-types.json"), JSON.stringify(specTypes().value));
writeFileSync(join(lib, "built-in-types.json"), JSON.stringify(builtInTypes().value));

// Node loads one bundle far sooner than Vitest transforms Monaco's TypeScript.
const outfile = join(lib, "checker.cjs");
buildSync({
  entryPoints: ["src/cli/type-checker.ts"],
  bundle: true,
  platform: "node",
  mainFields: ["module", "main"],
  outfile,
  logLevel: "error",
});
const check = createRequire(import.meta.url)(outfile).createTypeChecker(join(lib, "types"));
const errorsIn = async (files) => (await check(files)).map(({ location, message }) => `${location.line}: ${message}`);

it("finds nothing wrong with right tests in any style", async () => {
  const files = {
    ...KATAS.hooks,
    "globals.test.ts": `
      declare global { namespace jest { interface Matchers<R> { toBeEven(): R } } }
      expect.extend({ toBeEven(n: number): jest.CustomMatcherResult { return { pass: this.equals(n % 2, 0), message: () => "" }; } });
      describe("a", function () {
        this.timeout(50);
        let spy: jest.SpyInstance;
        const twice: jest.Mock<number, [number]> = jest.fn((n: number) => n * 2);
        before("opens", function (done) { this.shared = 1; done(); });
        beforeEach(() => { spy = jest.spyOn(console, "log").mockImplementation(() => {}); });
        xit("b", (done) => { setTimeout(done, 1); }, 100);
        it("c", async () => { await expect(Promise.resolve(1)).resolves.not.toEqual(expect.any(String)); }).timeout(5);
        it("is pending");
        test.each([[1, "a"], [2, "b"]])("%i", (n, text) => expect(text.repeat(n)).toHaveLength(n));
        test.each([[1, 2, 3]])("%i", (a, b) => expect(a + b).toBeEven());
        test.skip.each([{ n: 1 }])("$n", ({ n }) => expect(twice(n)).toBe(2));
        test.each([1, 2] as const)("%i", (n) => (n + 1).should.equal(2));
        test.each([[1, "a"]] as const)("%i", (n, text) => text.repeat(n));
        test.each\`a | b\`("$a", ({ a, b }) => expect(spy).toHaveBeenCalledWith(a, b));
        jest.useFakeTimers().setSystemTime(new Date());
      });`,
    "imports.test.ts": `
      import { describe, expect, jest, xit } from "@jest/globals";
      import chai, { assert, expect as chaiExpect } from "chai";
      import { it } from "mocha";
      import { type Mock, test, vi } from "vitest";
      import old = require("assert");
      declare module "vitest" { interface Matchers<T = any> { toBeOdd(): T } }
      const a: jest.Mock<() => void> = jest.fn<() => void>(), b: Mock = vi.fn();
      describe("a", () => xit("b", () => { chaiExpect([1]).to.deep.equal([1]); assert.isTrue(true); chai.should(); }));
      it("c", function (done) { this.timeout(1); old.ok(1); done(); });
      test("d", { timeout: 5 }, ({ expect, skip }) => { expect.soft(1).toBeOdd(); skip(); });
      test("e", () => expect(() => {}).toThrow(new Error("x")));`,
    "node.test.ts": `
      import assert from "node:assert/strict";
      import { deepEqual } from "assert";
      import test, { describe, it, beforeEach, type TestContext } from "node:test";
      describe("a", () => { beforeEach(() => {}); it.skip("b", (t, done) => { t.diagnostic(t.name); done(); }); });
      await test("c", async (t: TestContext) => { await t.test("d", () => assert.equal(1, 1)); deepEqual(1, 1); t.assert.ok(1); });`,
  };
  expect(await errorsIn(files)).toEqual([]);
});

it("underlines a matcher that does not exist, and a context that is taken for done", async () => {
  const files = {
    "a.test.ts": 'it("a", () => expect(1).toBeSplendid());',
    "b.test.ts": 'import test from "node:test";\ntest("b", (done) => done());',
  };
  expect(await errorsIn(files)).toEqual([
    expect.stringMatching(/^1: Property 'toBeSplendid' does not exist/),
    expect.stringMatching(/^2: This expression is not callable/),
  ]);
});

it("declares none of the globals for code that does not use them", async () => {
  expect(await errorsIn({ "main.ts": "test.run();" })).toEqual([expect.stringContaining("Cannot find name 'test'")]);
});

it("follows the paths and the strictness of a tsconfig.json", async () => {
  const files = {
    "tsconfig.json":
      '{ "compilerOptions": { "strict": true, "noImplicitAny": false, "paths": { "@/*": ["app/*"], "#rates": ["rates.json"] } } }',
    "app/item.ts": 'import rates from "#rates"; export const nameOf = (item): string => item.name + rates.tax;',
    "main.ts": 'import { nameOf } from "@/item";\nconst n: number = nameOf({});\nconst text: string = null;',
  };
  expect(await errorsIn(files)).toEqual([
    "2: Type 'string' is not assignable to type 'number'.",
    "3: Type 'null' is not assignable to type 'string'.",
  ]);
});

it("knows the new built-ins, and their types", async () => {
  expect(await errorsIn({ "main.ts": NEW_BUILT_INS.join("\n") })).toEqual([]);
  const wrong = "new Set([1]).union(2);\nRegExp.escape(1);\nTemporal.Now.instant().splendid;\ndocument.title;";
  expect(await errorsIn({ "main.ts": wrong })).toEqual([
    expect.stringMatching(/^1: Argument of type 'number' is not assignable/),
    expect.stringMatching(/^2: Argument of type 'number' is not assignable/),
    expect.stringMatching(/^3: Property 'splendid' does not exist on type 'Instant'/),
    expect.stringMatching(/^4: Cannot find name 'document'/),
  ]);
});

it("checks by the settings that the code is compiled with", async () => {
  const main = `function twice(_t: object, _k: string, _d: PropertyDescriptor) {}
    export class Sum { @twice two() {} double = this.n * 2; constructor(public n: number) {} }`;
  const errorsWith = (compilerOptions) =>
    errorsIn({ "main.ts": main, "tsconfig.json": JSON.stringify({ compilerOptions }) });
  expect(await errorsWith({ experimentalDecorators: true, target: "es2020" })).toEqual([]);
  expect(await errorsWith({ target: "es2022" })).toEqual([
    expect.stringContaining("decorator"),
    expect.stringContaining("used before its initialization"),
  ]);
});

it("knows the names that package.json gives, and import.meta.main", async () => {
  const files = {
    "package.json": '{ "imports": { "#lib/*": "./lib/*.js" } }',
    "lib/rate.ts": "export const rate = 1;",
    "main.ts": 'import { rate } from "#lib/rate"; const is: boolean = import.meta.main;\nconst text: string = rate;',
  };
  expect(await errorsIn(files)).toEqual(["2: Type 'number' is not assignable to type 'string'."]);
});

it("knows the page's stand-ins for Node, in .mts and .cts files too", async () => {
  const uses = `import fs, { readFileSync, promises } from "node:fs"; import * as path from "path"; import { EOL } from "os";
    import { readFile } from "node:fs/promises"; import { fileURLToPath } from "url"; import own from "node:process";
    import { inspect } from "node:util"; import { twice } from "./b.cjs";
    const lines: string[] = readFileSync(path.join(__dirname, "a"), "utf8").split(EOL);
    const bytes: Buffer = await promises.readFile(new URL("a", import.meta.url));
    fs.readFile(fileURLToPath(import.meta.url), (error, data) => process.stdout.write(error?.code ?? data.toString("hex")));
    console.log(await readFile(import.meta.dirname, { encoding: "utf-8" }), own.argv[2], inspect(twice(2)));
    const wrong: string = fs.readFileSync("a");`;
  const files = { "a.mts": uses, "b.cts": "export const twice = (n: number): number => n * 2;" };
  expect(await errorsIn(files)).toEqual(["8: Type 'Buffer' is not assignable to type 'string'."]);
});

it.each([
  ["@jest/globals", 'declare module "expect" { interface Matchers<R> { toBeOdd(): R } }'],
  ["@jest/globals", "declare global { namespace jest { interface Matchers<R> { toBeOdd(): R } } }"],
  ["vitest", 'declare module "vitest" { interface Assertion<T = any> { toBeOdd(): T } }'],
  ["vitest", 'declare module "vitest" { interface Matchers<T = any> { toBeOdd(): T } }'],
])("knows a kata's own matcher for %s from %s", async (framework, declaration) => {
  const test = `import { expect, it } from "${framework}"; import type { MatcherFunction } from "expect";
    const toBeOdd: MatcherFunction = (n) => ({ pass: Number(n) % 2 === 1, message: () => "not odd" });
    expect.extend({ toBeOdd }); ${declaration}
    it("is odd", () => expect(3).not.toBeOdd());
    it("is even", () => expect(3).toBeEvn());`;
  expect(await errorsIn({ "a.test.ts": test })).toEqual([expect.stringMatching(/^5: Property 'toBeEvn'/)]);
});

it("is no stricter than a kata's own checker, and leaves its tools' settings alone", async () => {
  const twice = "export const twice = (n) => n * 2;";
  expect(await errorsIn({ "a.js": `// @ts-check\n${twice}` })).toEqual([]);
  expect(await errorsIn({ "a.js": '// @ts-check\n"a".nope();' })).toHaveLength(1);
  const manifest = '{ "devDependencies": { "ts-node": "7" } }';
  expect(
    await errorsIn({ "a.ts": twice, "package.json": manifest, "jest.config.ts": 'import a from "ts-jest";' }),
  ).toEqual([]);
  expect(await errorsIn({ "a.ts": twice })).toHaveLength(1);
});

it("knows snapshots and module mocks", async () => {
  const files = {
    "bell.ts": "export const ring = (where: string) => 1; export class Bell { ring() { return 1; } }",
    "jest.test.ts": `import "jest"; import { Bell, ring } from "./bell";
      jest.mock("./bell", () => ({ ...jest.requireActual("./bell"), ring: jest.fn() })).mock("./x", () => 1, { virtual: true });
      it("a", async () => {
        (ring as jest.Mock).mockReturnValue(2);
        (Bell as jest.MockedClass<typeof Bell>).mockClear();
        jest.mocked(Bell).mockImplementation(() => ({ ring: () => 2 }));
        expect({ id: 1 }).toMatchSnapshot({ id: expect.any(Number) }, "hint");
        await expect(Promise.reject(1)).rejects.toThrowErrorMatchingInlineSnapshot();
      });`,
    "vi.test.ts": `import { expect, it, vi } from "vitest";
      const { fake } = vi.hoisted(() => ({ fake: vi.fn() }));
      vi.mock(import("./bell"), async (original) => ({ Bell: (await original()).Bell, ring: fake }));
      vi.mock("./bell", async (original) => ({ ...(await original<typeof import("./bell")>()) }));
      it("a", () => expect("").toMatchFileSnapshot("a.txt"));
      expect(1).toMatchInlineSnapshot(1);`,
  };
  expect(await errorsIn(files)).toEqual([expect.stringMatching(/^6: No overload/)]);
});

it("gives a Jasmine kata Jasmine's types, and not Jest's", async () => {
  const spec = `import "jasmine";
    describe("a", () => { it("b", async () => {
      const spy: jasmine.SpyObj<{ on(): number }> = jasmine.createSpyObj("lamp", ["on"]);
      spy.on.and.returnValue(1);
      expect(spyOn(Math, "abs").calls.any()).withContext("c").toBeFalse();
      await expectAsync(Promise.resolve()).toBeResolved();
      expect([]).toHaveLength(0);
    }); });`;
  expect(await errorsIn({ "a.spec.ts": spec })).toEqual([expect.stringMatching(/^7: Property 'toHaveLength'/)]);
});

it("names a module by its path, as an import would", async () => {
  const [error] = await errorsIn({ "a.ts": 'import one from "./b";\none;', "b.ts": "export const one = 1;" });
  expect(error).toContain(`Did you mean to use 'import { one } from "./b"' instead?`);
});
