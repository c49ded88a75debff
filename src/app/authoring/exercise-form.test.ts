import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { EXERCISE, RIGHT } from "../../marking/hand-ins.fixture.ts";
import { ExerciseForm } from "./exercise-form.ts";

const { material } = JSON.parse(readFileSync("e2e/frozen/exercise-2.greenbar", "utf8"));
const solvedDesk = { "age.ts": material.solution.files["age.ts"], "age.test.ts": material.files["age.test.ts"] };

it("revises an exercise with its starter code, solution and versions as they were, whatever is on the desk", () => {
  const form = new ExerciseForm(solvedDesk, undefined, material);
  expect(form.exercise(material.title, material.brief)).toEqual(material);
});

it("gives the learner the starter code, and not the solution, when that role is taken away again", () => {
  const form = new ExerciseForm(solvedDesk, undefined, material);
  form.setRole("age.ts", "open");
  expect(form.exercise(material.title, material.brief)).toEqual({ ...material, solution: undefined });
});

const solved = { "fee.ts": RIGHT, "given.test.ts": EXERCISE.files["given.test.ts"], "mine.test.ts": "// mine" };

it("revises a solved exercise with its own starting files, and not the answer", () => {
  const form = new ExerciseForm(solved, undefined, EXERCISE);
  expect([form.exercise("Parking", EXERCISE.brief), form.editedPaths]).toEqual([EXERCISE, ["fee.ts", "mine.test.ts"]]);
});

it("takes the answer as the solution, and still not as the starting code", () => {
  const form = new ExerciseForm(solved, undefined, EXERCISE);
  form.setRole("fee.ts", "solution");
  expect(form.exercise("Parking", "")).toMatchObject({
    files: EXERCISE.files,
    solution: { files: { "fee.ts": RIGHT } },
  });
});

it("gives learners the edits on the desk when the teacher says so", () => {
  expect(new ExerciseForm(solved, undefined, EXERCISE, true).exercise("Parking", "").files).toEqual({
    ...EXERCISE.files,
    ...solved,
  });
});
