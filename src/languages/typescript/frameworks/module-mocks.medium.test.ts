// What only Greenbar does with module mocks, and how packages are imported. `parity/` has what the real tools do too.
import { expect, it } from "vitest";
import { folderWith } from "../disk.fixture.ts";
import { engine, engineIn, testFile, trialEngine } from "../engine.fixture.ts";

const outcomeOf = ({ summary, problems, tests }) => [
  summary,
  ...[...problems, ...tests.flatMap(({ faults }) => faults)].map(({ message }) => message),
];

it("mocks a package that the page does not have, and names it for a test that does not mock it", async () => {
  const test = 'import { price } from "./shop"; it("a", () => expect(price()).toBe(3));';
  const report = await engine.runFiles({
    "shop.ts": 'import web from "axios"; export const price = () => web.get();',
    "a.test.ts": `${test} jest.mock("axios", () => ({ get: () => 3 }));`,
    "b.test.ts": test,
  });
  expect(outcomeOf(report)).toEqual(["1 run, 0 failed", expect.stringContaining('"axios" cannot be imported')]);
  expect(report.light).toBe("amber");
});

it("mocks Node's modules and aliased files, in the page and in the command", async () => {
  const files = {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/name.ts": 'export const name = "real.txt";',
    "src/load.ts":
      'import { readFileSync } from "node:fs"; import { name } from "./name"; export const load = () => readFileSync(name);',
    "a.test.ts": `import fs from "fs"; import { load } from "@/load";
      jest.mock("fs"); jest.mock("@/name", () => ({ name: "fake.txt" }));
      it("a", () => { load(); expect(fs.readFileSync).toHaveBeenCalledWith("fake.txt"); });`,
    "b.test.ts": 'import { load } from "@/load"; it("b", () => expect(load).toThrow("real.txt"));',
  };
  for (const each of [engine, engineIn(folderWith(files))])
    expect(outcomeOf(await each.runFiles(files))).toEqual(["2 run, 0 failed"]);
});

it("gives a factory's error its line", async () => {
  const report = await engine.runFiles({
    "b.js": "export const b = 1;",
    "a.test.js":
      'import { b } from "./b";\nconst fake = vi.fn();\nvi.mock("./b", () => ({ b: fake }));\nit("a", () => b);',
  });
  expect(report.problems).toMatchObject([{ message: expect.stringContaining("fake"), location: { line: 3 } }]);
});

it("leaves no mock for a TestCase, or for the next job of a reused runner", async () => {
  const files = {
    "b.ts": "export const b = 1;",
    "c.test.ts": testFile("testB() { this.assertEquals(1, b); }", 'import { b } from "./b";'),
  };
  const mocking = {
    "a.test.ts": 'import { b } from "./b"; jest.mock("./b", () => ({ b: 2 })); it("a", () => expect(b).toBe(2));',
  };
  expect(outcomeOf(await trialEngine.runFiles({ ...files, ...mocking }))).toEqual(["2 run, 0 failed"]);
  expect(outcomeOf(await trialEngine.runFiles(files))).toEqual(["1 run, 0 failed"]);
});

it('takes an import of "jest"', async () => {
  const files = {
    "a.test.ts": 'import "jest"; it("adds", () => expect(1 + 2).toBe(3));',
    "b.test.ts": 'import jest from "jest"; it("mocks", () => expect(jest.fn()).not.toHaveBeenCalled());',
  };
  expect(outcomeOf(await engine.runFiles(files))).toEqual(["2 run, 0 failed"]);
});

it("imports all of a CommonJS package, as Jest and Vitest do", async () => {
  const tests = {
    "a.test.ts": `import { twice } from "tools"; import * as tools from "tools"; import half from "tools/half";
      it("a", () => expect([twice(2), tools.twice(2), half(8)]).toEqual([4, 4, 4]));`,
  };
  const folder = folderWith({
    "node_modules/tools/package.json": '{ "name": "tools" }',
    "node_modules/tools/index.js": "const tools = {}; tools.twice = (n) => n * 2; module.exports = tools;",
    "node_modules/tools/half.js": "exports.__esModule = true; exports.default = (n) => n / 2;",
  });
  expect(outcomeOf(await engineIn(folder).runFiles(tests))).toEqual(["1 run, 0 failed"]);
});
