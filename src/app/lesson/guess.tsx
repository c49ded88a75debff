import type { JSX } from "preact";
import { LIGHT_WORDS } from "../../reports/wording.ts";
import { preferences } from "../base/preferences.ts";
import { isRunning, isStale, lastReport } from "../desk/runs.ts";
import { guessAndRun, lastGuess } from "./coaching.ts";

/** Asks which light the next run will give. A guess starts the run. */
export function Guess(): JSX.Element | null {
  const { asksForGuess, guessesMade, guessesRight } = preferences;
  if (!asksForGuess.value) return null;
  const isKnown = lastReport.value !== undefined && !isStale.value;
  const last = isKnown && lastGuess.value?.report === lastReport.value ? lastGuess.value : undefined;
  let words = isKnown ? "Change the code, then guess." : "Red, green or amber?";
  if (last) words = last.isRight ? "You guessed right." : `You guessed ${last.guessed}. What surprised you?`;
  return (
    <fieldset class="guess" aria-label="Guess">
      <p aria-live="polite">
        <strong>{words}</strong>
        {guessesMade.value > 0 && (
          <span class="quiet">
            {guessesRight.value} of {guessesMade.value} right
          </span>
        )}
      </p>
      {(["red", "green", "amber"] as const).map((light) => (
        <button
          key={light}
          type="button"
          class={`button ${light}`}
          disabled={isKnown || isRunning.value}
          onClick={() => guessAndRun(light)}
        >
          {LIGHT_WORDS[light]}
        </button>
      ))}
    </fieldset>
  );
}
