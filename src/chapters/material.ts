// Material is what a teacher gives out to be worked through: a chapter or an exercise. These shapes are stored in
// links, files, the shelf and class databases, so their fields and tags cannot change, and a new field needs a new
// format: see `formatFor` in `sharing/schemas.ts`.

import { type Files, pickFiles } from "../workspace/files.ts";
import { splicesBetween } from "../workspace/splices.ts";
import type { Chapter, Step } from "./chapter.ts";
import { type FindChapter, loadChapter } from "./format/expand.ts";
import { proseOf } from "./format/prose.ts";
import type { CodeVersion, FaultyVersion } from "./kata/reference.ts";

/** A teacher's solution, which the learner's tests are tried on. The learner's editor never holds it. */
export interface ExerciseSolution {
  /** Each takes the place of the exercise's file of that name, which is its starter code. */
  files: Files;
  faulty: FaultyVersion[];
  open: CodeVersion[];
  /** Set if the faulty versions are inserted defects, and not the teacher's own. */
  areInserted?: true;
}

/** A brief and some starting files. `readOnly` and `hidden` are paths among the files. */
export interface Exercise {
  is: "exercise";
  title: string;
  brief: string;
  files: Files;
  readOnly: string[];
  hidden: string[];
  program?: string;
  solution?: ExerciseSolution;
}

/**
 * A chapter or an exercise, in the form in which it is shared, shelved or assigned. A `listed` chapter is one that the
 * site has. A `written` one is its Markdown, with that of any chapter that it goes on from and that the site lacks.
 */
export type Material =
  { is: "listed"; id: string } | { is: "written"; text: string; earlier: Record<string, string> } | Exercise;

/** Someone's files, with the one that was open and the step that they were at. */
export interface Code {
  files: Files;
  active?: string;
  stepId?: string;
}

/** What one person shares with another: code alone, material alone, or code at a step of the material. */
export interface Shared {
  material?: Material;
  code?: Code;
}

/** An exercise is a chapter of one step: a kata with no solution to apply, whose hidden tests are its acceptance tests. */
export function chapterOfExercise({ title, brief, files, readOnly, hidden, program, solution }: Exercise): Chapter {
  const start = pickFiles(files, (path) => !hidden.includes(path));
  const step: Step = {
    id: "exercise",
    title,
    phase: "kata",
    line: 1,
    prose: proseOf(brief),
    hints: [],
    parentId: undefined,
    todo: [],
    start,
    solution: start,
    acceptance: hidden.length > 0 ? pickFiles(files, (path) => hidden.includes(path)) : undefined,
    reference: solution && {
      splices: splicesBetween(start, { ...start, ...solution.files }),
      faulty: solution.faulty,
      open: solution.open,
      trustsAcceptance: false,
    },
    // A type error may stand in a file that the learner cannot change.
    expectation: { lights: ["green"], output: [] },
  };
  const epochs = [{ title: "Exercise", steps: [step] }];
  return { id: "exercise", title, summary: "", earlierIds: [], program, tests: [], readOnly, epochs, steps: [step] };
}

/** `find` supplies the site's own chapters. */
export async function chapterOf(material: Exclude<Material, { is: "listed" }>, find: FindChapter): Promise<Chapter> {
  if (material.is === "exercise") return chapterOfExercise(material);
  const { text, earlier } = material;
  return loadChapter(text, async (id) => (Object.hasOwn(earlier, id) ? earlier[id] : find(id)));
}
