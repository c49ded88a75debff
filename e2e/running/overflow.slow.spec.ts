import { overflowingProgram } from "../../src/languages/typescript/faults/overflow.fixture.ts";
import { expect, test } from "../support/playground.ts";

test("an overflow in a flood of output is in view, and the result after it", async ({ app }) => {
  await app.openSandbox();
  await app.setTimeLimit(60);
  for (const place of ["last", "first"]) {
    await app.runFiles(overflowingProgram("String(error)", place));
    await app.expectLight("red", "1 run, 1 failed");
    await expect(app.output).toContainText(/lines above repeat×[\d,]{3,}/);
    await expect(app.output.getByText("RangeError: Maximum call stack size exceeded").last()).toBeInViewport();
    await expect(app.output.getByText("testSuite: 1 run, 1 failed")).toBeInViewport();
  }
});
