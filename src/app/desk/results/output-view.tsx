import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { foldRepeats } from "../../../reports/fold-repeats.ts";
import type { OutputLine } from "../../../reports/run-report.ts";
import { SCROLL_STOP } from "../../ui/scroll-stop.ts";
import { StackLine } from "./stack-line.tsx";

/** Lines are laid out a block at a time, and only when the block is in view. */
const BLOCK = 100;

interface OutputProps {
  lines: readonly OutputLine[];
  /** Buttons beside the heading. */
  children?: ComponentChildren;
}

export function OutputView({ lines, children }: OutputProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const content = useMemo(() => {
    const folded = foldRepeats(lines);
    return Array.from({ length: Math.ceil(folded.length / BLOCK) }, (_, index) => (
      <div class={(index + 1) * BLOCK < folded.length ? "output-block" : ""}>
        {folded.slice(index * BLOCK, (index + 1) * BLOCK).map(({ stream, text, times }) => (
          <div class={stream}>
            <StackLine text={text} />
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
      <header>
        <h2>Output</h2>
        {children}
      </header>
      <div class="output-lines" ref={scroller} {...(lines.length > 0 && SCROLL_STOP)}>
        {lines.length > 0 ? content : <p class="quiet">What your code prints shows here.</p>}
      </div>
    </>
  );
}
