import { expect, it } from "vitest";
import { engine, testFile } from "../../languages/typescript/engine.fixture.ts";
import { DEMO_STAGES, DEMO_TEST, demoCode } from "./demo-cycle.ts";

it.each(DEMO_STAGES)("the home page shows the real result of $name", async (stage) => {
  const test = testFile(DEMO_TEST, 'import { double } from "./double";');
  const report = await engine.runFiles({ "double.test.ts": test, "double.ts": demoCode(stage) });
  expect([report.light, report.summary]).toEqual([stage.light, stage.summary]);
});
