// What `describe` and `it` tests tell the assertion log, from which the runner makes its warnings.
import nodeAssert from "node:assert";
import { afterEach, describe, expect, it } from "vitest";
import { assertionsMade, listenToAssertions } from "../xunit/assertions/assertion-log.ts";
import { TestResult } from "../xunit/test-result.ts";
import { assert as pageAssert } from "./kits/assert.ts";
import { openBundle } from "./kits.fixture.ts";
import { TimedCall } from "./running/timed-call.ts";
import { SpecRun } from "./spec-run.ts";
import { testsIn } from "./spec-test.ts";
import { watchAssert } from "./watch-assert.ts";

const kit = openBundle("matchers");
const ignore = () => {};
const boom = new RangeError("boom");
const bad = () => {
  throw boom;
};
const rejected = () => Promise.reject(boom);

afterEach(() => listenToAssertions(undefined));

function listen() {
  const heard = { failed: [], handled: [], caught: [], warned: [] };
  listenToAssertions({
    leftUserCode: ignore,
    failed: (failure) => heard.failed.push(failure),
    handled: (failure) => heard.handled.push(failure),
    caught: (thrown, expected) => heard.caught.push([thrown, expected]),
    warn: (code, message, origin) => heard.warned.push({ code, message, origin }),
  });
  return heard;
}

const SILENCE = { failed: [], handled: [], caught: [], warned: [] };
const newRun = () => new SpecRun({ timeLimitMs: 5000, onLimit: ignore, kit: () => kit });

/** Runs `body` as one test, with that module's words, chai, and both kinds of Node's `assert`. */
async function hear(body, { from = "mocha", pick = (it) => it } = {}) {
  const heard = listen();
  const spec = newRun();
  const asserts = { node: watchAssert(nodeAssert), page: watchAssert(pageAssert) };
  const words = { ...spec.module(from), ...asserts, chai: spec.module("chai") };
  const suite = await spec.collect(
    "a.test.js",
    { framework: {} },
    async () => void pick(words.it)("a", () => body(words)),
  );
  const [record] = (await testsIn(suite)[0].run(new TestResult())).records;
  return { heard, record };
}

const codes = ({ warned }) => warned.map(({ code }) => code);

describe("a failure that reaches the user's code is told once", () => {
  it.each([
    ({ expect }) => expect(1).toBe(2),
    ({ expect }) => expect({ a: 1 }).toMatchObject({ a: 2 }),
    ({ expect }) => expect(null).toBeCloseTo(0),
    ({ expect, jest }) => expect(jest.fn()).toHaveBeenCalledWith(1),
    ({ expect }) => expect(ignore).toThrow(),
    ({ expect }) => expect.unreachable(),
    ({ expect }) => expect(Promise.resolve(1)).resolves.toBe(2),
    ({ expect }) => expect(Promise.resolve(1)).rejects.not.toBe(2),
    ({ expect }) => expect(rejected()).resolves.toBe(2),
    ({ expect }) => {
      expect.extend({ toBeOdd: () => ({ pass: false, message: () => "even" }) });
      expect(2).toBeOdd();
    },
    ({ expect }) => {
      expect.extend({ toBeLate: async () => ({ pass: false, message: () => "early" }) });
      return expect(2).toBeLate();
    },
    ({ chai }) => chai.expect(1).to.be.true,
    ({ chai }) => chai.expect({ a: 1 }).to.include({ a: 2 }),
    ({ chai }) => chai.expect.fail(),
    ({ chai }) => chai.assert(false),
    ({ chai }) => chai.assert.deepEqual([1], [2]),
    ({ chai }) => chai.assert.fail(),
    ({ node }) => node(false),
    ({ node }) => node.strict.equal(1, "1"),
    ({ node }) => node.rejects(async () => {}),
    ({ page }) => page.fail(),
    ({ page }) => page.throws(bad, TypeError),
  ])("%s", async (fail) => {
    let swallowed = null;
    const { heard, record } = await hear(async (words) => {
      try {
        await fail(words);
      } catch (failure) {
        swallowed = failure;
      }
    });
    expect(heard).toEqual({ ...SILENCE, failed: [expect.any(Error)] });
    expect(heard.failed[0]).toBe(swallowed);
    expect(record.status).toBe("pass");
  });

  it("from chai's should", async () => {
    const { heard } = await hear(({ chai }) => {
      const should = chai.should();
      for (const fail of [() => (1).should.equal(2), () => should.fail()]) nodeAssert.throws(fail);
    });
    delete Object.prototype.should;
    expect(heard.failed.map(({ message }) => message)).toEqual(["expected 1 to equal 2", "should.fail()"]);
  });

  it("from inside the function that toThrow is given", async () => {
    const { heard } = await hear(({ expect }) => expect(() => expect(1).toBe(2)).toThrow());
    expect(heard).toEqual({ ...SILENCE, failed: [expect.any(Error)], caught: [[heard.failed[0], undefined]] });
  });
});

it.each([
  ({ chai }) => chai.expect({ a: 1, b: 2 }).to.not.include({ a: 2, b: 2 }),
  ({ chai }) => chai.expect(true).to.be.true,
  ({ chai }) => chai.expect([]).to.be.an("array").that.is.empty,
  ({ expect }) => expect(null).to.not.exist,
  ({ expect }) => expect(ignore).not.toThrow(),
  ({ expect }) => expect(ignore).toBeTruthy(),
  ({ expect }) => expect(Promise.resolve(1)).resolves.not.toBe(2),
  ({ expect }) => void expect(Promise.resolve(1)).resolves.toBe(1),
  async ({ expect }) => expect(1).toBe(await Promise.resolve(1)),
  ({ expect }) => expect([1]).toEqual(expect.arrayContaining([expect.any(Number)])),
  ({ chai }) => {
    chai.Assertion.addProperty("one", function () {
      new chai.Assertion(this._obj).to.equal(1);
    });
    return chai.expect(1).to.be.one;
  },
  ({ node, page }) => [node.doesNotThrow(ignore), page.ok(ignore)],
])("tells nothing of the sound test %s", async (body) => {
  const { heard, record } = await hear(body);
  expect([heard, record.status]).toEqual([SILENCE, "pass"]);
});

it("leaves no failure unaccounted for after it.fails and expect.soft", async () => {
  const failing = await hear(({ expect }) => expect(1).toBe(2), { pick: (it) => it.fails });
  expect(failing.heard.failed).toHaveLength(1);
  expect(failing.heard.handled[0]).toBe(failing.heard.failed[0]);
  for (const from of ["vitest", "mocha"]) {
    const soft = await hear(({ expect }) => [expect.soft(1).toEqual(2), expect.soft(ignore).toThrow()], { from });
    expect([soft.heard, soft.record.faults.length]).toEqual([SILENCE, 2]);
  }
});

describe.each(["mocha", "vitest"])(
  "with the expect from %s, an accepted error is told with what was expected",
  (from) => {
    it.each([
      [({ expect }) => expect(bad).toThrow(), undefined],
      [({ expect }) => expect(bad).toThrow("boom"), "boom"],
      [({ expect }) => expect(bad).toThrowError(RangeError), RangeError],
      [({ expect }) => expect(bad).not.toThrow(TypeError), undefined],
      [({ expect }) => expect(rejected()).rejects.toThrow(Error), Error],
      [({ expect }) => expect(rejected).rejects.toBeDefined(), undefined],
      [({ expect }) => expect(rejected()).rejects.toBeInstanceOf(RangeError), RangeError],
      [({ chai }) => chai.expect(bad).to.throw(RangeError, "boom"), RangeError],
      [({ chai }) => chai.assert.throws(bad), undefined],
      [({ chai }) => chai.assert.throws(bad, "boom"), "boom"],
      [({ node }) => node.throws(bad, "a message"), undefined],
      [({ node }) => node.rejects(rejected(), RangeError), RangeError],
      [({ page }) => page.rejects(rejected), undefined],
    ])("%s", async (body, expected) => {
      const { heard, record } = await hear(body, { from });
      expect([heard, record.status]).toEqual([{ ...SILENCE, caught: [[boom, expected]] }, "pass"]);
    });
  },
);

describe("an expect with no matcher", () => {
  it.each([
    ({ expect }) => expect(1 === 2),
    ({ expect }) => expect(false).toBeTruthy,
    ({ expect }) => expect(1).not.toBe,
    ({ expect }) => expect(Promise.resolve(1)).resolves.toBe,
    ({ chai }) => chai.expect(false).to.be,
    ({ chai }) => chai.expect(ignore).to.throw,
    ({ expect }) => [1, 2, 3].map((n) => expect(n)),
  ])("is warned of once, and passes: %s", async (body) => {
    const { heard, record } = await hear((words) => void body(words));
    expect([codes(heard), record.status]).toEqual([["no-matcher"], "pass"]);
  });

  it("is found at its call, and even after thousands of others", async () => {
    const careless = (expect) => void expect(false).toBeTruthy;
    const { heard } = await hear(({ expect }) => careless(expect));
    expect(heard.warned[0].origin.stack).toContain("careless");
    const late = await hear(({ expect }) => {
      for (let n = 0; n < 3000; n++) expect(n).toBe(n);
      careless(expect);
    });
    expect(codes(late.heard)).toEqual(["no-matcher"]);
  });

  it("is not warned of when the test broke off before the matcher", async () => {
    const { heard, record } = await hear(({ expect }) => expect(1).toBe(bad()));
    expect([heard, record.status]).toEqual([SILENCE, "error"]);
  });

  it("is warned of outside it() once the runner says that a test has ended", () => {
    const heard = listen();
    const spec = newRun();
    spec.module("vitest").expect(false).toBeTruthy;
    spec.endAssertions(true);
    spec.endAssertions(true);
    expect(codes(heard)).toEqual(["no-matcher"]);
  });
});

const stack = { isEmpty: () => false };

it.each([
  ["uncalled-function", ({ expect }) => expect(stack.isEmpty).toBeTruthy()],
  ["uncalled-function", ({ expect }) => expect(stack.isEmpty).not.toBeFalsy()],
  ["uncalled-function", ({ chai }) => chai.assert(stack.isEmpty)],
  ["uncalled-function", ({ chai }) => chai.assert.isOk(stack.isEmpty)],
  ["uncalled-function", ({ node }) => node.ok(stack.isEmpty)],
  ["unwritten-code", ({ expect }) => expect(bad).toThrow(stack.Overflow)],
  ["unwritten-code", ({ page }) => page.throws(bad, stack.Overflow)],
])("warns of %s in %s", async (code, body) => {
  const { heard, record } = await hear(body);
  expect([codes(heard), record.status]).toEqual([[code], "pass"]);
});

it("keeps a returned false, and no other returned value", async () => {
  const returned = async (body, from) => (await hear(body, { from })).record.returnValue;
  expect(await returned(() => false, "mocha")).toBe(false);
  expect(await returned(() => false, "vitest")).toBe(false);
  expect(await returned(async () => false, "@jest/globals")).toBe(false);
  expect(await returned(({ expect }) => expect(1).toBe(1), "mocha")).toBeUndefined();
});

it("counts the assertions of Node's assert, whose message quotes none of Greenbar's code", () => {
  const assert = watchAssert(nodeAssert);
  const before = assertionsMade();
  assert.strict.equal(1, 1);
  expect(() => assert(0)).toThrow(/^0 == true$/);
  expect(assertionsMade() - before).toBe(2);
  expect([assert.ok, assert.strict.strict, assert.AssertionError]).toEqual([
    assert,
    assert.strict,
    nodeAssert.AssertionError,
  ]);
});

it("marks the error of a call that ran out of time", async () => {
  await expect(new TimedCall(ignore).run(1, () => new Promise(ignore))).rejects.toMatchObject({ isTimeout: true });
});
