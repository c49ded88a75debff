// Kata folders as people keep them, each with the result of its own framework. The command's test and the page's share them.

export const KATA_FOLDERS = {
  "root-hook": {
    light: "red",
    summary: "1 run, 1 failed",
    says: "a door was left open",
    files: {
      "test/door.js": `describe("a door", () => {
  it("opens", () => { globalThis.openDoors = 1; });
});
`,
      "test/hooks.js": `const assert = require("assert");
afterEach(() => assert.equal(globalThis.openDoors ?? 0, 0, "a door was left open"));
`,
    },
  },
  "unseen-script-test": {
    light: "red",
    summary: "1 run, 0 failed",
    says: "subtractTest.js",
    files: {
      "test/add.js": `const assert = require("assert");
it("adds", () => assert.equal(1 + 1, 2));
`,
      "test/subtractTest.js": `const assert = require("assert");
assert.equal(3 - 1, 5);
`,
    },
  },
  "unseen-tsx": {
    light: "amber",
    summary: "1 run, 0 failed",
    says: "label.test.tsx cannot run",
    files: {
      "add.test.ts": 'it("adds", () => expect(1 + 1).toBe(2));\n',
      "label.test.tsx": 'it("labels", () => expect("on").toBe("off"));\n',
    },
  },
  "setup-file": {
    light: "green",
    summary: "1 run, 0 failed",
    files: {
      ".mocharc.json": '{ "require": "./setup.js" }\n',
      "setup.js": 'global.assert = require("assert");\n',
      "test/sum.js": 'it("adds", () => assert.equal(1 + 2, 3));\n',
    },
  },
  "ignored-path": {
    light: "green",
    summary: "1 run, 0 failed",
    files: {
      "package.json": '{ "jest": { "testPathIgnorePatterns": ["<rootDir>/own"] } }\n',
      "sum.test.js": 'it("adds", () => expect(1 + 2).toBe(3));\n',
      "own/runner.test.js": 'console.log("1 run, 0 failed");\n',
    },
  },
  "fs-fixture": {
    light: "green",
    summary: "3 run, 0 failed",
    files: {
      "test/double.test.ts": `import * as fs from "fs";
import * as path from "path";
const pairs = JSON.parse(fs.readFileSync(path.resolve(__dirname, "pairs.json")).toString());
test.each(pairs as number[][])("doubles %d", (n, twice) => expect(n * 2).toBe(twice));
test("reads from the project's folder", () => expect(fs.readFileSync("test/pairs.json", "utf8")).toContain("4"));
`,
      "test/pairs.json": "[[1, 2], [2, 4]]\n",
    },
  },
  "process-global": {
    light: "green",
    summary: "1 run, 0 failed",
    files: {
      "line.test.js": `const end = process.platform === "win32" ? "\\r\\n" : "\\n";
test("ends a line", () => expect(\`a\${end}\`).toMatch(/\\n$/));
`,
    },
  },
  "plain-script": {
    light: "red",
    says: "sumTest.js",
    files: {
      "sumTest.js": `const assert = require("assert");
assert.equal(1 + 2, 4);
console.log("done");
`,
    },
  },
  "matcher-types": {
    light: "green",
    summary: "1 run, 0 failed",
    files: {
      "odd.test.ts": `import { expect, it } from "@jest/globals";
import type { MatcherFunction } from "expect";

const toBeOdd: MatcherFunction = (n) => ({ pass: Number(n) % 2 === 1, message: () => "not odd" });
expect.extend({ toBeOdd });

declare module "expect" {
  interface Matchers<R> {
    toBeOdd(): R;
  }
}

it("is odd", () => expect(3).toBeOdd());
`,
    },
  },
  "ts-check-strict": {
    light: "green",
    summary: "1 run, 0 failed",
    files: {
      "twice.js": `// @ts-check
export const twice = (n) => n * 2;
`,
      "twice.spec.js": `import { twice } from "./twice";
test("doubles", () => expect(twice(2)).toBe(4));
`,
    },
  },
  "tool-file-coverage": {
    light: "green",
    summary: "1 run, 0 failed",
    files: {
      "one.test.ts": `import { one } from "./one";
it("is one", () => expect(one()).toBe(1));
`,
      "one.ts": "export const one = () => 1;\n",
      "test-runner.mjs": `import { execSync } from "node:child_process";
if (process.argv.length > 2) console.log("no arguments, please");
else console.log(typeof execSync);
`,
    },
  },
  "hidden-instructions": {
    light: "red",
    summary: "1 run, 1 failed",
    files: {
      "twice.js": "export const twice = () => {};\n",
      "twice.spec.js": `import { twice } from "./twice";
test("doubles", () => expect(twice(2)).toBe(4));
`,
      ".docs/instructions.md": `# Instructions

Write \`twice\`, which **doubles** a number.
`,
    },
  },
};
