// A step that ends in green may have a red bar on the way: a stub that lets the test reach its assertion, or one of
// several edits made. The review calls that halfway, since it is progress and no mistake.

import { applyPatch, structuredPatch } from "diff";
import { changedPaths, type Files } from "../../../workspace/files.ts";
import { hasEdit, type Step } from "../../chapter.ts";
import type { Review } from "../../judge.ts";
import { describeFailure } from "../causes.ts";
import type { Trial } from "../observe.ts";
import { failuresOf, outcomesOf } from "../outcomes.ts";
import type { Work } from "../work.ts";

const PARTS_TRIED = 4;

/** The step's starting code with just one part of its edit made, for each part, if there are several. */
function partlyDone({ start, solution }: Step): Files[] {
  const parts = changedPaths(start, solution).flatMap((path) => {
    const patch = structuredPatch(path, path, start[path] ?? "", solution[path] ?? "", "", "", { context: 0 });
    return patch.hunks.map((hunk) => ({
      ...start,
      [path]: applyPatch(start[path] ?? "", { ...patch, hunks: [hunk] }) || "",
    }));
  });
  return parts.length > 1 ? parts.slice(0, PARTS_TRIED) : [];
}

const failuresText = (report: Trial): string => failuresOf(report).map(describeFailure).join();

export async function halfway(step: Step, { trials, report, files, arrived }: Work): Promise<Review | undefined> {
  const failures = [...outcomesOf(report)].filter(([, { passed }]) => !passed);
  const first = failures[0]?.[1];
  const areAssertions = failures.every(([, { wasRefuted }]) => wasRefuted);
  if (!hasEdit(step) || step.phase !== "pass" || !first || !areAssertions) return undefined;

  const onArrival = await trials.cross(files, arrived);
  const before = outcomesOf(onArrival);
  if (failures.every(([id]) => !before.get(id)?.passed && !before.get(id)?.wasRefuted)) {
    const remark = `${first.name || "The test"} now gets as far as its assertion: ${first.reason}. Next, make it pass.`;
    return { is: "halfway", remark };
  }
  if (failuresText(onArrival) === failuresText(report)) return undefined;
  for (const code of partlyDone(step)) {
    if (failuresText(await trials.cross(files, code)) === failuresText(report))
      return { is: "halfway", remark: `One part is done. Now ${describeFailure(first)}` };
  }
  return undefined;
}
