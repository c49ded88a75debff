// How many defects in a green step's own lines does the coach refuse? docs/coach.md gives the figure that this prints.
import { afterAll, expect, it } from "vitest";
import { expectsGreen, hasEdit } from "../../chapter.ts";
import { sweptChapters } from "../../course.fixture.ts";
import { isDone } from "../../judge.ts";
import { run, verdictAt } from "../coach.fixture.ts";
import { checkTypes } from "../types.fixture.ts";
import { defectsOf } from "./defects.fixture.ts";
import { UNASKED } from "./unasked.fixture.ts";

const totals = { inserted: 0, "under a green bar": 0, accepted: 0 };
afterAll(() => console.info(totals));

const isGreenEdit = (step) => hasEdit(step) && expectsGreen(step) && step.phase !== "kata";

it.each(sweptChapters("money-1", "xunit-19").filter(({ steps }) => steps.some(isGreenEdit)))(
  "$id accepts no defect but those that its text does not speak of",
  async (chapter) => {
    const accepted = [];
    for (const step of chapter.steps.filter(isGreenEdit)) {
      for (const { words, files } of await defectsOf(chapter, step)) {
        totals.inserted++;
        if ((await run(files, chapter.program)).light === "green") totals["under a green bar"]++;
        if (isDone(await verdictAt({ chapter, step }, files, checkTypes))) accepted.push(`${step.id}: ${words}`);
      }
    }
    totals.accepted += accepted.length;
    expect(accepted).toEqual(Object.keys(UNASKED[chapter.id] ?? {}));
  },
  300_000,
);
