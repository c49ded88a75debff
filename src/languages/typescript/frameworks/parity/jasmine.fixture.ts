// Where Jasmine's rules differ from Jest's.

export const JASMINE_KATAS = {
  "Jasmine's rules": {
    tool: "jasmine",
    files: {
      "spec/support/jasmine.json": '{ "spec_dir": "spec", "spec_files": ["**/*_spec.js"] }',
      "spec/crate_spec.js": `class Crate { constructor(size) { this.size = size; } }
describe("a crate", function () {
  it("fails as a plain object", function () { expect(new Crate(2)).toEqual({ size: 2 }); });
  it("fails with a stray key", function () { expect({ size: 2, lid: undefined }).toEqual({ size: 2 }); });
  it("fails on a part of the message", function () {
    expect(function () { throw new Error("too big by far"); }).toThrowError("too big");
  });
  it("fails though the failure is in a try", function () { try { expect(1).toBe(2); } catch {} });
  it("fails by fail", function () { fail("no"); });
  it("fails with a context", function () { expect(1).withContext("size").not.toBe(1); });
  it("fails by done", function (done) { done(false); });
  it("fails with done and a promise", async function (done) { done(); });
  it("fails on a promise", async function () { await expectAsync(Promise.resolve(1)).toBeRejected(); });
  it("fails with a matcher of Jest's", function () { expect([]).toHaveLength(0); });
  it("skips itself", function () { pending("later"); });
  it("skips with no body");
  it("may return false", function () { expect().nothing(); return false; });
});
`,
      "spec/lamp_spec.js": `const lamp = { on() { return "real"; }, get watts() { return 5; } };
describe("a lamp", function () {
  const order = [];
  beforeAll(function () {
    this.room = "hall";
    jasmine.addMatchers({ toBeLit: () => ({ compare: (actual) => ({ pass: actual === "lit" }) }) });
  });
  beforeEach(function () { this.bulbs = (this.bulbs ?? 0) + 1; });
  afterEach(() => { order.push("first"); });
  afterEach(() => { order.push("second"); });
  it("has its own matchers", function () {
    expect(true).toBeTrue();
    expect([{ watts: 5 }]).toContain({ watts: 5 });
    expect({ a: 3, b: [1, 2] }).toEqual({ a: jasmine.any(Number), b: jasmine.arrayWithExactContents([2, 1]) });
    expect("lit").toBeLit();
  });
  it("has a new this for each test", function () { expect([this.room, this.bulbs]).toEqual(["hall", 1]); });
  it("runs after hooks last first", function () { expect(order.slice(0, 2)).toEqual(["second", "first"]); });
  it("spies", function () {
    expect(spyOn(lamp, "on")()).toBeUndefined();
    lamp.on.and.returnValue(1);
    spyOnProperty(lamp, "watts").and.returnValue(9);
    const fuse = jasmine.createSpyObj("fuse", { blow: 2 });
    expect([lamp.on("x"), lamp.watts, fuse.blow(), lamp.on.calls.count()]).toEqual([1, 9, 2, 2]);
    expect(fuse.blow).toHaveBeenCalledOnceWith();
  });
  it("has lost the last test's spies", function () { expect(lamp.on()).toBe("real"); });
  describe("with a group's spy", function () {
    beforeAll(function () { spyOn(lamp, "on").and.callThrough(); });
    it("calls it", function () { lamp.on(); });
    it("still has it", function () { expect(lamp.on).toHaveBeenCalledTimes(1); });
  });
  it("has lost the group's spy", function () { expect(jasmine.isSpy(lamp.on)).toBeFalse(); });
  it("awaits", async function () { await expectAsync(Promise.reject(new Error("x"))).withContext("fuse").toBeRejectedWithError("x"); });
  it("has a clock", function () {
    const tick = jasmine.createSpy("tick");
    jasmine.clock().install();
    jasmine.clock().mockDate(new Date(1000));
    setTimeout(tick, 500);
    jasmine.clock().tick(501);
    expect([tick.calls.count(), Date.now()]).toEqual([1, 1501]);
    jasmine.clock().uninstall();
  });
});
describe("a failed expectation in a hook", function () {
  let hasRun = false;
  describe("before each", function () {
    beforeEach(function () { expect(1).toBe(2); });
    it("fails its test", function () { hasRun = true; });
  });
  it("lets the test run", function () { expect(hasRun).toBeTrue(); });
  it("fails with another group's matcher", function () { expect("lit").toBeLit(); });
});
`,
    },
  },
  "Jasmine's helpers": {
    tool: "jasmine",
    files: {
      "spec/support/jasmine.json": '{ "spec_dir": "spec", "spec_files": ["*_spec.js"], "helpers": ["helpers/*.js"] }',
      "spec/helpers/even.js": `jasmine.DEFAULT_TIMEOUT_INTERVAL = 300;
beforeAll(() => jasmine.addMatchers({ toBeEven: () => ({ compare: (n) => ({ pass: n % 2 === 0 }) }) }));
beforeEach(function () { this.two = 2; });`,
      "spec/a_spec.js":
        'describe("a", () => { it("has the matcher", function () { expect(this.two).toBeEven(); }); });',
      "spec/b_spec.js": `describe("b", () => {
  it("has it too", function () { expect(this.two).toBeEven(); });
  it("fails at the helper's limit", (done) => { setTimeout(done, 900); });
});`,
    },
  },
  "Jasmine's failure outside a test": {
    tool: "jasmine",
    files: {
      "spec/support/jasmine.json": '{ "spec_dir": "spec", "spec_files": ["**/*_spec.js"] }',
      "spec/shelf_spec.js": `describe("a shelf", function () {
  beforeAll(function () { expect(1).toBe(2); });
  it("passes, in a run that fails", function () { expect(1).toBe(1); });
});
`,
    },
  },
};
