import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useReview } from "../cycles/use-review.tsx";
import { LIGHT_ICONS } from "../desk/results/verdict.tsx";
import { Icon } from "../ui/icon.tsx";
import type { Replay } from "./replay.ts";

/** So many lights are drawn on each side of the chosen one. The slider reaches the others. */
const REACH = 60;

/** A learner's runs. Each light comes on once that code has been run again. */
export function ReplayTimeline({ replay }: { replay: Replay }): JSX.Element {
  const strip = useRef<HTMLOListElement>(null);
  const chosen = replay.chosen.value;
  const count = replay.moments.length;
  const first = Math.max(0, chosen - REACH);
  const review = useReview(replay, () => replay.toReview);
  const isReviewOpen = review.dialog !== undefined;
  useEffect(() => {
    replay.isBeingReviewed.value = isReviewOpen;
  }, [replay, isReviewOpen]);
  useEffect(() => {
    strip.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [chosen]);
  return (
    <section class="timeline" aria-label="Timeline">
      <div class="timeline-row">
        <input
          type="range"
          aria-label="Place on the timeline"
          min={1}
          max={count}
          value={chosen + 1}
          onInput={({ currentTarget }) => replay.choose(currentTarget.valueAsNumber - 1)}
        />
        <ol class="lights" ref={strip}>
          {replay.moments.slice(first, chosen + REACH).map((moment, offset) => {
            const at = first + offset;
            const number = replay.numberAt(at);
            const light = replay.lights.value.get(at);
            return (
              <li key={moment}>
                <button
                  type="button"
                  class={`light ${light ?? "unknown"}`}
                  aria-label={`${number ? `Light ${number}` : "Handed in"}: ${light ?? "waiting"}`}
                  aria-current={at === chosen}
                  tabIndex={at === chosen ? 0 : -1}
                  onClick={() => replay.choose(at)}
                >
                  {light && <Icon name={LIGHT_ICONS[light]} />}
                </button>
              </li>
            );
          })}
        </ol>
        {replay.toReview.runs.length > 0 && review.button}
      </div>
      {review.dialog}
    </section>
  );
}
