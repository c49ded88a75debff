import { describe, expect, it } from "vitest";
import { applySplices } from "../../../workspace/splices.ts";
import { hasEdit } from "../../chapter.ts";
import { coachingAt } from "../../checks.ts";
import { course, sweptChapters } from "../../course.fixture.ts";
import { edited, run, stepAt } from "../coach.fixture.ts";
import { Coach } from "../coach.ts";
import { handOverStep } from "../going-on.ts";
import { stepsBefore } from "../step-order.ts";

const byId = (id) => course.find((chapter) => chapter.id === id);

/** Chapter 12 ends on a fake, and the text of chapter 13 builds on the very number that it returns. */
const NO_WAY_ON = {
  "a fake of another example": [
    "The chapter's own tests do not all pass on it. testPlus fails: Expected 7 USD but got 11 USD.",
  ],
};

function handOverTo(next) {
  const earlier = byId(next.earlierIds.at(-1));
  const [end, coach] = [handOverStep(earlier, next), new Coach(earlier, async () => next)];
  return { earlier, end, lacks: (files) => coach.whatIsLacking(end, files, run) };
}

describe.each(sweptChapters("money-5", "xunit-20").filter(({ earlierIds }) => earlierIds.length > 0))("$id", (next) => {
  const { earlier, end, lacks } = handOverTo(next);
  const edits = [end, ...stepsBefore(earlier, end)].filter(hasEdit);

  it("takes the last chapter's solution, and each other right answer to its last edit", async () => {
    expect(await lacks(end.solution)).toEqual([]);
    for (const { kind, title, splices } of coachingAt(earlier.coaching, edits[0].id).answers)
      if (kind === "right")
        expect(await lacks(applySplices(edits[0].solution, splices)), title).toEqual(NO_WAY_ON[title] ?? []);
  });

  it("refuses code from before the last chapter's first edit", async () => {
    expect(await lacks(edits.at(-1).start)).not.toEqual([]);
  });
});

it.each([
  ["money-2", (files) => edited(files, [["dollar.ts", /\*= \w+/, "= 12"]]), /^Twice the price should give twice/],
  ["money-5", (files) => edited(files, [["dollar.ts", /private /, ""]]), /private/],
  ["money-5", (files) => ({ ...files, "dollar.ts": `${files["dollar.ts"]}}` }), /not end on a green bar. dollar.ts:\d/],
  ["money-4", (files) => ({ ...files, ...testsOf("money-3") }), /^At ".+": The new test should call equals/],
])("says what is lacking for %s (%#)", async (id, change, sentence) => {
  const { end, lacks } = handOverTo(byId(id));
  expect((await lacks(change(end.solution))).join(" ")).toMatch(sentence);
});

function testsOf(id) {
  const { start } = stepAt(`${id}/${byId(id).steps[0].id}`).step;
  return Object.fromEntries(Object.entries(start).filter(([path]) => path.includes(".test.")));
}
