import { afterEach, expect, it, vi } from "vitest";
import { engine, testFile } from "./engine.fixture.ts";

afterEach(() => vi.useRealTimers());

/** Runs the file with the supervisor's clock stopped, and moves that on by `ms` once the activity has begun. */
function runFor(ms, activity, text) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  let hasMoved = false;
  function onProgress(progress) {
    if (hasMoved || progress().activity !== activity) return;
    hasMoved = true;
    vi.advanceTimersByTime(ms);
  }
  return engine.runFiles({ "a.test.ts": text }, { onProgress });
}

it.each([
  ["SampleTest.testA", 4999, "green"],
  ["SampleTest.testA", 5000, "red"],
  ["Loading a.test.ts", 4999, "green"],
  ["Loading a.test.ts", 5000, "amber"],
])("when %s takes %i ms, the light is %s", async (activity, ms, light) => {
  const report = await runFor(ms, activity, testFile("testA() {}"));
  expect([report.light, JSON.stringify(report).includes("Ran out of time after 5 s")]).toEqual([light, ms === 5000]);
});
