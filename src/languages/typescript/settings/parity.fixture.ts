// Katas whose verdicts depend on their settings, for the comparison with the real frameworks.

const json = (value) => JSON.stringify(value, null, 2);
const FAIL = 'it("must not run", () => { throw new Error("ran"); });';

export const SETTINGS_KATAS = {
  "Jest's settings": {
    tool: "jest",
    files: {
      "package.json": json({ scripts: { test: "jest" } }),
      "jest.config.js": `module.exports = {
        testMatch: ["**/*-check.js"], testPathIgnorePatterns: ["<rootDir>/old/"], setupFilesAfterEnv: ["./setup.js"],
        moduleNameMapper: { "^~/(.*)$": "<rootDir>/src/$1" }, clearMocks: true, globals: { LIMIT: 3 } };`,
      "setup.js": "beforeEach(() => { globalThis.open = 0; }); afterEach(() => expect(open).toBe(0));",
      "src/count.js": "let count = 0; module.exports = () => ++count;",
      "a-check.js": `const count = require("~/count"); const spy = jest.fn();
        it("counts from one", () => { spy(); expect(count() * LIMIT).toBe(3); });
        it("has a cleared spy", () => expect(spy).not.toHaveBeenCalled());
        it("leaves a door open", () => { open++; });`,
      "b-check.js": 'it("has its own copy", () => expect(require("./src/count")()).toBe(1));',
      "old/c-check.js": FAIL,
      "d.test.js": FAIL,
    },
  },
  "Mocha's settings": {
    tool: "mocha",
    files: {
      "package.json": json({ scripts: { test: "mocha" }, mocha: { recursive: true } }),
      ".mocharc.yml": "spec: checks\nrequire: ./hooks.js\nignore: checks/old/**\n",
      "log.js": "module.exports = [];",
      "hooks.js": `const log = require("./log"); global.assert = require("assert");
        exports.mochaHooks = { beforeAll() { this.n = 7; log.push("all"); }, beforeEach() { log.push("each"); } };`,
      "checks/a.js": 'it("follows the first hooks", () => assert.deepEqual(require("../log"), ["all", "each"]));',
      "checks/deep/b.js": `it("shares this", function () { assert.equal(this.n, 7); });
        it("has the last file's hook", () => assert(require("../../log").includes("z")));
        it("has no copy of its own", () => assert.equal(require("../../log").length, 2));`,
      "checks/z.js": 'afterEach(() => { require("../log").push("z"); });',
      "checks/old/c.js": FAIL,
      "test/d.js": FAIL,
    },
  },
  "Jasmine's settings": {
    tool: "jasmine",
    files: {
      "spec/support/jasmine.json": json({
        spec_dir: "spec",
        spec_files: ["**/*Spec.js", "!old/*"],
        helpers: ["helpers/*.js"],
      }),
      "spec/helpers/odd.js": `beforeEach(function () {
        this.n = 3;
        jasmine.addMatchers({ toBeOdd: () => ({ compare: (n) => ({ pass: n % 2 === 1 }) }) });
      });`,
      "spec/aSpec.js": 'describe("a", () => { it("is odd", function () { expect(this.n).toBeOdd(); }); });',
      "spec/bSpec.js": `describe("b", () => {
        it("is odd too", function () { expect(this.n).toBeOdd(); });
        it("is not odd", function () { expect(this.n + 1).toBeOdd(); });
      });`,
      "spec/old/cSpec.js": FAIL,
      "spec/fixture.js": 'throw new Error("not for Jasmine");',
    },
  },
};
