import { computed, effect, signal } from "@preact/signals";
import { Habits, type Remark } from "../../chapters/coach/habits.ts";
import { type PastRun, RunHistory } from "../../storage/run-history.ts";
import { savedWork } from "../base/saving.ts";
import { onRunFinished } from "../desk/runs.ts";
import { desk } from "../desk/screen.ts";

/** Every run in the open chapter, or in the sandbox, oldest first. */
export const pastRuns = signal<readonly PastRun[]>([]);
export const lastGreen = computed(() => pastRuns.value.findLast(({ light }) => light === "green"));
export const remark = signal<Remark | undefined>(undefined);

/** A presenter's runs are the chapter's, and no part of anyone's timeline. */
const scope = computed(() => (desk.value?.stage ? undefined : desk.value?.scope));

let history: RunHistory | undefined;
let habits = new Habits();
/** A remark that was dismissed is not made again until something else has been said, or nothing. */
let dismissed: Remark["about"] | undefined;

export function dismissRemark(): void {
  dismissed = remark.peek()?.about;
  remark.value = undefined;
}

export function restoreRun(run: PastRun): void {
  const number = pastRuns.peek().indexOf(run) + 1;
  const { files } = run.open();
  desk.peek()?.workspace.replace({ files }, "Before restoring a run", `Restored the code of run ${number}.`);
}

export function watchTimeline(): void {
  scope.subscribe((key) => {
    const opened = key === undefined ? undefined : new RunHistory(key, (page) => savedWork.put("runs", page));
    history = opened;
    pastRuns.value = [];
    if (key === undefined || !opened) return;
    void savedWork.read("runs", key).then((pages) => {
      opened.load(pages);
      if (history === opened) pastRuns.value = opened.runs;
    });
  });

  // Code that arrives whole, with a step or from a file, says nothing of the learner's habits.
  effect(() => {
    void desk.value?.workspace.replacements.value;
    habits = new Habits();
    remark.value = undefined;
  });

  onRunFinished(({ files, report }, wasAsked) => {
    if (!history || report.problems.some(({ kind }) => kind === "tool" || kind === "limit")) return;
    history.add(files, report, desk.peek()?.lesson?.step.id);
    pastRuns.value = history.runs;
    const next = habits.observe(report, wasAsked);
    if (next?.about !== dismissed) dismissed = undefined;
    remark.value = dismissed ? undefined : next;
  });
}
