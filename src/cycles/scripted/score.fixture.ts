import { trialEngine } from "../../languages/typescript/engine.fixture.ts";
import { reviewCycles } from "../review-cycles.ts";

export const reviewOf = ({ runs, chapter }, options) => reviewCycles(runs, trialEngine, { chapter, ...options });

/**
 * Reviews each timeline on the real engine. A labelled cycle is right only if exactly one cycle ends among its runs,
 * and has its name. A cycle where there should be none counts as one more that is wrong.
 */
export async function score(timelines) {
  const tally = { runs: 0, labelled: 0, right: 0, misses: [] };
  for (const timeline of timelines) {
    const { cycles } = await reviewOf(timeline);
    tally.runs += timeline.runs.length;
    for (const [at, { kind, note, first }] of timeline.labels.entries()) {
      const end = timeline.labels[at + 1]?.first ?? timeline.runs.length;
      const found = cycles.filter(({ last }) => first <= last && last < end);
      if (kind) tally.labelled++;
      if (found.map((cycle) => cycle.kind).join() === (kind ?? "")) tally.right += kind ? 1 : 0;
      else {
        const said = found.map((cycle) => `${cycle.kind} ${cycle.first + 1}-${cycle.last + 1} (${cycle.evidence})`);
        tally.misses.push(`${timeline.title}, runs ${first + 1}-${end}: ${kind} ${note}, but ${said.join("; ")}`);
      }
    }
  }
  return { ...tally, share: tally.right / (tally.right + tally.misses.length) };
}
