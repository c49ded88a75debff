import { computed, type ReadonlySignal } from "@preact/signals";
import { type Judgement, judge } from "../../chapters/judge.ts";
import type { Runs } from "../desk/runs.ts";
import type { Lesson } from "./lesson.ts";

/** Whether the step on screen is done, by all that is known of the last run. `Coaching` adds the coach's review to that. */
export class StepJudge {
  /** The lesson on screen, unless it is being presented. */
  readonly lesson: ReadonlySignal<Lesson | undefined>;
  readonly judgement: ReadonlySignal<Judgement | undefined>;

  constructor(runs: Runs, lesson: ReadonlySignal<Lesson | undefined>) {
    this.lesson = lesson;
    this.judgement = computed(
      () => lesson.value && runs.last.value && judge(lesson.value.step, runs.last.value, lesson.value.arrived),
    );
  }
}
