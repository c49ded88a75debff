import { expect, it } from "vitest";
import { heldOutTimelines } from "./held-out.fixture.ts";
import { score } from "./score.fixture.ts";

it("names at least 95% of the second set of scripted cycles as they were labelled", { timeout: 480_000 }, async () => {
  const tally = await score(heldOutTimelines);
  console.log(tally);
  expect(tally.labelled).toBe(29);
  expect(tally.share, tally.misses.join("\n")).toBeGreaterThanOrEqual(0.95);
});
