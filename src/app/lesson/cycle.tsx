import type { JSX } from "preact";
import { CYCLE, epochOf } from "../../chapters/chapter.ts";
import { chapterHref } from "../base/route.ts";
import type { Lesson } from "./lesson.ts";

/** The five phases, with the step's own marked. Each leads to the epoch's step of that phase. */
export function Cycle({ lesson: { chapter, step } }: { lesson: Lesson }): JSX.Element {
  const epoch = epochOf(chapter, step);
  return (
    <ol class="cycle" aria-label="The cycle" hidden={step.phase === "kata"}>
      {CYCLE.map((phase) => {
        const target = phase === step.phase ? step : epoch.steps.find((other) => other.phase === phase);
        return (
          <li key={phase} class={phase} aria-current={phase === step.phase ? "step" : undefined}>
            {target ? <a href={chapterHref(chapter.id, target.id)}>{phase}</a> : <span>{phase}</span>}
          </li>
        );
      })}
    </ol>
  );
}
