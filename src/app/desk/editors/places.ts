// Works out which files a step or a change is about, and the line to show in each.
import { type Chapter, hasEdit, parentOf, type Step } from "../../../chapters/chapter.ts";
import { lineOfChange } from "../../../reports/line-diff.ts";
import type { Files } from "../../../workspace/files.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";

export interface Places {
  /** The files to put on show. */
  about: string[];
  /** At most one for each file, the file that matters most first. */
  places: SourceLocation[];
}

type Change = readonly [from: Files, to: Files];

const changedPaths = ([from, to]: Change): string[] => Object.keys(to).filter((path) => from[path] !== to[path]);

/** Each file's place is in the first change that touches it, as a line of that change's `to`. */
function placesIn(changes: readonly Change[]): Places {
  const places = new Map<string, SourceLocation>();
  for (const [from, to] of changes) {
    for (const file of changedPaths([from, to])) {
      if (!places.has(file))
        places.set(file, { file, line: lineOfChange(from[file] ?? "", to[file] ?? ""), column: 1 });
    }
  }
  return { about: changes[0] ? changedPaths(changes[0]) : [], places: [...places.values()] };
}

export function placesOfChange(before: Files, after: Files): Places {
  return placesIn([[before, after]]);
}

/**
 * A step is about its own edit, or else the edit before it. Its other files show where they were last changed, such as
 * the test that is now to pass. A new test has beside it the code that it will drive.
 */
export function placesOfStep(chapter: Chapter, step: Step): Places {
  const toMake = ({ start, solution }: Step): Change => [solution, start];
  const edits = hasEdit(step) ? [toMake(step)] : [];
  for (let earlier = parentOf(chapter, step); earlier; earlier = parentOf(chapter, earlier)) {
    if (hasEdit(earlier)) edits.push([earlier.start, earlier.solution]);
  }
  const next = chapter.steps.slice(chapter.steps.indexOf(step) + 1).find(hasEdit);
  const drivesNext = next && next.phase !== "test" && (step.phase === "test" || step.phase === "fail");
  if (drivesNext) edits.splice(1, 0, toMake(next));
  return placesIn(edits);
}
