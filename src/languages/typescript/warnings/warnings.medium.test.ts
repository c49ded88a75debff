// Each warning, beside the sound tests that look most like it.
import { describe, expect, it } from "vitest";
import { course } from "../../../chapters/course.fixture.ts";
import { engine, testFile, trialEngine } from "../engine.fixture.ts";

const CODE = {
  "account.ts": `export class Account {
    balance = 0;
    isOpen() { return this.balance > 0; }
    pay(amount) { if (amount > this.balance) throw new RangeError("insufficient funds"); }
    close() { this.audit(); }
    total(items) { return items.map(Number); }
    notify(listener) { listener(); }
    freeze() { throw new Error("Not implemented"); }
  }`,
};
const IMPORTS = 'import { AssertionError, TestSuite } from "greenbar"; import { Account } from "./account";';
const HELPERS = `function quietly(listener) { try { listener(); } catch {} }
function even(n) { if (n % 2) throw new Error("odd"); }`;

/** The body starts on line 3. */
async function warningsOn(body) {
  const report = await trialEngine.runFiles({ ...CODE, "a.test.ts": testFile(body, IMPORTS) + HELPERS });
  expect(report.light).toBe("green");
  return report.warnings ?? [];
}

const WARNED = {
  "unwritten-code": [
    ["this.assertThrows(() => new Account().withdraw(5));", "withdraw is not a function"],
    ["this.assertThrows(Error, () => new Account().withdraw(5));", "does not exist yet"],
    ['this.assertThrows("withdraw", () => new Account().withdraw(5));', "does not exist yet"],
    ["this.assertThrows(() => withdraw(5));", "withdraw is not defined"],
    ["this.assertThrows(() => new Account.Closed());", "not a constructor"],
    ["this.assertThrows(() => new Account().close());", "audit is not a function"],
    ["this.assertThrows(() => new Account().freeze());", "Not implemented"],
    ["await this.assertRejects(() => new Account().load());", "load is not a function"],
    ["await this.assertRejects(async () => { await 0; new Account().load(); });", "load is not a function"],
  ],
  "swallowed-failure": [
    ['try { this.fail("should have thrown"); } catch {}', "caught the failure: should have thrown"],
    ['try { this.fail("no"); } catch (e) { this.assertTrue(e instanceof Error); }', "caught the failure"],
    ["this.assertThrows(Error, () => { this.assertEquals(1, 2); });", "Expected 1 but got 2"],
    ["this.assertThrows(() => this.assertTrue(false));", "Expected true but got false"],
    ["quietly(() => this.assertEquals(1, 2));", "Move it out of the try or the callback"],
    ['await Promise.resolve().then(() => this.fail("should reject")).catch(() => {});', "should reject"],
    ["await Promise.allSettled([(async () => this.assertEquals(1, 2))()]);", "caught the failure"],
    ["try { this.assertEquals(1, 2); } finally { return; }", "caught the failure"],
    ["this.assert(1); setTimeout(() => quietly(() => this.assertEquals(1, 2)), 20);", "caught the failure"],
  ],
  "uncalled-function": [
    ["this.assert(new Account().isOpen);", "Call it: isOpen()"],
    ["this.assertNotEquals(false, new Account().isOpen);", "the function isOpen itself"],
    ["this.assertThrows(new Account().pay);", "the method pay without its object"],
  ],
  "unmatched-text": [
    ['this.assertThrows(() => new Account().pay(5), "no such account");', "assertThrows('no such account', () => ...)"],
    ['await this.assertRejects(Promise.reject(new Error("a")), "b");', "the error does not hold it"],
  ],
  "console-assert": [["console.assert(1 + 1 === 3);", "only prints"]],
  "pending-work": [
    ["this.assert(1); setTimeout(() => this.assertEquals(1, 2), 9000);", "still set when the run ended"],
    ["this.assert(1); void new Promise((r) => setTimeout(r, 9000)).then(() => this.fail());", "Await that work"],
    ["this.assert(1); setInterval(() => {}, 9000);", "clear the timer"],
  ],
};

describe.each(Object.entries(WARNED))("%s", (code, cases) => {
  it.each(cases)("%s", async (statement, words) => {
    const location = { file: "a.test.ts", line: 4, column: expect.any(Number) };
    expect(await warningsOn(`async testA() {\n${statement}\n}`)).toEqual([
      { code, message: expect.stringContaining(words), location },
    ]);
  });
});

it.each([
  ["testA() {}", "no-assertion", "SampleTest.testA checks nothing"],
  ["testA() { this.fail; }", "no-assertion", "Add an assertion"],
  ["testA() { new Account().pay(0) === 5; }", "no-assertion", "Add an assertion"],
  ["testA() { return 1 + 1 === 2; }", "no-assertion", "Add an assertion"],
  ["testA() { for (const n of []) this.assertEquals(1, n); }", "no-assertion", "none of its assertions was reached"],
  ["testA() { try { new Account().pay(0); } catch (e) { this.assertEquals(1, e); } }", "no-assertion", "was reached"],
  ["testA() { return 1 + 1 === 3; }", "returns-false", "This test returns false"],
  ["async testA() { this.assert(1); return false; }", "returns-false", "Assert the condition"],
])("%s is warned of at its heading", async (body, code, words) => {
  expect(await warningsOn(body)).toEqual([
    { code, message: expect.stringContaining(words), location: expect.objectContaining({ line: 3 }) },
  ]);
});

it.each([
  "this.assertThrows(TypeError, () => new Account().withdraw(5));",
  "this.assertThrows(ReferenceError, () => withdraw(5));",
  'this.assertThrows("is not a function", () => new Account().withdraw(5));',
  'this.assertThrows("Not implemented", () => new Account().freeze());',
  "this.assertThrows(() => new Account().pay(5));",
  'this.assertThrows(() => new Account().pay(5), "insufficient");',
  "this.assertThrows(() => new Account().total(5));",
  "this.assertThrows(() => new Account().total(null));",
  "this.assertThrows(() => new Account().notify(5));",
  "this.assertThrows(AssertionError, () => this.assertEquals(1, 2));",
  'this.assertThrows("Expected 1", () => this.assertEquals(1, 2));',
  "class Sample extends TestCase { testBad() { this.fail(); } } this.assertEquals(1, (await new TestSuite(Sample).run()).failedCount);",
  "this.assert(Account);",
  "this.assertNotEquals(undefined, new Account().isOpen);",
  'if (new Account().isOpen()) throw new Error("open");',
  "if (new Account().isOpen()) this.fail();",
  "if (new Account().isOpen()) this.assertTrue(false);",
  "try { new Account().pay(5); } catch { return; } this.fail();",
  "even(2);",
  "[2].forEach(even);",
  "console.assert(true);",
  "await new Promise((resolve, reject) => (1 ? resolve() : reject()));",
  "this.assert(1); clearTimeout(setTimeout(() => {}, 9000));",
  "this.assert(1); setTimeout(() => {}, 20);",
])("there is none for %s", async (statement) => {
  expect(await warningsOn(`async testA() { ${statement} }`)).toEqual([]);
});

it.each([
  'testA() { this.holds(1); } holds(n) { if (!n) throw new Error("no"); }',
  "testA() {} tearDown() { this.assertTrue(true); }",
])("there is none for %s", async (body) => {
  expect(await warningsOn(body)).toEqual([]);
});

it("a red test gets none, and a loop gives one", async () => {
  const body =
    "testA() { console.assert(false); this.fail(); }\ntestB() { for (let n = 0; n < 99; n++) console.assert(false); }";
  const { light, warnings } = await engine.runFiles({ "a.test.ts": testFile(body) });
  expect([light, warnings.map(({ location }) => location.line)]).toEqual(["red", [4]]);
});

describe("a comment", () => {
  it.each([
    ["testA() {} // greenbar-ignore no-assertion", 0],
    ["// greenbar-ignore\ntestA() {}", 0],
    ["/* greenbar-ignore never-run, no-assertion: it only must not throw */\ntestA() {}", 0],
    ["// greenbar-ignore never-run\ntestA() {}", 1],
    ["testA() {} // greenbar-ignore\ntestB() {}", 1],
    ["// greenbar-ignore\n\ntestA() {}", 1],
  ])("%j leaves %i", async (body, left) => {
    expect(await warningsOn(body)).toHaveLength(left);
  });
});

describe("in a test that it() declares", () => {
  const codesOf = async (text) =>
    (await engine.runFiles({ "a.test.js": text })).warnings?.map(({ code }) => code) ?? [];
  it.each([
    ['it("a", () => {});', ["no-assertion"]],
    ['describe("d", () => { it.each([1, 2])("a %i", (n) => { n + 1; }); });', ["no-assertion"]],
    ['import assert from "node:assert"; it("a", () => assert(1)); it("b", () => {});', ["no-assertion"]],
    ['import { equal } from "node:assert"; it("a", () => equal(1, 1));', []],
    ['const { ok } = require("assert"); const holds = (x) => ok(x); it("a", () => holds(1));', []],
    ['import test from "node:test"; test("a", (t) => t.assert.ok(1));', []],
    ['require("node:assert"); it("a", () => [].forEach((n) => expect(n).toBe(1)));', ["no-assertion"]],
    ['it("no matcher", () => { expect(1 === 2); });', ["no-matcher"]],
    ['it("matcher not called", () => { expect(false).toBeTruthy; });', ["no-matcher"]],
    ['it("a", () => { require("chai").expect(1).to.equal; });', ["no-matcher"]],
    ['it("a", () => { expect(() => [].withdraw(1)).toThrow(); });', ["unwritten-code"]],
    ['it("a", () => { require("node:assert").throws(() => withdraw(1)); });', ["unwritten-code"]],
    ['it("a", () => { expect(() => [].withdraw(1)).toThrow(TypeError); });', []],
    ['it("a", () => { try { expect(1).toBe(2); } catch {} });', ["swallowed-failure"]],
    ['it("a", () => { try { require("node:assert").equal(1, 2); } catch {} });', ["swallowed-failure"]],
    ['it.failing("a", () => { expect(1).toBe(2); });', []],
    ['it("a", () => { const door = { isOpen() {} }; expect(door.isOpen).toBeTruthy(); });', ["uncalled-function"]],
    ['it("a", (done) => { setTimeout(done, 1); });', []],
    ['it.todo("a"); it.skip("b", () => {}); it("c", () => { expect(1).toBe(1); });', []],
  ])("%s", async (text, codes) => {
    expect(await codesOf(text)).toEqual(codes);
  });
});

it("a program is warned only of a failed console.assert", async () => {
  const main = 'import { fail } from "greenbar";\ntry { fail(); } catch {}\nconsole.assert(false);';
  const { light, warnings } = await engine.runFiles({ "main.ts": main });
  expect([light, warnings.map(({ code, location }) => [code, location.line])]).toEqual([
    "green",
    [["console-assert", 3]],
  ]);
});

it("the course's green solutions have none, but where the step is about that", async () => {
  const warned = [];
  for (const { id, steps, program } of course) {
    for (const step of steps.filter(({ expectation }) => expectation?.lights.includes("green"))) {
      const { warnings = [] } = await trialEngine.runFiles({ ...step.solution, ...step.acceptance }, { program });
      warned.push(...warnings.map(({ code }) => `${id}/${step.id}: ${code}`));
    }
  }
  expect(warned).toEqual([]);
});
