// The first place at which two values differ, and the words for the way to it.
import { show } from "../show.ts";

/** One step into a value: a field or an index, the value at a key of a Map, or an item of a Set. */
export type PathStep = PropertyKey | { mapKey: unknown } | { isSetItem: true };

export interface Difference {
  /** From the outside in. It is empty if the two values differ as wholes. */
  path: PathStep[];
  expected: unknown;
  actual: unknown;
  /** Whether it lies so deep, or in so long a list, that a diff of the whole values could not show it in good time. */
  isFarIn: boolean;
}

/** Stands for a field or an item that one side lacks. */
export const NOTHING = { toString: (): string => "nothing" };

const STEPS_SHOWN = 12;

/** `.lines[3].price`. A step that repeats is given once: `.next (30 times) .last`. */
export function pathText(path: readonly PathStep[]): string {
  const runs: { text: string; times: number }[] = [];
  for (const text of path.map(stepText)) {
    const last = runs.at(-1);
    if (last?.text === text) last.times++;
    else runs.push({ text, times: 1 });
  }
  const texts = runs.map(({ text, times }) => (times > 3 ? `${text} (${times} times) ` : text.repeat(times)));
  if (texts.length > STEPS_SHOWN) texts.splice(STEPS_SHOWN / 2, texts.length - STEPS_SHOWN, " … ");
  return texts.join("").trim();
}

function stepText(step: PathStep): string {
  if (typeof step === "object") return "mapKey" in step ? `.get(${show(step.mapKey)})` : " an item of the Set ";
  return typeof step === "string" && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(step)
    ? `.${step}`
    : `[${show(step)}]`;
}
