// A learner's own answer to every step of the course that the coach reviews, for bench/coach.mjs.
import { readFileSync } from "node:fs";
import { loadChapter } from "../../format/expand.ts";
import { needsReview } from "../../judge.ts";
import { asOwnAnswer, withComments } from "./rewrite.fixture.ts";

const read = (name) => readFileSync(`public/chapters/${name}`, "utf8");

export async function ownAnswers() {
  const { parts } = JSON.parse(read("index.json"));
  const answers = [];
  for (const id of parts.flatMap(({ chapters }) => chapters)) {
    const { steps } = await loadChapter(read(`${id}.md`), async (other) => read(`${other}.md`));
    for (const step of steps) {
      // The comment differs from step to step, so that no answer finds its own trials done.
      const files = withComments(asOwnAnswer(step.solution), step.id);
      if (needsReview(step, files))
        answers.push({ place: `${id}/${step.id}`, hasEdit: step.solution !== step.start, files });
    }
  }
  return answers;
}
