// The figures in a table of marks. The page, the terminal and the HTML report all show these, so they cannot disagree.
import { type Marks, wasRun } from "./marks.ts";

export interface Column {
  title: string;
  /** Empty where a hand-in has no such figure. */
  text(marks: Marks): string;
  /** What a sort goes by. */
  rank(marks: Marks): number;
}

/** A count, and what it is out of. */
function figure(title: string, read: (marks: Marks) => readonly (number | null | undefined)[]): Column {
  const partsOf = (marks: Marks) => (wasRun(marks) ? read(marks).filter((part) => typeof part === "number") : []);
  return { title, text: (marks) => partsOf(marks).join(" of "), rank: (marks) => partsOf(marks)[0] ?? -1 };
}

const FIGURES: readonly Column[] = [
  figure("Acceptance tests", ({ acceptance: { passed, total } }) => (total > 0 ? [passed, total] : [])),
  figure("Faulty versions caught", ({ faultyVersions }) => [faultyVersions?.caught, faultyVersions?.total]),
  figure("Steps solved", ({ steps }) => [steps?.solved, steps?.total]),
  figure("Cycles test-first", ({ cycles }) => [cycles?.testFirst, cycles?.total]),
  figure("Solutions applied", ({ solutionsApplied }) => [solutionsApplied]),
];

/** The figures that some hand-in has. */
export function figuresIn(all: readonly Marks[]): Column[] {
  return FIGURES.filter(({ text }) => all.some(text));
}

export const STATUS_WORDS = { done: "Done", "not done": "Not done", damaged: "Damaged", stray: "Stray" } as const;

/** A hand-in with no name goes by its file, in which a learning platform puts the learner's. */
export const labelOf = ({ name, file }: Pick<Marks, "name" | "file">): string => name || file;

/** Such as "21 of 28 done, and 2 files not marked". */
export function summaryOf(all: readonly Marks[]): string {
  const [run, done] = [all.filter(wasRun).length, all.filter(({ status }) => status === "done").length];
  const left = all.length - run;
  return `${done} of ${run} done${left > 0 ? `, and ${left} ${left === 1 ? "file" : "files"} not marked` : ""}`;
}
