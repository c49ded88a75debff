import { expect, it } from "vitest";
import { trialEngine } from "../languages/typescript/engine.fixture.ts";
import { countKinds } from "./cycle.ts";
import { reviewCycles } from "./review-cycles.ts";
import { inChapter } from "./scripted/chapters.fixture.ts";
import { fizzBuzz } from "./scripted/katas.fixture.ts";
import { scripted } from "./scripted/learner.fixture.ts";
import { reviewOf } from "./scripted/score.fixture.ts";

const kata = (script, chapter = fizzBuzz) => scripted("A kata", { chapter }, script);
const two = 'testTwo() { this.assertEquals("2", fizzBuzz(2)); }';
const twoCycles = (me) => me.run().edit('return "";', 'return "1";').test(two).edit('"1";', "String(turn);");
const kindsIn = ({ cycles }) => cycles.map(({ kind }) => kind);

it("gives plain data, with each cycle's runs, size and files", async () => {
  const review = await reviewOf(kata(twoCycles));
  expect(JSON.parse(JSON.stringify(review))).toEqual(review);
  expect(review.runs.map(({ light }) => light)).toEqual(["red", "green", "red", "green"]);
  expect(review.cycles[1]).toMatchObject({ first: 2, last: 3, size: { tests: 1, code: 1 } });
  expect(review.cycles[1].after["fizzbuzz.ts"]).toContain("String(turn)");
  expect(countKinds(review.cycles)).toMatchObject({ "test first": 2, "test after": 0 });
  expect(review.remarks).toEqual([]);
});

it("gives what it has when it is stopped, and runs nothing twice when it goes on", async () => {
  const [timeline, controller] = [kata(twoCycles), new AbortController()];
  const cache = { results: new Map(), unreached: new Map() };
  const onProgress = (done) => done === 3 && controller.abort();
  const stopped = await reviewOf(timeline, { cache, onProgress, signal: controller.signal });
  expect(stopped.cutShort).toEqual({ is: "stopped" });
  expect(stopped.runs).toHaveLength(3);

  const whole = await reviewOf(timeline, { cache });
  const refusing = { runFiles: () => expect.unreachable(), instrument: () => expect.unreachable() };
  expect(await reviewCycles(timeline.runs, refusing, { chapter: fizzBuzz, cache })).toEqual(whole);
});

it("says so when the engine fails, and blames no cycle on the learner", async () => {
  const broken = { runFiles: async () => ({ problems: [{ kind: "tool", message: "No compiler." }] }) };
  const review = await reviewCycles(kata(twoCycles).runs, broken);
  expect(review).toMatchObject({ cycles: [], cutShort: { is: "failed", message: "No compiler." } });
});

it("passes over a run whose files are damaged, and survives an endless loop", async () => {
  const { runs } = kata((me) => me.run().edit('return "";', "for (;;);").edit("for (;;);", 'return "1";'));
  runs.splice(1, 0, { ...runs[0], files: () => expect.unreachable() });
  const review = await reviewCycles(runs, trialEngine, { chapter: fizzBuzz, timeLimitMs: 1500 });
  expect(review.runs.map(({ light }) => light)).toEqual(["red", "amber", "red", "green"]);
  expect(kindsIn(review)).toEqual(["test first"]);
});

it("holds a read-only file to the exercise's own copy", async () => {
  const exercise = { ...fizzBuzz, readOnly: ["fizzbuzz.test.ts"] };
  const review = await reviewOf(kata((me) => me.edit('assertEquals("1"', 'assertEquals(""'), exercise));
  expect(review.runs[0].light).toBe("red");
});

it("numbers the runs of a part of a timeline as the whole does", async () => {
  const review = await reviewOf(kata(twoCycles), { skipped: 40 });
  expect(review.cycles[1].evidence).toContain("failed at run 43");
});

it("owns up when a test and its code came in one run", async () => {
  const review = await reviewOf(
    kata((me) => me.edit('return "";', 'return "1";').together(() => me.test(two).edit('"1";', "String(turn);"))),
  );
  expect(review.cycles[1]).toMatchObject({ kind: "test after", isDoubtful: true });
  expect(review.remarks).toEqual([{ cycle: 1, text: expect.stringContaining("Run between the two") }]);
});

it("lets a kata's acceptance tests show that a rewrite does more", async () => {
  const rewrite = (me) => me.edit('return "";', "return turn.toFixed();").edit("toFixed()", "toString()");
  expect((await reviewOf(kata(rewrite))).cycles[1]).toMatchObject({ kind: "refactoring", isDoubtful: true });
  const acceptance = {
    "a.test.ts": 'import { fizzBuzz } from "./fizzbuzz"; it("a", () => expect(fizzBuzz(1.5)).toBe("1.5"));',
  };
  const chapter = { ...fizzBuzz, steps: [{ ...fizzBuzz.steps[0], acceptance }] };
  expect(kindsIn(await reviewOf(kata(rewrite, chapter)))).toEqual(["test first", "code with no test"]);
});

it("does not take a short edit that matches the chapter's for an applied solution, unless it came too fast", async () => {
  const timeline = scripted("Short", inChapter("money-3"), (me) => me.apply("different-test").apply("different-pass"));
  timeline.runs[0].stepId = "different-pass";
  const typed = await reviewOf(timeline);
  expect(typed).toMatchObject({ cycles: [{ kind: "test first", isDoubtful: true }], appliedStepIds: [] });
  timeline.runs[1].at = timeline.runs[0].at + 500;
  expect((await reviewOf(timeline)).appliedStepIds).toEqual(["different-pass"]);
});
