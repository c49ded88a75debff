// What a kata's verdict says is still to do.
import { expect, it } from "vitest";
import { kataGoal } from "./goal.ts";

const step = { acceptance: {}, reference: { faulty: [{}, {}] } };
const enough = { tests: [{ is: "right" }], catches: ["testA", "testA"] };
const goalAt = (audit, own, acceptance) =>
  kataGoal(step, { audit, report: { light: own }, acceptance: { light: acceptance } });

it("asks for good tests to be made to pass only while they fail", () => {
  expect(goalAt(enough, "red", "red")).toContain("Now make them pass");
  expect(goalAt(enough, "green", "red")).toContain("they pass, but your code still misses something");
});

it("gives no count of catches for tests that could not be tried", () => {
  const untried = { tests: [], catches: [null, null], trouble: "a.test.ts:1: Unexpected token." };
  expect(goalAt(untried, "amber", "red")).toContain("Not yet: your tests could not be tried.");
});

it("counts the catches where only some of the tests could be tried", () => {
  const partly = { tests: [{ is: "right" }], catches: ["testA", null], trouble: "b.test.ts:1: Unexpected token." };
  expect(goalAt(partly, "amber", "red")).toBe("Not yet: your tests catch 1 of 2 faulty versions.");
});
