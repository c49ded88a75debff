import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useService } from "../base/services.ts";
import { Runs } from "../desk/runs.ts";
import { IconButton } from "../ui/icon.tsx";
import { Insight } from "./insight.ts";

/** So many steps are drawn on each side of the present one. */
const REACH = 100;
/** Deeper calls are indented no further, and show their depth as a number. */
const DEEPEST = 10;
const ARROWS = { call: "→", return: "←", throw: "✗" } as const;

/** The calls of one test, to step through. The editor shows the line of each. `children` are further buttons. */
export function TraceView({ children }: { children?: ComponentChildren }): JSX.Element | null {
  const runs = useService(Runs);
  const insight = useService(Insight);
  const list = useRef<HTMLOListElement>(null);
  const at = insight.traceAt.value;
  const shown = insight.tracing.value;
  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[aria-current="step"]');
    if (row) list.current?.scrollTo(0, row.offsetTop - list.current.clientHeight / 2);
  }, [at]);
  if (!shown) return null;
  const { titles, place, result, refusal, isUnderWay } = shown;
  const steps = result?.steps ?? [];
  const first = Math.max(0, at - REACH);
  return (
    <section class="insight trace" aria-label="Trace">
      <header>
        <select
          aria-label="Test to trace"
          value={place ?? ""}
          onChange={({ currentTarget: { value } }) =>
            insight.startTrace(() => (value === "" ? undefined : Number(value)))
          }
        >
          {runs.lastReport.value?.mode === "program" && <option value="">The whole program</option>}
          {titles.map((title, index) => (
            <option value={index}>{title}</option>
          ))}
        </select>
        {children}
        <IconButton icon="cross" label="Close the trace" onClick={() => insight.close("tracing")} />
      </header>
      {steps.length > 0 && (
        <div class="run-picker">
          <IconButton icon="left" label="Earlier" onClick={() => insight.moveInTrace(at - 1)} />
          <input
            type="range"
            aria-label="Place in the trace"
            aria-valuetext={steps[at]?.text}
            min={1}
            max={steps.length}
            value={at + 1}
            onInput={({ currentTarget }) => insight.moveInTrace(currentTarget.valueAsNumber - 1)}
          />
          <IconButton icon="right" label="Later" onClick={() => insight.moveInTrace(at + 1)} />
          <span class="quiet">
            {at + 1} of {steps.length}
          </span>
        </div>
      )}
      <p class="quiet" aria-live="polite">
        {isUnderWay ? "Tracing…" : refusal}
        {result?.isCut && "The trace reached its limit, and stops there. "}
        {result?.isFaithful === false && "It came out otherwise than in the last run. It may lean on another test."}
      </p>
      <ol class="trace-steps" ref={list}>
        {steps.slice(first, at + REACH).map(({ kind, depth, text }, offset) => (
          <li key={first + offset} class={kind} aria-current={first + offset === at ? "step" : undefined}>
            <button
              type="button"
              tabIndex={first + offset === at ? 0 : -1}
              title={text}
              style={{ "--depth": Math.min(depth, DEEPEST) }}
              onClick={() => insight.moveInTrace(first + offset)}
            >
              <span aria-hidden="true">{ARROWS[kind]}</span> {text}
              {depth > DEEPEST && <span class="tag">depth {depth}</span>}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
