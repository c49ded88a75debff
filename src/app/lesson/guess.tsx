import type { JSX } from "preact";
import { LIGHT_WORDS } from "../../reports/wording.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Runs } from "../desk/runs.ts";
import { Guesses } from "./guesses.ts";

/** Asks which light the next run will give. A guess starts the run. */
export function Guess(): JSX.Element | null {
  const preferences = useService(Preferences);
  const runs = useService(Runs);
  const guesses = useService(Guesses);
  const { asksForGuess, guessesMade, guessesRight } = preferences;
  if (!asksForGuess.value) return null;
  const isKnown = runs.lastReport.value !== undefined && !runs.isStale.value;
  const last = isKnown && guesses.last.value?.report === runs.lastReport.value ? guesses.last.value : undefined;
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
          disabled={isKnown || runs.isRunning.value}
          onClick={() => guesses.guessAndRun(light)}
        >
          {LIGHT_WORDS[light]}
        </button>
      ))}
    </fieldset>
  );
}
