import { computed } from "@preact/signals";
import { judge } from "../../chapters/judge.ts";
import { lastRun } from "../desk/runs.ts";
import { desk } from "../desk/screen.ts";

/** A presenter is not coached. */
export const coached = computed(() => (desk.value?.stage ? undefined : desk.value?.lesson));

export const judgement = computed(() => {
  const lesson = coached.value;
  return lesson && lastRun.value && judge(lesson.step, lastRun.value, lesson.arrived);
});
