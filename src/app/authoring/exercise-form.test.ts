import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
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
