// What each step's code gives is checked by `npm run verify`. These are the course's other standards.
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasEdit } from "./chapter.ts";
import { course, wordsOf } from "./course.fixture.ts";

it("lists every chapter, each after those that it goes on from", () => {
  const ids = course.map(({ id }) => id);
  const files = readdirSync("public/chapters").filter((name) => name.endsWith(".md"));
  expect(ids.map((id) => `${id}.md`).sort()).toEqual(files.sort());
  for (const [at, { earlierIds }] of course.entries())
    expect(ids.slice(0, at)).toEqual(expect.arrayContaining(earlierIds));
});

describe.each(course)("$id", ({ steps }) => {
  it("keeps each step short", () => {
    const isOff = ({ prose, phase }) => {
      const words = wordsOf(prose).trim().split(/\s+/).length;
      return words < 35 || words > (phase === "kata" ? 230 : 150);
    };
    expect(steps.filter(isOff).map(({ id }) => id)).toEqual([]);
  });

  const tasks = steps
    .filter(({ phase }) => phase !== "kata")
    .map((step) => ({ step, text: wordsOf(step.task ?? "").trim() }));
  const tasksThat = (isOff) => tasks.filter(isOff).map(({ step, text }) => `${step.id}: ${text}`);

  it("gives each step a task of one or two sentences, in at most 120 characters", () => {
    const sentencesIn = (text) => text.match(/\.( [A-Z]|$)/g)?.length;
    expect(tasksThat(({ text }) => text.length > 120 || ![1, 2].includes(sentencesIn(text)))).toEqual([]);
  });

  // The task shows while a learner guesses the light.
  it("names no light in the task of a step that only runs the code", () => {
    const light = /\b(red|green|amber|(fail|pass)(s|es|ed|ing|ures?)?)\b/i;
    expect(tasksThat(({ step, text }) => !hasEdit(step) && light.test(text))).toEqual([]);
  });

  it("ends the task of a step for reading with the button that leads on", () => {
    const buttonOf = (step) => (step === steps.at(-1) ? "Continue" : "Next");
    expect(tasksThat(({ step, text }) => step.phase === "read" && !text.endsWith(` ${buttonOf(step)}.`))).toEqual([]);
  });

  it("has a hint for each edit", () => {
    expect(
      steps.filter(({ start, solution, hints }) => start !== solution && hints.length === 0).map(({ id }) => id),
    ).toEqual([]);
  });
});
