import { expect, it } from "vitest";
import { writeTask } from "./write-task.ts";

it.each([
  ["none", []],
  ["three", ["a.ts", "b.ts", "c.ts"]],
  ["a long name", [`${"deep/".repeat(10)}a.ts`]],
  ["a backtick", ["n`b.md"]],
])("leaves out files that it cannot name: %s", (_, paths) => {
  expect(writeTask({ phase: "pass", paths }, false)).toBe("Write the least code that the tests ask for.");
});

it.each([undefined, "two\n\nlines", "test".repeat(20)])("does without the test's name when it is %j", (test) => {
  expect(writeTask({ phase: "test", paths: ["a.test.ts"], test }, false)).toBe(
    "In `a.test.ts`, ask for the next small thing in a test.",
  );
});

it("speaks of the program, where there is one", () => {
  expect(writeTask({ phase: "fail", paths: [] }, true)).toBe("Run the program, and read what the message says.");
});
