// Where each run goes across the chart. Time is drawn to scale, except that a long pause is squeezed, and that each
// run and each cycle gets the room that it needs to be seen.
import { type Cycle, LONG_PAUSE_MS, type ReviewedRun } from "../../cycles/cycle.ts";

/** In pixels. */
export const ROOM = { run: 11, cycle: 70, pause: 44, edge: 10 };

export interface ChartLayout {
  width: number;
  /** Each run's stretch leads up to it, and is the time in which its change was made. */
  spans: { from: number; to: number }[];
  pauses: { from: number; ms: number }[];
}

export function layOut(
  runs: readonly Pick<ReviewedRun, "at">[],
  cycles: readonly Pick<Cycle, "first" | "last">[],
  available: number,
): ChartLayout {
  const gaps = runs.map(({ at }, index) => Math.max(0, at - (runs[index - 1]?.at ?? at)));
  const least = runs.map(() => ROOM.run);
  for (const { first, last } of cycles)
    least.fill(Math.max(ROOM.run, ROOM.cycle / (last - first + 1)), first, last + 1);
  const times = gaps.map((gap) => (gap < LONG_PAUSE_MS ? gap + 1 : 1));
  const fixed = 2 * ROOM.edge + ROOM.pause * gaps.filter((gap) => gap >= LONG_PAUSE_MS).length;
  const widthsAt = (scale: number): number[] => times.map((ms, index) => Math.max(least[index] ?? 0, ms * scale));

  // The scale that just fills the chart is found by halving. If that is too fine to show time, the chart scrolls.
  let [low, high] = [0, available];
  for (let turn = 0; turn < 40; turn++) {
    const scale = (low + high) / 2;
    if (widthsAt(scale).reduce((sum, width) => sum + width, fixed) > available) high = scale;
    else low = scale;
  }
  const layout: ChartLayout = { width: ROOM.edge, spans: [], pauses: [] };
  for (const [index, width] of widthsAt(Math.max(low, ROOM.run / 60_000)).entries()) {
    const ms = gaps[index] as number;
    if (ms >= LONG_PAUSE_MS) {
      layout.pauses.push({ from: layout.width, ms });
      layout.width += ROOM.pause;
    }
    layout.spans.push({ from: layout.width, to: layout.width + width });
    layout.width += width;
  }
  return { ...layout, width: Math.floor(layout.width + ROOM.edge) };
}
