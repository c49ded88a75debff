// Katas of our own, each with the tool that it is for. A title that starts with "fails" or "skips" says what should
// come of its test, and any other should pass. To add a kata, list it here.
import { JASMINE_KATAS } from "./jasmine.fixture.ts";
import { MOCK_KATAS } from "./mocks.fixture.ts";
import { SNAPSHOT_KATAS } from "./snapshots.fixture.ts";

const mocha = {
  tool: "mocha",
  files: {
    "package.json": '{ "scripts": { "test": "mocha" } }',
    "test/till.js": `const assert = require("assert");
describe("a till", function () {
  before(function () { this.float = 5; });
  it("shares this", function () { assert.equal(this.float, 5); this.sales = 1; });
  it("keeps what a test left on this", function () { assert.equal(this.sales, 1); });
  it("fails by done", (done) => { setTimeout(() => done(new Error("no"))); });
  it("fails by time", function (done) { this.timeout(20); });
  it("skips itself", function () { this.skip(); });
  it("skips with no body");
});`,
  },
};

export const KATAS = { ...SNAPSHOT_KATAS, ...MOCK_KATAS, ...JASMINE_KATAS, "Mocha's this and done": mocha };
