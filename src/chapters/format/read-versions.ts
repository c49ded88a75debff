// Works out a kata step's reference, and its faulty and open versions, from the edits under their headings.

import { holdsTests } from "../../languages/languages.ts";
import { changedPaths, type Files } from "../../workspace/files.ts";
import { type Splice, splicesBetween } from "../../workspace/splices.ts";
import { ChapterError } from "../chapter.ts";
import { type FaultyVersion, MOST_VERSIONS, type Reference } from "../kata/reference.ts";
import { applyEdits, type Edit } from "./edits.ts";

/** A "####" section of a kata step, as it is written. */
export interface VersionSource {
  is: "reference" | "faulty version" | "left open";
  says: string;
  line: number;
  hints: string[];
  edits: Edit[];
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

function splicesOf(before: Files, after: Files, line: number): Splice[] {
  const paths = changedPaths(before, after);
  if (paths.length === 0) throw new ChapterError(line, "This needs a fence that changes the code.");
  const test = paths.find((path) => holdsTests(path, { ...before, ...after }));
  if (test) throw new ChapterError(line, `${test} holds tests, and only the code can be changed here.`);
  return splicesBetween(before, after);
}

export function referenceOf(sources: readonly VersionSource[], solution: Files): Reference | undefined {
  const [first] = sources;
  if (!first) return undefined;
  const misplaced = sources.find(({ is }, at) => is === "reference" && at > 0);
  if (misplaced) throw new ChapterError(misplaced.line, 'A step has one "Reference", above its versions.');
  const code = first.is === "reference" ? applyEdits(solution, first.edits) : solution;

  function versionsOf(kind: VersionSource["is"]): FaultyVersion[] {
    return sources
      .filter(({ is }) => is === kind)
      .map(({ says, line, hints, edits }, at) => {
        if (at === MOST_VERSIONS) throw new ChapterError(line, `A step has at most ${MOST_VERSIONS} of these.`);
        if (says === "") throw new ChapterError(line, "This heading needs its words, after a colon.");
        if (hints.length > (kind === "faulty version" ? 1 : 0))
          throw new ChapterError(line, "A faulty version takes one hint. The step's own hints go above the versions.");
        const hint = hints[0] === undefined ? undefined : oneLine(hints[0]);
        return { says, hint, splices: splicesOf(code, applyEdits(code, edits), line) };
      });
  }
  return {
    splices: code === solution ? [] : splicesOf(solution, code, first.line),
    faulty: versionsOf("faulty version"),
    open: versionsOf("left open"),
    trustsAcceptance: true,
  };
}
