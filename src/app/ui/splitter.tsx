import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

const [NARROWEST, WIDEST] = [16, 42];

interface SplitterProps {
  name: string;
  label: string;
  /** A percentage of the window. */
  width: Signal<number>;
  /** 1 if moving right widens the pane. */
  direction: 1 | -1;
}

/** The line between two panes, moved by dragging or by the arrow keys. */
export function Splitter({ name, label, width, direction }: SplitterProps): JSX.Element {
  const move = (percent: number): void => {
    width.value = Math.min(WIDEST, Math.max(NARROWEST, width.value + direction * percent));
  };
  return (
    <hr
      class={`splitter splitter-${name}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={WIDEST}
      aria-valuenow={Math.round(width.value)}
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
