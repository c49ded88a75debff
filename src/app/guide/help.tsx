import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { hasSolution } from "../../chapters/chapter.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Lazy } from "../ui/lazy.tsx";
import { Prose } from "../ui/prose.tsx";

const loadExtras = () => import("./extras.ts");

/** Help in growing measure: a hint at a time, then the change, then the solution beside the learner's code. */
export function Help({ lesson }: { lesson: Lesson }): JSX.Element {
  const preferences = useService(Preferences);
  const { hints, start, solution, phase } = lesson.step;
  const hintsShown = useSignal(0);
  const compares = useSignal(false);
  // A kata's whole answer must not show just because the last step's change was open.
  const showsKata = useSignal(false);
  const showsChange = phase === "kata" ? showsKata : preferences.showsChange;
  const close = (): void => {
    compares.value = false;
  };
  return (
    <>
      <div class="hints" aria-live="polite">
        {hints.slice(0, hintsShown.value).map((hint) => (
          <Prose key={hint} text={hint} />
        ))}
        {hintsShown.value < hints.length && (
          <button type="button" class="link" onClick={() => hintsShown.value++}>
            {hintsShown.value === 0 ? "Show a hint" : "Show another hint"}
          </button>
        )}
      </div>
      {solution !== start && (
        <details
          class="fold"
          open={showsChange.value}
          onToggle={(event) => (showsChange.value = event.currentTarget.open)}
        >
          <summary>{phase === "kata" ? "One solution" : "The change"}</summary>
          <Lazy load={loadExtras}>{({ FilesDiff }) => <FilesDiff before={start} after={solution} />}</Lazy>
        </details>
      )}
      <button
        type="button"
        class="link compare-mine"
        hidden={!hasSolution(lesson.step)}
        aria-haspopup="dialog"
        onClick={() => (compares.value = true)}
      >
        Compare my code with the solution
      </button>
      {compares.value && (
        <Lazy load={loadExtras} onFail={close}>
          {({ Comparison }) => <Comparison lesson={lesson} onClose={close} />}
        </Lazy>
      )}
    </>
  );
}
