// The code of one run with what is known of it, and the ways in which two of them are compared.
import { diffLines } from "diff";
import type { Step } from "../chapters/chapter.ts";
import { changedPaths, type Files } from "../workspace/files.ts";
import { type Splice, splicesBetween } from "../workspace/splices.ts";
import type { StepSize } from "./cycle.ts";
import type { Reading } from "./reading.ts";
import type { Rerun } from "./reruns.ts";

/** Code that a cycle may start from: that of a run, or a step's starting code. */
export interface Snapshot extends Reading {
  files: Files;
}

export interface RunSnapshot extends Snapshot {
  /** Its place on the timeline, from 0. */
  index: number;
  /** What the page calls it: its place among all of the learner's runs, from 1. */
  number: number;
  at: number;
  step: Step | undefined;
  result: Rerun;
  /** Set if the learner typed straight on, as they do with "Run as you type". They may never have seen its light. */
  isMidTyping?: boolean;
}

/** Typing gives the next run within this time, and no faster than this. Anything faster was pasted. */
const TYPING = { gapMs: 5000, keysPerSecond: 15, addedByEditor: 6 };
/** After a pause for thought, typing goes on at the same spot within this time, with a burst no longer than this. */
const THINKING = { gapMs: 60_000, burst: 30 };

export const sameTests = (a: Snapshot, b: Snapshot): boolean => a.tests.shape === b.tests.shape;
export const sameCode = (a: Snapshot, b: Snapshot): boolean => a.code.shape === b.code.shape;
export const sameWork = (a: Snapshot, b: Snapshot): boolean => sameTests(a, b) && sameCode(a, b);

function onlySplice(before: Snapshot, after: Snapshot): Required<Splice> | undefined {
  const [splice, ...others] = splicesBetween(before.files, after.files);
  return others.length === 0 && splice?.length === 4 ? (splice as Required<Splice>) : undefined;
}

export function couldBeTyped(keys: number, ms: number): boolean {
  return keys <= TYPING.addedByEditor + (TYPING.keysPerSecond * ms) / 1000;
}

/** Whether the learner was in the middle of typing something at `run`. */
export function isTypedOver(previous: Snapshot | RunSnapshot, run: RunSnapshot, next: RunSnapshot): boolean {
  const [last, coming] = [onlySplice(previous, run), onlySplice(run, next)];
  if (!last || !coming || last[0] !== coming[0] || run.step !== next.step) return false;
  const [[path, lastStart, lastEnd, lastText], [, start, end, text]] = [last, coming];
  const gap = next.at - run.at;
  if (!couldBeTyped(Math.max(text.length, end - start), gap)) return false;
  if (gap < TYPING.gapMs) return true;

  const source = run.files[path] as string;
  const wasTyping = lastStart === lastEnd || ("index" in previous && previous.isMidTyping === true);
  const isAtTheSpot = start >= lastStart - 2 && start <= lastStart + lastText.length + 2;
  const isInLine = source.slice(source.lastIndexOf("\n", start - 1) + 1, start).trim() !== "";
  // The editor closes brackets and quotes ahead of the cursor, so a splice may take those in.
  const isInsertion = /^[)\]}"'`]*$/.test(source.slice(start, end));
  const areBursts = Math.max(text.length, lastText.length) <= THINKING.burst;
  return gap < THINKING.gapMs && wasTyping && isAtTheSpot && isInLine && isInsertion && areBursts;
}

/** A line that was changed counts once, and a blank one not at all. */
export function linesBetween(before: Files, after: Files): number {
  const linesOf = (text: string): number => text.split("\n").filter((line) => line.trim() !== "").length;
  let lines = 0;
  for (const path of changedPaths(before, after)) {
    const [old, now] = [before[path] ?? "", after[path] ?? ""];
    const parts = diffLines(old, now, { timeout: 20, ignoreWhitespace: true });
    if (!parts) lines += Math.max(linesOf(old), linesOf(now));
    let replaced = 0;
    for (const { added, removed, value } of parts ?? []) {
      if (added || removed) lines += Math.max(0, linesOf(value) - replaced);
      replaced = removed ? linesOf(value) : 0;
    }
  }
  return lines;
}

export function sizeBetween(before: Snapshot, after: Snapshot): StepSize {
  return {
    tests: linesBetween(before.tests.files, after.tests.files),
    code: linesBetween(before.code.files, after.code.files),
  };
}
