import { computed, type ReadonlySignal } from "@preact/signals";
import { type Judgement, judge } from "../../chapters/judge.ts";
import type { Preferences } from "../base/preferences.ts";
import type { Runs } from "../desk/runs.ts";
import type { Lesson } from "./lesson.ts";

interface Needs {
  runs: Runs;
  preferences: Preferences;
}

/** Whether the step on screen is done, by all that is known of the last run. `Coaching` adds the coach's review to that. */
export class StepJudge {
  /** The lesson on screen, unless it is being presented. */
  readonly lesson: ReadonlySignal<Lesson | undefined>;
  readonly judgement: ReadonlySignal<Judgement | undefined>;
  /** With Guess first on, the step keeps back all that would give its light away, until its code has been run. */
  readonly awaitsGuess: ReadonlySignal<boolean>;

  constructor({ runs, preferences }: Needs, lesson: ReadonlySignal<Lesson | undefined>) {
    this.lesson = lesson;
    this.judgement = computed(
      () => lesson.value && runs.last.value && judge(lesson.value.step, runs.last.value, lesson.value.arrived),
    );
    this.awaitsGuess = computed(() => {
      const step = lesson.value?.step;
      const hasRun = this.judgement.value !== undefined && this.judgement.value.is !== "untouched";
      return preferences.asksForGuess.value && step?.expectation !== undefined && step.phase !== "kata" && !hasRun;
    });
  }
}
