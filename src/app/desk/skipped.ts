import type { RunReport, TestReport } from "../../reports/run-report.ts";
import { turnedOn } from "../../spec/turn-on.ts";
import type { Notices } from "../base/notices.ts";
import type { Runs } from "./runs.ts";
import type { Workspace } from "./workspace.ts";

/** The first test that only an `x` or a `.skip` keeps from running. */
export function nextSkipped({ tests }: { tests: readonly TestReport[] }): TestReport | undefined {
  return tests.find(({ skippedAt }) => skippedAt !== undefined);
}

/** The read-only file that turning the test on would have to change, if there is one. */
export function lockedFile({ skippedAt = [] }: TestReport, workspace: Workspace): string | undefined {
  return skippedAt.find(({ file }) => workspace.isReadOnly(file))?.file;
}

/** A report's places are those of the text that ran, so edited code runs again first. */
async function currentReport(runs: Runs, workspace: Workspace): Promise<RunReport | undefined> {
  const last = runs.isShownStale.peek() ? await runs.run() : runs.shown.peek();
  return last?.files === workspace.files.peek() ? last.report : undefined;
}

/** Takes the marks off the next skipped test, shows it, and runs. */
export async function turnOnNext(
  { runs, notices }: { runs: Runs; notices: Notices },
  workspace: Workspace,
): Promise<void> {
  const report = await currentReport(runs, workspace);
  const test = report && nextSkipped(report);
  if (!test?.skippedAt || lockedFile(test, workspace)) return;
  const files = turnedOn(workspace.files.peek(), test.skippedAt);
  const place = files ? test.location : test.skippedAt[0];
  if (files) workspace.update({ files });
  else notices.show({ text: `"${test.method}" is skipped in a way that has to be changed by hand.` });
  if (place) workspace.goTo(place, false);
  if (files) await runs.run();
}
