// Puts the same few kinds of answer before the coach at every step of the course.
import { describe, expect, it } from "vitest";
import { hasEdit } from "../../chapter.ts";
import { coachingAt } from "../../checks.ts";
import { sweptChapters } from "../../course.fixture.ts";
import { isDone } from "../../judge.ts";
import { sentencesOf } from "../../verify/verify-coaching.ts";
import { verdictAt } from "../coach.fixture.ts";
import { withPairedSteps } from "../step-order.ts";
import { checkTypes } from "../types.fixture.ts";
import { asOwnAnswer, withComments, withUnusedHelper } from "./rewrite.fixture.ts";

const chapters = sweptChapters("first-steps", "xunit-19");

describe.each(chapters.filter(({ steps }) => steps.every(({ phase }) => phase !== "kata")))("$id", (chapter) => {
  const edits = chapter.steps.filter(hasEdit);

  /** The steps at which the answer gets a verdict that it should not, each with that verdict. */
  async function misjudged(steps, answerTo, isRight, arrivedAt = (step) => step.start) {
    const found = [];
    for (const step of steps) {
      const verdict = await verdictAt({ chapter, step }, answerTo(step), checkTypes, arrivedAt(step));
      if (!isRight(verdict)) found.push(`${step.id}: ${verdict.is} ${sentencesOf(verdict).join(" ")}`);
    }
    return found;
  }
  const isRefused = ({ is }) => is === "unmet" || is === "untouched";
  const isMet = ({ is }) => is === "met";

  it("has checks for each edit", () => {
    const isChecked = (step) =>
      withPairedSteps(chapter, step).some(({ id }) => coachingAt(chapter.coaching, id).checks.length > 0);
    expect(edits.filter((step) => !isChecked(step)).map(({ id }) => id)).toEqual([]);
  });

  it("refuses the starting code with a comment added", async () => {
    expect(await misjudged(edits, ({ start }) => withComments(start), isRefused)).toEqual([]);
  });

  it("refuses the learner's own code as they arrived with it", async () => {
    const own = ({ start }) => asOwnAnswer(start);
    expect(await misjudged(edits, own, isRefused, own)).toEqual([]);
  });

  it("refuses starting code that is changed, but not as the step asks", async () => {
    const busy = ({ start }) => {
      const files = withUnusedHelper(asOwnAnswer(start));
      return { ...files, "notes.ts": "console.clear;\n" };
    };
    expect(await misjudged(edits, busy, (verdict) => !isDone(verdict))).toEqual([]);
  });

  it("accepts the solution with its tests and its locals renamed", async () => {
    const steps = chapter.steps.filter((step) => hasEdit(step) || step.expectation);
    const own = ({ solution }) => withComments(asOwnAnswer(solution));
    expect(await misjudged(steps, own, isMet)).toEqual([]);
    expect(await misjudged(steps, own, isMet, ({ start }) => asOwnAnswer(start))).toEqual([]);
  });

  it("calls a learner ahead who arrives with the step done", async () => {
    const own = ({ solution }) => asOwnAnswer(solution);
    expect(await misjudged(edits, own, ({ is }) => is === "ahead", own)).toEqual([]);
  });
});
