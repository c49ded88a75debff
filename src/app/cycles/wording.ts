// What the page calls each kind of cycle, and how it gives a size and a time.
import type { CycleKind, StepSize } from "../../cycles/cycle.ts";
import { counted } from "../../reports/wording.ts";

export const KIND_NAMES: Record<CycleKind, string> = {
  "test first": "Test first",
  refactoring: "Refactoring",
  "test after": "Test after",
  "never failed": "Test never failed",
  "code with no test": "Code with no test",
  "solution applied": "Solution applied",
  unfinished: "Unfinished",
};

export function sizeText({ tests, code }: StepSize): string {
  const parts = [tests > 0 && `${counted(tests, "line")} of tests`, code > 0 && `${counted(code, "line")} of code`];
  return parts.filter(Boolean).join(", ");
}

/** `40 s`, `12 min`, `3 h` or `2 days` */
export function durationText(ms: number): string {
  const minutes = ms / 60_000;
  if (minutes < 1) return `${Math.round(ms / 1000)} s`;
  if (minutes < 90) return `${Math.round(minutes)} min`;
  return minutes < 48 * 60 ? `${Math.round(minutes / 60)} h` : `${Math.round(minutes / 24 / 60)} days`;
}
