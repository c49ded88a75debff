// Gives `prepareExercise` the page's own engine. It is loaded only for an exercise that carries a solution.
import type { AuditProgress } from "../../chapters/kata/audit.ts";
import { type Prepared, prepareExercise, type SolvedExercise } from "../../chapters/kata/prepare-exercise.ts";
import { sourcesOf } from "../../engine/engine.ts";
import { judgeMutants } from "../../insight/mutation.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Downloads } from "../desk/downloads.ts";
import { trialRunner } from "../desk/hidden-runs.ts";

export async function prepareSolution(
  app: { downloads: Downloads; preferences: Preferences },
  exercise: SolvedExercise,
  signal: AbortSignal,
  onProgress: (progress: AuditProgress) => void,
): Promise<Prepared | undefined> {
  const { engine, forProbes } = await app.downloads.loadEngine();
  return prepareExercise(exercise, {
    run: trialRunner(app, signal),
    onProgress,
    async noticedMutants(files, report) {
      const { judged } = await judgeMutants(
        {
          files,
          report,
          timeLimitMs: app.preferences.timeLimitMs,
          instrument: engine.instrument,
          run: (probed, options) => forProbes().run(sourcesOf(probed), { ...options, signal }),
        },
        (mutation) => onProgress({ done: mutation.judged.length, total: Math.max(1, mutation.total) }),
      );
      return judged.filter(({ fate }) => fate === "noticed");
    },
  });
}
