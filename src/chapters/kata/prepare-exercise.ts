// Makes ready an exercise that carries a solution: it refuses one that cannot work, and inserts defects if the teacher
// has written no faulty version. All this is done once, so that every learner meets the same versions.

import type { Mutant } from "../../engine/probe/sites.ts";
import { isScript } from "../../languages/file-names.ts";
import { holdsTests } from "../../languages/languages.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { counted } from "../../reports/wording.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import { applySplices } from "../../workspace/splices.ts";
import { causeOf } from "../coach/causes.ts";
import type { RunFiles } from "../coach/trials.ts";
import { chapterOfExercise, type Exercise, type ExerciseSolution } from "../material.ts";
import { type AuditProgress, auditTests, type Kata, withoutTests } from "./audit.ts";
import { keptOf, versionsOf } from "./inserted-defects.ts";
import { type Audit, caughtIn } from "./reference.ts";
import { givesAway } from "./starter.ts";

export type SolvedExercise = Exercise & { solution: ExerciseSolution };

/** `notes` tell the teacher what learners will meet. */
export type Prepared = { is: "ready"; exercise: SolvedExercise; notes: string[] } | { is: "refused"; reason: string };

export interface PrepareTools {
  run: RunFiles;
  /** The defects that make a test of this green run fail. Those that never end are left out. */
  noticedMutants(files: Files, report: RunReport): Promise<Mutant[]>;
  onProgress?(progress: AuditProgress): void;
}

const refused = (reason: string): Prepared => ({ is: "refused", reason });

function leakIn({ files, solution }: SolvedExercise): string | undefined {
  for (const [path, text] of Object.entries(solution.files)) {
    const leak = Object.keys(files).find(
      (other) => isScript(other) && givesAway(path, text, other, files[other] ?? ""),
    );
    if (leak) return `The learner would start with your solution, in ${leak}. Take it out of their code.`;
  }
  return undefined;
}

async function versionRefusal({ files, solution }: SolvedExercise, run: RunFiles): Promise<string | undefined> {
  const code = withoutTests({ ...files, ...solution.files });
  for (const { says, splices } of [...solution.faulty, ...solution.open]) {
    const name = `The version “${says}”`;
    if (says === "") return "Each version needs its sentence.";
    if (splices.length === 0) return `${name} is the same as the solution.`;
    const report = await run(applySplices(code, splices), undefined);
    if (report.problems.some(({ kind }) => kind === "syntax" || kind === "import"))
      return `${name} does not load. ${causeOf(report)}`;
  }
  return undefined;
}

/** The solution with all of the teacher's tests. A test file that is left empty for the learner is no part of those. */
async function teachersRun(exercise: SolvedExercise, run: RunFiles): Promise<{ files: Files; report: RunReport }> {
  const all = { ...exercise.files, ...exercise.solution.files };
  const first = await run(all, undefined);
  const empty = first.problems.flatMap(({ kind, location }) => (kind === "empty" && location ? location.file : []));
  const files = pickFiles(all, (path) => !empty.includes(path) || first.tests.some(({ groups }) => groups[0] === path));
  return { files, report: empty.length > 0 ? await run(files, undefined) : first };
}

function notesOn({ faulty, areInserted }: ExerciseSolution, teachers: Audit, given: Audit): string[] {
  if (faulty.length === 0) {
    return [
      "Learners can try their tests on your solution. There is no faulty version, since no test of yours notices a defect in it.",
    ];
  }
  const kind = areInserted ? ", each with one inserted defect that your tests notice" : "";
  const notes = [
    `Learners try their tests on your solution and on ${counted(faulty.length, "faulty version")}${kind}.`,
  ];
  if (caughtIn(given) === faulty.length)
    notes.push("The tests that they start with catch all of those already. Put some out of sight, and make it again.");
  else if (caughtIn(given) > 0) notes.push(`The tests that they start with catch ${caughtIn(given)}.`);
  const missed = areInserted ? [] : faulty.filter((_, at) => teachers.catches[at] === null);
  return [
    ...notes,
    ...missed.map(({ says }) => `No test of yours catches “${says}”. A learner cannot finish unless some test can.`),
  ];
}

/** It gives nothing if a run was stopped. */
export async function prepareExercise(exercise: SolvedExercise, tools: PrepareTools): Promise<Prepared | undefined> {
  const { run, onProgress } = tools;
  const refusal = leakIn(exercise) ?? (await versionRefusal(exercise, run));
  if (refusal) return refused(refusal);
  const { files, report } = await teachersRun(exercise, run);
  if (report.light === "red" || report.light === "amber")
    return refused(`Your tests must pass on your solution. ${causeOf(report)}`);

  const kataOf = (solution: ExerciseSolution): Kata => chapterOfExercise({ ...exercise, solution }).steps[0] as Kata;
  let { solution } = exercise;
  if (solution.faulty.length === 0) {
    const hasTests = report.light === "green" && Object.keys(files).some((path) => holdsTests(path, files));
    const mutants = hasTests ? await tools.noticedMutants(files, report) : [];
    const inSolution = mutants.filter(({ file }) => Object.hasOwn(exercise.solution.files, file));
    solution = { ...solution, faulty: versionsOf(inSolution, solution.files), areInserted: true };
  }
  const teachers = await auditTests(kataOf(solution), files, run, onProgress);
  if (!teachers) return undefined;
  if (solution.areInserted) solution = { ...solution, faulty: keptOf(solution.faulty, teachers.catches) };
  const kata = kataOf(solution);
  const given = await auditTests(kata, kata.start, run, onProgress);
  return given && { is: "ready", exercise: { ...exercise, solution }, notes: notesOn(solution, teachers, given) };
}
