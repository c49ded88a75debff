import { expect, it } from "vitest";
import { chapterTimelines } from "./chapters.fixture.ts";
import { kataTimelines } from "./katas.fixture.ts";
import { score } from "./score.fixture.ts";

it("names at least 95% of the scripted cycles as they were labelled", { timeout: 480_000 }, async () => {
  const tally = await score([...kataTimelines, ...chapterTimelines]);
  console.log(tally);
  expect(tally.labelled).toBe(89);
  expect(tally.share, tally.misses.join("\n")).toBeGreaterThanOrEqual(0.95);
});
