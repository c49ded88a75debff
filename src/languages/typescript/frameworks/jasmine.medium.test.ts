// How Jasmine's results read in Greenbar. `parity/` compares the outcomes with Jasmine's own.
import { expect, it } from "vitest";
import { engine } from "../engine.fixture.ts";

const run = (spec, settings = "{}", others = {}) =>
  engine.runFiles({ "spec/support/jasmine.json": settings, "spec/aSpec.js": spec, ...others });

it("reports every failed expectation of a test, each at its line", async () => {
  const { tests } = await run(`it("a", async () => {
    expect({ a: 1 }).toEqual({ a: 2 });
    expect(1).withContext("size").toBeGreaterThan(2);
    expectAsync(Promise.resolve()).toBeRejected();
  });`);
  expect(tests[0].faults).toMatchObject([
    { kind: "failure", message: "Expected $.a = 1 to equal 2.", expected: "{\n  a: 2\n}", location: { line: 2 } },
    { message: "size: Expected 1 to be greater than 2.", location: { line: 3 } },
    { message: expect.stringContaining("to be rejected"), location: { line: 4 } },
  ]);
});

it("is red for an expectation that fails after its test has ended", async () => {
  expect((await run('it("a", () => { setTimeout(() => expect(1).toBe(2), 5); });')).light).toBe("red");
});

it("warns of an expect with no matcher, and fails it where the settings ask", async () => {
  const spec = 'it("a", () => { expect(1); });';
  expect(await run(spec)).toMatchObject({ light: "green", warnings: [{ code: "no-matcher" }] });
  expect((await run(spec, '{ "env": { "failSpecWithNoExpectations": true } }')).light).toBe("red");
});

it("keeps its globals and its clock out of other files", async () => {
  const report = await run('it("a", () => { jasmine.clock().install(); expect(1).toBe(1); });', "{}", {
    "spec/bSpec.js": `import { it } from "@jest/globals";
      it("b", (done) => { expect([]).toHaveLength(0); setTimeout(done, 1); });`,
  });
  expect([report.light, report.summary]).toEqual(["green", "2 run, 0 failed"]);
});

it("refuses an empty group, as Jasmine has since version 4", async () => {
  const spec = 'describe("a", () => {}); it("b", () => expect(1).toBe(1));';
  const under = async (jasmine) =>
    (await run(spec, "{}", { "package.json": JSON.stringify({ devDependencies: { jasmine } }) })).light;
  expect([await under("^3.2.0"), await under("^5.0.0")]).toEqual(["green", "amber"]);
});
