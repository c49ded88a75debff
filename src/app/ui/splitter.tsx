import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { USUAL_WIDTHS } from "../base/preferences.ts";

const [NARROWEST, WIDEST] = [16, 42];

type PaneName = keyof typeof USUAL_WIDTHS;

/** A pane's width in CSS, given the user's setting. */
export function paneWidth(name: PaneName, percent: number): string {
  const usual = USUAL_WIDTHS[name];
  return percent === usual.percent ? `clamp(${NARROWEST}%, ${usual.mostPixels}px, ${percent}%)` : `${percent}%`;
}

/** The same width, as a percentage of the window as it is now. */
function shownPercent(name: PaneName, percent: number): number {
  const usual = USUAL_WIDTHS[name];
  const most = Math.max(NARROWEST, (100 * usual.mostPixels) / innerWidth);
  return percent === usual.percent ? Math.min(percent, most) : percent;
}

interface SplitterProps {
  name: PaneName;
  label: string;
  /** A percentage of the window. */
  width: Signal<number>;
  /** 1 if moving right widens the pane. */
  direction: 1 | -1;
}

/** The line between two panes, moved by dragging or by the arrow keys. */
export function Splitter({ name, label, width, direction }: SplitterProps): JSX.Element {
  const move = (percent: number): void => {
    if (percent === 0) return;
    width.value = Math.min(WIDEST, Math.max(NARROWEST, shownPercent(name, width.value) + direction * percent));
  };
  return (
    <hr
      class={`splitter splitter-${name}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={WIDEST}
      aria-valuenow={Math.round(shownPercent(name, width.value))}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget: line, pointerId, clientX }) => {
        const { left, right } = line.getBoundingClientRect();
        if (line.hasPointerCapture(pointerId)) move((100 * (clientX - (left + right) / 2)) / innerWidth);
      }}
      onKeyDown={({ key }) => move({ ArrowLeft: -2, ArrowRight: 2 }[key] ?? 0)}
    />
  );
}
