import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { foldRepeats } from "../../../reports/fold-repeats.ts";
import type { OutputLine } from "../../../reports/run-report.ts";
import { SCROLL_STOP } from "../../ui/scroll-stop.ts";

/** Lines are laid out a block at a time, and only when the block is in view. */
const BLOCK = 100;

export function OutputView({ lines }: { lines: readonly OutputLine[] }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const content = useMemo(() => {
    const folded = foldRepeats(lines);
    return Array.from({ length: Math.ceil(folded.length / BLOCK) }, (_, index) => (
      <div class={(index + 1) * BLOCK < folded.length ? "output-block" : ""}>
        {folded.slice(index * BLOCK, (index + 1) * BLOCK).map(({ stream, text, times }) => (
          <div class={stream}>
            {text || " "}
            {times > 1 && <span class="tag">×{times.toLocaleString("en")}</span>}
          </div>
        ))}
      </div>
    ));
  }, [lines]);
  useLayoutEffect(() => {
    if (lines.length > 0) scroller.current?.scrollTo(0, scroller.current.scrollHeight);
  }, [lines]);
  return (
    <>
      <h2>Output</h2>
      <div class="output-lines" ref={scroller} {...(lines.length > 0 && SCROLL_STOP)}>
        {lines.length > 0 ? content : <p class="quiet">What your code prints shows here.</p>}
      </div>
    </>
  );
}
