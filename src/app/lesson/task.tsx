import type { JSX } from "preact";
import { hasEdit, type Step, type StepPhase } from "../../chapters/chapter.ts";
import { Prose } from "../ui/prose.tsx";

/** For a step that has no task of its own. None names a light, since they also show while the learner guesses. */
const USUAL_TASKS: Record<StepPhase, string> = {
  test: "Write the test that the text describes.",
  fail: "Make the change that the text describes, and run.",
  change: "Change the code as the text describes.",
  pass: "Change the code as the text describes, and run.",
  refactor: "Tidy the code as the text describes, and run.",
  read: "Read this, and then go on.",
  kata: "Work through the brief, one small test at a time.",
};

function usualTask(step: Step): string {
  const isOnlyARun = !hasEdit(step) && step.phase !== "read" && step.phase !== "kata";
  return isOnlyARun ? "Press Run, and read the result." : USUAL_TASKS[step.phase];
}

/** The one line that says what to do now. */
export function Task({ step }: { step: Step }): JSX.Element {
  return (
    <div class="task">
      <Prose text={step.task ?? [["p", usualTask(step)]]} />
    </div>
  );
}
