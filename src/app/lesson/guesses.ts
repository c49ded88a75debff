// "Guess first": the learner names the light that they expect, and that starts the run.
import { signal } from "@preact/signals";
import { type Light, type RunReport, wasCutShort } from "../../reports/run-report.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Runs } from "../desk/runs.ts";

interface Needs {
  runs: Runs;
  preferences: Preferences;
}

export class Guesses {
  /** The last guess, with what came of it. */
  readonly last = signal<{ guessed: Light; report: RunReport; isRight: boolean } | undefined>(undefined);
  readonly #app: Needs;

  constructor(app: Needs) {
    this.#app = app;
  }

  async guessAndRun(guessed: Light): Promise<void> {
    const { runs, preferences } = this.#app;
    const report = (await runs.run())?.report;
    if (!report || wasCutShort(report)) return;
    const isRight = guessed === (report.light === "none" ? "amber" : report.light);
    preferences.guessesMade.value++;
    if (isRight) preferences.guessesRight.value++;
    this.last.value = { guessed, report, isRight };
  }
}
