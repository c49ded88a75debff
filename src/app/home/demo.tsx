// A small picture of the desk that goes once round the cycle. It is over within five seconds, and can be stepped by hand.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Bar } from "../desk/results/verdict.tsx";
import { DEMO_STAGES, DEMO_TEST, type DemoStage, demoCode } from "./demo-cycle.ts";

const STAGE_MS = 2400;

function coloured(code: string): ComponentChildren {
  return code
    .split(/\b(export|function|return|this|\d+)\b/)
    .map((piece, at) => (at % 2 ? <span class={/\d/.test(piece) ? "number" : "keyword"}>{piece}</span> : piece));
}

export function Demo(): JSX.Element {
  const at = useSignal(0);
  const timers = useRef<ReturnType<typeof setTimeout>[]>([]);
  const stopPlaying = (): void => timers.current.forEach(clearTimeout);
  useEffect(() => {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return undefined;
    timers.current = DEMO_STAGES.map((_, index) => setTimeout(() => (at.value = index), index * STAGE_MS));
    return stopPlaying;
  }, []);
  function show(index: number): void {
    stopPlaying();
    at.value = index;
  }

  const stage = DEMO_STAGES[at.value] as DemoStage;
  const [first, changed, last] = demoCode(stage).split("\n");
  return (
    <figure class="demo" aria-label="One trip round the cycle">
      <div class="demo-desk">
        <p>double.test.ts</p>
        <pre>{coloured(DEMO_TEST)}</pre>
        <p>double.ts</p>
        <pre>
          {coloured(`${first}\n`)}
          <mark key={stage}>{coloured(`${changed}`)}</mark>
          {last}
        </pre>
        <div class="verdict" data-shade={stage.light}>
          <Bar light={stage.light} aside={undefined} summary={stage.summary} />
        </div>
      </div>
      <figcaption>
        {DEMO_STAGES.map(({ name }, index) => (
          <label key={name}>
            <input type="radio" name="demo" checked={index === at.value} onChange={() => show(index)} />
            {name}
          </label>
        ))}
        <p>{stage.words}</p>
      </figcaption>
    </figure>
  );
}
