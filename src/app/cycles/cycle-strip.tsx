// While a kata is under way, this shows which part of the cycle comes next.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type LitRun, type Turn, turnAfter } from "../../cycles/turn.ts";
import type { Files } from "../../workspace/files.ts";

const TURNS: [Turn, string][] = [
  ["test", "Write a test"],
  ["pass", "Make it pass"],
  ["refactor", "Refactor, or next test"],
];

export function CycleStrip({ runs, start }: { runs: readonly LitRun[]; start: Files }): JSX.Element {
  const now = useMemo(() => turnAfter(runs, start), [runs, start]);
  return (
    <fieldset class="cycle-strip" aria-label="Where you are in the cycle">
      {TURNS.map(([turn, words]) => (
        <span data-turn={turn} aria-current={turn === now ? "step" : undefined}>
          {words}
        </span>
      ))}
    </fieldset>
  );
}
