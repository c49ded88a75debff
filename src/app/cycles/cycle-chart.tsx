// The picture of a timeline: the cycles along the top, the size of each step below them, then the lights and the time.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { CycleReview } from "../../cycles/cycle.ts";
import type { Light } from "../../reports/run-report.ts";
import { counted, LIGHT_WORDS } from "../../reports/wording.ts";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";
import { type ChartLayout, layOut, ROOM } from "./chart-layout.ts";
import { durationText, KIND_NAMES } from "./wording.ts";

/** Heights within the drawing, in pixels from its top. */
const Y = { barsTop: 8, barsFoot: 64, band: 67, bandHeight: 18, time: 101, all: 107 };
/** A bar reaches the top at this many lines, or at the biggest step if that is bigger. */
const FULL_BAR_LINES = 10;
const TIME_LABEL_ROOM = 110;

/** Each is drawn from its centre. */
const SHAPES: Record<Light, string> = {
  green: "m-3.5 0l2.5 3l4.5-6",
  red: "m-3-3l6 6m0-6l-6 6",
  amber: "m0-3.5l3.5 6.5h-7z",
  none: "m-3 0h6",
};
const LIGHTS = Object.keys(SHAPES) as Light[];

interface ChartProps {
  review: CycleReview;
  chosen: number | undefined;
  onChoose(cycle: number): void;
}

export function CycleChart({ review, chosen, onChoose }: ChartProps): JSX.Element {
  const { runs, cycles } = review;
  const box = useRef<HTMLDivElement>(null);
  const available = useSignal(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => (available.value = Math.floor(entry?.contentRect.width ?? 0)));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const layout = useMemo(() => layOut(runs, cycles, available.value), [review, available.value]);
  const drawing = useMemo(() => <Drawing review={review} layout={layout} />, [layout]);
  const lights = LIGHTS.filter((light) => runs.some((run) => run.light === light));
  return (
    <figure class="cycle-chart">
      <div class="cycle-chart-scroll" ref={box} {...SCROLL_STOP}>
        <div class="cycle-marks" style={{ width: `${layout.width}px` }}>
          {cycles.map(({ kind, first, last }, at) => {
            const [from = 0, to = 0] = [layout.spans[first]?.from, layout.spans[last]?.to];
            return (
              <button
                type="button"
                class="cycle-mark"
                data-kind={kind}
                aria-current={at === chosen}
                // The list below has the same cycles, and is the way for a keyboard.
                tabIndex={-1}
                style={{ left: `${from + 1}px`, width: `${to - from - 2}px` }}
                onClick={() => onChoose(at)}
              >
                <b>{at + 1}</b> {KIND_NAMES[kind]}
              </button>
            );
          })}
        </div>
        {drawing}
      </div>
      <figcaption>
        {lights.map((light) => (
          <span>
            <svg width="14" height="14" aria-hidden="true">
              <rect class={`chart-band ${light}`} width="14" height="14" rx="3" />
              <path class={`chart-shape ${light}`} d={`M7 7${SHAPES[light]}`} />
            </svg>
            {LIGHT_WORDS[light]}
          </span>
        ))}
        {(["tests", "code"] as const).map((side) => (
          <span>
            <svg width="9" height="14" aria-hidden="true">
              <path class={`chart-bars ${side}`} d="M1 1h7v12h-7z" />
            </svg>
            Lines of {side} changed
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

/** All the marks of one kind are one path, so that a thousand runs cost no more elements than ten. */
function Drawing({ review: { runs }, layout }: { review: CycleReview; layout: ChartLayout }): JSX.Element {
  const placed = runs.map((run, index) => {
    const { from, to } = layout.spans[index] as ChartLayout["spans"][number];
    return { ...run, from, to, middle: (from + to) / 2 };
  });
  const most = runs.reduce((lines, { size }) => Math.max(lines, size.tests + size.code), FULL_BAR_LINES);
  const heightOf = (lines: number): number =>
    lines === 0 ? 0 : Math.max(3, ((Y.barsFoot - Y.barsTop) * lines) / most);
  const bar = (middle: number, below: number, lines: number): string =>
    lines === 0 ? "" : `M${middle - 3.5} ${Y.barsFoot - heightOf(below)}h7v${-heightOf(lines)}h-7z`;
  const biggest = placed.find(({ size }) => size.tests + size.code === most);
  let labelledTo = 0;
  const timed = placed.filter(({ from }) => {
    const isFree = from >= labelledTo && from + TIME_LABEL_ROOM / 2 < layout.width;
    if (isFree) labelledTo = from + TIME_LABEL_ROOM;
    return isFree;
  });
  const counts = LIGHTS.map((light) => `${runs.filter((run) => run.light === light).length} ${light}`);
  return (
    <svg
      width={layout.width}
      height={Y.all}
      role="img"
      aria-label={`${counted(runs.length, "run")}: ${counts.join(", ")}`}
    >
      <path class="chart-bars code" d={placed.map(({ middle, size }) => bar(middle, 0, size.code)).join("")} />
      <path
        class="chart-bars tests"
        d={placed.map(({ middle, size }) => bar(middle, size.code, size.tests)).join("")}
      />
      {biggest && (
        <text x={biggest.middle - 8} y={Y.barsTop + 9} text-anchor="end">
          {most}
        </text>
      )}
      {LIGHTS.map((light) => {
        const lit = placed.filter((run) => run.light === light);
        const bands = lit.map(({ from, to }) => `M${from + 0.5} ${Y.band}H${to - 0.5}v${Y.bandHeight}H${from + 0.5}z`);
        const shapes = lit.map(({ middle }) => `M${middle} ${Y.band + Y.bandHeight / 2}${SHAPES[light]}`);
        return (
          <>
            <path class={`chart-band ${light}`} d={bands.join("")} />
            <path class={`chart-shape ${light}`} d={shapes.join("")} />
          </>
        );
      })}
      {layout.pauses.map(({ from, ms }) => (
        <>
          <path class="chart-pause" d={`M${from + 4} ${Y.band + Y.bandHeight / 2}h${ROOM.pause - 8}`} />
          <text x={from + ROOM.pause / 2} y={Y.band} text-anchor="middle">
            {durationText(ms)}
          </text>
        </>
      ))}
      {timed.map(({ from, at }, index) => {
        const time = new Date(at).toLocaleTimeString([], { timeStyle: "short" });
        const isRepeat = Math.floor(at / 60_000) === Math.floor((timed[index - 1]?.at ?? 0) / 60_000);
        return isRepeat ? null : (
          <text x={from} y={Y.time}>
            {time}
          </text>
        );
      })}
    </svg>
  );
}
