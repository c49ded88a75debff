import { expect, it } from "vitest";
import { statusOfTest, wentWrong } from "../../../../reports/run-report.ts";
import { engine } from "../../engine.fixture.ts";
import { KATAS } from "./katas.fixture.ts";

it.each(Object.entries(KATAS))("%s: each test ends as its title says", async (_, { files }) => {
  const { tests, problems } = await engine.runFiles(files);
  const outcomeOf = (test) => (wentWrong(test) ? "fails" : statusOfTest(test) === "skipped" ? "skips" : undefined);
  const surprises = tests.filter((test) => outcomeOf(test) !== /^(fails|skips)\b/.exec(test.method)?.[0]);
  expect(problems).toEqual([]);
  expect(tests).not.toEqual([]);
  expect(surprises.map(({ method, faults }) => [method, faults])).toEqual([]);
});
